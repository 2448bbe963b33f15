import { expect, test } from 'vitest';
import { checkedCost } from '../../../../core/model/check.js';
import { isRunning, type Problem } from '../../../../core/model/problem.js';
import { solve } from '../../../../core/node/solve.js';
import { byHandSchedule } from '../../../../core/solve/by-hand.js';
import { finish } from '../../../../core/solve/classic/work.js';
import { Random } from '../../../../core/solve/random.js';
import { lateCostAt, toFloor } from '../../../../core/solve/search/floor/floor.js';
import { pinnedLayout } from '../../../../core/solve/search/floor/pins.js';
import { Prospects } from '../../../../core/solve/search/floor/prospects.js';
import { toSchedule } from '../../../../core/solve/search/floor/schedule.js';
import { smallestPlan } from '../../../../core/solve/search/start/smallest-plan.js';
import { Appraiser } from '../../../../core/solve/search/start/appraiser.js';
import { forecastIfCrowded } from '../../../../core/solve/search/start/forecast.js';
import { Opening } from '../../../../core/solve/search/start/opening.js';
import { worthOfEnding } from '../../../../core/solve/search/start/outlook.js';
import { Timetable } from '../../../../core/solve/search/state/timetable.js';
import { generatedFloor } from '../../../bench/generated-floor.js';
import { randomProblem, withCrewRules } from './random-problem.js';

const ovens = [{ id: 'A', capacity: 1 }];

function openingPlans(problem: Problem, steps: number) {
  const floor = toFloor(problem);
  const prospects = new Prospects(floor, pinnedLayout(floor));
  const plans = [];
  const opening = new Opening(prospects, smallestPlan(prospects), new Random(1), (layout) => {
    plans.push(toSchedule(layout, prospects));
  });
  for (let done = 0; done < steps;) done += opening.advance();
  return plans;
}

test.each([
  { due: 130, lateRate: 2 },
  { due: 80, lateRate: 2, lateFee: 30, deferCost: 200 },
  { due: 130, lateRate: 2, lateFee: 30, deferCost: 90 },
  { due: 130, lateFee: 300, deferCost: 90 },
])('the worth of ending now is the mean loss by a random wait: %o', (terms) => {
  const [lot] = toFloor({ ovens, lots: [{ id: 'a', duration: 10, ...terms }] }).lots;
  const costAt = (end: number) => Math.min(terms.deferCost ?? Infinity, lateCostAt(lot, end));
  const waits = Array.from({ length: 20_000 }, (_, at) => -50 * Math.log((at + 0.5) / 20_000));
  const meanLoss = waits.reduce((sum, wait) => sum + costAt(100 + wait) - costAt(100), 0) / waits.length;
  expect(worthOfEnding(lot, 100, { meanWait: 50, fillWeight: 1, patience: 0, finish: Infinity })).toBeCloseTo(
    meanLoss,
    1,
  );
});

test('a short lot that is dear when late goes before a long, cheap one that is more urgent', () => {
  const lots = [
    { id: 'cheap', duration: 100, due: 100, lateRate: 0.1 },
    { id: 'dear', duration: 10, due: 30, lateRate: 5 },
  ];
  const order = ({ batches }) => batches.flatMap((batch) => batch.lots);
  expect(order(byHandSchedule({ ovens, lots }))).toEqual(['cheap', 'dear']);
  expect(order(openingPlans({ ovens, lots }, 1_000)[0])).toEqual(['dear', 'cheap']);
});

test('every opening plan keeps every rule', () => {
  for (let seed = 0; seed < 60; seed++) {
    const plain = randomProblem(seed, { lots: 40, ovens: 4, span: 60 });
    const random = seed % 2 ? withCrewRules(plain, seed, 60) : plain;
    const problem = { ...random, pinned: random.pinned?.filter(isRunning).slice(0, 1) };
    const plans = openingPlans(problem, 50_000);
    expect(plans.length, `seed ${seed}`).toBeGreaterThan(0);
    for (const plan of plans) expect(() => checkedCost(problem, plan), `seed ${seed}`).not.toThrow();
  }
});

test('a very short run on a large floor halves the cost of the by-hand plan', async () => {
  const problem = generatedFloor(1_000, 1);
  const { cost } = await solve(problem, { threads: 1, iterations: 40_000 });
  expect(cost.total).toBeLessThan(checkedCost(problem, byHandSchedule(problem)).total / 2);
});

test('on a crowded floor, the forecast beats the plain rule by a twentieth', () => {
  const roomy = generatedFloor(800, 1);
  const problem = { ...roomy, ovens: roomy.ovens.slice(0, 12), costs: { makespan: 0, ovenTime: 0.1 } };
  const floor = toFloor(problem);
  const prospects = new Prospects(floor, pinnedLayout(floor));
  expect(forecastIfCrowded(toFloor(roomy), prospects.open)).toBeUndefined();

  const plain = new Timetable(floor, prospects.pins);
  finish(
    new Appraiser(plain, prospects.open, { meanWait: 5_000, fillWeight: 4, patience: 180, finish: Infinity }).run(),
  );
  expect(checkedCost(problem, openingPlans(problem, 2_000_000)[0]).total).toBeLessThan(0.95 * plain.cost);
});

test('it defers whole waves of batches that together cost less than the makespan they add, as no single one does', () => {
  const problem = {
    lots: Array.from({ length: 40 }, (_, at) => ({
      id: `L${at}`,
      duration: 10,
      ...(at < 20 ? { due: 50, lateRate: 1 } : { deferCost: 1.5 }),
    })),
    ovens: [...'ABCD'].map((id) => ({ id, capacity: 1 })),
    costs: { makespan: 1 },
  };
  expect(checkedCost(problem, byHandSchedule(problem)).total).toBe(100);
  expect(checkedCost(problem, openingPlans(problem, 500_000).at(-1)).total).toBe(50 + 20 * 1.5);
});
