import type { Work } from '../../classic/work.js';
import type { Basis } from './basis.js';
import { instantsOver, type Instants } from './instants.js';
import { PricedFloor, type FinishRange } from './priced-floor.js';

/** The weight of the newest excess in the running mean that prices follow. */
const NEWEST_WEIGHT = 0.12;
const FIRST_PACE = 0.1;
const LEAST_PACE = 0.0005;
/** A range is halved once its pace has fallen to this. */
const SPLIT_PACE = 0.01;
const MISSES_TO_SLOW = 12;
const MOST_RANGES = 48;
/** Prices cover this many times the finish of a good plan. Later instants are free. */
const SPAN = 1.4;

/**
 * Raises the bound of one range of finishes by the volume algorithm: from the best prices so far, it steps along a
 * running mean of the excess, so that what is overbooked gets dearer.
 */
class Ascent {
  pace = FIRST_PACE;
  /** At `prices`. The range's bound may be higher, from the range that it was cut from. */
  #value = -Infinity;
  readonly prices: Float64Array;
  readonly #meanExcess: Float64Array;
  #misses = 0;

  constructor(
    readonly range: FinishRange,
    public bound: number,
    prices: Float64Array,
  ) {
    this.prices = prices.slice();
    this.#meanExcess = new Float64Array(prices.length);
  }

  halves(middle: number): Ascent[] {
    const { from, to } = this.range;
    return [
      new Ascent({ from, to: middle }, this.bound, this.prices),
      new Ascent({ from: middle + 1, to }, this.bound, this.prices),
    ];
  }

  /** `scales` evens out resources of different size, and `trial` is any array that may be overwritten. */
  step(floor: PricedFloor, target: number, scales: Float64Array, trial: Float64Array): void {
    const mean = this.#meanExcess;
    const prices = this.prices;
    let norm = 0;
    for (let cell = 0; cell < mean.length; cell++) {
      if (mean[cell]! > 0 || prices[cell]! > 0) norm += mean[cell]! ** 2 * scales[cell]!;
    }
    const stride = norm > 0 ? (this.pace * (target - this.#value)) / norm : 0;
    for (let cell = 0; cell < mean.length; cell++) {
      trial[cell] = Math.max(0, prices[cell]! + stride * mean[cell]! * scales[cell]!);
    }
    const value = floor.bound(trial, this.range);
    const weight = this.#value === -Infinity ? 1 : NEWEST_WEIGHT;
    let agreement = 0;
    for (let cell = 0; cell < mean.length; cell++) {
      if (trial[cell]! > 0) agreement += mean[cell]! * floor.excess[cell]! * scales[cell]!;
      mean[cell]! += weight * (floor.excess[cell]! - mean[cell]!);
    }
    if (value > this.#value) {
      this.#value = value;
      this.bound = Math.max(this.bound, value);
      prices.set(trial);
      this.#misses = 0;
      if (agreement >= 0) this.pace = Math.min(2, 1.2 * this.pace);
    } else if (++this.#misses % MISSES_TO_SLOW === 0) this.pace *= 0.66;
  }
}

function scalesOf({ supply, count, resources }: Instants): Float64Array {
  const scales = new Float64Array(supply.length);
  for (let row = 0; row < resources * count; row += count) {
    scales.fill(1 / Math.max(1, ...supply.subarray(row, row + count)), row, row + count);
  }
  return scales;
}

/** What the bound needs of the search around it. */
export interface Contest {
  /** The cost of the best plan so far. */
  cost(): number;
  raiseBound(cost: number): void;
}

/** The prices that the rent bound ended with. */
export interface Rents {
  /** By demand: its lateness, its share of a batch and its rent, or the cost of leaving it out. */
  readonly payments: Float64Array;
  /** The types of board that have a rent, the most sought after first. */
  readonly boards: readonly number[];
  between(board: number, from: number, to: number): number;
}

function rentsAt({ prices, range }: Ascent, floor: PricedFloor, instants: Instants): Rents {
  const { count, stepTicks, boards, resourceOfBoard } = instants;
  floor.bound(prices, range);
  const cellOf = (board: number, time: number): number =>
    resourceOfBoard[board]! * count + Math.min(count, Math.ceil(time / stepTicks));
  return {
    payments: floor.payments,
    boards,
    between: (board, from, to) => prices.subarray(cellOf(board, from), cellOf(board, to)).reduce((a, b) => a + b, 0),
  };
}

/**
 * Looks for the prices of slots and boards that give the best bound. One set of prices would let the floor finish
 * partly early and partly late, so the possible finishes are cut into ranges, each with prices of its own, and the
 * work always goes to the range with the lowest bound. `finish` is that of a good plan. It stops after `mostSteps`.
 */
export function* rentBound(basis: Basis, finish: number, contest: Contest, mostSteps: number): Work<Rents> {
  const { makespanRate, horizon } = basis.prospects.floor;
  const spanTicks = Math.max(1, Math.min(horizon, Math.ceil(SPAN * Math.max(finish, basis.earliestFinish))));
  const instants = instantsOver(basis, spanTicks);
  const floor = new PricedFloor(basis, instants);
  const scales = scalesOf(instants);
  const trial = new Float64Array(scales.length);
  let ascents = [new Ascent({ from: basis.earliestFinish, to: Infinity }, -Infinity, trial)];
  for (let steps = 0; ;) {
    const lowest = ascents.reduce((a, b) => (b.bound < a.bound ? b : a));
    const target = contest.cost();
    contest.raiseBound(lowest.bound);
    if (lowest.bound >= target || steps > mostSteps) return rentsAt(lowest, floor, instants);
    const { from, to } = lowest.range;
    const width = Math.min(to, spanTicks) - from;
    const splits = makespanRate > 0 && width >= instants.stepTicks && ascents.length < MOST_RANGES;
    if (splits && lowest.pace < SPLIT_PACE) {
      ascents = ascents.flatMap((other) => (other === lowest ? lowest.halves(from + Math.floor(width / 2)) : other));
    } else if (lowest.pace < LEAST_PACE) return rentsAt(lowest, floor, instants);
    else lowest.step(floor, target, scales, trial);
    steps += floor.steps + scales.length;
    yield floor.steps + scales.length;
    floor.steps = 0;
  }
}
