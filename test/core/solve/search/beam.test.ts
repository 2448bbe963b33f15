import { expect, test } from 'vitest';
import { checkedCost } from '../../../../core/model/check.js';
import type { Problem } from '../../../../core/model/problem.js';
import { solve } from '../../../../core/node/solve.js';
import { finish } from '../../../../core/solve/classic/work.js';
import { Random } from '../../../../core/solve/random.js';
import { suitsBeam } from '../../../../core/solve/search/beam/build-by-prices.js';
import { toFloor } from '../../../../core/solve/search/floor/floor.js';
import { Prospects } from '../../../../core/solve/search/floor/prospects.js';
import { toSchedule } from '../../../../core/solve/search/floor/schedule.js';
import { Prover } from '../../../../core/solve/search/prover.js';
import { dispatch } from '../../../../core/solve/search/start/dispatch.js';
import { recordOf } from '../../../../core/solve/search/state/record.js';
import { Timetable } from '../../../../core/solve/search/state/timetable.js';

function queue(seed: number, count: number, more = {}): Problem {
  const random = new Random(seed);
  const lots = Array.from({ length: count }, (_, at) => {
    const [release, duration] = [random.below(30), random.between(0, 12)];
    const due = release + duration + random.below(10);
    return { id: `L${at}`, release, duration, due, size: random.between(1, 8), lateRate: random.between(1, 9) };
  });
  return { lots, ovens: [{ id: 'A', capacity: 10, ...more }], costs: { makespan: 0 } };
}

/** The cost of the by-hand plan, and of the best that the prices lead to from there with no other search. */
function byPrices(problem: Problem) {
  const prospects = new Prospects(toFloor(problem), []);
  expect(suitsBeam(prospects)).toBe(true);
  const timetable = new Timetable(prospects.floor, []);
  dispatch(timetable, prospects);
  let best = recordOf(timetable);
  const byHand = best.score.cost;
  const prover = new Prover(prospects, [], {
    score: () => best.score,
    finish: () => best.finish,
    layout: () => best.layout,
    offer(layout) {
      timetable.load(layout);
      expect(checkedCost(problem, toSchedule(layout, prospects)).total).toBe(timetable.cost);
      if (timetable.cost < best.score.cost) best = recordOf(timetable);
    },
  });
  finish(prover.pricingWork());
  return { byHand, cost: best.score.cost };
}

test.each([1, 2, 3, 4])('the prices alone lead to the proven optimum of a short queue (%i)', async (seed) => {
  const problem = queue(seed, 11);
  const plan = await solve(problem, { threads: 1, iterations: 2_000_000 });
  expect(plan.status).toBe('optimal');
  expect(byPrices(problem).cost).toBe(plan.cost.total);
});

test('they give a valid and far better plan on an oven with overhead and downtime', () => {
  const { byHand, cost } = byPrices(queue(5, 30, { overhead: 2, readyAt: 3, downtime: [[40, 55]] }));
  expect(cost).toBeLessThan(0.8 * byHand);
});
