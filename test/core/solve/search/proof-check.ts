import { InputError } from '../../../../core/model/input-error.js';
import type { Problem } from '../../../../core/model/problem.js';
import { solve } from '../../../../core/node/solve.js';
import type { Work } from '../../../../core/solve/classic/work.js';
import { Random } from '../../../../core/solve/random.js';
import { basisOf } from '../../../../core/solve/search/bounds/basis.js';
import { batchBound } from '../../../../core/solve/search/bounds/batches/batch-bound.js';
import { familiesOf } from '../../../../core/solve/search/bounds/batches/families.js';
import { gridOver } from '../../../../core/solve/search/bounds/batches/grid.js';
import { withStepsCharged } from '../../../../core/solve/search/bounds/batches/step-charges.js';
import { toFloor } from '../../../../core/solve/search/floor/floor.js';
import { pinnedLayout } from '../../../../core/solve/search/floor/pins.js';
import { Prospects } from '../../../../core/solve/search/floor/prospects.js';
import { Prover } from '../../../../core/solve/search/prover.js';
import { smallestPlan } from '../../../../core/solve/search/start/smallest-plan.js';
import { exhaustiveCosts } from './exhaustive.js';
import { randomProblem, withCrewRules } from './random-problem.js';

const LAST_START = 17;

/** Far enough for tiny problems to come close to their best bound. */
function advance(work: Work) {
  for (let slices = 0; slices < 800 && !work.next().done; slices++);
}

/** All that the bounds alone can prove, when told of a plan far dearer than the best, so that nothing holds them back. */
export function boundWithoutProof(problem: Problem, unplaced: number, cost: number, finishTick: number): number {
  const floor = toFloor(problem);
  const prospects = new Prospects(floor, pinnedLayout(floor));
  const prover = new Prover(prospects, smallestPlan(prospects), {
    score: () => ({ unplaced, cost: 1.5 * cost + 5, ovenTicks: 0, sumOfStarts: 0 }),
    finish: () => finishTick,
    layout: () => [],
    offer: () => {},
  });
  advance(prover.packingWork());
  advance(prover.pricingWork());
  return prover.bound().cost;
}

/** The bound by whole batches alone, with the coarse time, short span and merged durations that large problems get. */
export function coarseBound(problem: Problem, unplaced: number, cost: number, seed: number): number {
  const random = new Random(seed);
  const floor = toFloor(problem);
  const basis = withStepsCharged(basisOf(new Prospects(floor, pinnedLayout(floor)), unplaced));
  if (basis.demands.length === 0) return 0;
  const design = {
    families: familiesOf(basis.demands, random.pick([1, 2, 9])),
    grid: gridOver(basis.prospects, random.between(1, 30), random.between(1, 4)),
    steps: 0,
  };
  const rents = {
    payments: new Float64Array(basis.demands.length),
    boards: [...floor.boardStock.keys()],
    between: () => 0,
  };
  let best = 0;
  advance(
    batchBound(basis, design, rents, {
      cost: () => 1.5 * cost + 5,
      raiseBound: (bound) => (best = Math.max(best, bound)),
    }),
  );
  return best;
}

/** A tiny problem in which nothing can start after `LAST_START`. */
function tinyProblem(seed: number, crewRules: boolean): Problem {
  const plain = randomProblem(seed, { lots: 4, ovens: 2, span: 10 });
  const problem = crewRules ? withCrewRules(plain, seed, 10) : plain;
  const windows = problem.loadWindows?.filter(([from]) => from <= LAST_START) ?? [[0, Infinity]];
  return { ...problem, loadWindows: windows.map(([from, to]) => [from, Math.min(to, LAST_START + 1)]) };
}

/** Compares the solver's proof, refusal and bounds with exhaustive search. Throws on a difference. */
export async function checkProofs(seed: number, crewRules: boolean): Promise<'refused' | 'unplaced' | 'placed'> {
  const problem = tinyProblem(seed, crewRules);
  const costs = exhaustiveCosts(problem, LAST_START);
  const fewest = costs.findIndex(Number.isFinite);
  const fail = (fault: string) =>
    new Error(`Seed ${seed}: ${fault} (least costs ${costs}) in ${JSON.stringify(problem)}`);

  const plan = await solve(problem, { threads: 1, iterations: 200_000 }).catch((error) => {
    if (error instanceof InputError && fewest < 0) return undefined;
    throw fail(error.message);
  });
  if (!plan) return 'refused';
  if (
    plan.status !== 'optimal' ||
    plan.unplaced.length !== fewest ||
    Math.abs(plan.cost.total - costs[fewest]) > 1e-9
  ) {
    throw fail(`the plan is ${JSON.stringify(plan)}`);
  }
  for (let unplaced = fewest; unplaced <= fewest + 1; unplaced++) {
    const least = Math.min(...costs.slice(0, unplaced + 1));
    const bound = Math.max(
      boundWithoutProof(problem, unplaced, least, 1 + (seed % 25)),
      coarseBound(problem, unplaced, least, seed),
    );
    if (bound > least + 1e-9) throw fail(`the bound for ${unplaced} unplaced is ${bound}`);
  }
  return fewest > 0 ? 'unplaced' : 'placed';
}
