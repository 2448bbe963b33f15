import type { Schedule } from '../../model/plan.js';
import { releaseOf, type Lot, type Problem } from '../../model/problem.js';
import type { Decision } from './deliberation.js';
import type { Outlook } from './outlook.js';

/**
 * The problem of what comes after a decision. Its plans are plans of the real problem, at the same cost, if
 * `withRealDeferrals` mends their lists. Sending a lot out cannot be undone, so a lot that would leave during this
 * shift has to stay unless it is hopeless.
 */
export function remainingProblem(problem: Problem, decision: Decision, { deferral, shiftTicks }: Outlook): Problem {
  const pinned = [
    ...(problem.pinned ?? []),
    ...decision.batches.map(({ oven, start, lots }) => ({ oven, start, lots })),
  ];
  const placed = new Set(pinned.flatMap(({ lots }) => lots));
  const remaining = (lot: Lot): Lot => {
    const stays =
      deferral === 'subcontract' && !lot.after && releaseOf(lot) < shiftTicks && !decision.hopeless.has(lot.id);
    return { ...lot, release: Math.max(releaseOf(lot), decision.until), ...(stays && { deferCost: undefined }) };
  };
  return { ...problem, pinned, lots: problem.lots.map((lot) => (placed.has(lot.id) ? lot : remaining(lot))) };
}

/** The decided batches, and then what is left of an earlier plan. */
export function remainingStart(earlier: Schedule, { batches }: Decision): Schedule {
  const placed = new Set(batches.flatMap(({ lots }) => lots));
  const rest = earlier.batches
    .map((batch) => ({ ...batch, lots: batch.lots.filter((id) => !placed.has(id)) }))
    .filter(({ lots }) => lots.length > 0);
  return {
    batches: [...batches, ...rest].sort((a, b) => a.start - b.start),
    deferred: earlier.deferred.filter((id) => !placed.has(id)),
    unplaced: earlier.unplaced.filter(({ lot }) => !placed.has(lot)),
  };
}

/** A lot that was made to stay, but found no place, is deferred after all. */
export function withRealDeferrals({ batches, deferred, unplaced }: Schedule, problem: Problem): Schedule {
  const deferrable = new Set(problem.lots.flatMap(({ id, deferCost }) => (deferCost === undefined ? [] : id)));
  return {
    batches,
    deferred: [...deferred, ...unplaced.flatMap(({ lot }) => (deferrable.has(lot) ? lot : []))],
    unplaced: unplaced.filter(({ lot }) => !deferrable.has(lot)),
  };
}
