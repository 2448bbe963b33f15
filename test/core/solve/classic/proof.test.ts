import { describe, expect, it } from 'vitest';
import { Incumbent } from '../../../../core/solve/classic/incumbent.js';
import { toInstance } from '../../../../core/solve/classic/instance.js';
import { instantBound } from '../../../../core/solve/classic/proof/fluid-bound.js';
import { costGrain, roundUp } from '../../../../core/solve/classic/grain.js';
import { Prover } from '../../../../core/solve/classic/proof/prover.js';
import { finish } from '../../../../core/solve/classic/work.js';
import { solveInProcess } from '../in-process.js';
import { leastCost } from './exhaustive.js';
import { awkwardProblem, busyProblem, classic, seeds } from './problems.js';

/** Starts from a poor plan, so that a false bound is not hidden by the incumbent's cost. */
function proverFor(problem) {
  const instance = toInstance(problem);
  const incumbent = new Incumbent(instance);
  incumbent.offer(problem.lots.map((_, lot) => [lot]));
  incumbent.offer([]);
  return { incumbent, prover: new Prover(instance, incumbent) };
}

const hasCost = (problem) => leastCost(problem) > 0;

describe('with no help from the search', () => {
  it('every bound holds at every moment, and the exact method ends at the optimum', () => {
    for (const [at, problem] of seeds(400)
      .map((seed) => awkwardProblem(seed))
      .filter(hasCost)
      .entries()) {
      const optimum = leastCost(problem);
      const { prover, incumbent } = proverFor(problem);
      let highest = instantBound(toInstance(problem));
      for (const work of [prover.findQuickBounds(), prover.price(at % 2 ? 3e5 : 1), prover.branch(Infinity)]) {
        do highest = Math.max(highest, prover.lowerBound);
        while (!work.next().done);
      }
      const slack = 1e-10 * optimum;
      expect(Math.max(highest, prover.lowerBound), JSON.stringify(problem)).toBeLessThanOrEqual(optimum + slack);
      expect(prover.lowerBound, JSON.stringify(problem)).toBeGreaterThanOrEqual(optimum - slack);
      expect(incumbent.cost).toBeLessThanOrEqual(optimum + slack);
    }
  });

  it('the exact method agrees with DP2 on 24 lots', async () => {
    for (const seed of seeds(12)) {
      const { lots, ovens } = busyProblem(seed, 24, 4, 0.6);
      const problem = { ovens, lots: lots.map((lot) => ({ ...lot, release: lot.release - (lot.release % 25) })) };
      const { prover, incumbent } = proverFor(problem);
      finish(prover.price(2e6));
      finish(prover.branch(Infinity));
      const { cost } = await solveInProcess(problem, { method: 'dp2' });
      expect([prover.lowerBound, incumbent.cost]).toEqual([cost.total, cost.total]);
    }
  });
});

describe('the grain of costs', () => {
  const grainOf = (lots, costs) => costGrain(toInstance(classic(1, lots, costs)));

  it('covers whole hours in minutes, cents, and neither', () => {
    expect(grainOf([[120, 240, 6]], { makespan: 1 / 60 })).toBe(2);
    expect(grainOf([[7, 60, 0.25]], { makespan: 1 / 60 })).toBe(1 / 60);
    expect(grainOf([[1, 2, Math.PI]])).toBe(0);
  });

  it('does not round a bound up for noise', () => {
    expect([roundUp(10.2, 1), roundUp(10 + 1e-12, 1)]).toEqual([11, 10 + 1e-12]);
  });
});
