import type { Groups } from '../groups.js';
import { Matcher } from '../matcher.js';
import type { Profile } from '../profile.js';
import type { Relaxation } from './relaxation.js';

/**
 * Bounds the plans that end in a given tail of batches. The tail is matched exactly, and the time before it is
 * relaxed. A lot left out of the tail costs its price, or its whole penalty if it cannot be done before the tail.
 */
export class TailBounder {
  readonly #relaxation: Relaxation;
  /** The groups, renumbered by what it costs to leave them out, as the matcher needs them. */
  readonly #ranked: Groups;
  readonly #groupOfRank: Int32Array;
  readonly #matcher: Matcher;
  /** The earliest start of a batch of each kind: it is as long as its longest lot, so it holds a lot of that kind. */
  readonly firstStart: Float64Array;
  #cell = 0;

  constructor(relaxation: Relaxation) {
    const { groups } = relaxation;
    const { level, kind, size, penalty, releases, durations } = groups;
    this.#relaxation = relaxation;
    this.#ranked = {
      ...groups,
      level: level.slice(),
      kind: kind.slice(),
      size: size.slice(),
      penalty: penalty.slice(),
    };
    this.#groupOfRank = new Int32Array(groups.count);
    this.#matcher = new Matcher(this.#ranked);
    this.firstStart = durations.map(() => Infinity);
    kind.forEach((at, group) => {
      if (durations[at]! > 0) this.firstStart[at] = Math.min(this.firstStart[at]!, releases[level[group]!]!);
    });
  }

  /** Gets ready for tails that start by `cell`. The relaxation must have been solved for these prices. */
  prepare(prices: Float64Array, cell: number): void {
    const { groups, doneCell, values } = this.#relaxation;
    const { count, level, kind, size, penalty } = groups;
    const { byPrice } = values;
    const ranked = this.#ranked;
    this.#cell = cell;
    // Merges the lots that are too late, already in order of penalty, with the others, in order of price.
    for (let rank = 0, late = 0, next = 0; rank < count; rank++) {
      while (late < count && doneCell[late]! <= cell) late++;
      while (next < count && doneCell[byPrice[next]!]! > cell) next++;
      const takeLate = next === count || (late < count && penalty[late]! >= prices[byPrice[next]!]!);
      const group = takeLate ? late++ : byPrice[next++]!;
      this.#groupOfRank[rank] = group;
      ranked.level[rank] = level[group]!;
      ranked.kind[rank] = kind[group]!;
      ranked.size[rank] = size[group]!;
      ranked.penalty[rank] = takeLate ? penalty[group]! : prices[group]!;
    }
    this.#relaxation.steps += 3 * count;
  }

  /** What the lots left out of a tail cost. Less the earnings before the tail, it bounds the penalties of a plan. */
  charge(tail: Profile): number {
    const charge = this.#matcher.match(tail, Infinity);
    this.#relaxation.steps += this.#matcher.takeSteps();
    return charge;
  }

  /** The subgradient of the last charge less the earnings by `cell`. */
  writeUnused(cell: number, unused: Float64Array): void {
    const { doneCell } = this.#relaxation;
    const { deferred } = this.#matcher;
    for (let rank = 0; rank < deferred.length; rank++) unused[this.#groupOfRank[rank]!] = deferred[rank]!;
    this.#relaxation.takePath(cell, unused);
    for (let group = 0; group < unused.length; group++) if (doneCell[group]! > this.#cell) unused[group] = 0;
  }
}
