import { NO_BOARD } from '../floor/floor.js';
import type { Batch } from '../state/batch.js';
import { MOST_LOTS_HANDLED, type Move } from './move.js';

function handOver(from: Batch, board: number, source: Batch, target: Batch): void {
  for (let at = 0; at < from.count; at++) {
    const lot = from.lots[at]!;
    if (lot.board !== board) continue;
    source.remove(lot);
    target.add(lot);
  }
}

/** Moves all the lots of a batch that are on one type of board: to a new batch, to another, or in trade for others. */
export const shiftKin: Move = ({ timetable, change, pick }) => {
  const lot = pick.lot();
  const from = timetable.batchOf[lot.index];
  if (!from || lot.board === NO_BOARD || from.count > MOST_LOTS_HANDLED) return false;
  change.steps += from.count;
  if (pick.chance(0.25)) {
    const time = pick.chance(0.5) ? from.start : pick.goodTimeFor(lot);
    const oven = pick.idleOvenFor(lot, time, time + lot.duration);
    if (!oven) return false;
    handOver(from, lot.board, change.rewrite(from), change.open(oven, pick.positionNear(oven, time)));
    return true;
  }
  const other = pick.neighbour(lot);
  const to = timetable.batchOf[other.index];
  if (!to || to === from || to.count > MOST_LOTS_HANDLED) return false;
  const source = change.rewrite(from);
  const target = change.rewrite(to);
  const { capacity } = timetable.ovenOf(to);
  handOver(from, lot.board, source, target);
  if (target.size > capacity || pick.chance(0.2)) handOver(to, other.board, target, source);
  return target.size <= capacity && source.size <= timetable.ovenOf(from).capacity;
};
