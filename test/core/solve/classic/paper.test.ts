import { describe, expect, it } from 'vitest';
import { InputError } from '../../../../core/model/input-error.js';
import { finishOf } from '../../../../core/model/plan.js';
import { Random } from '../../../../core/solve/random.js';
import { solveInProcess } from '../in-process.js';
import { earliestEnds, leastCost } from './exhaustive.js';
import { awkwardProblem, busyProblem, classic, seeds } from './problems.js';

const costBy = async (method, problem, epsilon) => (await solveInProcess(problem, { method, epsilon })).cost.total;

async function expectWithin(ratio, options, problem) {
  const plan = await solveInProcess(problem, options);
  const optimum = leastCost(problem) * (1 + 1e-10);
  expect(plan.cost.total, JSON.stringify(problem)).toBeLessThanOrEqual(ratio * optimum);
  expect(plan.lowerBound, JSON.stringify(problem)).toBeLessThanOrEqual(optimum);
  expect(plan.lowerBound * ratio * (1 + 1e-10)).toBeGreaterThanOrEqual(plan.cost.total);
  if (ratio === 1) expect(plan.status).toBe('optimal');
}

describe('against exhaustive search', () => {
  it('FBLPT runs every lot with the least makespan', async () => {
    for (const problem of seeds(150).map((seed) => awkwardProblem(seed, { releaseTimes: 1 }))) {
      const plan = await solveInProcess(problem, { method: 'fblpt' });
      expect(plan.deferred).toEqual([]);
      expect(finishOf(plan)).toBe(earliestEnds(problem).at(-1));
      expect(plan.lowerBound).toBeLessThanOrEqual(leastCost(problem) * (1 + 1e-10));
    }
  });

  it('DP1 is optimal', async () => {
    for (const seed of seeds(200)) await expectWithin(1, { method: 'dp1' }, awkwardProblem(seed, { releaseTimes: 1 }));
  });

  it('DP2 is optimal', async () => {
    for (const seed of seeds(300)) {
      await expectWithin(1, { method: 'dp2' }, awkwardProblem(seed, { releaseTimes: 2 + (seed % 5) }));
    }
  });

  it('algorithm A is within a factor of 2', async () => {
    for (const seed of seeds(300)) await expectWithin(2, { method: 'approx' }, awkwardProblem(seed));
  });

  it.each([0.01, 0.25, 3])('the scheme is within 1 + %d', async (epsilon) => {
    for (const seed of seeds(150)) await expectWithin(1 + epsilon, { method: 'ptas', epsilon }, awkwardProblem(seed));
  });

  it('algorithm A skips no release time that is better', async () => {
    for (const problem of seeds(40).map((seed) => busyProblem(seed, 8, 2, 1))) {
      const waitingUntil = (time) => {
        const later = problem.lots.filter((lot) => lot.release > time);
        const arrived = problem.lots.filter((lot) => lot.release <= time).map((lot) => ({ ...lot, release: time }));
        return later.reduce((sum, lot) => sum + lot.deferCost, leastCost({ ...problem, lots: arrived }));
      };
      expect(await costBy('approx', problem)).toBe(Math.min(...problem.lots.map((lot) => waitingUntil(lot.release))));
    }
  });
});

describe('where the paper, followed to the letter, goes wrong', () => {
  it('algorithm A weighs deferring everything', async () => {
    expect(await costBy('approx', classic(2, [[100, 1, 2]]))).toBe(2);
  });

  it("DP2 lets one level's batches delay the next level's", async () => {
    const lots = [0, 0, 1].map((release) => [release, 10]);
    expect(await costBy('dp2', classic(1, lots))).toBe(30);
  });

  it('DP2 charges no makespan for deferring everything', async () => {
    const lots = [50, 60].map((release) => [release, 5, 3]);
    expect(await costBy('dp2', classic(1, lots))).toBe(6);
  });

  it("the scheme rounds by a quarter of the user's epsilon", async () => {
    // Once releases are rounded to 40% of the rough cost, 105, waiting for the second lot looks free.
    const problem = classic(2, [
      [0, 100],
      [40, 60, 5],
    ]);
    expect([await costBy('ptas', problem, 0.4), await costBy('ptas', problem, 1.6)]).toEqual([105, 140]);
  });

  it('the scheme leaves out a lot that is longer than the rough cost, rather than clamping it', async () => {
    const problem = classic(3, [
      [0, 5_000, 8],
      [0, 5_000, 3],
      [0, 10],
    ]);
    expect(await costBy('ptas', problem)).toBe(21);
  });

  it('the scheme takes a rough cost of 0', async () => {
    expect(await costBy('ptas', classic(1, [[7, 5, 0]]))).toBe(0);
  });

  it('DP1 charges the release when the longest lot is deferred', async () => {
    const problem = classic(1, [
      [100, 2, 1],
      [100, 1, 50],
    ]);
    expect(await costBy('dp1', problem)).toBe(51);
  });

  it.each(['dp1', 'dp2', 'approx', 'ptas'])(
    '%s runs what must run, and trades at the makespan rate',
    async (method) => {
      const lots = [
        [10, 60],
        [10, 120, 3],
      ];
      expect(await costBy(method, classic(1, lots))).toBe(73);
      expect(await costBy(method, classic(1, lots, { makespan: 1 / 100 }))).toBe(1.9);
      expect(await costBy(method, classic(1, lots, { makespan: 0 }))).toBe(0);
    },
  );
});

describe('each method runs as itself', () => {
  it("algorithm A costs exactly twice the optimum on the paper's three jobs", async () => {
    const problem = classic(1, [
      [0, 1, 2],
      [0, 1, 0],
      [1, 0, 2],
    ]);
    expect([await costBy('approx', problem), leastCost(problem)]).toEqual([2, 1]);
  });

  it.each(['fblpt', 'dp1', 'dp2', 'approx', 'ptas'])('%s takes a problem with no lots', async (method) => {
    expect(await solveInProcess(classic(2, []), { method })).toMatchObject({ batches: [], status: 'optimal' });
  });

  it('DP1 agrees with DP2 on 2,000 lots', async () => {
    const problem = busyProblem(1, 2_000, 48, 0);
    expect(await costBy('dp1', problem)).toBe(await costBy('dp2', problem));
  });
});

describe('refusals', () => {
  const hard = () => {
    const random = new Random(1);
    const { lots, ovens } = busyProblem(1, 400, 10, 0);
    return { ovens, lots: lots.map((lot) => ({ ...lot, release: 90 * random.below(10) })) };
  };

  it('name the feature or the number of release times', async () => {
    const withOverhead = { ...classic(1, [[0, 1]]), ovens: [{ id: 'A', capacity: 1, overhead: 5 }] };
    await expect(costBy('approx', withOverhead)).rejects.toThrow(/approx cannot take .* an oven overhead/);
    await expect(costBy('dp1', busyProblem(1, 3, 1, 9))).rejects.toThrow(/3 distinct release times.* at most 1/);
  });

  it('DP2 refuses a table that outgrows its limit', async () => {
    await expect(costBy('dp2', hard())).rejects.toThrow(/beyond the reach .* outgrown the limit/);
  });

  it('DP1 refuses a table that would not fit', async () => {
    await expect(costBy('dp1', busyProblem(1, 70_000, 30_000, 0))).rejects.toThrow(/lots times capacity/);
  });

  it('come at the time limit, and on cancelling', async () => {
    let clock = 0;
    const now = () => (clock += 10);
    const timed = solveInProcess(hard(), { method: 'dp2', timeLimitSeconds: 0.5 }, { now });
    await expect(timed).rejects.toThrow(/did not finish within the time limit/);
    const cancelled = solveInProcess(hard(), { method: 'ptas' }, { now, cancelled: () => true });
    await expect(cancelled).rejects.toThrow(InputError);
  });
});
