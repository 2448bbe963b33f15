import { RUN_LOG_COLUMNS, type RunLogRow } from '../../shop/reports/run-log.js';
import { Zone } from '../../shop/time/zone.js';
import { csvText } from './csv.js';
import { encode } from './encode.js';
import type { FileColumn } from './plan-rows.js';
import type { ExportSettings } from './settings.js';

const COLUMNS = Object.entries(RUN_LOG_COLUMNS).map(([name, kind]): FileColumn<RunLogRow> => ({
  name,
  isTime: kind === 'time',
  valueIn: (row) => row[name as keyof RunLogRow],
}));

/** A workbook, or CSV with the separator and encoding that plans are exported with. */
export async function exportRunLog(
  rows: readonly RunLogRow[],
  timeZone: string,
  settings: ExportSettings,
): Promise<Uint8Array> {
  const zone = Zone.named(timeZone);
  if (settings.format === 'xlsx') return (await import('./xlsx.js')).tableXlsx('Runs', rows, COLUMNS, zone);
  return encode(csvText(rows, COLUMNS, zone, settings.separator), settings.encoding);
}
