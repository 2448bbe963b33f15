import { expect, test } from 'vitest';
import { checkPlan } from '../../../../core/model/check.js';
import type { Problem } from '../../../../core/model/problem.js';
import { Random } from '../../../../core/solve/random.js';
import { toFloor } from '../../../../core/solve/search/floor/floor.js';
import { pinnedLayout } from '../../../../core/solve/search/floor/pins.js';
import { Prospects } from '../../../../core/solve/search/floor/prospects.js';
import { toSchedule } from '../../../../core/solve/search/floor/schedule.js';
import { Picker } from '../../../../core/solve/search/moves/picker.js';
import { tradeUp } from '../../../../core/solve/search/moves/trade-up.js';
import { dispatch } from '../../../../core/solve/search/start/dispatch.js';
import { smallestPlan } from '../../../../core/solve/search/start/smallest-plan.js';
import { Change } from '../../../../core/solve/search/state/change.js';
import { Timetable } from '../../../../core/solve/search/state/timetable.js';
import { generatedCrewFloor, generatedFloor } from '../../../bench/generated-floor.js';

/** Makes every trade that the move finds in the by-hand plan, and returns what each added to the cost. */
function trades(problem: Problem) {
  const floor = toFloor(problem);
  const prospects = new Prospects(floor, pinnedLayout(floor));
  const timetable = new Timetable(floor, smallestPlan(prospects));
  dispatch(timetable, prospects);
  const change = new Change(timetable);
  const pick = new Picker(timetable, new Random(1), prospects.open);
  pick.refresh();
  const added = [];
  for (let tries = 0; tries < 300; tries++) {
    change.begin();
    if (!tradeUp({ timetable, change, pick }) || !change.evaluate(Infinity)) continue;
    const predicted = timetable.cost + change.cost;
    added.push(change.cost);
    change.commit();
    expect(checkPlan(problem, toSchedule(timetable.layout(), prospects))).toMatchObject({
      valid: true,
      cost: { total: expect.closeTo(predicted, 4) },
    });
  }
  return added;
}

test.each([generatedFloor, generatedCrewFloor])('trading up keeps every rule, and mostly pays (%#)', (generate) => {
  const added = trades(generate(300, 1));
  expect(added.length).toBeGreaterThan(10);
  expect(added.filter((cost) => cost < 0).length).toBeGreaterThan(0.7 * added.length);
});
