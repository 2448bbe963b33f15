import { takes, type FloorLot } from '../floor/floor.js';
import type { Batch } from '../state/batch.js';
import { boardsFor } from './boards-for.js';
import { findRoom } from './find-room.js';
import { MOST_LOTS_HANDLED, type Move } from './move.js';

/** A member that cannot share a batch with the lot, if there is one. */
function clash(batch: Batch, lot: FloorLot): FloorLot | undefined {
  for (let at = 0; at < batch.count; at++) {
    const other = batch.lots[at]!;
    if (other.duration > lot.maxDuration || lot.duration > other.maxDuration) return other;
  }
  return undefined;
}

/** Forces a lot into a batch. The lots that make way go to other batches, to a new one, or out of the plan. */
export const displaceLots: Move = (bench) => {
  const { timetable, change, pick } = bench;
  const lot = pick.lot();
  let evicted: FloorLot | undefined = pick.partner(lot);
  const batch = timetable.batchOf[evicted.index];
  if (!batch || batch === timetable.batchOf[lot.index]) return false;
  const oven = timetable.ovenOf(batch);
  if (!takes(oven, lot)) return false;

  const boardsLeft = boardsFor(bench, batch, lot) - lot.size;
  if (boardsLeft < 0) return false;
  const mayLeaveOut = pick.chance(timetable.isLeftOut(lot) ? 0.6 : 0.15);
  let overflow: Batch | undefined;
  change.lift(lot);
  const target = change.rewrite(batch);
  for (let handled = 0; evicted; handled++) {
    if (handled === MOST_LOTS_HANDLED) return false;
    target.remove(evicted);
    if (mayLeaveOut && (!evicted.mustRun || change.unplaced < 0)) change.leaveOut(evicted);
    else {
      const room = findRoom(bench, evicted, 4);
      if (room) change.rewrite(room).add(evicted);
      else {
        const other = pick.idleOvenFor(evicted, batch.start, batch.end) ?? oven;
        (overflow ??= change.open(other, pick.positionNear(other, batch.start + 1))).add(evicted);
      }
    }
    const lacksBoards = boardsLeft < Infinity && target.boardsOf(lot.board) > boardsLeft;
    if (lacksBoards) evicted = pick.memberOn(target, lot.board);
    else evicted = clash(target, lot) ?? (target.size + lot.size > oven.capacity ? pick.member(target) : undefined);
  }
  target.add(lot);
  return true;
};
