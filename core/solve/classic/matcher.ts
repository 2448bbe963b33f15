import { BinSets, firstBin } from './bin-sets.js';
import type { Groups } from './groups.js';
import { fullBatches } from './paper/fblpt.js';
import { MOST_BATCHES, type Profile } from './profile.js';

const NONE = -1;

/**
 * Chooses the lots for a profile. The sets of lots that fit together form a transversal matroid, so it is optimal to
 * take lots by falling penalty and place each along an augmenting path, if there is one.
 *
 * A set of bins is two 32-bit words, `low` and `high`; an array of sets holds them side by side.
 */
export class Matcher {
  /** Work done since it was last taken. */
  steps = 0;
  /** How many lots of each group the last match left out. */
  readonly deferred: Int32Array;
  readonly #groups: Groups;
  readonly #sets: BinSets;
  /** The bins that each group fits. */
  readonly #fits: Int32Array;
  /** For each bin, at least all the bins that one of its lots fits. */
  readonly #reach = new Int32Array(2 * MOST_BATCHES);
  readonly #room = new Int32Array(MOST_BATCHES);
  /** An entry is some lots of one group in one bin. Those of a bin lie from `bin * stride` to its `entriesEnd`. */
  readonly #stride: number;
  readonly #entriesEnd = new Int32Array(MOST_BATCHES);
  readonly #entryGroup: Int32Array;
  readonly #entrySize: Int32Array;
  readonly #queue = new Int32Array(MOST_BATCHES);
  readonly #parent = new Int32Array(MOST_BATCHES);
  readonly #entryToMove = new Int32Array(MOST_BATCHES);
  /** Bins with room. */
  #roomyLow = 0;
  #roomyHigh = 0;
  /** Bins that no failed search has reached. The others are full for good. */
  #openLow = 0;
  #openHigh = 0;

  constructor(groups: Groups) {
    this.#groups = groups;
    this.#sets = new BinSets(groups);
    this.#fits = new Int32Array(2 * groups.count);
    this.#stride = groups.capacity;
    this.#entryGroup = new Int32Array(MOST_BATCHES * this.#stride);
    this.#entrySize = new Int32Array(MOST_BATCHES * this.#stride);
    this.deferred = new Int32Array(groups.count);
  }

  /** The least total penalty of the lots left out, or Infinity as soon as that passes `limit`. */
  match(profile: Profile, limit: number): number {
    this.#empty(profile);
    const { count, level, kind, size, penalty, durations, releases } = this.#groups;
    const { lateEnough, longEnough } = this.#sets;
    const { deferred } = this;
    const fits = this.#fits;
    const room = this.#room;
    const instant = durations[0] === 0 ? 0 : NONE;
    let deferral = 0;
    for (let group = 0; group < count; group++) {
      const late = level[group]! << 1;
      const long = kind[group]! << 1;
      const low = lateEnough[late]! & longEnough[long]!;
      const high = lateEnough[late + 1]! & longEnough[long + 1]!;
      let left = size[group]!;
      if (kind[group] === instant) {
        // Lots that take no time need no batch of the profile: they can all run at its end.
        if (releases[level[group]!]! <= profile.end) left = 0;
      } else {
        fits[group << 1] = low;
        fits[(group << 1) + 1] = high;
        while (left > 0 && ((low & this.#roomyLow) | (high & this.#roomyHigh)) !== 0) {
          const bin = firstBin(low & this.#roomyLow, high & this.#roomyHigh);
          const amount = Math.min(left, room[bin]!);
          this.#add(bin, group, amount, low, high);
          this.#takeRoom(bin, amount);
          left -= amount;
        }
        while (left > 0 && ((low & this.#openLow) | (high & this.#openHigh)) !== 0) left -= this.#augment(group, left);
      }
      deferred[group] = left;
      if (left > 0 && (deferral += left * penalty[group]!) > limit) {
        this.steps += 4 * group;
        return Infinity;
      }
    }
    this.steps += 4 * count;
    return deferral;
  }

  /** After a full match: shrinks each batch to its longest lot, drops empty ones, and ends as early as lots allow. */
  tighten(profile: Profile): void {
    const { count, level, kind, releases, durations } = this.#groups;
    const entryGroup = this.#entryGroup;
    let end = 0;
    let kept = 0;
    for (let batch = 0; batch < profile.count; batch++) {
      const bin = this.#sets.binOfBatch[batch]!;
      let latest = NONE;
      let longest = NONE;
      for (let entry = bin * this.#stride, stop = this.#entriesEnd[bin]!; entry < stop; entry++) {
        latest = Math.max(latest, level[entryGroup[entry]!]!);
        longest = Math.max(longest, kind[entryGroup[entry]!]!);
      }
      if (longest === NONE) continue;
      profile.kinds[kept++] = longest;
      end = Math.max(end, releases[latest]!) + durations[longest]!;
    }
    for (let group = 0; durations[0] === 0 && group < count; group++) {
      if (kind[group] === 0 && this.deferred[group] === 0) end = Math.max(end, releases[level[group]!]!);
    }
    profile.count = kept;
    profile.end = end;
    this.steps += 2 * count;
  }

  /** The lots of each batch of a profile. Those that a group leaves out are its last members. */
  loads(profile: Profile): number[][] {
    this.match(profile, Infinity);
    const { count, capacity, kind, size, durations, firstMember, members } = this.#groups;
    const nextMember = firstMember.slice();
    const take = (group: number, lots: number): number[] =>
      members.slice(nextMember[group], (nextMember[group]! += lots));
    const loads = Array.from(this.#sets.binOfBatch.subarray(0, profile.count), (bin) => {
      const load: number[] = [];
      for (let entry = bin * this.#stride; entry < this.#entriesEnd[bin]!; entry++) {
        for (const lot of take(this.#entryGroup[entry]!, this.#entrySize[entry]!)) load.push(lot);
      }
      return load;
    });
    const instant: number[] = [];
    for (let group = 0; durations[0] === 0 && group < count; group++) {
      if (kind[group] === 0 && this.deferred[group] === 0)
        for (const lot of take(group, size[group]!)) instant.push(lot);
    }
    return [...loads.filter((load) => load.length > 0), ...fullBatches(instant, capacity)];
  }

  takeSteps(): number {
    const { steps } = this;
    this.steps = 0;
    return steps;
  }

  #empty(profile: Profile): void {
    this.steps += this.#sets.layOut(profile);
    for (let bin = 0; bin < profile.count; bin++) {
      this.#room[bin] = this.#groups.capacity;
      this.#entriesEnd[bin] = bin * this.#stride;
      this.#reach[bin << 1] = this.#reach[(bin << 1) + 1] = 0;
    }
    this.#openLow = this.#openHigh = this.#roomyLow = this.#roomyHigh = -1;
  }

  #add(bin: number, group: number, amount: number, low: number, high: number): void {
    const entry = this.#entriesEnd[bin]!++;
    this.#entryGroup[entry] = group;
    this.#entrySize[entry] = amount;
    this.#reach[bin << 1]! |= low;
    this.#reach[(bin << 1) + 1]! |= high;
  }

  #takeRoom(bin: number, amount: number): void {
    if ((this.#room[bin]! -= amount) > 0) return;
    if (bin < 32) this.#roomyLow &= ~(1 << bin);
    else this.#roomyHigh &= ~(1 << (bin - 32));
  }

  /** Searches breadth first for a bin with room, and returns how many lots of the group that let it place. */
  #augment(group: number, wanted: number): number {
    const queue = this.#queue;
    const parent = this.#parent;
    const reach = this.#reach;
    let unseenLow = this.#openLow;
    let unseenHigh = this.#openHigh;
    let low = this.#fits[group << 1]! & unseenLow;
    let high = this.#fits[(group << 1) + 1]! & unseenHigh;
    let tail = 0;
    for (let head = 0, from = NONE; ; head++) {
      if (((low & this.#roomyLow) | (high & this.#roomyHigh)) !== 0) {
        const bin = firstBin(low & this.#roomyLow, high & this.#roomyHigh);
        parent[bin] = from;
        this.steps += 20 + 3 * tail;
        return this.#shiftTo(bin, group, wanted);
      }
      unseenLow &= ~low;
      unseenHigh &= ~high;
      for (; low !== 0; low &= low - 1) parent[(queue[tail++] = firstBin(low, 0))] = from;
      for (; high !== 0; high &= high - 1) parent[(queue[tail++] = firstBin(0, high))] = from;
      if (head === tail) break;
      from = queue[head]!;
      low = reach[from << 1]! & unseenLow;
      high = reach[(from << 1) + 1]! & unseenHigh;
    }
    this.#openLow = unseenLow;
    this.#openHigh = unseenHigh;
    this.steps += 10 + 3 * tail;
    return 0;
  }

  /** Moves lots along the path that ends at `last`, and puts lots of the group in the room made at its beginning. */
  #shiftTo(last: number, group: number, wanted: number): number {
    const parent = this.#parent;
    const fits = this.#fits;
    const entryGroup = this.#entryGroup;
    const entrySize = this.#entrySize;
    let amount = Math.min(wanted, this.#room[last]!);
    for (let bin = last; parent[bin] !== NONE; bin = parent[bin]!) {
      const entry = this.#entryThatFits(parent[bin]!, bin);
      if (entry === NONE) return 0;
      this.#entryToMove[bin] = entry;
      amount = Math.min(amount, entrySize[entry]!);
    }
    this.#takeRoom(last, amount);
    let bin = last;
    for (; parent[bin] !== NONE; bin = parent[bin]!) {
      const entry = this.#entryToMove[bin]!;
      const moved = entryGroup[entry]!;
      this.#add(bin, moved, amount, fits[moved << 1]!, fits[(moved << 1) + 1]!);
      if ((entrySize[entry]! -= amount) > 0) continue;
      const final = --this.#entriesEnd[parent[bin]!]!;
      entryGroup[entry] = entryGroup[final]!;
      entrySize[entry] = entrySize[final]!;
    }
    this.#add(bin, group, amount, fits[group << 1]!, fits[(group << 1) + 1]!);
    return amount;
  }

  /** An entry of `from` that fits `to`. If the last such has moved on, corrects the reach of `from` instead. */
  #entryThatFits(from: number, to: number): number {
    const fits = this.#fits;
    const entryGroup = this.#entryGroup;
    let low = 0;
    let high = 0;
    for (let entry = this.#entriesEnd[from]! - 1, first = from * this.#stride; entry >= first; entry--) {
      low |= fits[entryGroup[entry]! << 1]!;
      high |= fits[(entryGroup[entry]! << 1) + 1]!;
      this.steps += 2;
      if (((to < 32 ? low : high) & (1 << (to & 31))) !== 0) return entry;
    }
    this.#reach[from << 1] = low;
    this.#reach[(from << 1) + 1] = high;
    return NONE;
  }
}
