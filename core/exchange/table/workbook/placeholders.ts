import { unsavedFormula, type Cell } from '../table.js';

/**
 * A script that writes formulas stores a zero or nothing for each, and asks the spreadsheet to work them out on opening.
 * This finds the columns of such a sheet in which no formula has any other result.
 */
export class Placeholders {
  readonly #waiting = new Map<number, { rows: Cell[][]; formula: string }>();
  readonly #worked = new Set<number>();

  /** Notes a formula whose result is in `cells`. */
  add(cells: Cell[], column: number, formula: string, result: Cell): void {
    if (this.#worked.has(column)) return;
    if (typeof result === 'string' ? !/^(0|FALSE|)$/.test(result) : result.value !== 0 && result.kind !== 'formula') {
      this.#worked.add(column);
      this.#waiting.delete(column);
    } else if (this.#waiting.has(column)) this.#waiting.get(column)!.rows.push(cells);
    else this.#waiting.set(column, { rows: [cells], formula });
  }

  /** Marks each placeholder as a formula with no result. Once any formula has a real one, an empty text is real too. */
  mark(): void {
    for (const [column, { rows, formula }] of this.#waiting) {
      const unsaved = unsavedFormula(formula);
      for (const cells of rows) if (cells[column] || this.#worked.size === 0) cells[column] = unsaved;
    }
  }
}
