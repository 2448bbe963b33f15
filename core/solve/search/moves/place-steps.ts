import { qualifies, type FloorLot } from '../floor/floor.js';
import type { Batch } from '../state/batch.js';
import type { Move, Workbench } from './move.js';

const MOST_STEPS = 8;
const MOST_DRAWS = 12;

/** Of a few draws, the first batch from `ready` on that has room for the lot and is long enough. */
function roomFrom({ timetable, change, pick }: Workbench, lot: FloorLot, ready: number): Batch | undefined {
  let first: Batch | undefined;
  for (let draws = pick.below(MOST_DRAWS); draws > 0; draws--) {
    change.steps += 2;
    const batch = timetable.batchOf[pick.partner(lot).index];
    if (!batch || batch.start < ready || (first && batch.start >= first.start)) continue;
    const room = change.roomIn(batch) + (batch === timetable.batchOf[lot.index] ? lot.size : 0);
    if (room < lot.size || lot.duration > batch.burnIn || !batch.tolerates(lot)) continue;
    if (qualifies(lot, timetable.ovenOf(batch))) first = batch;
  }
  return first;
}

/**
 * Finds new places for a lot and its later steps together, each soon after the one before. One at a time, a step that
 * is left out would seldom pay for coming in, and one that moves would gain nothing until the last had followed.
 */
export const placeSteps: Move = (bench) => {
  const { timetable, change, pick } = bench;
  let first = pick.steppedLot();
  while (timetable.readyAt(first) === Infinity) first = first.previous!;
  let ready = pick.chance(0.6) ? timetable.readyAt(first) : pick.goodTimeFor(first);
  let left = pick.chance(0.8) ? MOST_STEPS : 1 + pick.below(MOST_STEPS);
  for (let lot: FloorLot | undefined = first; lot && left > 0; lot = lot.next, left--) {
    const room = roomFrom(bench, lot, ready);
    const oven = room ? timetable.ovenOf(room) : pick.idleOvenFor(lot, ready, ready + lot.duration);
    if (!oven) return lot !== first;
    change.lift(lot);
    let end = room?.end ?? 0;
    if (room) change.rewrite(room).add(lot);
    else {
      const position = timetable.positionAt(oven, ready);
      const free = position > 0 ? timetable.lines[oven.index]![position - 1]!.end : oven.readyAt;
      change.open(oven, position).add(lot);
      end = Math.max(free, ready) + oven.overhead + lot.duration;
    }
    ready = Math.max(end + (lot.next?.gap ?? 0), lot.next?.release ?? 0);
  }
  return true;
};
