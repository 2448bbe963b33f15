import { countUpTo } from '../groups.js';
import { costOfLoads, levelsOf, longestFirst, type Instance } from '../instance.js';
import type { Work } from '../work.js';
import { selectLots } from './dp1.js';
import { fullBatches } from './fblpt.js';
import type { Outcome } from './outcome.js';

export interface Candidate {
  /** When the first batch starts. */
  readonly start: number;
  /** Longest first. */
  readonly accepted: readonly number[];
  readonly cost: number;
}

/**
 * For each release level, a cost that waiting for it cannot beat: later lots are deferred, and each of the others costs
 * its penalty or its share of a full batch.
 */
function leastCosts(
  { count, capacity, rate, duration, release, penalty }: Instance,
  levels: Float64Array,
): Float64Array {
  const penalties = new Float64Array(levels.length);
  const shares = new Float64Array(levels.length);
  for (let lot = 0; lot < count; lot++) {
    const level = countUpTo(levels, release[lot]!) - 1;
    penalties[level]! += penalty[lot]!;
    shares[level]! += Math.min(penalty[lot]!, (rate * duration[lot]!) / capacity);
  }
  let arrived = 0;
  const costs = levels.map((time, level) => rate * time + (arrived += shares[level]!));
  for (let level = levels.length - 1, later = 0; level >= 0; later += penalties[level--]!) costs[level]! += later;
  return costs;
}

/**
 * The cheapest of the plans "wait until a release time, then run DP1 on what has arrived", if one costs less than
 * `toBeat()`. It tries release times from the most promising on, and skips those that a bound rules out.
 */
export function* bestWaitingPlan(instance: Instance, toBeat: () => number): Work<Candidate | undefined> {
  const { count, rate, release, penalty } = instance;
  const levels = levelsOf(release);
  const bounds = leastCosts(instance, levels);
  let lots: number[] | undefined;
  let best: Candidate | undefined;
  for (;;) {
    const bound = bounds.reduce((a, b) => Math.min(a, b), Infinity);
    if (bound >= Math.min(toBeat(), best?.cost ?? Infinity)) return best;
    const level = bounds.lastIndexOf(bound);
    const start = levels[level]!;
    const arrived = (lots ??= longestFirst(instance)).filter((lot) => release[lot]! <= start);
    const { cost, accepted } = yield* selectLots(instance, arrived);
    const work = penalty.reduce((sum, price, lot) => (release[lot]! > start ? sum + price : sum), cost);
    if (rate * start + work < Math.min(toBeat(), best?.cost ?? Infinity))
      best = { start, accepted, cost: rate * start + work };

    // Apart from the wait, an earlier start never costs less.
    for (let earlier = 0; earlier < level; earlier++) {
      bounds[earlier] = Math.max(bounds[earlier]!, rate * levels[earlier]! + work);
    }
    bounds[level] = Infinity;
    yield 15 * count;
  }
}

/** At most twice the optimum. That holds only because deferring everything, which the paper omits, is a candidate. */
export function* algorithmA(instance: Instance): Work<Outcome> {
  const deferringAll = costOfLoads(instance, []);
  const best = yield* bestWaitingPlan(instance, () => deferringAll);
  if (!best) return { loads: [], lowerBound: deferringAll / 2 };
  return { loads: fullBatches(best.accepted, instance.capacity), notBefore: best.start, lowerBound: best.cost / 2 };
}
