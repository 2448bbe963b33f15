import type { Plan } from '../../model/plan.js';
import type { Problem } from '../../model/problem.js';
import type { Method } from '../../solve/options.js';
import type { FloorNow } from '../floor/floor-now.js';
import { jobsIn } from '../floor/jobs.js';
import type { Plant } from '../plant/plant.js';
import type { Instant } from '../time/instant.js';

/** How often each waiting lot had been in an oven at some moment, where it had. Any other count is news since. */
export type StayCounts = readonly (readonly [lot: string, count: number])[];

export const stayCountsOf = ({ lots }: FloorNow): StayCounts =>
  jobsIn(lots).flatMap(({ id, stage, stays }) => (stage === 'waiting' && stays ? [[id, stays] as const] : []));

/** The ids of the lots that have been in an oven since the counts were taken. */
export function loadedSince({ lots }: FloorNow, counts: StayCounts): Set<string> {
  const then = new Map(counts);
  return new Set(jobsIn(lots).flatMap(({ id, stays }) => (stays && stays !== then.get(id) ? id : [])));
}

/** What a plan was made from. */
export interface PlanBasis {
  /** Tick 0 of the problem. Ticks are minutes. */
  readonly startAt: Instant;
  readonly problem: Problem;
  /** The plant as it was, to say what has changed since. */
  readonly plant: Plant;
  /** Ids of the recent runs that were over by then. Every later run is part of the plan. */
  readonly endedRuns: readonly string[];
  readonly stays: StayCounts;
  readonly method: Method;
  /** Without it the lots have their listed costs alone, as for the paper's methods and in release 1. */
  readonly pricesWaiting?: boolean;
}

/** A plan, and what the operator has fixed in it. Planning again respects both lists. */
export interface KeptPlan {
  readonly basis: PlanBasis;
  /** Passes the checker on `basis.problem`. */
  readonly plan: Plan;
  /** The lots whose batches the operator has pinned. */
  readonly pinned: readonly string[];
  /** The lots that the operator has deferred. */
  readonly keptDeferred: readonly string[];
}

/** A pinned or frozen batch that could not stay exactly as it was. */
export interface PinChange {
  readonly oven: string;
  readonly loadAt: Instant;
  readonly lots: readonly string[];
  readonly was: 'pinned' | 'frozen';
  /** Its new load time. Absent when the batch had to be let go. */
  readonly movedTo?: Instant;
  readonly cause: string;
}

/** A plan that is not yet the workspace's. */
export interface Draft extends KeptPlan {
  readonly pinChanges: readonly PinChange[];
}

export interface ShopPlan extends KeptPlan {
  /** The id of each of `plan.batches`. That of a batch that has been loaded is its run's. */
  readonly ids: readonly string[];
  /** No other plan of this database has it, whatever is undone. Sliding and pinning keep it. */
  readonly serial: number;
}

export interface ReleasedBatch {
  readonly oven: string;
  readonly loadAt: Instant;
  readonly lots: readonly string[];
}

/** What the shop floor was last given. It is no part of any undo step. */
export interface Release {
  readonly revision: number;
  readonly at: Instant;
  /** The plan's serial. Absent once a later revision is known to have gone out, as after a restore. */
  readonly serial?: number;
  /** The last entry of the record at the time. */
  readonly lastEntry: number;
  /** Those that were still to be loaded, and their ids. */
  readonly batches: readonly ReleasedBatch[];
  readonly ids: readonly string[];
  readonly stays: StayCounts;
  /** How many releases have deferred each lot that still waits. */
  readonly deferrals: readonly (readonly [lot: string, count: number])[];
}

/** A sign that a new plan would be better, though this one still keeps every rule. */
export type Stake =
  | { readonly kind: 'now-late'; readonly lots: readonly string[] }
  | { readonly kind: 'slid'; readonly batch: string; readonly minutes: number }
  | { readonly kind: 'free-early'; readonly oven: string; readonly minutes: number };

/** The floor now with its plan, whose batches have given way to what really happened. It is never stored as such. */
export interface Shop extends FloorNow {
  readonly plan?: ShopPlan;
  readonly stakes?: readonly Stake[];
  readonly release?: Release;
  /** The number in the last batch id given out. */
  readonly lastBatch: number;
}

export type PlannedShop = Shop & { readonly plan: ShopPlan };

export const hasPlan = (shop: Shop): shop is PlannedShop => shop.plan !== undefined;

export const deferralCounts = ({ release }: Shop): ReadonlyMap<string, number> => new Map(release?.deferrals);

/** The revision number of the plan, if it is the one last released. A load that is undone since can add a batch to it. */
export function releasedAs({ plan, release, runs }: PlannedShop): number | undefined {
  if (release?.serial !== plan.serial) return undefined;
  const known = new Set([...release.ids, ...runs.map(({ id }) => id)]);
  return plan.ids.every((id) => known.has(id)) ? release.revision : undefined;
}
