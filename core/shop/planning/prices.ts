import { tidyCost } from '../../model/cost.js';
import { LIMITS } from '../../model/limits.js';
import { delayCost, releaseOf, type Lot } from '../../model/problem.js';
import type { FloorNow } from '../floor/floor-now.js';
import type { ShopLot } from '../floor/lot.js';
import { arrivalOf } from '../orders/resolve-lot.js';
import { deferralOf, type PlantCosts } from '../plant/plant.js';
import { DAY_MINUTES, tickOf, type Instant } from '../time/instant.js';
import { plannableLots } from './problem-lots.js';

// What waiting costs a lot on a floor that is planned again every shift. docs/running-floor.md gives the reasons.

/** A hot lot with no more slack than this is hurried by its due date, and pays only a share of its late rate to wait. */
const TIGHT = { slack: 1.5 * DAY_MINUTES, share: 0.05 };
/** A wait of this long costs a lot that can be subcontracted at most what sending it out does. */
const LONGEST_HURRY = 5 * DAY_MINUTES;
/** A lot begins to age so long after its due date, or where lateness is free, after its arrival. */
const PATIENCE = { overdue: 3 * DAY_MINUTES, undated: 7 * DAY_MINUTES };
/** Each time that an ageing lot waits this long, its rate rises by the dearest rate that bears on it. */
const AGEING = 7 * DAY_MINUTES;
/** A postponed lot is expected to wait as long again as it has, and at least this. */
const POSTPONEMENT = 7 * DAY_MINUTES;

const paysForLateness = ({ due, lateFee, lateRate }: Lot): boolean => due !== undefined && Boolean(lateFee || lateRate);

/** For each minute. Where nothing has a price, an hour costs 1. */
const dearestRate = ({ lateRate = 0 }: Lot, costs: PlantCosts, factor = 1): number =>
  Math.max(lateRate, (factor * Math.max(costs.finishPerHour, costs.ovenPerHour, costs.latePerHour ?? 0)) / 60) ||
  factor / 60;

function hurryRate(lot: Lot, urgency: number, arrival: number, costs: PlantCosts): number {
  const full = dearestRate(lot, costs, costs.hotFactor);
  const slack = paysForLateness(lot) ? lot.due! - arrival - lot.duration : Infinity;
  const least = TIGHT.share * (lot.lateRate ?? full);
  const rate = least + (full - least) * Math.min(1, Math.max(0, slack / TIGHT.slack - 1));
  const most = deferralOf(costs) === 'subcontract' ? (lot.deferCost ?? Infinity) / LONGEST_HURRY : Infinity;
  return Math.min(most, urgency * urgency * rate);
}

function ageingRate(lot: Lot, arrival: number, costs: PlantCosts): number {
  const from = paysForLateness(lot) ? lot.due! + PATIENCE.overdue : arrival + PATIENCE.undated;
  return (Math.max(0, -from) / AGEING) * dearestRate(lot, costs);
}

/** A lot that cannot wait for free also pays for the run that it will need after all, so that nothing is saved. */
function postponingCost(lot: Lot, arrival: number, { finishPerHour, ovenPerHour }: PlantCosts): number {
  const waited = -Math.min(arrival, lot.due ?? 0);
  const delay = delayCost(lot, releaseOf(lot) + Math.max(POSTPONEMENT, waited) + lot.duration);
  return delay > 0 ? delay + ((finishPerHour + ovenPerHour) / 60) * lot.duration : 0;
}

/** The lot with the price of its waiting. `arrival` is a tick, negative for a lot that is here. */
export function withWaitingPriced(lot: Lot, urgency: number, arrival: number, costs: PlantCosts): Lot {
  const stays = deferralOf(costs) === 'postpone';
  const waitRate =
    (costs.waitPerHour ?? 0) / 60 +
    (urgency > 0 ? hurryRate(lot, urgency, arrival, costs) : 0) +
    (stays ? ageingRate(lot, arrival, costs) : 0);
  const priced = waitRate > 0 ? { ...lot, waitRate: Math.min(LIMITS.cost, tidyCost(waitRate)) } : lot;
  if (!stays || lot.deferCost === undefined) return priced;
  const cost = postponingCost(priced, arrival, costs);
  return cost > 0 ? { ...priced, deferCost: Math.min(LIMITS.cost, tidyCost(lot.deferCost + cost)) } : priced;
}

/** As `plannableLots`, with the price of their waiting. */
export const pricedLots = (floor: Pick<FloorNow, 'plant' | 'lots'>, startAt: Instant): [ShopLot, Lot][] =>
  plannableLots(floor, startAt).map(([shopLot, lot]) => {
    const arrival = Math.round(tickOf(startAt, arrivalOf(shopLot) ?? startAt));
    return [shopLot, withWaitingPriced(lot, shopLot.urgency ?? 0, arrival, floor.plant.costs)];
  });
