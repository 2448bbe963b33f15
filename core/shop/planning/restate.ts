import { checkedCost, checkPlan } from '../../model/check.js';
import type { Plan, Schedule } from '../../model/plan.js';
import { isRunning, type Problem } from '../../model/problem.js';
import { defined, same } from '../common/rows.js';
import type { KeptPlan } from './shop-plan.js';

/**
 * A plan after a change that the solver had no part in. `open` is its problem as it is now, with no pin but the runs.
 * The bound was proven of the problem as it was, with its pins, so it stays only while the schedule answers that too.
 */
export function restated(
  { basis, plan }: KeptPlan,
  open: Problem,
  schedule: Schedule,
): Pick<KeptPlan, 'basis' | 'plan'> {
  const cost = checkedCost(open, schedule);
  const ahead = plan.lookAhead && { lookAhead: plan.lookAhead };
  const asItWas = checkPlan(basis.problem, schedule);
  if (!asItWas.valid) {
    return {
      basis: { ...basis, problem: open },
      plan: { ...schedule, cost, lowerBound: 0, status: 'feasible', ...ahead },
    };
  }
  const inRuns = new Set(open.pinned?.flatMap(({ lots }) => lots));
  const pins = basis.problem.pinned?.filter((pin) => !isRunning(pin) && !inRuns.has(pin.lots[0]!)) ?? [];
  const pinned = pins.length > 0 ? [...(open.pinned ?? []), ...pins] : open.pinned;
  const was = new Map(basis.problem.lots.map((lot) => [lot.id, lot]));
  const lots = open.lots.map((lot) => {
    const before = was.get(lot.id)!;
    const isTiedAnew = lot.release !== before?.release || !same(lot.after, before.after);
    return inRuns.has(lot.id) || isTiedAnew ? lot : before;
  });
  // What has been loaded since is priced as a fact, which moves the cost of every plan by the same amount.
  const lowerBound = Math.max(0, Math.min(plan.lowerBound + cost.total - asItWas.cost.total, cost.total));
  const isBest = asItWas.cost.total <= plan.cost.total && schedule.unplaced.length === plan.unplaced.length;
  const status: Plan['status'] = isBest ? plan.status : 'feasible';
  return {
    basis: { ...basis, problem: defined({ ...open, lots, pinned }) },
    plan: { ...schedule, cost, lowerBound, status, ...ahead },
  };
}
