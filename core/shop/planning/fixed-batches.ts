import type { Batch } from '../../model/plan.js';
import { HOUR_MS, instantOf, type Instant } from '../time/instant.js';
import { loadedSince, type PlannedShop, type ReleasedBatch } from './shop-plan.js';

export type Fixed = 'pinned' | 'frozen';

export const freezeEndsAt = ({ plant }: PlannedShop, now: Instant): Instant =>
  plant.freezeHours > 0 ? now + plant.freezeHours * HOUR_MS : -Infinity;

/** For each lot that the floor has been told to load by `until`, and has not loaded since, the batch that it was told. */
function promises(shop: PlannedShop, until: Instant): Map<string, ReleasedBatch> {
  const { release } = shop;
  const near = release?.batches.filter(({ loadAt }) => loadAt < until) ?? [];
  const promised = new Map(near.flatMap((batch) => batch.lots.map((lot) => [lot, batch])));
  for (const id of release && promised.size > 0 ? loadedSince(shop, release.stays) : []) promised.delete(id);
  return promised;
}

/** Says of a batch that is still to load why planning again must leave it alone, if it must. */
export function fixedBatches(shop: PlannedShop, now: Instant): (batch: Batch) => Fixed | undefined {
  const pinned = new Set(shop.plan.pinned);
  const until = freezeEndsAt(shop, now);
  const promised = promises(shop, until);
  return ({ oven, start, lots }) => {
    if (lots.some((lot) => pinned.has(lot))) return 'pinned';
    // The promise goes with the lots, so what is left of a released batch stays frozen under its new id.
    const promise = promised.get(lots[0]!);
    const isPromised = promise?.oven === oven && lots.every((lot) => promised.get(lot) === promise);
    return isPromised && instantOf(shop.plan.basis.startAt, start) < until ? 'frozen' : undefined;
  };
}
