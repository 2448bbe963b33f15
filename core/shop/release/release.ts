import { checkedCost } from '../../model/check.js';
import { InputError } from '../../model/input-error.js';
import { finishOf } from '../../model/plan.js';
import { idsOf } from '../common/rows.js';
import { jobsIn, lotNamedIn } from '../floor/jobs.js';
import { batchesToLoad, runsOfPlan } from '../planning/runs-of-plan.js';
import { hasPlan, stayCountsOf, type PlannedShop, type Release, type Shop } from '../planning/shop-plan.js';
import { describeCause, staleCauses } from '../planning/staleness.js';
import { instantOf, type Instant } from '../time/instant.js';

export interface RevisionSummary {
  readonly number: number;
  readonly at: Instant;
  readonly initials: string;
  readonly note: string;
  readonly cost: number;
  readonly finishAt: Instant;
  readonly batches: number;
  readonly plannedLots: number;
  readonly deferredLots: number;
}

/** A released plan, frozen with the floor as it stood. Nothing of it is worked out again later. */
export interface Revision extends RevisionSummary {
  readonly shop: PlannedShop;
}

/** The shop, provided that it has a plan that agrees with its data. */
export function releasable(shop: Shop): PlannedShop {
  if (!hasPlan(shop)) throw new InputError('There is no plan yet. Press Plan before you release it.');
  const causes = staleCauses(shop).map(describeCause);
  if (causes.length > 0)
    throw new InputError(`The plan is out of date: ${causes.join('; ')}. Plan again before you release it.`);
  return shop;
}

const countLots = (jobs: readonly string[]): number => new Set(jobs.map(lotNamedIn)).size;

function countDeferrals({ lots, release, plan: { plan } }: PlannedShop): Release['deferrals'] {
  const waiting = new Set(idsOf(jobsIn(lots).filter(({ stage }) => stage === 'waiting')));
  const counts = new Map(release?.deferrals.filter(([lot]) => waiting.has(lot)));
  for (const lot of plan.deferred) counts.set(lot, (counts.get(lot) ?? 0) + 1);
  return [...counts];
}

/** Without the work that was finished before the plan: that is no input, and would be most of every revision. */
function inputsOf(shop: PlannedShop): PlannedShop {
  const runs = runsOfPlan(shop, shop.plan.basis);
  const inRuns = new Set(runs.flatMap(({ lots }) => idsOf(lots)));
  return { ...shop, runs, lots: shop.lots.filter(({ id, finishedAt }) => finishedAt === undefined || inRuns.has(id)) };
}

/** Freezes the plan as a numbered revision. `lastEntry` is the number of the record's last. */
export function releasePlan(
  given: Shop,
  stamp: Pick<RevisionSummary, 'number' | 'at' | 'initials' | 'note'>,
  lastEntry: number,
): { release: Release; revision: Revision } {
  const shop = releasable(given);
  const { basis, plan, serial } = shop.plan;
  const toLoad = batchesToLoad(shop);
  const release: Release = {
    revision: stamp.number,
    at: stamp.at,
    serial,
    lastEntry,
    batches: toLoad.map(({ oven, start, lots }) => ({ oven, loadAt: instantOf(basis.startAt, start), lots })),
    ids: idsOf(toLoad),
    stays: stayCountsOf(shop),
    deferrals: countDeferrals(shop),
  };
  const revision: Revision = {
    ...stamp,
    cost: checkedCost(basis.problem, plan).total,
    finishAt: instantOf(basis.startAt, finishOf(plan)),
    batches: plan.batches.length,
    plannedLots: countLots(plan.batches.flatMap(({ lots }) => lots)),
    deferredLots: countLots(plan.deferred),
    shop: inputsOf({ ...shop, release }),
  };
  return { release, revision };
}
