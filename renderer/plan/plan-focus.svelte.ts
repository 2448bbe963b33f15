import { hasPlan, type Shop } from '../../core/shop/planning/shop-plan.js';
import { lotTimelinessOf, placesOf, type Place, type Timeliness } from '../../core/shop/release/compare.js';
import type { SheetBatch } from '../../core/shop/release/sheet.js';
import { otherRuns, sheetOf } from '../../core/shop/release/to-sheet.js';
import { app } from '../state/app.svelte.js';
import type { Selection } from './plan-view.svelte.js';

/** Lets another screen lead to a lot's place on the Plan screen. */
class PlanFocus {
  /** Waits here until the Plan screen has selected it. */
  selection = $state.raw<Selection>();

  show(lot: string): void {
    this.selection = { kind: 'lot', id: lot };
    app.screen = 'plan';
  }

  showBatch({ key, lots }: SheetBatch): void {
    this.selection = { kind: 'batch', key, lot: lots[0]!.id };
    app.screen = 'plan';
  }
}

export const planFocus = new PlanFocus();

interface Standings {
  readonly places: ReadonlyMap<string, Place>;
  readonly timeliness: ReadonlyMap<string, Timeliness | undefined>;
}

const known = new WeakMap<Shop, Standings>();

function standings(): Standings {
  const { shop } = app;
  if (!known.has(shop)) {
    const sheet = hasPlan(shop) ? sheetOf(shop, shop.plan.basis.startAt) : undefined;
    const { batches = [], deferred = [], unplaced = [] } = sheet ?? {};
    known.set(shop, {
      places: placesOf({ batches: [...otherRuns(shop), ...batches], deferred, unplaced }),
      timeliness: sheet ? lotTimelinessOf(sheet) : new Map(),
    });
  }
  return known.get(shop)!;
}

/** Where each lot is in the plan, or in the recent runs. */
export const lotPlaces = (): Standings['places'] => standings().places;

export const lotTimeliness = (): Standings['timeliness'] => standings().timeliness;

/** The lot's batch, if the timeline shows one. */
export function batchOnPlan(lot: string): SheetBatch | undefined {
  const place = lotPlaces().get(lot);
  return app.shop.plan && place?.kind === 'batch' ? place.batch : undefined;
}
