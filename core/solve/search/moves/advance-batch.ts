import type { Move } from './move.js';

/** Times a batch again, since the boards, the loader or the step that it waited for may have come free. */
export const advanceBatch: Move = ({ timetable, change, pick }) => {
  const batch = pick.batch();
  if (!batch || !timetable.couldStartSooner(batch)) return false;
  change.touch(timetable.ovenOf(batch), batch.position);
  return true;
};
