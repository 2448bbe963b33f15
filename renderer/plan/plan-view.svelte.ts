import type { Booking } from '../../core/model/booking.js';
import { jobsOf } from '../../core/shop/floor/jobs.js';
import { floorOf } from '../../core/shop/planning/advice/overrides.js';
import { pricingWork, whyLeftOut, type LeftOutReason } from '../../core/shop/planning/advice/reasons.js';
import { Words } from '../../core/shop/planning/advice/words.js';
import { figuresOf, placesOf, timelinessOf } from '../../core/shop/release/compare.js';
import { Format } from '../../core/shop/common/format.js';
import { indexed } from '../../core/shop/common/rows.js';
import type { SheetBatch } from '../../core/shop/release/sheet.js';
import type { Instant } from '../../core/shop/time/instant.js';
import { otherRuns, sheetOf } from '../../core/shop/release/to-sheet.js';
import { deferralCounts, type PlannedShop } from '../../core/shop/planning/shop-plan.js';
import { recipeHues } from '../../core/shop/release/recipe-hues.js';

export interface PlanSource {
  readonly shop: PlannedShop;
  readonly now: Instant;
  /** The workspace's own plan, which takes records and overrides. Proposals and revisions are only looked at. */
  readonly live?: boolean;
  /** Still being improved, so not worth explaining yet. */
  readonly changing?: boolean;
}

/** A batch's key changes when it is loaded, so one of its lots keeps track of it too. */
export type Selection =
  | { readonly kind: 'batch'; readonly key: string; readonly lot: string }
  | { readonly kind: 'lot' | 'oven'; readonly id: string };

/** Beyond this, pricing one lot would hold up the window. */
const MOST_PRICING_WORK = 100_000;

/** With more lots than this, the parts of a screen are drawn one after another. */
export const MANY_LOTS = 1_000;

/** One plan on screen: all that is derived from it, and what is selected in it. */
export class PlanView {
  selection = $state.raw<Selection>();

  readonly #read: () => PlanSource;
  readonly #source = $derived.by(() => this.#read());
  readonly shop = $derived(this.#source.shop);
  readonly now = $derived(this.#source.now);
  readonly live = $derived(this.#source.live ?? false);
  readonly changing = $derived(this.#source.changing ?? false);

  readonly isLarge = $derived(this.shop.plan.basis.problem.lots.length > MANY_LOTS);
  readonly format = $derived(new Format(this.shop.plant));
  readonly sheet = $derived(sheetOf(this.shop, this.now));
  readonly figures = $derived(figuresOf(this.sheet));
  readonly timeliness = $derived(timelinessOf(this.sheet));
  readonly lots = $derived(indexed(this.shop.lots));
  /** By the ids that the plan uses, which name a step where a lot has several. */
  readonly jobs = $derived(indexed(jobsOf(this.shop).lots));
  readonly deferrals = $derived(deferralCounts(this.shop));
  /** The plan's batches, and the recent runs before it. */
  readonly batches = $derived([...otherRuns(this.shop), ...this.sheet.batches].sort((a, b) => a.loadAt - b.loadAt));
  readonly places = $derived(placesOf({ ...this.sheet, batches: this.batches }));
  readonly queues = $derived(Map.groupBy(this.batches, ({ oven }) => oven));
  readonly floor = $derived(floorOf(this.shop, this.now));
  readonly words = $derived(
    new Words(this.format, this.sheet.startAt, (lot) => this.batchOfLot(lot)?.name ?? 'a batch'),
  );
  readonly canPrice = $derived(!this.changing && pricingWork(this.floor) <= MOST_PRICING_WORK);

  readonly selectedBatch = $derived.by(() => {
    const { selection } = this;
    if (selection?.kind === 'lot') return this.batchOfLot(selection.id);
    if (selection?.kind !== 'batch') return undefined;
    return this.batches.find(({ key }) => key === selection.key) ?? this.batchOfLot(selection.lot);
  });

  readonly hueOf = $derived(recipeHues(this.shop));

  constructor(read: () => PlanSource) {
    this.#read = read;
  }

  batchOfLot(lot: string): SheetBatch | undefined {
    const place = this.places.get(lot);
    return place?.kind === 'batch' ? place.batch : undefined;
  }

  bookingOf(batch: SheetBatch): Booking | undefined {
    return batch.state === 'planned' ? this.floor.bookingOf(batch.lots[0]!.id) : undefined;
  }

  whyLeftOut(lot: string): LeftOutReason {
    return whyLeftOut(this.floor, lot, this.shop.plan.keptDeferred.includes(lot), this.canPrice);
  }

  selectBatch({ key, lots }: SheetBatch): void {
    this.selection = { kind: 'batch', key, lot: lots[0]!.id };
  }

  selectLot(id: string): void {
    this.selection = { kind: 'lot', id };
  }
}
