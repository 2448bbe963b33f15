import type { Batch } from '../../model/plan.js';
import type { FloorNow } from '../floor/floor-now.js';
import type { Run } from '../record/run.js';
import { DAY_MS } from '../time/instant.js';
import type { PlanBasis, PlannedShop } from './shop-plan.js';

/** Finished lots and their runs stay in the workspace at least this long. After that they are in the database alone. */
export const RECENT_MS = 14 * DAY_MS;

/** The runs that are part of a plan: those in the ovens when it was made, and those recorded since. */
export function runsOfPlan({ runs }: FloorNow, { endedRuns, startAt }: PlanBasis): Run[] {
  const ended = new Set(endedRuns);
  return runs.filter(({ id, endedAt }) => endedAt === undefined || (!ended.has(id) && endedAt > startAt - RECENT_MS));
}

export interface NamedBatch extends Batch {
  readonly id: string;
}

export const namedBatches = ({ plan: { plan, ids } }: Pick<PlannedShop, 'plan'>): NamedBatch[] =>
  plan.batches.map((batch, at) => ({ ...batch, id: ids[at]! }));

/** The batches of the plan that are still to be loaded. */
export function batchesToLoad(shop: PlannedShop): NamedBatch[] {
  const loaded = new Set(shop.runs.map(({ id }) => id));
  return namedBatches(shop).filter(({ id }) => !loaded.has(id));
}
