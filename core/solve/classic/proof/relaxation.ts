import type { Groups } from '../groups.js';
import { BatchValues } from './batch-values.js';
import type { TimeGrid } from './time-grid.js';

const IDLE = -1;

/**
 * The Lagrangian relaxation of "each lot runs at most once". Every lot is charged a price of at most its penalty, and
 * any number of batches may earn that price back. Batches then no longer compete for lots, so the most that they can
 * earn by any time is a longest path along the time axis.
 */
export class Relaxation {
  /** Work done since it was last taken. */
  steps = 0;
  readonly values: BatchValues;
  /** The most that batches can earn by the end of each cell. */
  readonly earnings: Float64Array;
  /** The first cell by which each group can be done. */
  readonly doneCell: Int32Array;
  readonly #lastColumn: Int32Array;
  /** The first cell that lies wholly at or after the last release. */
  readonly #firstLateCell: number;

  constructor(
    readonly groups: Groups,
    readonly grid: TimeGrid,
  ) {
    const { level, kind, releases, durations } = groups;
    this.values = new BatchValues(groups, grid);
    this.earnings = new Float64Array(grid.lastCell + 1);
    this.#lastColumn = new Int32Array(grid.lastCell + 1);
    this.#firstLateCell = releases.length > 1 ? grid.cellOf(releases.at(-1)! - grid.tick) + 1 : 0;
    this.doneCell = level.map((at, group) => grid.cellOf(releases[at]! + durations[kind[group]!]!));
  }

  takeSteps(): number {
    const { steps } = this;
    this.steps = 0;
    return steps;
  }

  /**
   * Works out the earnings up to `lastCell`, with no batch after the last release longer than `longestLateKind`. A lot
   * too short for the grid is given the price 0, as it needs no batch.
   */
  solve(prices: Float64Array, lastCell: number, longestLateKind = this.groups.durations.length - 1): void {
    const { lengths, rowOfCell, columnOfKind } = this.grid;
    const { kind } = this.groups;
    for (let group = 0; group < prices.length; group++) if (columnOfKind[kind[group]!]! < 0) prices[group] = 0;
    this.steps += this.values.update(prices, rowOfCell[lastCell]!);

    const { earnings } = this;
    const { worth } = this.values;
    const lastColumn = this.#lastColumn;
    earnings.fill(-1, 1, lastCell + 1);
    let columns = lengths.length;
    let arcs = 0;
    for (let cell = 0; cell <= lastCell; cell++) {
      if (cell === this.#firstLateCell) columns = Math.min(columns, columnOfKind[longestLateKind]! + 1);
      if (cell > 0 && earnings[cell - 1]! >= earnings[cell]!) {
        earnings[cell] = earnings[cell - 1]!;
        lastColumn[cell] = IDLE;
        // Waiting is of use only for a release.
        if (rowOfCell[cell] === rowOfCell[cell - 1]) continue;
      }
      while (columns > 0 && cell + lengths[columns - 1]! > lastCell) columns--;
      const row = rowOfCell[cell]! * lengths.length;
      const earned = earnings[cell]!;
      for (let column = 0; column < columns; column++) {
        const end = cell + lengths[column]!;
        const total = earned + worth[row + column]!;
        if (total <= earnings[end]!) continue;
        earnings[end] = total;
        lastColumn[end] = column;
      }
      arcs += columns;
    }
    this.steps += 2 * lastCell + (arcs >> 1);
  }

  /** Subtracts from `counts` each use of a lot on the longest path to a cell. */
  takePath(endCell: number, counts: Float64Array): void {
    const { lengths, rowOfCell } = this.grid;
    for (let cell = endCell; cell > 0;) {
      const column = this.#lastColumn[cell]!;
      cell -= column === IDLE ? 1 : lengths[column]!;
      if (column !== IDLE) this.steps += this.values.takeLots(rowOfCell[cell]!, column, counts);
    }
  }

  /** The worth of a batch that starts in this cell. */
  worthAt(cell: number, kind: number): number {
    const { columnOfKind, rowOfCell, lengths } = this.grid;
    const column = columnOfKind[kind]!;
    return column < 0 ? 0 : this.values.worth[rowOfCell[cell]! * lengths.length + column]!;
  }
}
