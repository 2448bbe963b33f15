import type { Schedule } from '../model/plan.js';
import type { Problem } from '../model/problem.js';
import { toFloor } from './search/floor/floor.js';
import { pinnedLayout } from './search/floor/pins.js';
import { Prospects } from './search/floor/prospects.js';
import { toSchedule } from './search/floor/schedule.js';
import { smallestPlan } from './search/start/smallest-plan.js';
import { dispatch } from './search/start/dispatch.js';
import { Timetable } from './search/state/timetable.js';

/**
 * The plan that a supervisor makes by hand: when an oven frees up, fill it with the most urgent compatible lots that
 * are waiting, and defer what costs more to run than to defer. Throws an `InputError` if the pins contradict each other.
 */
export function byHandSchedule(problem: Problem): Schedule {
  const floor = toFloor(problem);
  const prospects = new Prospects(floor, pinnedLayout(floor));
  const timetable = new Timetable(floor, smallestPlan(prospects));
  dispatch(timetable, prospects);
  return toSchedule(timetable.layout(), prospects);
}
