import type { PlanRequest } from '../../core/contract/planning.js';
import type { Plan, Schedule } from '../../core/model/plan.js';
import { solve } from '../../core/node/solve.js';
import { draftOf, type Preparation } from '../../core/shop/planning/prepare.js';
import { asFreeAs, betterOf } from '../../core/shop/planning/what-if.js';
import type { Progress } from '../../core/solve/options.js';
import type { JobContext } from './job.js';
import type { PlanReport } from './plan-job.js';

/** Each side is searched this many times, with an equal share of the work that a plan gets. */
const ROUNDS = 2;

/**
 * Plans the floor with and without a change. After each round a side takes the other's plan if it can and that is
 * better, so a setback never comes out cheaper for a lucky search, nor a relief dearer. Neither side looks ahead, since
 * a plan that waits for likely arrivals pays for them in a way that its cost does not show.
 */
export async function proposeWhatIf(
  unchanged: Preparation,
  changed: Preparation,
  { actions, effort = 1 }: PlanRequest,
  { signal, report }: JobContext<PlanReport>,
): Promise<void> {
  const baseline = asFreeAs(changed.basis.problem, unchanged);
  let searches = 0;

  async function search({ basis }: Preparation, startFrom: Schedule | undefined): Promise<Plan> {
    const done = searches++;
    const onProgress = ({ fraction }: Progress): void =>
      report({ type: 'progress', fraction: (done + fraction) / (2 * ROUNDS) });
    return solve(basis.problem, { effort: effort / ROUNDS, startFrom, signal, onProgress });
  }

  let without: Plan | undefined;
  let withIt: Plan | undefined;
  do {
    without = await search(baseline, without ?? baseline.startFrom);
    withIt = betterOf(changed.basis.problem, await search(changed, withIt ?? changed.startFrom), without);
    without = betterOf(baseline.basis.problem, without, withIt);
  } while (searches < 2 * ROUNDS && !signal.aborted);
  report({ type: 'proposal', actions, draft: draftOf(changed, withIt), baseline: draftOf(baseline, without) });
}
