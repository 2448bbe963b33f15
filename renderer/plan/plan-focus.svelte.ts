import { hasPlan, type Shop } from '../../core/shop/planning/shop-plan.js';
import { placesOf, type Place } from '../../core/shop/release/compare.js';
import type { SheetBatch } from '../../core/shop/release/sheet.js';
import { otherRuns, sheetOf } from '../../core/shop/release/to-sheet.js';
import { app } from '../state/app.svelte.js';

/** Lets another screen lead to a lot's place on the Plan screen. */
class PlanFocus {
  /** Waits here until the Plan screen has selected it. */
  lot = $state<string>();

  show(lot: string): void {
    this.lot = lot;
    app.screen = 'plan';
  }
}

export const planFocus = new PlanFocus();

const places = new WeakMap<Shop, ReadonlyMap<string, Place>>();

/** Where each lot is in the plan, or in the recent runs. */
export function lotPlaces(): ReadonlyMap<string, Place> {
  const { shop } = app;
  if (!places.has(shop)) {
    const { batches = [], deferred = [], unplaced = [] } = hasPlan(shop) ? sheetOf(shop, shop.plan.basis.startAt) : {};
    places.set(shop, placesOf({ batches: [...otherRuns(shop), ...batches], deferred, unplaced }));
  }
  return places.get(shop)!;
}

/** The lot's batch, if the timeline shows one. */
export function batchOnPlan(lot: string): SheetBatch | undefined {
  const place = lotPlaces().get(lot);
  return app.shop.plan && place?.kind === 'batch' ? place.batch : undefined;
}
