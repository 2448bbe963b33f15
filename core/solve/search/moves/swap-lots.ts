import { qualifies } from '../floor/floor.js';
import { boardsFor, hasBoardsFor } from './boards-for.js';
import { MOST_LOTS_HANDLED, type Move } from './move.js';

/** Trades two lots of different batches. Where the larger lacks slots or boards, more lots go back the other way. */
export const swapLots: Move = (bench) => {
  const { timetable, change, pick } = bench;
  const one = pick.lot();
  const other = pick.partner(one);
  const large = one.size < other.size ? other : one;
  const small = large === one ? other : one;
  const from = timetable.batchOf[large.index];
  const to = timetable.batchOf[small.index];
  if (!from || !to || from === to) return false;
  const fromOven = timetable.ovenOf(from);
  const toOven = timetable.ovenOf(to);
  if (!qualifies(large, toOven) || !qualifies(small, fromOven) || large.size > toOven.capacity) return false;
  const sameBoard = large.board === small.board;
  if (!sameBoard && !(hasBoardsFor(bench, to, large) && hasBoardsFor(bench, from, small))) return false;
  const boardsLeft = sameBoard && large.size > small.size ? boardsFor(bench, to, large) - large.size : Infinity;
  if (boardsLeft < 0) return false;

  const target = change.rewrite(to);
  const source = change.rewrite(from);
  source.remove(large);
  target.remove(small);
  source.add(small);
  for (;;) {
    const lacksBoards = boardsLeft < Infinity && target.boardsOf(large.board) > boardsLeft;
    if (!lacksBoards && target.size + large.size <= toOven.capacity) break;
    if (to.count - target.count > MOST_LOTS_HANDLED) return false;
    const lot = lacksBoards ? pick.memberOn(target, large.board) : pick.member(target);
    target.remove(lot);
    source.add(lot);
  }
  target.add(large);
  return source.size <= fromOven.capacity;
};
