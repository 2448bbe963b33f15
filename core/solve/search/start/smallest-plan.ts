import { checkPlan } from '../../../model/check.js';
import type { Schedule } from '../../../model/plan.js';
import { Random } from '../../random.js';
import { proveOptimal } from '../bounds/exact.js';
import type { FloorLot } from '../floor/floor.js';
import { stepContradiction, type Layout } from '../floor/pins.js';
import type { Prospects } from '../floor/prospects.js';
import { toLayout } from '../floor/schedule.js';
import { Timetable } from '../state/timetable.js';
import { bridgedPins, unbridgeable } from './bridges.js';
import { Dispatcher } from './dispatcher.js';
import { insertLots } from './insert.js';
import { restoreBatches } from './repair.js';

/** Of the tries at placing the earlier steps of pins: at most so many, and so many lots in all. */
const MOST_TRIES = 60;
const MOST_LOTS_TRIED = 6_000;
const MOST_EXACT_STEPS = 20_000_000;

/** Adds the lots that pins need as earlier steps. Returns those that found no place in the best try. */
function placeNeeded(timetable: Timetable, prospects: Prospects, earlier?: Schedule): readonly FloorLot[] {
  const bridged = timetable.layout();
  const missingOf = (lots: readonly FloorLot[]): FloorLot[] => lots.filter((lot) => timetable.isLeftOut(lot));
  const needed = missingOf(timetable.floor.lots.filter((lot) => lot.deadline < Infinity));
  const random = new Random(1);
  const ids = new Set(needed.map((lot) => lot.id));
  const asEarlier = earlier?.batches.map((batch) => ({ ...batch, lots: batch.lots.filter((id) => ids.has(id)) }));
  let order = needed.toSorted((a, b) => a.deadline - a.duration - (b.deadline - b.duration));
  let fewest = needed;
  for (let tries = 0; fewest.length > 0 && tries < Math.min(MOST_TRIES, 3 + MOST_LOTS_TRIED / needed.length); tries++) {
    timetable.load(bridged);
    if (tries === 0 && asEarlier) restoreBatches(timetable, prospects, asEarlier);
    else if (tries % 2 === 1) new Dispatcher(timetable, order).run();
    insertLots(timetable, missingOf(order));
    const missing = missingOf(order);
    if (missing.length < fewest.length) fewest = missing;
    // Each lot that found no place goes further ahead in the next try.
    const ranks = new Map(
      order.map((lot, rank) => [lot, timetable.isLeftOut(lot) ? rank * random.fraction() - 1 : rank]),
    );
    order = order.toSorted((a, b) => ranks.get(a)! - ranks.get(b)!);
  }
  return fewest;
}

/** The first plan of the exact search, if the problem is small enough. */
function anyPlan(prospects: Prospects): Layout | undefined {
  const found: Layout[] = [];
  const work = proveOptimal(prospects, {
    score: () => ({ unplaced: Infinity, cost: Infinity, ovenTicks: Infinity, sumOfStarts: Infinity }),
    surpass: (layout) => void (found[0] ??= layout),
  });
  for (let steps = 0; found.length === 0 && steps < MOST_EXACT_STEPS;) {
    const step = work.next();
    steps += step.done ? Infinity : step.value;
  }
  return found[0];
}

/**
 * A valid plan with little more than the pins: their bridges and their earlier steps, which go where an `earlier` plan
 * had them if they can. Throws if none is found.
 */
export function smallestPlan(prospects: Prospects, earlier?: Schedule): Layout {
  const { floor } = prospects;
  const needed = floor.lots.filter((lot) => lot.deadline < Infinity);
  const hopeless = needed.filter((lot) => prospects.earliestEnd[lot.index] === Infinity);
  if (hopeless.length > 0) throw stepContradiction(floor, hopeless);
  const bridged = bridgedPins(prospects);
  const needsSteps = needed.length > 0;
  if (bridged && !needsSteps) return bridged;
  const timetable = bridged && new Timetable(floor, bridged);
  const missing = timetable && placeNeeded(timetable, prospects, earlier);
  if (missing?.length === 0) return timetable!.layout();
  if (earlier && checkPlan(floor.problem, earlier).valid) return toLayout(earlier, floor);
  const plan = needsSteps || floor.hasSteps ? anyPlan(prospects) : undefined;
  if (plan) return plan;
  throw missing ? stepContradiction(floor, missing) : unbridgeable(prospects);
}
