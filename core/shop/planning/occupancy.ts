import type { Lot, Pin } from '../../model/problem.js';
import { idsOf, indexed } from '../common/rows.js';
import type { FloorNow } from '../floor/floor-now.js';
import { loadingOf } from '../floor/loading.js';
import type { ShopLot } from '../floor/lot.js';
import { lotResolver } from '../orders/resolve-lot.js';
import { dueOut, isInOven, lotsLeftIn, outAtOf, type Run } from '../record/run.js';
import { minutesDown, minutesUp, tickOf, type Instant } from '../time/instant.js';
import { problemLot } from './problem-lots.js';

/** An overdue unload has not happened, so its oven stays taken for about as long as seeing to it takes. */
const OVERDUE_UNLOAD_MINUTES = 15;

/** What the ovens hold and have held, in a problem's terms. */
export interface Occupancy {
  /** By run id, in the order of loading. */
  readonly pins: ReadonlyMap<string, Pin & { readonly end: number }>;
  /** The lots of the pins. */
  readonly lots: readonly Lot[];
  /** For each oven that is taken for longer than its pins show. */
  readonly readyAt: ReadonlyMap<string, number>;
}

function timesOf(run: Run, startAt: Instant): { start: number; end: number } {
  const start = minutesDown(tickOf(startAt, run.loadedAt));
  const end = minutesUp(tickOf(startAt, Math.min(run.dueOutAt, outAtOf(run))));
  return { start, end: Math.max(start, end < 0 && isInOven(run) ? OVERDUE_UNLOAD_MINUTES : end) };
}

/** Until when each oven is taken: by the record, and by loads that a list knows of and the record does not yet. */
function takenUntil({ plant, runs }: FloorNow, claimed: readonly ShopLot[], now: Instant): Map<string, Instant> {
  const until = new Map<string, Instant>();
  const take = (oven: string, to: Instant): unknown => until.set(oven, Math.max(to, until.get(oven) ?? to));
  for (const run of runs) take(run.oven, isInOven(run) ? Math.max(run.dueOutAt, now) : outAtOf(run));
  for (const oven of claimed.length > 0 ? plant.ovens : []) {
    const lots = claimed.filter(({ claim }) => claim!.oven === oven.id);
    if (lots.length === 0) continue;
    const { overheadMinutes, loads } = loadingOf(plant, oven, lots);
    lots.forEach(({ claim }, at) =>
      take(oven.id, dueOut(claim!.loadedAt ?? claim!.seenAt, overheadMinutes, loads[at]!.minutes)),
    );
  }
  return until;
}

/**
 * Pins `runs`, each with the lots that are in it or finished in it. `isPlanned` tells the lots that the plan is about
 * to load where a list says that they are, which must not wait for themselves.
 */
export function occupancyOf(
  floor: FloorNow,
  runs: readonly Run[],
  startAt: Instant,
  now: Instant,
  isPlanned: (lot: ShopLot) => boolean = () => false,
): Occupancy {
  const { plant } = floor;
  const resolve = lotResolver(plant);
  const shopLots = indexed(floor.lots);
  const pins = new Map<string, Pin & { end: number }>();
  const lots: Lot[] = [];
  for (const run of runs) {
    const members = lotsLeftIn(run).filter(({ id }) => {
      const lot = shopLots.get(id);
      return lot?.run === run.id && lot.stage !== 'waiting';
    });
    if (members.length === 0) continue;
    pins.set(run.id, { oven: run.oven, ...timesOf(run, startAt), running: true, lots: idsOf(members) });
    for (const { id, boards, boardType, minutes, maxMinutes } of members) {
      const resolution = resolve({ ...shopLots.get(id), id, needMinutes: minutes });
      if (!resolution.ok) continue;
      const asLoaded = { boards, boardType, minutes, maxMinutes, recipe: run.recipe, deferCost: undefined };
      lots.push(problemLot({ ...resolution.lot, ...asLoaded }, plant, startAt));
    }
  }
  const lastPins = new Map([...pins.values()].map((pin) => [pin.oven, pin]));
  const claimed = floor.lots.filter((lot) => lot.claim?.state === 'running' && !isPlanned(lot));
  const readyAt = new Map<string, number>();
  for (const [oven, until] of takenUntil(floor, claimed, now)) {
    const tick = minutesUp(tickOf(startAt, until));
    const pin = lastPins.get(oven);
    if (tick > 0 && (!pin || pin.start > 0 || tick > pin.end)) readyAt.set(oven, tick);
  }
  return { pins, lots, readyAt };
}
