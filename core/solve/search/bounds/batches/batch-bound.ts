import type { Work } from '../../../classic/work.js';
import { groupBy } from '../../floor/group-by.js';
import type { Basis } from '../basis.js';
import type { FinishRange } from '../priced-floor.js';
import type { Contest, Rents } from '../rent-bound.js';
import { Bundle } from './bundle.js';
import { countsOf, type Count } from './counts.js';
import { familiesOf, type Family } from './families.js';
import { gridOver, stepFrom, type Grid } from './grid.js';
import { PricedBatches } from './priced-batches.js';

const MOST_LOTS = 4_000;
const MOST_FAMILIES_A_RECIPE = 32;
/** The buckets wanted in a batch of the usual length, and the limits of their number. */
const BUCKETS_A_BATCH = 45;
const MOST_BUCKETS = 1_500;
const FEWEST_BUCKETS = 60;
/** Of one pricing: the work that is aimed at, and the most that is worth beginning. */
const USUAL_STEPS = 1_500_000;
const MOST_STEPS = 3_000_000;
const MOST_PRICES = 30_000;
/** How far the rent of a board and the price of a count move, beside the price of a lot. */
const BOARD_MOBILITY = 0.3;
const COUNT_MOBILITY = 4;
const MOST_RANGES = 16;
/** A range is cut in two when, after so many pricings, its finishes differ by this share of the gap. */
const PRICINGS_TO_SPLIT = 25;
const SPREAD_TO_SPLIT = 0.05;
/** The work ends when so many pricings gain less than this share of the cost. The search has more use for the time. */
const PRICINGS_TO_STALL = 100;
const STALL = 0.002;

/** How the batches of a problem are to be priced. */
export interface Design {
  readonly families: readonly Family[];
  readonly grid: Grid;
  /** About the work of one pricing. */
  readonly steps: number;
}

/** None if the problem is too large. `finish` is that of a good plan. */
export function designFor({ prospects, demands }: Basis, finish: number): Design | undefined {
  const { floor } = prospects;
  const overheads = groupBy(floor.ovens, (oven) => oven.overhead).size;
  if (demands.length === 0 || demands.length > MOST_LOTS) return undefined;
  const families = familiesOf(demands, MOST_FAMILIES_A_RECIPE);
  const stepsABucket = families.reduce(
    (sum, { members }) => sum + overheads * members.length,
    floor.ovens.length * (families.length + floor.changeovers.recipes),
  );
  if (stepsABucket * FEWEST_BUCKETS > MOST_STEPS) return undefined;

  // With only fees at stake, it is all the same when a late lot runs.
  const timeCosts =
    floor.makespanRate > 0 || demands.some(({ lot }) => lot.waitRate > 0 || (lot.due < Infinity && lot.lateRate > 0));
  const lastDue = demands.reduce((last, { lot }) => (lot.due < Infinity ? Math.max(last, lot.due) : last), 0);
  const spanTicks = 1 + (timeCosts ? finish : Math.min(finish, lastDue));
  const meanLength = demands.reduce((sum, { length }) => sum + length, 0) / demands.length;
  const wanted = Math.min(MOST_BUCKETS, USUAL_STEPS / stepsABucket, (BUCKETS_A_BATCH * spanTicks) / (meanLength || 1));
  const least = Math.ceil(spanTicks / Math.max(FEWEST_BUCKETS, wanted));
  const grid = gridOver(prospects, spanTicks, stepFrom(least, prospects));
  return { families, grid, steps: stepsABucket * grid.count };
}

/** The work on one range of finishes. */
interface Climb {
  readonly range: FinishRange;
  readonly bundle: Bundle;
  bound: number;
  pricings: number;
  /** The best of its own pricings, now and at the last look for a stall. */
  best: number;
  bestThen: number;
}

const climbOf = (range: FinishRange, bundle: Bundle, bound: number): Climb => ({
  range,
  bundle,
  bound,
  pricings: 0,
  best: -Infinity,
  bestThen: -Infinity,
});

/** Begins where the rent bound left off: a lot's price is what it paid there, and boards keep their rents. */
function firstBundle(
  { demands, prospects }: Basis,
  grid: Grid,
  counts: readonly Count[],
  boards: readonly number[],
  buckets: readonly number[],
  rents: Rents,
): Bundle {
  const prices = new Float64Array(demands.length + counts.length + boards.length * buckets.length);
  const ceilings = prices.map(() => Infinity);
  const units = prices.map(() => 1);
  const meanSize = demands.reduce((sum, { lot }) => sum + lot.size, 0) / demands.length;
  const meanLength = 1 + demands.reduce((sum, { length }) => sum + length, 0) / demands.length;
  demands.forEach(({ lot, length, leaveOutCost }, at) => {
    prices[at] = Number.isFinite(rents.payments[at]) ? Math.min(leaveOutCost, rents.payments[at]!) : 0;
    ceilings[at] = leaveOutCost;
    units[at] = Math.sqrt((lot.size / meanSize) * ((1 + length) / meanLength));
  });
  counts.forEach(({ mostPrice }, nth) => {
    ceilings[demands.length + nth] = mostPrice;
    units[demands.length + nth] = COUNT_MOBILITY;
  });
  boards.forEach((board, type) => {
    const row = demands.length + counts.length + type * buckets.length;
    const unit = Math.sqrt(BOARD_MOBILITY / meanSize / (1 + prospects.floor.boardStock[board]!));
    units.fill(unit, row, row + buckets.length);
    buckets.forEach((bucket, nth) => {
      const until = buckets[nth + 1] ?? grid.count;
      prices[row + nth] = rents.between(board, bucket * grid.stepTicks, until * grid.stepTicks);
    });
  });
  return new Bundle(prices, ceilings, units);
}

/**
 * Looks for the prices of lots and boards that give the best bound by whole batches. Where the makespan costs something,
 * a range of finishes is cut in two when its prices draw on both early and late ones. Returns the last prices that raised a bound.
 */
export function* batchBound(
  basis: Basis,
  { families, grid }: Design,
  rents: Rents,
  contest: Contest,
  stall = STALL,
): Work<Float64Array> {
  const { makespanRate } = basis.prospects.floor;
  const boards = rents.boards.slice(0, Math.floor(MOST_PRICES / grid.count));
  const counts = countsOf(basis, families);
  const batches = new PricedBatches(basis, families, counts, boards, grid);
  const first = firstBundle(basis, grid, counts, boards, batches.rentedBuckets, rents);
  let climbs = [climbOf({ from: basis.earliestFinish, to: Infinity }, first, -Infinity)];
  const prices = first.trial.slice();
  for (;;) {
    const climb = climbs.reduce((a, b) => (b.bound < a.bound ? b : a));
    const { range, bundle } = climb;
    contest.raiseBound(climb.bound);
    if (climb.bound >= contest.cost()) return prices;

    const value = yield* batches.bound(bundle.trial, range);
    if (!Number.isFinite(value)) return prices;
    if (value > climb.best) prices.set(bundle.trial);
    climb.best = Math.max(climb.best, value);
    climb.bound = Math.max(climb.bound, value);
    const gap = contest.cost() - climb.bound;
    if (gap <= 0) continue;
    bundle.learn(value, batches.excess, batches.finish, contest.cost());
    yield bundle.steps;
    bundle.steps = 0;

    const { mean, spread } = bundle.finishes;
    const middle = (Math.floor(mean / grid.stepTicks) + 1) * grid.stepTicks;
    const splits = makespanRate * spread > SPREAD_TO_SPLIT * gap && range.from < middle && middle <= range.to;
    if (++climb.pricings >= PRICINGS_TO_SPLIT && splits && climbs.length < MOST_RANGES) {
      const halves = [
        { from: range.from, to: middle - 1 },
        { from: middle, to: range.to },
      ];
      climbs = [
        ...climbs.filter((other) => other !== climb),
        ...halves.map((half) => climbOf(half, bundle.fork(), climb.bound)),
      ];
    } else if (climb.pricings % PRICINGS_TO_STALL === 0) {
      if (climb.best - climb.bestThen < stall * contest.cost()) return prices;
      climb.bestThen = climb.best;
    }
  }
}
