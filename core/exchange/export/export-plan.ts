import { Zone } from '../../shop/time/zone.js';
import { csvText } from './csv.js';
import { encode, repertoireOf } from './encode.js';
import { jsonText } from './json.js';
import { fileColumns, planRows, type PlanReport, type PlanRow } from './plan-rows.js';
import type { ExportSettings } from './settings.js';

/** The plan as a file of the kind that the settings name. */
export async function exportPlan(report: PlanReport, settings: ExportSettings): Promise<Uint8Array> {
  const { sheet } = report;
  const rows = planRows(report);
  if (settings.format === 'json') return encode(jsonText(sheet, rows), 'utf-8');
  const columns = fileColumns(rows, settings.columns, settings.keptColumns);
  if (settings.format === 'xlsx') return (await import('./xlsx.js')).xlsxBytes(sheet, rows, columns);
  // Reasons and kept columns are for people, and a sign in them that the code page lacks is no cause to refuse the plan.
  const has = repertoireOf(settings.encoding);
  const plain = (text: string): string => text.replace(/[^\0-\x7f]/gu, (char) => (has(char) ? char : '?'));
  const lenient = columns.map((column, at) =>
    column.name === 'reason' || at >= settings.columns.length
      ? { ...column, name: plain(column.name), valueIn: (row: PlanRow) => plain(String(column.valueIn(row) ?? '')) }
      : column,
  );
  return encode(csvText(rows, lenient, Zone.named(sheet.timeZone), settings.separator), settings.encoding);
}
