import { findRoom } from './find-room.js';
import type { Move } from './move.js';

/** Puts a lot into another batch that has room. */
export const shiftLot: Move = (bench) => {
  const { change, pick } = bench;
  const lot = pick.lot();
  const target = findRoom(bench, lot, 2);
  if (!target) return false;
  change.lift(lot);
  change.rewrite(target).add(lot);
  return true;
};
