import { expect, test } from 'vitest';
import type { Problem } from '../../../../core/model/problem.js';
import { solve } from '../../../../core/node/solve.js';
import { Random } from '../../../../core/solve/random.js';
import { generatedFloor } from '../../../bench/generated-floor.js';
import { boundWithoutProof, checkProofs, coarseBound } from './proof-check.js';
import { validProblem } from './random-problem.js';

/** `PROOF_SEEDS=5000 npx vitest run proofs` is the long version. */
const SEEDS = Number(process.env.PROOF_SEEDS ?? 80);

test.for([false, true])(
  'proofs, refusals and bounds agree with exhaustive search (rules 8 to 10: %s)',
  { timeout: 1_000 * SEEDS },
  async (crewRules) => {
    const outcomes = new Set();
    for (let seed = 0; seed < SEEDS; seed++) outcomes.add(await checkProofs(seed, crewRules));
    expect(outcomes).toEqual(new Set(['placed', 'unplaced', 'refused']));
  },
);

test('bounds stay below the proven optimum where lots compete', { timeout: 1_000 * SEEDS }, async () => {
  let tight = 0;
  for (let seed = 0; seed < SEEDS / 2; seed++) {
    const problem = validProblem(seed, { lots: 8, ovens: 2, span: 24 });
    const plan = await solve(problem, { threads: 1, iterations: 100_000 });
    const bound = boundWithoutProof(problem, plan.unplaced.length, plan.cost.total, 30);
    expect(bound, `seed ${seed}`).toBeLessThanOrEqual(plan.cost.total + 1e-9);
    expect(coarseBound(problem, plan.unplaced.length, plan.cost.total, seed), `seed ${seed}`).toBeLessThanOrEqual(
      plan.cost.total + 1e-9,
    );
    if (bound > 0.9 * plan.cost.total) tight++;
  }
  expect(tight).toBeGreaterThan(SEEDS / 4);
});

test('lots cut from full batches are packed back into them, with proof', async () => {
  const random = new Random(5);
  const lots = [];
  let least = 0;
  for (let batch = 0; batch < 60; batch++) {
    const duration = random.between(1, 6);
    const [a, b] = [random.between(5, 8), random.between(5, 8)];
    lots.push(...[a, b, 20 - a - b].map((size, at) => ({ id: `${batch}-${at}`, duration, size })));
    least += duration;
  }
  const plan = await solve({ lots, ovens: [{ id: 'A', capacity: 20 }] }, { threads: 1, iterations: 500_000 });
  expect(plan).toMatchObject({ status: 'optimal', cost: { total: least } });
});

test('the bound sees that scarce boards make lots queue, however many ovens there are', async () => {
  const problem: Problem = {
    lots: Array.from({ length: 30 }, (_, at) => ({ id: `L${at}`, duration: 10, board: 'x', due: 10, lateRate: 1 })),
    ovens: ['A', 'B', 'C'].map((id) => ({ id, capacity: 30 })),
    boards: { x: 10 },
    costs: { makespan: 0 },
  };
  const plan = await solve(problem, { threads: 1, iterations: 300_000 });
  expect(plan.cost.total).toBe(10 * 10 + 10 * 20);
  expect(plan.lowerBound).toBeGreaterThan(290);
});

test('the bound on a whole floor is useful', async () => {
  const plan = await solve(generatedFloor(60, 1), { threads: 1, iterations: 600_000 });
  expect(plan.lowerBound).toBeGreaterThan(0.75 * plan.cost.total);
});

test('the bound sees that the lots of a batch start together', async () => {
  const lots = Array.from({ length: 40 }, (_, at) => ({
    id: `L${at}`,
    duration: 10,
    release: at,
    due: at + 10,
    lateRate: 1,
  }));
  const plan = await solve(
    { lots, ovens: [{ id: 'A', capacity: 40 }], costs: { makespan: 0 } },
    { threads: 1, iterations: 500_000 },
  );
  expect(plan.cost.total).toBe(4 * 45);
  expect(plan.lowerBound).toBeGreaterThan(0.95 * 4 * 45);
});

test('the bound sees that one lot over a full load needs another batch, or is deferred', () => {
  const lots = Array.from({ length: 21 }, (_, at) => ({ id: `L${at}`, duration: 100, deferCost: 60 }));
  const problem = { lots, ovens: [{ id: 'A', capacity: 20 }], costs: { makespan: 0, ovenTime: 1 } };
  expect(boundWithoutProof(problem, 0, 160, 100)).toBe(160);
});

test('the bound sees that a first step that queues makes the last one late', () => {
  const lots = [0, 1, 2].flatMap((at) => [
    { id: `first ${at}`, duration: 10, ovens: ['A'] },
    { id: `last ${at}`, duration: 1, ovens: ['B'], after: { lot: `first ${at}` }, due: 11, lateRate: 1 },
  ]);
  const problem = { lots, ovens: ['A', 'B'].map((id) => ({ id, capacity: 1 })), costs: { makespan: 0 } };
  const bound = boundWithoutProof(problem, 0, 10 + 20, 31);
  expect(bound).toBeGreaterThanOrEqual(20);
  expect(bound).toBeLessThanOrEqual(10 + 20);
});

test('the first bound already weighs deferring against the time that scarce boards need', async () => {
  const lots = Array.from({ length: 40 }, (_, at) => ({
    id: `L${at}`,
    duration: 10,
    board: 'x',
    deferCost: at < 10 ? 0.5 : 9,
  }));
  const plan = await solve(
    { lots, ovens: [{ id: 'A', capacity: 40 }], boards: { x: 10 } },
    { threads: 1, iterations: 1 },
  );
  expect(plan.lowerBound).toBe(10 * 0.5 + 3 * 10);
});
