import { NO_BOARD, qualifies, type FloorLot, type FloorOven } from '../floor/floor.js';
import type { Batch } from '../state/batch.js';
import type { Workbench } from './move.js';

function holds(batch: Batch, lot: FloorLot): boolean {
  for (let at = 0; at < batch.count; at++) if (batch.lots[at] === lot) return true;
  return false;
}

/**
 * Draws lots into a draft that holds its leader: those that fit, are no longer than it, and are ready by `start`.
 * A lot comes from a later or longer batch, or from those left out, since these have something to gain.
 */
export function gather(bench: Workbench, draft: Batch, oven: FloorOven, start: number, draws: number): void {
  const { timetable, change, pick } = bench;
  const leader = draft.lots[0]!;
  const onlyKin = leader.board !== NO_BOARD && pick.chance(0.7);
  const room = Math.min(oven.capacity, onlyKin ? timetable.floor.boardStock[leader.board]! : Infinity);
  for (let draw = 0; draw < draws && draft.size < room; draw++) {
    change.steps += 2;
    const lot = onlyKin ? pick.kin(leader) : pick.partner(leader);
    if (onlyKin && lot.board !== leader.board) continue;
    if (draft.size + lot.size > room || timetable.readyAt(lot) > start || !qualifies(lot, oven)) continue;
    if (lot.duration > leader.duration || lot.maxDuration < leader.duration) continue;
    const home = timetable.batchOf[lot.index];
    if (home && home.end < start + leader.duration && home.count > 1) continue;
    if (holds(draft, lot) || (home && change.removes(home))) continue;
    change.lift(lot);
    draft.add(lot);
  }
}
