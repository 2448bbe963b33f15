import { expect, it } from 'vitest';
import { solve } from '../../../../core/node/solve.js';

// The long lots set the makespan, so the short ones cost the same whenever they run. There are too many lots for the
// exact search to look at ties, and it proves the cost at once.
const problem = {
  ovens: [
    { id: 'A', capacity: 10 },
    { id: 'B', capacity: 10 },
  ],
  lots: [
    { id: 'S1', duration: 6, size: 5 },
    { id: 'S2', duration: 6, size: 4 },
    { id: 'S3', duration: 6, size: 4, release: 2 },
    { id: 'S4', duration: 6, size: 4, release: 2 },
    { id: 'L1', duration: 24, size: 4, recipe: 'hot' },
    { id: 'L2', duration: 24, size: 4, recipe: 'hot' },
    { id: 'X1', duration: 96, recipe: 'hot', deferCost: 5 },
  ],
  costs: { makespan: 10, ovenTime: 1 },
};

it.each([1, 2, 3, 4, 5, 6, 7, 8])('a proven plan leaves no oven idle for nothing (seed %i)', async (seed) => {
  const plan = await solve(problem, { seed, threads: 1, iterations: 200_000 });
  expect(plan.status).toBe('optimal');
  expect(plan.batches.map(({ start }) => start).sort()).toEqual([0, 0, 6]);
});
