import { extname } from 'node:path';
import type { PlanReport } from '../exchange/export/plan-rows.js';
import { DEFAULT_EXPORT, type ExportSettings } from '../exchange/export/settings.js';
import { textTable } from '../exchange/export/text-table.js';
import { InputError } from '../model/input-error.js';
import { parseProblem } from '../model/schema.js';
import { leftOutReasons } from '../shop/planning/advice/left-out-reasons.js';
import { withPlan } from '../shop/planning/batch-ids.js';
import { outlookOf } from '../shop/planning/outlook.js';
import { draftOf, preparePlanning } from '../shop/planning/prepare.js';
import { sheetOf } from '../shop/release/to-sheet.js';
import { shopOf } from '../shop/workspace/workspace.js';
import type { PlanFlags } from './commands/plan.js';
import { readWithFlags } from './list-flags.js';
import { listedArrivals, listedFloor, withOneOven } from './listed-floor.js';
import { solveWithFlags } from './solver-flags.js';
import { warn } from './terminal.js';
import { checkOutput, writeOutput } from './write-output.js';

const BY_EXTENSION = new Map<string, Partial<ExportSettings>>([
  ['', {}],
  ['.csv', {}],
  ['.tsv', { separator: 'tab' }],
  ['.txt', { separator: 'tab' }],
  ['.xlsx', { format: 'xlsx' }],
  ['.json', { format: 'json' }],
]);

function settingsFor(path: string): ExportSettings {
  const settings = BY_EXTENSION.get(extname(path).toLowerCase());
  if (settings) return { ...DEFAULT_EXPORT, ...settings };
  throw new InputError(`Cannot write ${path}: end its name in .csv, .tsv, .xlsx or .json. The app makes the PDF.`);
}

/** What `ovenbird plan` does. */
export async function planList(path: string, flags: PlanFlags): Promise<void> {
  const { capacity, out, json, method } = flags;
  const output = out === undefined ? undefined : { path: out, settings: settingsFor(out) };
  if (output) await checkOutput(output.path, [path, flags.plant, flags.mapping]);
  const list = await readWithFlags(path, flags);
  const { startAt } = list;
  const shop = shopOf(listedFloor(capacity === undefined ? list : withOneOven(list, capacity, warn), warn), startAt);
  const preparation = preparePlanning(shop, startAt, { method });
  const { lots } = preparation.basis.problem;
  if (lots.some(({ due }) => due !== undefined) && !lots.some(({ lateFee, lateRate }) => lateFee || lateRate)) {
    warn(
      'lateness has no cost, so due dates do not shape the plan. Add a late fee or late rate to the list or the plant.',
    );
  }
  const outlook = outlookOf(shop.plant, listedArrivals(list), startAt);
  const plan = await solveWithFlags(parseProblem(preparation.basis.problem), flags, outlook);
  const report = (): PlanReport => {
    const planned = withPlan(shop, draftOf(preparation, plan));
    return { sheet: sheetOf(planned, startAt), reasons: leftOutReasons(planned) };
  };
  if (output) {
    const { exportPlan } = await import('../exchange/export/export-plan.js');
    await writeOutput(output.path, await exportPlan(report(), output.settings));
  }
  if (json) process.stdout.write(`${JSON.stringify(plan, null, 2)}\n`);
  else if (!output) process.stdout.write(textTable(report()));
}
