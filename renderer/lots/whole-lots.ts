import { addTo, keyedById } from '../../core/shop/common/rows.js';
import type { LotRow } from './lot-row.js';

/** To the user a split lot is still one lot. This relates the lines of the table to the sub-lots that they stand for. */
export class WholeLots {
  readonly #wholeOf = new Map<LotRow, LotRow>();
  readonly #partsOf = new Map<LotRow, LotRow[]>();

  constructor(all: readonly LotRow[]) {
    const splits = keyedById(all.flatMap((row) => (row.status === 'split' ? { id: row.lot.id, row } : [])));
    for (const row of splits.size > 0 ? all : []) {
      let whole = row;
      for (let parent; (parent = splits.get(whole.lot.splitFrom ?? ''));) whole = parent.row;
      if (whole === row || row.status === 'split') continue;
      this.#wholeOf.set(row, whole);
      addTo(this.#partsOf, whole, row);
    }
  }

  /** One line for each lot among these rows, which is the whole lot's for a sub-lot. */
  lines(rows: readonly LotRow[]): readonly LotRow[] {
    return this.#wholeOf.size > 0 ? [...new Set(rows.map((row) => this.#wholeOf.get(row) ?? row))] : rows;
  }

  /** None for a lot that is not split. */
  partsOf(row: LotRow): readonly LotRow[] | undefined {
    return this.#partsOf.get(row);
  }

  isPart(row: LotRow): boolean {
    return this.#wholeOf.has(row);
  }
}
