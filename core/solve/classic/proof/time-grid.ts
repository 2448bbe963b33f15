import { countUpTo, type Groups } from '../groups.js';
import { levelsOf } from '../instance.js';
import { gcd } from '../grain.js';

/** Enough cells that the width of one is a negligible share of the cost. */
const WANTED_CELLS = 2_000;
/** A problem of few lots is sooner proven on a coarser grid. */
const CELLS_A_LOT = 40;
/** Where durations must be rounded, the mean one still spans this many cells. */
const CELLS_A_DURATION = 64;
const MOST_CELLS = 400_000;

/** Prefers a unit that divides every duration, since rounding them down weakens the bound batch by batch. */
function chooseUnit({ durations, meanDuration, members }: Groups, span: number, tick: number): number {
  const wanted = Math.max(tick, span / Math.min(WANTED_CELLS, CELLS_A_LOT * members.length));
  const rounding = Math.max(1, Math.floor(Math.min(wanted, meanDuration / CELLS_A_DURATION)));
  const common = durations.reduce(gcd);
  let parts = Math.max(1, Math.min(WANTED_CELLS, Math.floor(common / wanted)));
  while (common % parts !== 0) parts--;
  return Math.max(common >= rounding ? common / parts : rounding, Math.ceil(span / MOST_CELLS));
}

/**
 * The time axis from the first release to a horizon, cut into cells. A time is rounded up to its cell and a duration
 * down to whole cells. Counted back from the makespan, every batch then starts no earlier than it really does, so
 * every real plan is also a plan on the grid.
 */
export class TimeGrid {
  readonly lastCell: number;
  /** The distinct lengths in cells, rising, without 0. A place in this list is a column. */
  readonly lengths: Int32Array;
  /** The column of each kind of duration, or -1 if it rounds down to nothing. */
  readonly columnOfKind: Int32Array;
  /** Cells in which the same lots have been released share a row. */
  readonly rowOfCell: Int32Array;
  readonly rowOfLevel: Int32Array;
  readonly rows: number;
  /** Every duration and release is a multiple of this, and so is the makespan of a plan with no needless wait. */
  readonly tick: number;
  readonly #origin: number;
  readonly #unit: number;

  constructor(groups: Groups, horizon: number) {
    const { releases, durations } = groups;
    this.#origin = releases[0]!;
    this.tick = releases.reduce(gcd, durations.reduce(gcd)) || 1;
    const span = Math.max(0, horizon - this.#origin);
    this.#unit = chooseUnit(groups, span, this.tick);
    this.lastCell = Math.ceil(span / this.#unit);

    const rounded = durations.map((duration) => Math.min(this.lastCell + 1, Math.floor(duration / this.#unit)));
    const lengths = levelsOf(rounded).filter((length) => length > 0);
    this.lengths = new Int32Array(lengths);
    this.columnOfKind = new Int32Array(rounded.map((length) => countUpTo(lengths, length) - 1));

    const releaseCells = releases.map((release) => this.cellOf(release));
    const firstCells = levelsOf(releaseCells);
    this.rows = firstCells.length;
    this.rowOfLevel = new Int32Array(releaseCells.map((cell) => countUpTo(firstCells, cell) - 1));
    this.rowOfCell = new Int32Array(this.lastCell + 1).map((_, cell) => countUpTo(firstCells, cell) - 1);
  }

  /** For a time from the first release on. Any time beyond the grid gives `lastCell + 1`. */
  cellOf(time: number): number {
    return Math.min(this.lastCell + 1, Math.ceil((time - this.#origin) / this.#unit));
  }

  /** The first multiple of the tick in a cell, or after it if it has none. */
  earliest(cell: number): number {
    return cell === 0 ? this.#origin : this.latest(cell - 1) + this.tick;
  }

  /** The last multiple of the tick in a cell, or before it if it has none. */
  latest(cell: number): number {
    return Math.floor((this.#origin + cell * this.#unit) / this.tick) * this.tick;
  }
}
