import { describe, expect, it } from 'vitest';
import { checkPlan, InputError, solve } from '../../../core/node/index.js';
import { busyProblem, classic } from '../solve/classic/problems.js';
import { solveInProcess } from '../solve/in-process.js';

const classicProblem = busyProblem(1, 200, 10, 0.8);
const floorProblem = { ...classicProblem, ovens: ['A', 'B'].map((id) => ({ id, capacity: 5, overhead: 2 })) };

describe('on real worker threads', () => {
  it.each([
    ['classic', classicProblem],
    ['floor', floorProblem],
  ])('a %s problem gets the same plan as when the threads take turns on one', async (_, problem) => {
    const options = { threads: 2, iterations: 40_000, seed: 7 };
    expect(await solve(problem, options)).toEqual(await solveInProcess(problem, options));
  });

  it('an abort gives the best plan so far', async () => {
    const stopper = new AbortController();
    const plans = [];
    const onProgress = ({ plan }) => plan && plans.push(plan) === 2 && stopper.abort();
    const plan = await solve(classicProblem, { threads: 2, timeLimitSeconds: 600, signal: stopper.signal, onProgress });
    expect(checkPlan(classicProblem, plan).valid).toBe(true);
    expect(plan.cost.total).toBeLessThanOrEqual(plans.at(-1).cost.total);
  });
});

it('gives a plan even with no time, or a signal that has already aborted', async () => {
  for (const options of [{ timeLimitSeconds: 0 }, { signal: AbortSignal.abort() }]) {
    expect(checkPlan(classicProblem, await solve(classicProblem, options)).valid).toBe(true);
  }
});

it.each([
  [{ threads: 0 }, /threads is 0: give a whole number from 1/],
  [{ epsilon: 0 }, /epsilon is 0: give a number above 0/],
  [{ timeLimitSeconds: NaN }, /timeLimitSeconds is NaN/],
  [{ method: 'fast' }, /method is "fast": give one of auto, /],
  [{ timeLimit: 5 }, /there is no option timeLimit; use .*timeLimitSeconds/],
])('rejects the options %o', async (options, message) => {
  const attempt = solve(classic(1, []), options);
  await expect(attempt).rejects.toThrow(InputError);
  await expect(attempt).rejects.toThrow(message);
});

it('rejects a problem that is not valid', async () => {
  await expect(solve(classic(1, [[0, -1]]))).rejects.toThrow(/lots\[0\]\.duration \("L1"\) is -1/);
});
