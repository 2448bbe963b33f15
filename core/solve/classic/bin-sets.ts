import type { Groups } from './groups.js';
import { MOST_BATCHES, type Profile } from './profile.js';

/** The lowest bin of a set that is not empty. */
export const firstBin = (low: number, high: number): number =>
  low !== 0 ? 31 - Math.clz32(low & -low) : 63 - Math.clz32(high & -high);

/**
 * Which batches of a profile a lot fits, as bit sets of two words each. A bin is a batch renumbered by length and then
 * by start, so that the first bin that a lot fits is the one of least use to other lots.
 */
export class BinSets {
  readonly binOfBatch = new Int32Array(MOST_BATCHES);
  /** For each release level, the bins that start at or after it. */
  readonly lateEnough: Int32Array;
  /** For each kind of duration, the bins that are at least as long. */
  readonly longEnough: Int32Array;
  readonly #groups: Groups;
  readonly #nextBin: Int32Array;

  constructor(groups: Groups) {
    this.#groups = groups;
    this.lateEnough = new Int32Array(2 * groups.releases.length);
    this.longEnough = new Int32Array(2 * groups.durations.length);
    this.#nextBin = new Int32Array(groups.durations.length);
  }

  /** Returns the steps that it took. */
  layOut({ kinds, count, end }: Profile): number {
    const { releases, durations } = this.#groups;
    const { binOfBatch, lateEnough, longEnough } = this;
    const nextBin = this.#nextBin;
    for (let kind = 0; kind < durations.length; kind++) nextBin[kind] = 0;
    for (let batch = 0; batch < count; batch++) nextBin[kinds[batch]!]!++;
    for (let kind = 0, first = 0; kind < durations.length; kind++) {
      longEnough[kind << 1] = first < 32 ? -1 << first : 0;
      longEnough[(kind << 1) + 1] = first <= 32 ? -1 : first < 64 ? -1 << (first - 32) : 0;
      const bins = nextBin[kind]!;
      nextBin[kind] = first;
      first += bins;
    }
    for (let batch = 0; batch < count; batch++) binOfBatch[batch] = nextBin[kinds[batch]!]!++;

    let low = 0;
    let high = 0;
    let batch = count - 1;
    let start = batch < 0 ? -1 : end - durations[kinds[batch]!]!;
    for (let level = releases.length - 1; level >= 0; level--) {
      while (start >= releases[level]!) {
        const bin = binOfBatch[batch--]!;
        if (bin < 32) low |= 1 << bin;
        else high |= 1 << (bin - 32);
        start = batch < 0 ? -1 : start - durations[kinds[batch]!]!;
      }
      lateEnough[level << 1] = low;
      lateEnough[(level << 1) + 1] = high;
    }
    return 30 + releases.length + 2 * durations.length + 8 * count;
  }
}
