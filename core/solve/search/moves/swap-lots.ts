import { qualifies } from '../floor/floor.js';
import type { Move } from './move.js';

/** Trades two lots of different batches. Where one does not fit, more lots go back the other way. */
export const swapLots: Move = ({ timetable, change, pick }) => {
  let large = pick.lot();
  let small = pick.partner(large);
  if (large.size < small.size) [large, small] = [small, large];
  const from = timetable.batchOf[large.index];
  const to = timetable.batchOf[small.index];
  if (!from || !to || from === to) return false;
  const fromOven = timetable.ovenOf(from);
  const toOven = timetable.ovenOf(to);
  if (!qualifies(large, toOven) || !qualifies(small, fromOven) || large.size > toOven.capacity) return false;
  if (to.count === 1 && from.count === 1 && pick.chance(0.5)) return false;

  const target = change.rewrite(to);
  const source = change.rewrite(from);
  source.remove(large);
  target.remove(small);
  source.add(small);
  while (target.size + large.size > toOven.capacity) {
    const lot = pick.member(target);
    target.remove(lot);
    source.add(lot);
  }
  target.add(large);
  return source.size <= fromOven.capacity;
};
