import { findRoom } from './find-room.js';
import { gather } from './gather.js';
import { MOST_LOTS_HANDLED, type Move } from './move.js';

const LONGEST_RUN = 4;
const MOST_DRAWS = 32;

/**
 * Gives the place of one or more whole batches to a new one around a lot. Their lots go to other batches or out of
 * the plan. This is how a lot that must run gets in on a full floor.
 */
export const clearTheWay: Move = (bench) => {
  const { timetable, change, pick } = bench;
  const lot = pick.leftOutLot();
  const oven = pick.ovenFor(lot);
  if (!oven) return false;
  const line = timetable.lines[oven.index]!;
  const first = Math.min(line.length - 1, pick.positionNear(oven, pick.goodTimeFor(lot)));
  if (first < 0 || !timetable.isLeftOut(lot)) return false;
  const end = Math.min(line.length, first + pick.few(LONGEST_RUN));
  for (let position = first; position < end; position++) {
    if (line[position]!.pin || line[position]!.count > MOST_LOTS_HANDLED) return false;
    change.remove(line[position]!);
  }

  change.lift(lot);
  const draft = change.open(oven, first);
  draft.add(lot);
  gather(bench, draft, oven, Math.max(line[first]!.start, timetable.readyAt(lot)), pick.few(MOST_DRAWS));
  for (let position = first; position < end; position++) {
    const { lots, count } = line[position]!;
    for (let at = 0; at < count; at++) {
      const room = findRoom(bench, lots[at]!, 3);
      if (room) change.rewrite(room).add(lots[at]!);
      else change.leaveOut(lots[at]!);
    }
  }
  return true;
};
