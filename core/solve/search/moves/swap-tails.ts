import type { Move } from './move.js';
import { sendRun } from './send-run.js';

const LONGEST_TAIL = 24;

/** Two ovens trade all that they run from about the same time on. */
export const swapTails: Move = ({ timetable, change, pick }) => {
  const batch = pick.batch();
  const other = batch && pick.ovenFor(pick.member(batch));
  if (!other || other.index === batch.oven) return false;
  const line = timetable.lines[batch.oven]!;
  const otherLine = timetable.lines[other.index]!;
  const position = Math.max(0, timetable.positionAt(other, batch.start) - pick.below(2));
  if (Math.max(line.length - batch.position, otherLine.length - position) > LONGEST_TAIL) return false;
  return (
    sendRun(change, line, batch.position, line.length, other, position) &&
    sendRun(change, otherLine, position, otherLine.length, timetable.ovenOf(batch), batch.position)
  );
};
