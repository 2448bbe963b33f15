import { Zone } from '../../shop/time/zone.js';
import { csvText } from './csv.js';
import { encode, repertoireOf } from './encode.js';
import { jsonText } from './json.js';
import { planRows, type PlanReport } from './plan-rows.js';
import type { ExportSettings } from './settings.js';

/** The plan as a file of the kind that the settings name. */
export async function exportPlan(report: PlanReport, settings: ExportSettings): Promise<Uint8Array> {
  const { sheet } = report;
  const rows = planRows(report);
  if (settings.format === 'json') return encode(jsonText(sheet, rows), 'utf-8');
  if (settings.format === 'xlsx') return (await import('./xlsx.js')).xlsxBytes(sheet, rows, settings.columns);
  // A reason is prose, and a currency sign that the code page lacks is no cause to refuse the plan.
  const has = repertoireOf(settings.encoding);
  const plain = rows.map((row) => ({
    ...row,
    reason: row.reason?.replace(/[^\0-\x7f]/gu, (char) => (has(char) ? char : '?')),
  }));
  return encode(csvText(plain, Zone.named(sheet.timeZone), settings), settings.encoding);
}
