import { expect, test } from 'vitest';
import { checkedCost, checkPlan } from '../../../../core/model/check.js';
import { solve } from '../../../../core/node/solve.js';
import { byHandSchedule } from '../../../../core/solve/by-hand.js';
import { validProblem } from './random-problem.js';

const SHAPE = { lots: 40, ovens: 4, span: 60 };

test('any valid problem gives a plan that the checker accepts, no worse than by hand, and every move costs what it predicted', async () => {
  for (let seed = 0; seed < 120; seed++) {
    const problem = validProblem(seed, SHAPE);
    const byHand = byHandSchedule(problem);
    const plan = await solve(problem, { threads: 1, seed, iterations: 1_200, verifyMoves: true });
    expect(checkPlan(problem, plan), `seed ${seed}`).toMatchObject({ valid: true, cost: plan.cost });
    expect(plan.lowerBound).toBeLessThanOrEqual(plan.cost.total);
    const lead = byHand.unplaced.length - plan.unplaced.length || checkedCost(problem, byHand).total - plan.cost.total;
    expect(lead, `seed ${seed}`).toBeGreaterThanOrEqual(-1e-9);
  }
});

test('a plan for one problem is a valid start for any other', async () => {
  for (let seed = 200; seed < 240; seed++) {
    const problem = validProblem(seed, SHAPE);
    const startFrom = byHandSchedule(validProblem(seed + 1, SHAPE));
    const plan = await solve(problem, { threads: 1, iterations: 1_000, startFrom, verifyMoves: true });
    expect(checkPlan(problem, plan).valid, `seed ${seed}`).toBe(true);
  }
});
