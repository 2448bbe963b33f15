import { allLots, levelsOf, type Instance } from './instance.js';

/** How many of the rising `values` are at most `limit`. */
export function countUpTo(values: Float64Array, limit: number): number {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = (low + high) >> 1;
    if (values[middle]! <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** An instance with identical lots merged into groups. Groups are numbered by falling penalty. */
export interface Groups {
  readonly count: number;
  readonly capacity: number;
  readonly rate: number;
  /** The distinct release times, rising. */
  readonly releases: Float64Array;
  /** The distinct durations, rising. */
  readonly durations: Float64Array;
  readonly meanDuration: number;
  /** Each group's place in `releases`. */
  readonly level: Int32Array;
  /** Each group's place in `durations`. */
  readonly kind: Int32Array;
  /** For each lot of the group. */
  readonly penalty: Float64Array;
  readonly size: Int32Array;
  /** The lots of group `g` are the `size[g]` entries of `members` from `firstMember[g]`. */
  readonly firstMember: Int32Array;
  readonly members: readonly number[];
}

export function groupLots(instance: Instance): Groups {
  const { capacity, rate, duration, release, penalty } = instance;
  const compare = (a: number, b: number): number =>
    penalty[b]! - penalty[a]! || duration[b]! - duration[a]! || release[b]! - release[a]!;
  const members = allLots(instance).sort(compare);
  const firstMember = new Int32Array(
    allLots(instance).filter((at) => at === 0 || compare(members[at - 1]!, members[at]!) !== 0),
  );
  const leaders = firstMember.map((at) => members[at]!);
  const releases = levelsOf(release);
  const durations = levelsOf(duration);
  return {
    count: leaders.length,
    capacity,
    rate,
    releases,
    durations,
    meanDuration: duration.reduce((sum, ticks) => sum + ticks, 0) / instance.count,
    level: leaders.map((lot) => countUpTo(releases, release[lot]!) - 1),
    kind: leaders.map((lot) => countUpTo(durations, duration[lot]!) - 1),
    penalty: new Float64Array(leaders).map((lot) => penalty[lot]!),
    size: firstMember.map((at, group) => (firstMember[group + 1] ?? members.length) - at),
    firstMember,
    members,
  };
}
