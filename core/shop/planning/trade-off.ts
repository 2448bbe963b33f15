import { checkedCost } from '../../model/check.js';
import { finishOf, type Plan } from '../../model/plan.js';
import { ProblemIndex } from '../../model/problem-index.js';
import type { Problem } from '../../model/problem.js';

/** The finish times to try, as shares of the usual plan's, the nearest first. */
const SHARES = [0.9, 1.15, 0.78, 1.35, 0.65, 0.5];

/**
 * The other points of the trade between finish time and deferral cost: the cheapest plan that ends by each of several
 * times. Varying the price of finish time instead would find only the corners, often just "run all" and "run nothing".
 */
export function tradeOffProblems(problem: Problem, usual: Plan): Problem[] {
  const index = ProblemIndex.of(problem);
  const pinsEnd = finishOf({ ...usual, batches: usual.batches.filter((batch) => index.pinOf(batch)) });
  const longest = problem.lots.reduce((most, lot) => Math.max(most, (lot.release ?? 0) + lot.duration), 0);
  // A plan that defers everything has no finish to take shares of.
  const finish = finishOf(usual) || longest;
  const horizons = new Set(SHARES.map((share) => Math.max(pinsEnd, Math.round(share * finish))));
  horizons.delete(finishOf(usual));
  return [...horizons].map((horizon) => ({ ...problem, horizon, costs: { ...problem.costs, makespan: 0 } }));
}

/** A point's plan at the real problem's prices. There is none if ending by then leaves out a lot that must run. */
export function tradeOffPoint(problem: Problem, usual: Plan, found: Plan): Plan | undefined {
  if (found.unplaced.length > usual.unplaced.length) return undefined;
  const cost = checkedCost(problem, found);
  return { ...found, cost, lowerBound: Math.min(usual.lowerBound, cost.total), status: 'feasible' };
}
