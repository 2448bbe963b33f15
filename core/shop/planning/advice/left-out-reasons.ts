import { Format } from '../../common/format.js';
import type { PlannedShop } from '../shop-plan.js';
import { floorOf } from './overrides.js';
import { pricingWork, whyLeftOut } from './reasons.js';
import { Words } from './words.js';

/** A few seconds' worth. On a larger plan the lots beyond it get their reason without the price of running. */
const PRICING_BUDGET = 8_000_000;

/** The worded reason of every deferred and unplaced lot, as of the plan's start. */
export function leftOutReasons(shop: PlannedShop): Map<string, string> {
  const { basis, plan } = shop.plan;
  const floor = floorOf(shop, basis.startAt);
  const words = new Words(new Format(shop.plant), basis.startAt);
  const kept = new Set(shop.plan.keptDeferred);
  const priced = PRICING_BUDGET / pricingWork(floor);
  return new Map(
    [...plan.unplaced.map(({ lot }) => lot), ...plan.deferred].map((id, at) => [
      id,
      words.leftOut(whyLeftOut(floor, id, kept.has(id), at < priced)),
    ]),
  );
}
