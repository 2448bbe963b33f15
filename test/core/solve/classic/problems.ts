import { Random } from '../../../../core/solve/random.js';

/** Lots are `[release, duration, deferCost]`; without the last they must run. */
export const classic = (capacity, lots, costs) => ({
  ovens: [{ id: 'A', capacity }],
  lots: lots.map(([release, duration, deferCost], at) => ({
    id: `L${at + 1}`,
    release,
    duration,
    ...(deferCost === undefined ? {} : { deferCost }),
  })),
  ...(costs ? { costs } : {}),
});

/**
 * A small problem of any awkward kind: ties, zero durations and penalties, must-run lots, free or fractional makespan,
 * hours counted in minutes, and huge times.
 */
export function awkwardProblem(seed, { mostLots = 8, releaseTimes = Infinity } = {}) {
  const random = new Random(seed);
  const count = random.between(Math.ceil(mostLots / 3), mostLots);
  const capacity = random.between(1, 4);
  const longest = random.pick([3, 10, 30, 1_000, 100_000_000]);
  const unit = longest > 100 ? 1 : random.pick([1, 1, 60]);
  const rate = random.pick([1, 1, 1, 1, 0.5, 1 / 60, Math.PI, 7, 0]);
  const span = Math.floor((random.pick([0.2, 0.5, 1, 2]) * longest * unit * count) / 2 / capacity);
  const offset = random.pick([0, 0, 0, -2, span]);
  const releases = Array.from({ length: Math.min(count, releaseTimes) }, () => offset + random.between(0, span));
  const typicalPenalty = ((rate || 1) * longest * unit * random.pick([1, 2, 5])) / capacity;
  const round = random.pick([Math.round, (cost) => Math.round(cost * 100) / 100, (cost) => cost]);
  const mustRun = random.pick([0, 0, 0.3, 1]);
  const lots = Array.from({ length: count }, (_, at) => [
    releases[at] ?? random.pick(releases),
    random.below(12) === 0 ? 0 : unit * random.between(1, longest),
    random.fraction() < mustRun ? undefined : random.below(15) === 0 ? 0 : round(typicalPenalty * random.fraction()),
  ]);
  return classic(capacity, lots, { makespan: rate });
}

/** Lots that arrive over `span` times the oven time that they need, with penalties near what running them costs. */
export function busyProblem(seed, count, capacity, span) {
  const random = new Random(seed);
  const lots = Array.from({ length: count }, () => {
    const duration = random.between(1, 60);
    const deferCost = Math.ceil((3 * random.fraction() * duration) / capacity);
    return [random.below((span * 30 * count) / capacity), duration, deferCost];
  });
  return classic(capacity, lots);
}

export const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
