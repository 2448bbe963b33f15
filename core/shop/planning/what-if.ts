import { checkPlan } from '../../model/check.js';
import type { Cost, Plan, Schedule } from '../../model/plan.js';
import { ProblemIndex } from '../../model/problem-index.js';
import { isRunning, ovenTimeRate, type Pin, type Problem } from '../../model/problem.js';
import type { Preparation } from './prepare.js';
import type { KeptPlan } from './shop-plan.js';

// The two sides of a what-if must differ by the change alone: not by freedom, by search or by what is counted.

const keyOf = ({ oven, start, lots }: Pin): string => JSON.stringify([oven, start, lots.toSorted()]);

/** The side without the change, freed of the pins that the change has moved or let go. */
export function asFreeAs(changed: Problem, unchanged: Preparation): Preparation {
  const { problem } = unchanged.basis;
  const kept = new Set(changed.pinned?.map(keyOf));
  const pinned = problem.pinned?.filter((pin) => isRunning(pin) || kept.has(keyOf(pin)));
  return pinned ? { ...unchanged, basis: { ...unchanged.basis, problem: { ...problem, pinned } } } : unchanged;
}

/** The other side's schedule without the lots that this side lacks. A batch that loses its longest lot ends sooner. */
function withKnownLots(problem: Problem, { batches, deferred, unplaced }: Schedule): Schedule {
  const { lots: known, ovens } = ProblemIndex.of(problem);
  return {
    batches: batches.flatMap((batch) => {
      const lots = batch.lots.filter((id) => known.has(id));
      if (lots.length === batch.lots.length) return batch;
      const burnIn = lots.reduce((longest, id) => Math.max(longest, known.get(id)!.duration), 0);
      const end = batch.start + (ovens.get(batch.oven)?.overhead ?? 0) + burnIn;
      return lots.length > 0 ? { ...batch, lots, end } : [];
    }),
    deferred: deferred.filter((id) => known.has(id)),
    unplaced: unplaced.filter(({ lot }) => known.has(lot)),
  };
}

/** `own`, unless the other side's plan keeps this side's rules too and is better. */
export function betterOf(problem: Problem, own: Plan, other: Schedule): Plan {
  const schedule = withKnownLots(problem, other);
  const verdict = checkPlan(problem, schedule);
  if (!verdict.valid) return own;
  const placedMore = own.unplaced.length - schedule.unplaced.length;
  if ((placedMore || own.cost.total - verdict.cost.total) <= 0) return own;
  const lowerBound = placedMore > 0 ? 0 : Math.min(own.lowerBound, verdict.cost.total);
  return { ...schedule, cost: verdict.cost, lowerBound, status: 'feasible' };
}

/** Without the oven time that the runs have had already, which aborting one does not give back. */
export function costToCome({ basis, plan: { batches, cost } }: KeptPlan): Cost {
  const ticks = batches.reduce((sum, { start, end }) => sum + Math.max(0, Math.min(0, end) - start), 0);
  const spent = ovenTimeRate(basis.problem) * ticks;
  return { ...cost, ovenTime: cost.ovenTime - spent, total: cost.total - spent };
}
