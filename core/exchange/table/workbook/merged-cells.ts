import { firstWhere } from '../../../model/spans.js';
import { checkLimit } from '../../limits.js';
import type { Cell, Row } from '../table.js';

/** Rows count from 1, and the column is an index. */
export interface MergedCell {
  readonly column: number;
  readonly firstRow: number;
  readonly lastRow: number;
}

/** A cell that is merged down over several rows holds for each of them. */
export function fillMerged(rows: readonly Row[], merges: readonly MergedCell[], fileName: string): void {
  let filled = 0;
  for (const { column, firstRow, lastRow } of merges) {
    const first = firstWhere(rows, ({ number }) => number >= firstRow);
    const cell = rows[first]?.number === firstRow ? rows[first].cells[column] : undefined;
    for (let at = first + 1; cell && at < rows.length && rows[at]!.number <= lastRow; at++) {
      const cells = rows[at]!.cells as Cell[];
      checkLimit('cells', (filled += Math.max(1, column + 1 - cells.length)), fileName);
      while (cells.length < column) cells.push('');
      cells[column] = cell;
    }
  }
}
