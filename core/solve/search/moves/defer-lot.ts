import type { Move } from './move.js';

/** Takes a lot out of the plan, with its later steps. */
export const deferLot: Move = ({ timetable, change, pick }) => {
  const lot = pick.lot();
  if (lot.mustRun || timetable.isLeftOut(lot)) return false;
  change.lift(lot);
  change.leaveOutWithSteps(lot);
  return true;
};
