import { firstWhere } from '../../../model/spans.js';
import { stakeOf, type FloorLot } from '../floor/floor.js';
import { groupBy } from '../floor/group-by.js';
import { isBetterDeferred, worthOfEnding, type Outlook } from './outlook.js';

const MOST_SHELVES_A_RECIPE = 8;
/** A shelf is put in order again when this share of the usual wait has passed. */
const FRESH_SHARE = 0.05;

/** The waiting lots of one recipe and of about one duration, those that are worth most for each slot first. */
export class Shelf {
  lots: FloorLot[] = [];
  #orderedAt = -Infinity;

  constructor(
    readonly longest: number,
    private readonly outlook: Outlook,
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
    if (now < this.#orderedAt + FRESH_SHARE * this.outlook.meanWait) return 0;
    this.#orderedAt = now;
    this.lots = this.lots.filter((lot) => !isBetterDeferred(stakeOf(lot), now + lot.duration, this.outlook));
    for (const lot of this.lots) this.#appraise(lot, now);
    this.lots.sort((a, b) => this.worths[b.index]! - this.worths[a.index]! || b.size - a.size);
    return 5 * this.lots.length;
  }

  #appraise(lot: FloorLot, now: number): number {
    const end = now + lot.duration;
    const worth = this.outlook.forecast?.worthOf(lot, now, end) ?? worthOfEnding(stakeOf(lot), end, this.outlook);
    return (this.worths[lot.index] = worth / lot.size);
  }
}

/** By recipe, empty shelves for these lots, the longest first. */
export function shelvesFor(lots: readonly FloorLot[], outlook: Outlook): Map<number, Shelf[]> {
  const worths = new Float64Array(lots.reduce((most, lot) => Math.max(most, lot.index + 1), 0));
  const shelve = (same: FloorLot[]): Shelf[] => {
    const durations = [...new Set(same.map((lot) => lot.duration))].sort((a, b) => b - a);
    const stride = Math.ceil(durations.length / MOST_SHELVES_A_RECIPE);
    return durations.filter((_, at) => at % stride === 0).map((longest) => new Shelf(longest, outlook, worths));
  };
  return new Map([...groupBy(lots, (lot) => lot.recipe)].map(([recipe, same]) => [recipe, shelve(same)]));
}
