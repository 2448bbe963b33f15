import { firstWhere } from '../../../model/spans.js';
import { lateCostAt, type FloorLot } from '../floor/floor.js';
import { groupBy } from '../floor/group-by.js';

const MOST_SHELVES_A_RECIPE = 8;
/** A shelf is put in order again when this share of the usual wait has passed. */
const FRESH_SHARE = 0.05;

/**
 * What is saved by having a lot end at `end`, instead of after a further wait of unknown length, which is
 * exponentially distributed with this mean. However long the wait, it costs no more than deferring the lot.
 */
export function worthOfEnding(lot: FloorLot, end: number, meanWait: number): number {
  let atStake = lot.mustRun ? Infinity : lot.deferCost - lateCostAt(lot, end);
  if (lot.due === Infinity || atStake <= 0) return 0;
  const fee = end <= lot.due ? Math.min(lot.lateFee, atStake) : 0;
  atStake -= fee;
  const usual = lot.lateRate * meanWait;
  const byRate = usual > 0 ? usual * (1 - Math.exp(-atStake / usual)) : 0;
  return (fee + byRate) * Math.exp(-Math.max(0, lot.due - end) / meanWait);
}

/** The waiting lots of one recipe and of about one duration, those that are worth most for each slot first. */
export class Shelf {
  lots: FloorLot[] = [];
  #orderedAt = -Infinity;

  constructor(
    readonly longest: number,
    private readonly meanWait: number,
    private readonly worths: Float64Array,
  ) {}

  add(lot: FloorLot, now: number): void {
    const worth = this.#appraise(lot, now);
    this.lots.splice(
      firstWhere(this.lots, (other) => this.worths[other.index]! < worth),
      0,
      lot,
    );
  }

  remove(lot: FloorLot): void {
    this.lots.splice(this.lots.indexOf(lot), 1);
  }

  /** Brings the order up to date, and drops lots that are by now cheaper deferred. Returns the steps of work. */
  freshen(now: number): number {
    if (now < this.#orderedAt + FRESH_SHARE * this.meanWait) return 0;
    this.#orderedAt = now;
    this.lots = this.lots.filter((lot) => lot.mustRun || lateCostAt(lot, now + lot.duration) < lot.deferCost);
    for (const lot of this.lots) this.#appraise(lot, now);
    this.lots.sort((a, b) => this.worths[b.index]! - this.worths[a.index]! || b.size - a.size);
    return 5 * this.lots.length;
  }

  #appraise(lot: FloorLot, now: number): number {
    return (this.worths[lot.index] = worthOfEnding(lot, now + lot.duration, this.meanWait) / lot.size);
  }
}

/** By recipe, empty shelves for these lots, the longest first. */
export function shelvesFor(lots: readonly FloorLot[], meanWait: number): Map<number, Shelf[]> {
  const worths = new Float64Array(lots.reduce((most, lot) => Math.max(most, lot.index + 1), 0));
  const shelve = (same: FloorLot[]): Shelf[] => {
    const durations = [...new Set(same.map((lot) => lot.duration))].sort((a, b) => b - a);
    const stride = Math.ceil(durations.length / MOST_SHELVES_A_RECIPE);
    return durations.filter((_, at) => at % stride === 0).map((longest) => new Shelf(longest, meanWait, worths));
  };
  return new Map([...groupBy(lots, (lot) => lot.recipe)].map(([recipe, same]) => [recipe, shelve(same)]));
}
