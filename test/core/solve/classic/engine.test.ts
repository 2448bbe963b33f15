import { describe, expect, it } from 'vitest';
import { solveInProcess } from '../in-process.js';
import { leastCost, leastOvenTime } from './exhaustive.js';
import { awkwardProblem, busyProblem, classic, seeds } from './problems.js';

const ovenTime = ({ batches }) => batches.reduce((sum, { start, end }) => sum + end - start, 0);
const provenGap = (plan) => 1 - plan.lowerBound / plan.cost.total;
const outline = ({ batches }) => batches.map(({ start, lots }) => `${start}: ${lots.join(' ')}`);

describe('small problems', () => {
  it('are solved and proven', async () => {
    for (const problem of seeds(400).map((seed) => awkwardProblem(seed))) {
      const plan = await solveInProcess(problem, { iterations: 100_000 });
      const optimum = leastCost(problem);
      expect(plan.status, JSON.stringify(problem)).toBe('optimal');
      expect(Math.abs(plan.cost.total - optimum), JSON.stringify(problem)).toBeLessThanOrEqual(1e-10 * optimum);
    }
  });

  it('get the least oven time among plans of equal cost', async () => {
    for (const problem of seeds(200).map((seed) => awkwardProblem(seed, { mostLots: 6 }))) {
      const plan = await solveInProcess(problem, { iterations: 100_000 });
      expect(ovenTime(plan), JSON.stringify(problem)).toBe(leastOvenTime(problem));
    }
  });

  it('start early where waiting would be free', async () => {
    const lots = [0, 50, 0, 50, 500].map((release) => [release, 10]);
    const plan = await solveInProcess(classic(2, lots));
    expect(plan.batches.map(({ start }) => start)).toEqual([0, 50, 500]);
  });

  it('put lots that take no time into batches that run anyway', async () => {
    const lots = [0, 10, 0].map((duration) => [0, duration]);
    expect(outline(await solveInProcess(classic(3, lots)))).toEqual(['0: L1 L2 L3']);
  });

  it('may have no lots', async () => {
    expect(await solveInProcess(classic(2, []))).toMatchObject({ batches: [], lowerBound: 0, status: 'optimal' });
  });

  it('stop at the proof, whatever work is allowed', async () => {
    const plan = await solveInProcess(busyProblem(1, 20, 3, 0.5), { iterations: 1e15 });
    expect(plan.status).toBe('optimal');
  });
});

describe('larger problems', () => {
  it('are never planned worse than by algorithm A, even with no work allowed', async () => {
    for (const seed of seeds(150)) {
      const problem = seed % 2 ? awkwardProblem(seed, { mostLots: 40 }) : busyProblem(seed, 60, 5, seed / 200);
      const [ours, theirs] = await Promise.all([
        solveInProcess(problem, { iterations: 0 }),
        solveInProcess(problem, { method: 'approx' }),
      ]);
      expect(ours.cost.total).toBeLessThanOrEqual(theirs.cost.total * (1 + 1e-10));
    }
  });

  it.each([
    ['some twenty batches', busyProblem(2, 200, 10, 0.8), 0.04],
    ['hundreds of batches', busyProblem(3, 1_200, 3, 1), 0.02],
  ])('of %s improve on the first plan, and come close to their bound', async (_, problem, gap) => {
    const first = await solveInProcess(problem, { iterations: 0 });
    const plan = await solveInProcess(problem, { iterations: 100_000 });
    expect(plan.cost.total).toBeLessThan(first.cost.total);
    expect(provenGap(plan)).toBeLessThan(gap);
  });

  it('of any awkward kind keep bounds that longer runs respect', async () => {
    for (const problem of seeds(12).map((seed) => awkwardProblem(seed, { mostLots: 250 }))) {
      const plans = [
        await solveInProcess(problem, { iterations: 2_000, seed: 1 }),
        await solveInProcess(problem, { iterations: 15_000, seed: 2, threads: 2 }),
      ];
      const bound = Math.max(...plans.map(({ lowerBound }) => lowerBound));
      expect(bound).toBeLessThanOrEqual(Math.min(...plans.map(({ cost }) => cost.total)));
    }
  });

  it('with one release time are proven at any size', async () => {
    expect((await solveInProcess(busyProblem(4, 5_000, 7, 0), { iterations: 50_000 })).status).toBe('optimal');
  });

  it('in minutes, with releases off the hour, get as close a bound', async () => {
    const { ovens, lots } = busyProblem(5, 120, 8, 0.8);
    const inMinutes = lots.map((lot, at) => ({ ...lot, duration: 60 * lot.duration, release: 60 * lot.release + at }));
    const plan = await solveInProcess({ ovens, lots: inMinutes, costs: { makespan: 1 / 60 } }, { iterations: 100_000 });
    expect(provenGap(plan)).toBeLessThan(0.04);
  });
});

describe('starting from an earlier plan', () => {
  const problem = busyProblem(6, 80, 6, 0.8);

  it('keeps one that is not beaten', async () => {
    const { batches, deferred, unplaced } = await solveInProcess(problem, { iterations: 50_000 });
    const startFrom = { batches, deferred: deferred.toReversed(), unplaced };
    expect(await solveInProcess(problem, { iterations: 200, seed: 9, startFrom })).toMatchObject(startFrom);
  });

  it('repairs a stale one', async () => {
    const startFrom = await solveInProcess(problem, { iterations: 50_000 });
    const changed = { ...problem, lots: [...problem.lots.slice(1), { id: 'new', duration: 1 }] };
    const plan = await solveInProcess(changed, { iterations: 0, startFrom });
    expect(plan.cost.total).toBeLessThanOrEqual(startFrom.cost.total + 1);
    const smaller = { ...problem, ovens: [{ id: 'B', capacity: 2 }] };
    expect((await solveInProcess(smaller, { iterations: 0, startFrom })).unplaced).toEqual([]);
  });
});
