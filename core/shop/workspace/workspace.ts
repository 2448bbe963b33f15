import { checkedCost } from '../../model/check.js';
import { floorNow, type Books } from '../floor/floor-now.js';
import { withPlan } from '../planning/batch-ids.js';
import { livePlan } from '../planning/live-plan.js';
import type { KeptPlan, Release, Shop, ShopPlan } from '../planning/shop-plan.js';
import { stakesOf } from '../planning/stakes.js';
import { GOALS, withGoal } from '../plant/goals.js';
import { renamerOf } from '../plant/names.js';
import { emptyPlant } from '../plant/plant.js';
import { replayOf } from '../record/replay.js';
import { isInOven } from '../record/run.js';
import { renamingsAfter } from '../record/standing.js';
import { floorToMinute, type Instant } from '../time/instant.js';

/** The last number given to an entry, a batch and a plan. They only ever go up, whatever is undone. */
export interface Issued {
  readonly entry: number;
  readonly batch: number;
  readonly plan: number;
}

/**
 * All that the operator works on: the books of every lot that is open or recent, and the plan. It is immutable, and a
 * change makes a new one that shares what did not change. In the app its orders are sorted by id.
 */
export interface Workspace extends Books {
  readonly plan?: ShopPlan;
  readonly release?: Release;
  readonly issued: Issued;
}

/** The app's first state. Its goal suits a floor that never empties. */
export function emptyWorkspace(timeZone: string): Workspace {
  const plant = emptyPlant(timeZone);
  return {
    plant: { ...plant, costs: withGoal(plant.costs, GOALS.dueDates) },
    orders: [],
    record: [],
    issued: { entry: 0, batch: 0, plan: 0 },
  };
}

function releaseOf({ release, record }: Workspace): Release | undefined {
  const renamings = release ? renamingsAfter(replayOf(record).renamings, release.lastEntry) : [];
  if (!release || renamings.length === 0) return release;
  const as = renamerOf(renamings);
  return { ...release, batches: release.batches.map((batch) => ({ ...batch, oven: as('oven', batch.oven) })) };
}

const shops = new WeakMap<Workspace, { readonly clock: Instant; readonly shop: Shop }>();

/** What the workspace comes to at `now`. The clock matters only while an unload is overdue and holds up its oven. */
export function shopOf(workspace: Workspace, now: Instant): Shop {
  const floor = floorNow(workspace);
  const minute = floorToMinute(now);
  const clock = workspace.plan && floor.runs.some((run) => isInOven(run) && run.dueOutAt < minute) ? minute : 0;
  const known = shops.get(workspace);
  if (known?.clock === clock) return known.shop;
  const { plan: stored, issued } = workspace;
  const live = stored && livePlan(floor, stored, issued.batch, clock);
  const release = releaseOf(workspace);
  const shop = {
    ...floor,
    lastBatch: issued.batch,
    ...(stored && live && { ...live, stakes: stakesOf(floor, stored, live.plan) }),
    ...(release && { release }),
  };
  shops.set(workspace, { clock, shop });
  return shop;
}

/** Makes it the workspace's plan, under a serial of its own and with an id for every batch. */
export function adoptPlan(workspace: Workspace, kept: KeptPlan, now: Instant): Workspace {
  checkedCost(kept.basis.problem, kept.plan);
  const serial = workspace.issued.plan + 1;
  const { plan, lastBatch } = withPlan(shopOf(workspace, now), kept, serial);
  return { ...workspace, plan, issued: { ...workspace.issued, batch: lastBatch, plan: serial } };
}

/** A batch that has lost a lot to another load is a new batch. Its id is stored at once, so that it is given once. */
export function withIdsKept(workspace: Workspace, now: Instant): Workspace {
  if (!workspace.plan) return workspace;
  const { plan, lastBatch } = shopOf(workspace, now);
  return plan && lastBatch > workspace.issued.batch ? adoptPlan(workspace, plan, now) : workspace;
}
