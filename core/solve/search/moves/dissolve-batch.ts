import { findRoom } from './find-room.js';
import { forceIn } from './force-in.js';
import { MOST_LOTS_HANDLED, type Move } from './move.js';

/** Spreads the lots of a batch over others. Those that find no room are deferred, or have others deferred for them. */
export const dissolveBatch: Move = (bench) => {
  const { change, pick } = bench;
  const batch = pick.batch();
  if (!batch || batch.count > MOST_LOTS_HANDLED) return false;
  const draws = pick.below(8);
  const defers = pick.chance(0.7);
  // Either all the lots leave, or only those that make the batch as long as it is.
  const shortest = pick.chance(0.5) ? 0 : batch.burnIn;
  const rest = change.replace(batch);
  for (let at = 0; at < batch.count; at++) {
    const lot = batch.lots[at]!;
    const leaves = lot.duration >= shortest;
    const room = leaves ? findRoom(bench, lot, draws) : undefined;
    if (room) change.rewrite(room).add(lot);
    else if (!leaves) rest.add(lot);
    else if (defers && !lot.mustRun) change.leaveOut(lot);
    else if (!defers || !forceIn(bench, lot, 4)) return false;
  }
  return true;
};
