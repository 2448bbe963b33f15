import type { Batch } from '../../model/plan.js';
import { HOUR_MS, type Instant } from '../time/instant.js';
import type { PlannedWorkspace } from '../workspace/workspace.js';

export type Fixed = 'pinned' | 'frozen';

/** The same for the same lots in the same oven, whenever they load. */
export const contentKey = ({ oven, lots }: Pick<Batch, 'oven' | 'lots'>): string =>
  JSON.stringify([oven, lots.toSorted()]);

export const freezeEndsAt = ({ plant }: PlannedWorkspace, now: Instant): Instant =>
  plant.freezeHours > 0 ? now + plant.freezeHours * HOUR_MS : -Infinity;

/** Says of a batch of the current plan why planning again must leave it alone, if it must. */
export function fixedBatches(workspace: PlannedWorkspace, now: Instant): (batch: Batch) => Fixed | undefined {
  const pinned = new Set(workspace.plan.pinned);
  const until = freezeEndsAt(workspace, now);
  const frozen = new Set(workspace.release?.batches.filter(({ loadAt }) => loadAt < until).map(contentKey));
  return (batch) => {
    if (batch.lots.some((lot) => pinned.has(lot))) return 'pinned';
    return frozen.size > 0 && frozen.has(contentKey(batch)) ? 'frozen' : undefined;
  };
}
