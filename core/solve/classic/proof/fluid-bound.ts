import { countUpTo, type Groups } from '../groups.js';
import type { Instance } from '../instance.js';
import type { Work } from '../work.js';

const MOST_SPLITS = 40;

/** Makespans from `first` to `last`. No plan that ends there costs less than `bound`. */
interface Range {
  readonly first: number;
  readonly last: number;
  readonly bound: number;
}

/**
 * The oven as a fluid: from each release on it offers capacity times ticks of slot time, and a lot needs its duration's
 * worth, in any pieces, at any time after its release. That is a knapsack with nested limits, which greed solves.
 */
class Fluid {
  readonly #groups: Groups;
  /** By falling penalty for each tick of duration. */
  readonly #order: Int32Array;
  /** Slot time left between each release and the next. */
  readonly #room: Float64Array;
  /** Leads from each level to the first at or after it that has room. */
  readonly #skip: Int32Array;

  constructor(groups: Groups) {
    const { penalty, kind, durations, releases } = groups;
    const density = penalty.map((price, group) => price / (durations[kind[group]!] || 1));
    this.#groups = groups;
    this.#order = kind.map((_, group) => group).sort((a, b) => density[b]! - density[a]!);
    this.#room = new Float64Array(releases.length);
    this.#skip = new Int32Array(releases.length + 1);
  }

  /** Ending before `last` counts as one more lot: it arrives at `first`, and is worth the makespan that it saves. */
  range(first: number, last: number): Range {
    const { capacity, rate, releases, durations, level, kind, size, penalty } = this.#groups;
    releases.forEach((release, at) => {
      this.#room[at] = capacity * Math.max(0, Math.min(last, releases[at + 1] ?? last) - release);
    });
    this.#skip.forEach((_, at) => (this.#skip[at] = at));
    let bound = rate * first;
    let spare = capacity * (last - first);
    const endEarly = (): void => {
      if (spare > 0) bound += (rate * this.#pour(countUpTo(releases, first) - 1, spare)) / capacity;
      spare = 0;
    };
    for (const group of this.#order) {
      const duration = durations[kind[group]!]!;
      if (releases[level[group]!]! + duration > last) {
        bound += size[group]! * penalty[group]!;
      } else if (duration > 0) {
        if (penalty[group]! * capacity < rate * duration) endEarly();
        bound += (penalty[group]! * this.#pour(level[group]!, size[group]! * duration)) / duration;
      }
    }
    endEarly();
    return { first, last, bound };
  }

  /** Uses the earliest slot time from a level on, since later time serves more lots. Returns what found no room. */
  #pour(level: number, slotTime: number): number {
    const room = this.#room;
    const skip = this.#skip;
    let left = slotTime;
    for (let at = level; left > 0 && at < room.length; at = skip[at] = skip[skip[at]!]!) {
      const taken = Math.min(left, room[at]!);
      left -= taken;
      if ((room[at]! -= taken) === 0 && skip[at] === at) skip[at] = at + 1;
    }
    return left;
  }
}

/**
 * A lower bound for the plans that run a lot and end by `horizon`. It takes near-linear time, and is the closer the
 * more batches a plan has.
 */
export function* fluidBound(groups: Groups, horizon: number): Work<number> {
  const origin = groups.releases[0]!;
  const fluid = new Fluid(groups);
  const ranges = [fluid.range(origin, Math.max(origin, horizon))];
  yield 100 * groups.count;
  for (let split = 0; split < MOST_SPLITS && ranges.at(-1)!.first < ranges.at(-1)!.last; split++) {
    const { first, last } = ranges.pop()!;
    const middle = Math.floor((first + last) / 2);
    ranges.push(fluid.range(first, middle), fluid.range(middle + 1, last));
    ranges.sort((a, b) => b.bound - a.bound);
    yield 30 * groups.count;
  }
  return ranges.at(-1)!.bound;
}

/** The fluid bound as if every lot came with the first: weaker, but one pass over the lots. It holds for all plans. */
export function instantBound({ count, capacity, rate, duration, release, penalty }: Instance): number {
  let firstRelease = Infinity;
  let shares = 0;
  let deferringAll = 0;
  let dearestLot = 0;
  for (let lot = 0; lot < count; lot++) {
    firstRelease = Math.min(firstRelease, release[lot]!);
    shares += Math.min(penalty[lot]!, (rate * duration[lot]!) / capacity);
    deferringAll += penalty[lot]!;
    dearestLot = Math.max(dearestLot, Math.min(penalty[lot]!, rate * (release[lot]! + duration[lot]!)));
  }
  return count === 0 ? 0 : Math.max(dearestLot, Math.min(deferringAll, rate * firstRelease + shares));
}
