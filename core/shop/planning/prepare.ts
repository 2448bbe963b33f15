import { checkedCost } from '../../model/check.js';
import { InputError } from '../../model/input-error.js';
import type { Plan, Schedule } from '../../model/plan.js';
import { byHandSchedule } from '../../solve/by-hand.js';
import type { Method } from '../../solve/options.js';
import { floorToMinute, type Instant } from '../time/instant.js';
import { hasPlan, type PlanBasis, type Workspace } from '../workspace/workspace.js';
import { carryOver } from './carry-over.js';
import type { Draft, PinChange } from './draft.js';
import { toProblem } from './to-problem.js';

export interface PlanningChoices {
  readonly method?: Method;
  readonly ignoreFreeze?: boolean;
}

/** All that is known of a plan before the solver runs. */
export interface Preparation {
  readonly basis: PlanBasis;
  readonly startFrom?: Schedule;
  readonly pinned: readonly string[];
  readonly pinChanges: readonly PinChange[];
}

/** The problem as it stands at `now`, with the pins and the freeze of the current plan. */
export function poseProblem(
  workspace: Workspace,
  now: Instant,
  { ignoreFreeze = false }: PlanningChoices = {},
): Omit<Preparation, 'basis'> & Pick<PlanBasis, 'startAt' | 'problem'> {
  const startAt = floorToMinute(now);
  const problem = toProblem(workspace, startAt);
  if (!hasPlan(workspace)) return { startAt, problem, pinned: [], pinChanges: [] };
  const { pins, pinnedLots, pinChanges, startFrom } = carryOver(workspace, problem, startAt, !ignoreFreeze);
  const pinnedProblem = pins.length > 0 ? { ...problem, pinned: [...(problem.pinned ?? []), ...pins] } : problem;
  return { startAt, problem: pinnedProblem, pinned: pinnedLots, pinChanges, startFrom };
}

export function preparePlanning(workspace: Workspace, now: Instant, choices: PlanningChoices = {}): Preparation {
  const { plant, runs } = workspace;
  if (plant.ovens.length === 0) throw new InputError('The plant has no oven. Add one, with its slots, and plan again.');
  const { startAt, problem, ...carried } = poseProblem(workspace, now, choices);
  const schedule = byHandSchedule(problem);
  const byHand = { cost: checkedCost(problem, schedule).total, unplaced: schedule.unplaced.length };
  const endedRuns = runs.filter(({ state }) => state !== 'running').map(({ id }) => id);
  return { ...carried, basis: { startAt, problem, plant, endedRuns, method: choices.method ?? 'auto', byHand } };
}

export function draftOf({ basis, pinned, pinChanges }: Preparation, plan: Plan): Draft {
  return { basis, plan: { ...plan, cost: checkedCost(basis.problem, plan) }, pinned, pinChanges };
}
