import type { Batch } from '../../model/plan.js';
import type { PlannedWorkspace, Run } from '../workspace/workspace.js';

/** The runs that are part of the current plan: those in the ovens when it was made, and those loaded from it. */
export function runsOfPlan({ runs, plan: { basis } }: PlannedWorkspace): Run[] {
  const ended = new Set(basis.endedRuns);
  return runs.filter(({ id }) => !ended.has(id));
}

/** Finds the run that a batch of the current plan has become. */
export function runFinder(workspace: PlannedWorkspace): (batch: Batch) => Run | undefined {
  const runOfLot = new Map(runsOfPlan(workspace).flatMap((run) => run.lots.map(({ id }) => [id, run] as const)));
  return (batch) => runOfLot.get(batch.lots[0]!);
}
