import { qualifies, type FloorLot } from '../floor/floor.js';
import type { Batch } from '../state/batch.js';
import { boardsFor } from './boards-for.js';
import { MOST_LOTS_HANDLED, type Workbench } from './move.js';

/** The lot that is cheapest to defer for its size; with `board`, of those on that type. */
function cheapestToDefer(batch: Batch, board: number | undefined): FloorLot | undefined {
  let cheapest: FloorLot | undefined;
  for (let at = 0; at < batch.count; at++) {
    const lot = batch.lots[at]!;
    if (lot.mustRun || lot.next || (board !== undefined && lot.board !== board)) continue;
    if (!cheapest || lot.deferCost * cheapest.size < cheapest.deferCost * lot.size) cheapest = lot;
  }
  return cheapest;
}

/** Puts a lifted lot into another batch, deferring lots there to make room. If it fails, the move must be dropped. */
export function forceIn(bench: Workbench, lot: FloorLot, draws: number): boolean {
  const { timetable, change, pick } = bench;
  for (let draw = 0; draw < draws; draw++) {
    change.steps += 2;
    const batch = timetable.batchOf[pick.kin(lot).index];
    if (!batch || batch === timetable.batchOf[lot.index] || change.removes(batch)) continue;
    const oven = timetable.ovenOf(batch);
    if (timetable.readyAt(lot) > batch.start || lot.duration > batch.burnIn || !batch.tolerates(lot)) continue;
    if (!qualifies(lot, oven) || batch.count > MOST_LOTS_HANDLED) continue;
    const boardsLeft = boardsFor(bench, batch, lot) - lot.size;
    const target = change.rewrite(batch);
    for (;;) {
      const lacksBoards = target.boardsOf(lot.board) > boardsLeft;
      if (!lacksBoards && target.size + lot.size <= oven.capacity) break;
      const evicted = cheapestToDefer(target, lacksBoards ? lot.board : undefined);
      if (!evicted) return false;
      target.remove(evicted);
      change.leaveOut(evicted);
    }
    target.add(lot);
    return true;
  }
  return false;
}
