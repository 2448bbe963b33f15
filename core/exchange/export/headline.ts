import { counted, type Format } from '../../shop/common/format.js';
import { figuresOf } from '../../shop/release/compare.js';
import { proofOf } from '../../shop/release/proof.js';
import type { Sheet } from '../../shop/release/sheet.js';

function proof(sheet: Sheet): string {
  const words = proofOf(sheet);
  return words ? `: ${words.toLowerCase()}` : '';
}

/** What the plan comes to, in two sentences. */
export function headline(sheet: Sheet, format: Format): [lots: string, cost: string] {
  const lots = sheet.batches.flatMap((batch) => batch.lots);
  const others = Object.entries({
    late: figuresOf(sheet).late,
    deferred: sheet.deferred.length,
    unplaced: sheet.unplaced.length,
  }).flatMap(([what, count]) => (count > 0 ? `, ${count.toLocaleString('en')} ${what}` : []));
  const finish = sheet.batches.length > 0 ? ` Finishes ${format.full(sheet.finishAt)}.` : '';
  return [
    `${counted(lots.length, 'lot')} in ${counted(sheet.batches.length, 'batch', 'batches')}${others.join('')}.${finish}`,
    `Costs ${format.money(sheet.cost.total)}${proof(sheet)}.`,
  ];
}
