import type { Move } from './move.js';

/** Times a batch again, since the boards that it waited for may have come free. */
export const advanceBatch: Move = ({ timetable, change, pick }) => {
  const batch = pick.batch();
  if (!batch) return false;
  const oven = timetable.ovenOf(batch);
  const free = batch.position > 0 ? timetable.lines[batch.oven]![batch.position - 1]!.end : oven.readyAt;
  if (batch.start <= timetable.floor.windows.nextInside(Math.max(free, batch.release))) return false;
  change.touch(oven, batch.position);
  return true;
};
