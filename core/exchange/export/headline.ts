import { counted, type Format } from '../../shop/format.js';
import type { Sheet } from '../../shop/sheet.js';

function proof({ status, cost, lowerBound }: Sheet): string {
  if (status === 'optimal') return ': the best possible plan';
  // Rounded up, so that the claim stays proven.
  const gap = Math.max(1, Math.ceil((1000 * (cost.total - lowerBound)) / cost.total)) / 10;
  // A wider gap says more of the bound than of the plan.
  return gap <= 50 ? `: within ${gap.toFixed(1)}% of the best possible` : '';
}

/** What the plan comes to, in two sentences. */
export function headline(sheet: Sheet, format: Format): [lots: string, cost: string] {
  const lots = sheet.batches.flatMap((batch) => batch.lots);
  const others = Object.entries({
    late: lots.filter(({ lateMinutes }) => lateMinutes > 0).length,
    deferred: sheet.deferred.length,
    unplaced: sheet.unplaced.length,
  }).flatMap(([what, count]) => (count > 0 ? `, ${count.toLocaleString('en')} ${what}` : []));
  const finish = sheet.batches.length > 0 ? ` Finishes ${format.full(sheet.finishAt)}.` : '';
  return [
    `${counted(lots.length, 'lot')} in ${counted(sheet.batches.length, 'batch', 'batches')}${others.join('')}.${finish}`,
    `Costs ${format.money(sheet.cost.total)}${proof(sheet)}.`,
  ];
}
