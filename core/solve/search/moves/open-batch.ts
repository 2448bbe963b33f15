import { gather } from './gather.js';
import type { Move } from './move.js';

const MOST_DRAWS = 32;

/** Starts a new batch with a lot, and often draws more lots into it. */
export const openBatch: Move = (bench) => {
  const { timetable, change, pick } = bench;
  const lot = pick.lot();
  const time = pick.chance(0.5) ? pick.timeOf(lot) : pick.goodTimeFor(lot);
  const oven = pick.idleOvenFor(lot, time, time + lot.duration);
  if (!oven) return false;
  const position = pick.positionNear(oven, time);
  change.lift(lot);
  const draft = change.open(oven, position);
  draft.add(lot);
  const free = position > 0 ? timetable.lines[oven.index]![position - 1]!.end : oven.readyAt;
  if (pick.chance(0.5)) gather(bench, draft, oven, Math.max(free, timetable.readyAt(lot)), 1 + pick.below(MOST_DRAWS));
  return true;
};
