import type { PlanRequest } from '../../core/contract/planning.js';
import type { Plan } from '../../core/model/plan.js';
import { solve } from '../../core/node/solve.js';
import type { Action } from '../../core/shop/actions/action.js';
import type { Draft } from '../../core/shop/planning/draft.js';
import { draftOf, preparePlanning } from '../../core/shop/planning/prepare.js';
import { tradeOffActions } from '../../core/shop/planning/trade-off.js';
import type { Instant } from '../../core/shop/time/instant.js';
import type { Workspace } from '../../core/shop/workspace.js';
import type { Progress } from '../../core/solve/options.js';
import type { JobContext } from './job.js';
import { withActions } from './with-actions.js';

export interface PlanJob {
  readonly workspace: Workspace;
  readonly now: Instant;
  readonly request: PlanRequest;
}

/** Every plan in a report has passed the checker. The last reports are the job's result. */
export type PlanReport =
  | { readonly type: 'proposal'; readonly actions: readonly Action[]; readonly draft: Draft }
  /** `plan` replaces that of the last proposal. */
  | { readonly type: 'progress'; readonly fraction: number; readonly plan?: Plan };

/** Each point of a trade-off gets this share of the work that a plan would. */
const TRADE_OFF_EFFORT = 0.25;

/** The window's work for a new plan grows with the lots, so the pause between plans does too. */
const pauseBetweenPlansMs = (lots: number): number => Math.max(200, lots / 4);

/** `report` takes fractions of this one proposal's work. */
async function propose(
  { workspace, now, request }: PlanJob,
  { signal, report }: JobContext<PlanReport>,
): Promise<void> {
  const { actions, method, epsilon, effort, ignoreFreeze } = request;
  const preparation = preparePlanning(withActions(workspace, actions, now), now, { method, ignoreFreeze });
  const { problem } = preparation.basis;
  let sentAtMs: number | undefined;
  let unsent: Plan | undefined;

  function send(fraction: number, plan: Plan): void {
    const draft = draftOf(preparation, plan);
    report(
      sentAtMs === undefined ? { type: 'proposal', actions, draft } : { type: 'progress', fraction, plan: draft.plan },
    );
    sentAtMs = performance.now();
    unsent = undefined;
  }

  function onProgress({ fraction, plan }: Progress): void {
    unsent = plan ?? unsent;
    const isDue = sentAtMs === undefined || performance.now() - sentAtMs >= pauseBetweenPlansMs(problem.lots.length);
    if (unsent && isDue) send(fraction, unsent);
    else report({ type: 'progress', fraction });
  }

  send(1, await solve(problem, { method, epsilon, effort, startFrom: preparation.startFrom, signal, onProgress }));
}

export async function planJob(job: PlanJob, context: JobContext<PlanReport>): Promise<void> {
  const { workspace, now, request } = job;
  if (request.purpose !== 'trade-off') return propose(job, context);
  const points = tradeOffActions(withActions(workspace, request.actions, now));
  const effort = (request.effort ?? 1) * TRADE_OFF_EFFORT;
  for (const [at, actions] of points.entries()) {
    if (context.signal.aborted) return;
    const report = (news: PlanReport): void =>
      context.report(news.type === 'progress' ? { ...news, fraction: (at + news.fraction) / points.length } : news);
    const point = { ...request, effort, actions: [...request.actions, ...actions] };
    await propose({ ...job, request: point }, { signal: context.signal, report });
  }
}
