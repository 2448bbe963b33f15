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

/** Release levels `first` to `last` that are yet to be tried. None of them gives a cost below `bound`. */
interface Stretch {
  readonly first: number;
  readonly last: number;
  /** The cost, apart from the wait, at the level after `last`. */
  readonly workAfter: number;
  readonly bound: number;
}

/**
 * The cheapest of the plans "wait until a release time, then run DP1 on what has arrived", if one costs less than
 * `toBeat()`. Apart from the wait, a later start never costs more, which rules out whole stretches of release times
 * without trying them.
 */
export function* bestWaitingPlan(instance: Instance, toBeat: () => number): Work<Candidate | undefined> {
  const { count, rate, release, penalty } = instance;
  const levels = levelsOf(release);
  const lots = longestFirst(instance);
  const lastMustRun = release.reduce((last, time, lot) => (penalty[lot] === Infinity ? Math.max(last, time) : last), 0);
  const first = levels.findIndex((time) => time >= lastMustRun);
  const stretches: Stretch[] = count > 0 ? [{ first, last: levels.length - 1, workAfter: 0, bound: 0 }] : [];
  let best: Candidate | undefined;
  yield 100 * count;

  for (let stretch = stretches.pop(); stretch; stretch = stretches.pop()) {
    if (stretch.bound >= Math.min(toBeat(), best?.cost ?? Infinity)) break;
    const level = stretch.last === levels.length - 1 ? stretch.last : (stretch.first + stretch.last) >> 1;
    const start = levels[level]!;
    const { cost, accepted } = yield* selectLots(
      instance,
      lots.filter((lot) => release[lot]! <= start),
    );
    const work = penalty.reduce((sum, price, lot) => (release[lot]! > start ? sum + price : sum), cost);
    const total = (accepted.length > 0 ? rate * start : 0) + work;
    if (total < Math.min(toBeat(), best?.cost ?? Infinity)) best = { start, accepted, cost: total };

    const split = (from: number, last: number, workAfter: number): Stretch[] =>
      from > last ? [] : [{ first: from, last, workAfter, bound: rate * levels[from]! + workAfter }];
    stretches.push(...split(stretch.first, level - 1, work), ...split(level + 1, stretch.last, stretch.workAfter));
    stretches.sort((a, b) => b.bound - a.bound);
    yield 10 * count;
  }
  return best;
}

/** At most twice the optimum. That holds only because deferring everything, which the paper omits, is a candidate. */
export function* algorithmA(instance: Instance): Work<Outcome> {
  const deferringAll = costOfLoads(instance, []);
  const best = yield* bestWaitingPlan(instance, () => deferringAll);
  if (!best) return { loads: [], lowerBound: deferringAll / 2 };
  return { loads: fullBatches(best.accepted, instance.capacity), notBefore: best.start, lowerBound: best.cost / 2 };
}
