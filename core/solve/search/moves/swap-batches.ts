import type { Move } from './move.js';
import { sendRun } from './send-run.js';

const LONGEST_RUN = 4;

/** Trades the places of two batches, or of two runs of batches. */
export const swapBatches: Move = ({ timetable, change, pick }) => {
  const one = pick.batch();
  if (!one) return false;
  const oven = timetable.ovenOf(one);
  const otherOven = pick.chance(0.3) ? oven : pick.ovenFor(pick.member(one));
  if (!otherOven || one.size > otherOven.capacity) return false;
  const line = timetable.lines[one.oven]!;
  const otherLine = timetable.lines[otherOven.index]!;
  const position = pick.positionNear(otherOven, one.start);
  if (position === otherLine.length) return false;

  const runs = pick.chance(0.3);
  const end = Math.min(line.length, one.position + (runs ? pick.few(LONGEST_RUN) : 1));
  let otherEnd = position + 1;
  if (runs || pick.chance(0.4)) {
    // About as long a run as the one that it makes way for.
    const until = otherLine[position]!.start + line[end - 1]!.end - one.start;
    const last = Math.min(otherLine.length, position + 2 * LONGEST_RUN);
    while (otherEnd < last && otherLine[otherEnd]!.start + otherLine[otherEnd]!.end < 2 * until) otherEnd++;
  }
  if (oven === otherOven && position < end && one.position < otherEnd) return false;
  return (
    sendRun(change, line, one.position, end, otherOven, position) &&
    sendRun(change, otherLine, position, otherEnd, oven, one.position)
  );
};
