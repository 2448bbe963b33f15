import type { Lot } from '../../model/problem.js';
import { delayed } from '../../solve/look-ahead/history.js';
import type { Outlook } from '../../solve/look-ahead/outlook.js';
import { everyLot, type Books } from '../floor/floor-now.js';
import type { LotData } from '../orders/lot-data.js';
import { lotResolver } from '../orders/resolve-lot.js';
import { currentShift } from '../plant/calendar.js';
import { deferralOf, type Plant } from '../plant/plant.js';
import { DAY_MINUTES, DAY_MS, floorToMinute, tickOf, type Instant } from '../time/instant.js';
import { withWaitingPriced } from './prices.js';
import { problemLot } from './problem-lots.js';
import { RECENT_MS } from './runs-of-plan.js';

/** The next plan is expected at the end of the shift, but within these minutes from now. */
const NEXT_PLAN = { soonest: 4 * 60, latest: 12 * 60 };
/** The next plan may be made this much late, and freeze that much further. */
const LATE_PLAN_MINUTES = 30;
/** A floor with more is too large to look ahead on. */
const MOST_ARRIVALS = 20_000;
/** A lot is archived a while after it is closed, which is a while after it arrived. So arrivals are whole for this long. */
const ON_RECORD_MS = RECENT_MS + 1.5 * DAY_MS;

/** A lot as it reached the floor, whatever became of it. */
export interface Arrival {
  readonly at: Instant;
  readonly data: LotData;
}

/** Of the whole lots. One that a list first showed as loaded had arrived by then. */
function recordedArrivals(books: Books, now: Instant): Arrival[] {
  const lots = everyLot(books);
  return books.orders.flatMap(({ id, partOf, removedAt, seenAt = now, claim }) => {
    const data = lots.get(id)!;
    const at = data.readyAt ?? Math.min(seenAt, claim?.loadedAt ?? seenAt);
    const hasCome = removedAt === undefined && (data.goneAt ?? Infinity) > at;
    return partOf === undefined && hasCome && at >= now - ON_RECORD_MS ? { at, data } : [];
  });
}

/** What the solver needs to look ahead from `startAt`. None if the plant is not to, or is too large. The next plan can change nothing in its first `frozenMinutes`. */
export function outlookOf(
  plant: Plant,
  arrivals: readonly Arrival[],
  startAt: Instant,
  frozenMinutes = 0,
): Outlook | undefined {
  if (plant.lookAhead === false || arrivals.length > MOST_ARRIVALS) return undefined;
  const resolve = lotResolver(plant);
  const asArrived = ({ at, data }: Arrival, nth: number): Lot | [] => {
    const readyAt = floorToMinute(at);
    const unserved = { servedMinutes: 0, earlierMinutes: 0, creditedMinutes: 0, needMinutes: undefined };
    const resolution = resolve({ ...data, ...unserved, id: String(nth), readyAt });
    if (!resolution.ok || readyAt >= startAt) return [];
    const lot = withWaitingPriced(problemLot(resolution.lot, plant, readyAt), data.urgency ?? 0, 0, plant.costs);
    return delayed(lot, tickOf(startAt, readyAt));
  };
  const shiftLeft = Math.round(tickOf(startAt, currentShift(plant, startAt).to));
  return {
    arrivals: arrivals.flatMap(asArrived),
    shiftTicks: frozenMinutes + Math.max(NEXT_PLAN.soonest, Math.min(NEXT_PLAN.latest, shiftLeft)),
    dayTicks: DAY_MINUTES,
    deferral: deferralOf(plant.costs),
  };
}

/** For the app, where a batch that only waits for company must not come to be frozen. */
export function recordedOutlook(books: Books, now: Instant): Outlook | undefined {
  const { plant } = books;
  const frozenMinutes = plant.freezeHours > 0 ? Math.ceil(60 * plant.freezeHours) + LATE_PLAN_MINUTES : 0;
  return outlookOf(plant, recordedArrivals(books, now), floorToMinute(now), frozenMinutes);
}
