import type { Incumbent } from '../incumbent.js';
import type { Work } from '../work.js';
import { Ascent, type Oracle } from './ascent.js';
import { cutoffFor } from '../grain.js';
import type { Relaxation } from './relaxation.js';

const STEPS_A_VISIT = 25;
const VISITS_BEFORE_USE = 6;
/** A range is split when a visit closes less than this share of its gap. */
const SLOW_PROGRESS = 0.1;
/** Prices kept, over all ranges. */
const MOST_PRICES = 2_000_000;

/** Makespans in cells `first` to `last`, and the prices that suit them. */
export interface Range {
  first: number;
  last: number;
  readonly ascent: Ascent;
  /** More steps would gain little. */
  settled: boolean;
}

/**
 * A lower bound for each cell that the makespan may fall in. Any prices give a bound for all cells at once, but good
 * prices differ from one makespan to another, so the weakest range of cells is split and priced again and again.
 */
export class MakespanBounds {
  /** No plan that runs a lot and ends on the grid costs less. */
  least = 0;
  /** Whether the prices have left their starting point far enough behind to guide a search. */
  isPriced = false;
  /** No plan that ends in this cell, with no needless wait, costs less. */
  readonly #ofCell: Float64Array;
  readonly #ranges: Range[];
  readonly #forfeited: Float64Array;

  constructor(readonly relaxation: Relaxation) {
    const { groups, grid } = relaxation;
    this.#ofCell = new Float64Array(grid.lastCell + 1).map((_, cell) => groups.rate * grid.earliest(cell));
    this.#forfeited = new Float64Array(grid.lastCell + 2);
    this.#ranges = [{ first: 0, last: grid.lastCell, ascent: new Ascent(groups), settled: false }];
  }

  /** The range that holds a makespan, or else the nearest. */
  rangeAt(makespan: number): Range {
    const { grid } = this.relaxation;
    const cell = Math.max(0, Math.min(grid.lastCell, grid.cellOf(makespan)));
    return this.#ranges.find(({ first, last }) => first <= cell && cell <= last)!;
  }

  /** The ranges by rising bound. */
  rankedRanges(): Range[] {
    const boundOf = ({ first, last }: Range): number =>
      this.#ofCell.subarray(first, last + 1).reduce((a, b) => Math.min(a, b));
    return this.#ranges
      .map((range) => ({ range, bound: boundOf(range) }))
      .sort((a, b) => a.bound - b.bound)
      .map(({ range }) => range);
  }

  /** Trims the cells whose bound reaches `cutoff` from both ends of a stretch, but leaves at least one. */
  cellsBelow(cutoff: number, first = 0, last = this.#ofCell.length - 1): { first: number; last: number } {
    const stretch = { first, last };
    while (stretch.first < stretch.last && this.#ofCell[stretch.first]! >= cutoff) stretch.first++;
    while (stretch.first < stretch.last && this.#ofCell[stretch.last]! >= cutoff) stretch.last--;
    return stretch;
  }

  /** Takes in a bound that was proven elsewhere. */
  raiseAllTo(bound: number): void {
    this.least = Math.max(this.least, bound);
  }

  /** Works until that stops paying, or the incumbent is proven best. */
  *raise(incumbent: Incumbent): Work {
    for (let visits = 0; ; visits++) {
      const range = this.rankedRanges()[0]!;
      const cutoff = cutoffFor(incumbent.cost, incumbent.grain);
      const isDone = range.settled || this.least >= cutoff;
      this.isPriced = isDone || visits >= VISITS_BEFORE_USE;
      if (isDone) return;
      yield* this.#visit(range, incumbent.cost, cutoff);
    }
  }

  *#visit(range: Range, target: number, cutoff: number): Work {
    const { relaxation } = this;
    const { ascent } = range;
    const { first, last } = this.cellsBelow(cutoff, range.first, range.last);
    const oracle: Oracle = (prices, unused) => this.#evaluate(prices, unused, first, last);
    ascent.begin(oracle);
    const before = ascent.bound;
    yield relaxation.takeSteps();
    for (let step = 0; step < STEPS_A_VISIT && ascent.bound < cutoff; step++) {
      ascent.step(oracle, target);
      yield relaxation.takeSteps();
    }
    if (ascent.bound - before >= SLOW_PROGRESS * (target - before)) return;
    const { groups } = relaxation;
    if (first === last || this.#ranges.length * groups.count > MOST_PRICES) {
      range.settled = ascent.bound - before < 0.1 * SLOW_PROGRESS * (target - before);
      return;
    }
    const middle = (first + last) >> 1;
    ascent.follow(ascent);
    this.#ranges.push({ first: middle + 1, last: range.last, ascent: new Ascent(groups, ascent), settled: false });
    range.last = middle;
  }

  /** Raises the bounds of all cells up to `last`, and returns the least from `first` on under these prices. */
  #evaluate(prices: Float64Array, unused: Float64Array, first: number, last: number): number {
    const { relaxation } = this;
    const { grid, groups, earnings, doneCell } = relaxation;
    const { count, size, penalty, rate } = groups;
    const ofCell = this.#ofCell;
    relaxation.solve(prices, last);

    // A lot that cannot be done by the makespan costs its whole penalty, not just its price.
    const forfeited = this.#forfeited.fill(0, 0, last + 2);
    let charged = 0;
    for (let group = 0; group < count; group++) {
      charged += size[group]! * prices[group]!;
      forfeited[Math.min(last + 1, doneCell[group]!)]! += size[group]! * (penalty[group]! - prices[group]!);
    }
    let least = Infinity;
    let weakest = last;
    for (let cell = last; cell >= 0; cell--) {
      charged += forfeited[cell + 1]!;
      const bound = rate * grid.earliest(cell) + (charged - earnings[cell]!);
      if (bound > ofCell[cell]!) ofCell[cell] = bound;
      if (cell < first || bound >= least) continue;
      least = bound;
      weakest = cell;
    }

    for (let group = 0; group < count; group++) unused[group] = doneCell[group]! > weakest ? 0 : size[group]!;
    relaxation.takePath(weakest, unused);
    let leastOfAll = Infinity;
    for (let cell = 0; cell < ofCell.length; cell++) leastOfAll = Math.min(leastOfAll, ofCell[cell]!);
    this.raiseAllTo(leastOfAll);
    relaxation.steps += 300 + 10 * count + 4 * ofCell.length;
    return least;
  }
}
