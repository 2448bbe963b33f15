import { checkLimit, LIST_LIMITS } from '../limits.js';
import type { Cell, RowCollector } from './table.js';

export const spanOf = (value: string | undefined): number => Math.max(0, Number.parseInt(value ?? '', 10) || 0);

/** Lays cells out in rows, where some reach across several columns or down several rows. */
export class Grid {
  #number = 1;
  #cells: Cell[] = [];
  #laidOut = 0;
  /** By column: the cell from above that reaches down, and the last row that it reaches. */
  #above: ({ cell: Cell; until: number } | undefined)[] = [];

  constructor(private readonly collector: Pick<RowCollector, 'add' | 'fileName'>) {}

  /** Rows and columns count from 1. */
  moveToRow(number: number): void {
    this.#number = Math.min(Math.max(this.#number, number), 2 ** 30);
  }

  moveToColumn(column: number): void {
    checkLimit('columns', column, this.collector.fileName);
    while (this.#cells.length < column - 1) this.#cells.push(this.#fromAbove() ?? '');
  }

  /** A cell that reaches down holds for each of its rows. One that reaches across is in its first column alone. */
  put(cell: Cell, moreColumns: number, moreRows: number): void {
    this.#fillFromAbove();
    for (let at = 0; at <= Math.min(moreColumns, LIST_LIMITS.columns / 10); at++) {
      if (moreRows > 0)
        this.#above[this.#cells.length] = { cell: at === 0 ? cell : '', until: this.#number + moreRows };
      checkLimit('columns', this.#cells.push(at === 0 ? cell : ''), this.collector.fileName);
    }
  }

  /** The index of the column that the next cell goes in. */
  get nextColumn(): number {
    this.#fillFromAbove();
    return this.#cells.length;
  }

  get isInRow(): boolean {
    return this.#cells.length > 0;
  }

  endRow(): void {
    if (this.isInRow) this.#fillFromAbove();
    // The collector does not count empty rows, and a few bytes can span a thousand empty cells.
    checkLimit('cells', (this.#laidOut += this.#cells.length) / 3, this.collector.fileName);
    this.collector.add(this.#number++, this.#cells);
    this.#cells = [];
  }

  #fromAbove(): Cell | undefined {
    const above = this.#above[this.#cells.length];
    return above && above.until >= this.#number ? above.cell : undefined;
  }

  #fillFromAbove(): void {
    for (let cell = this.#fromAbove(); cell !== undefined; cell = this.#fromAbove()) this.#cells.push(cell);
  }
}
