import { NO_BOARD, type FloorLot } from '../floor/floor.js';
import type { Batch } from '../state/batch.js';
import type { Workbench } from './move.js';

/** This share of moves ignores boards, and so may delay a batch to get them. */
const HEEDLESS = 0.1;

/**
 * About how many boards of the lot's type the batch can hold, with the lot in it, and stay where it is. It only steers
 * moves away from changes that are nearly always refused.
 */
export function boardsFor({ timetable, pick }: Workbench, batch: Batch, lot: FloorLot): number {
  if (lot.board === NO_BOARD || pick.chance(HEEDLESS)) return Infinity;
  const home = timetable.batchOf[lot.index];
  const bringsItsOwn = home !== undefined && home !== batch && home.start < batch.end && batch.start < home.end;
  return timetable.boards.available(lot.board, batch) + (bringsItsOwn ? lot.size : 0);
}

export function hasBoardsFor(bench: Workbench, batch: Batch, lot: FloorLot): boolean {
  if (lot.board === NO_BOARD) return true;
  bench.change.steps += batch.count >> 3;
  return batch.boardsOf(lot.board) + lot.size <= boardsFor(bench, batch, lot);
}
