import { stakeOf, takes, type FloorLot, type FloorOven } from '../floor/floor.js';
import { inStepOrder } from '../floor/steps.js';
import { Change } from '../state/change.js';
import type { Timetable } from '../state/timetable.js';

/** The work that all the lots share. Once a lot has used its share, it tries only the ovens that end first. */
const STEPS_IN_ALL = 3_000_000;
const FEWEST_OVENS = 8;

interface Place {
  readonly oven: FloorOven;
  readonly position: number;
  /** Into the batch there, or else into a new one before it. */
  readonly joins: boolean;
}

function propose(timetable: Timetable, change: Change, lot: FloorLot, { oven, position, joins }: Place): boolean {
  change.begin();
  const batch = timetable.lines[oven.index]![position];
  if (joins && !(batch?.recipe === lot.recipe && change.roomIn(batch) >= lot.size)) return false;
  change.lift(lot);
  (joins ? change.rewrite(batch!) : change.open(oven, position)).add(lot);
  return true;
}

/** The end of each oven, and then on all ovens together the positions from when the lot is ready. */
function* places(timetable: Timetable, lot: FloorLot, hasTime: () => boolean): Generator<Place> {
  const ovens = timetable.floor.ovens.filter((oven) => takes(oven, lot));
  const lengthOf = (oven: FloorOven): number => timetable.lines[oven.index]!.length;
  const { ends } = timetable.finish;
  for (const [tried, oven] of ovens.sort((a, b) => ends[a.index]! - ends[b.index]!).entries()) {
    if (tried >= FEWEST_OVENS && !hasTime()) return;
    yield { oven, position: lengthOf(oven) - 1, joins: true };
    yield { oven, position: lengthOf(oven), joins: false };
  }
  if (!hasTime()) return;
  let ahead = ovens.map((oven) => ({
    oven,
    position: Math.max(0, timetable.positionAt(oven, timetable.readyAt(lot)) - 1),
  }));
  while (ahead.length > 0 && hasTime()) {
    ahead = ahead.filter(({ oven, position }) => position < lengthOf(oven));
    for (const place of ahead) {
      yield { ...place, joins: true };
      yield { ...place, joins: false };
      place.position++;
    }
  }
}

/** Puts each lot in turn where it costs least. A lot stays out if it finds no place, or is cheaper deferred. */
export function insertLots(timetable: Timetable, lots: readonly FloorLot[]): void {
  const change = new Change(timetable);
  inStepOrder(lots).forEach((lot, done) => {
    if (timetable.readyAt(lot) === Infinity) return;
    const lastStep = change.steps + (STEPS_IN_ALL - change.steps) / (lots.length - done);
    let best: Place | undefined;
    // Placing it also lets its later steps in.
    let least = stakeOf(lot).mustRun ? Infinity : stakeOf(lot).deferCost - lot.deferCost;
    for (const place of places(timetable, lot, () => change.steps < lastStep)) {
      if (!propose(timetable, change, lot, place) || !change.evaluate(least) || change.energy >= least) continue;
      best = place;
      least = change.energy;
    }
    if (best && propose(timetable, change, lot, best) && change.evaluate(Infinity)) change.commit();
  });
  change.begin();
}
