import type { Move } from './move.js';
import { sendRun } from './send-run.js';

const LONGEST_RUN = 6;

/** Moves a batch, or a run of batches, to another place on any oven. */
export const shiftBatches: Move = ({ timetable, change, pick }) => {
  const batch = pick.batch();
  if (!batch) return false;
  const line = timetable.lines[batch.oven]!;
  const lot = pick.member(batch);
  const time = pick.chance(0.7) ? batch.start : pick.goodTimeFor(lot);
  const oven = pick.chance(0.3) ? timetable.ovenOf(batch) : pick.idleOvenFor(lot, time, time + batch.burnIn);
  if (!oven || batch.size > oven.capacity) return false;
  const position = pick.positionNear(oven, time);
  const end = Math.min(line.length, batch.position + (pick.chance(0.75) ? 1 : pick.few(LONGEST_RUN)));
  if (oven.index === batch.oven && position >= batch.position && position <= end) return false;
  return sendRun(change, line, batch.position, end, oven, position);
};
