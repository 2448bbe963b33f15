import { checkedCost } from '../../model/check.js';
import { InputError } from '../../model/input-error.js';
import { finishOf } from '../../model/plan.js';
import { runsOfPlan } from '../planning/runs-of-plan.js';
import { describeCause, staleCauses } from '../planning/staleness.js';
import { instantOf } from '../time/instant.js';
import {
  hasPlan,
  type PlannedWorkspace,
  type Release,
  type Revision,
  type RevisionSummary,
  type Workspace,
} from '../workspace/workspace.js';

/** The workspace, provided that it has a plan that agrees with its data. `toDo` ends "Plan again before you…". */
export function withCurrentPlan(workspace: Workspace, toDo: string): PlannedWorkspace {
  if (!hasPlan(workspace)) throw new InputError(`There is no plan yet. Press Plan before you ${toDo}.`);
  const causes = staleCauses(workspace).map(describeCause);
  if (causes.length > 0)
    throw new InputError(`The plan is out of date: ${causes.join('; ')}. Plan again before you ${toDo}.`);
  return workspace;
}

function countDeferrals({ lots, release, plan: { plan } }: PlannedWorkspace): Release['deferrals'] {
  const waiting = new Set(lots.filter(({ stage }) => stage === 'waiting').map(({ id }) => id));
  const counts = new Map(release?.deferrals.filter(([lot]) => waiting.has(lot)));
  for (const lot of plan.deferred) counts.set(lot, (counts.get(lot) ?? 0) + 1);
  return [...counts];
}

/** Without the work that was finished before the plan: that is no input, and would be most of every revision. */
function inputsOf(workspace: PlannedWorkspace): PlannedWorkspace {
  const runs = runsOfPlan(workspace);
  const inRuns = new Set(runs.flatMap(({ lots }) => lots.map(({ id }) => id)));
  return { ...workspace, runs, lots: workspace.lots.filter(({ id, stage }) => stage !== 'done' || inRuns.has(id)) };
}

/** Freezes the current plan as a numbered revision. */
export function releasePlan(
  given: Workspace,
  stamp: Pick<RevisionSummary, 'number' | 'at' | 'initials' | 'note'>,
): { workspace: PlannedWorkspace; revision: Revision } {
  const current = withCurrentPlan(given, 'release it');
  const { basis, plan } = current.plan;
  const release: Release = {
    revision: stamp.number,
    at: stamp.at,
    batches: plan.batches.map(({ oven, start, lots }) => ({ oven, loadAt: instantOf(basis.startAt, start), lots })),
    deferred: plan.deferred,
    deferrals: countDeferrals(current),
  };
  const workspace = { ...current, release };
  const revision: Revision = {
    ...stamp,
    cost: checkedCost(basis.problem, plan).total,
    finishAt: instantOf(basis.startAt, finishOf(plan)),
    batches: plan.batches.length,
    plannedLots: plan.batches.reduce((sum, { lots }) => sum + lots.length, 0),
    deferredLots: plan.deferred.length,
    workspace: inputsOf(workspace),
  };
  return { workspace, revision };
}
