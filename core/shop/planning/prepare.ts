import { checkedCost } from '../../model/check.js';
import { InputError } from '../../model/input-error.js';
import type { Plan, Schedule } from '../../model/plan.js';
import type { Method } from '../../solve/options.js';
import { idsOf } from '../common/rows.js';
import { jobsOf } from '../floor/jobs.js';
import { DAY_MINUTES, floorToMinute, type Instant } from '../time/instant.js';
import { carryOver } from './carry-over.js';
import { hasPlan, stayCountsOf, type Draft, type PinChange, type PlanBasis, type Shop } from './shop-plan.js';
import { toProblem } from './to-problem.js';

export interface PlanningChoices {
  readonly method?: Method;
  readonly ignoreFreeze?: boolean;
}

/** All that is known of a plan before the solver runs. */
export interface Preparation {
  readonly basis: PlanBasis;
  readonly startFrom?: Schedule;
  readonly steadyUntil?: number;
  readonly pinned: readonly string[];
  readonly keptDeferred: readonly string[];
  readonly pinChanges: readonly PinChange[];
}

/** The problem as it stands at `now`, with the pins and the freeze of the current plan. */
export function poseProblem(
  shop: Shop,
  now: Instant,
  { ignoreFreeze = false, method = 'auto' }: PlanningChoices = {},
): Omit<Preparation, 'basis'> & Pick<PlanBasis, 'startAt' | 'problem'> {
  const startAt = floorToMinute(now);
  const deferred = new Set(shop.plan?.keptDeferred);
  const keptDeferred = idsOf(
    jobsOf(shop).lots.filter(({ id, stage, mustRun }) => deferred.has(id) && stage === 'waiting' && !mustRun),
  );
  const problem = toProblem(shop, startAt, new Set(keptDeferred), method === 'auto');
  if (!hasPlan(shop)) return { startAt, problem, pinned: [], keptDeferred, pinChanges: [] };
  const { pins, pinnedLots, pinChanges, startFrom } = carryOver(shop, problem, startAt, !ignoreFreeze);
  const pinnedProblem = pins.length > 0 ? { ...problem, pinned: [...(problem.pinned ?? []), ...pins] } : problem;
  return {
    startAt,
    problem: pinnedProblem,
    pinned: pinnedLots,
    keptDeferred,
    pinChanges,
    startFrom,
    steadyUntil: DAY_MINUTES,
  };
}

export function preparePlanning(shop: Shop, now: Instant, choices: PlanningChoices = {}): Preparation {
  const { plant, runs } = shop;
  if (plant.ovens.length === 0) throw new InputError('The plant has no oven. Add one, with its slots, and plan again.');
  const { startAt, problem, ...carried } = poseProblem(shop, now, choices);
  const endedRuns = idsOf(runs.filter(({ state }) => state !== 'running'));
  const { method = 'auto' } = choices;
  return {
    ...carried,
    basis: {
      startAt,
      problem,
      plant,
      endedRuns,
      stays: stayCountsOf(shop),
      method,
      pricesWaiting: method === 'auto',
    },
  };
}

export function draftOf({ basis, pinned, keptDeferred, pinChanges }: Preparation, plan: Plan): Draft {
  return { basis, plan: { ...plan, cost: checkedCost(basis.problem, plan) }, pinned, keptDeferred, pinChanges };
}
