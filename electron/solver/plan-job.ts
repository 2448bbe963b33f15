import type { PlanRequest, Proposal } from '../../core/contract/planning.js';
import type { Plan } from '../../core/model/plan.js';
import { solve } from '../../core/node/solve.js';
import { withActions } from '../../core/shop/actions/apply.js';
import { recordedOutlook } from '../../core/shop/planning/outlook.js';
import { draftOf, preparePlanning, type Preparation } from '../../core/shop/planning/prepare.js';
import { tradeOffPoint, tradeOffProblems } from '../../core/shop/planning/trade-off.js';
import type { Instant } from '../../core/shop/time/instant.js';
import { shopOf, type Workspace } from '../../core/shop/workspace/workspace.js';
import type { Outlook } from '../../core/solve/look-ahead/outlook.js';
import type { Progress } from '../../core/solve/options.js';
import type { JobContext } from './job.js';
import { proposeWhatIf } from './what-if.js';

export interface PlanJob {
  readonly workspace: Workspace;
  readonly now: Instant;
  readonly request: PlanRequest;
}

/** Every plan in a report has passed the checker. The last reports are the job's result. */
export type PlanReport =
  | ({ readonly type: 'proposal' } & Omit<Proposal, 'id'>)
  /** `plan` replaces that of the last proposal. */
  | { readonly type: 'progress'; readonly fraction: number; readonly plan?: Plan };

/** Each further point of a trade-off gets this share of the work that a plan would. */
const TRADE_OFF_EFFORT = 0.25;

/** The window's work for a new plan grows with the lots, so the pause between plans does too. */
const pauseBetweenPlansMs = (lots: number): number => Math.max(200, lots / 4);

/** `report` takes fractions of this one proposal's work. */
async function propose(
  preparation: Preparation & { readonly outlook?: Outlook },
  { actions, method, epsilon, effort }: PlanRequest,
  { signal, report }: JobContext<PlanReport>,
): Promise<Plan> {
  const {
    basis: { problem },
    startFrom,
    steadyUntil,
    outlook,
  } = preparation;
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

  const plan = await solve(problem, { method, epsilon, effort, startFrom, steadyUntil, outlook, signal, onProgress });
  send(1, plan);
  return plan;
}

/** The usual plan first, which takes half of the progress bar, and then a proposal for each other point. */
async function proposeTradeOff(
  preparation: Preparation,
  request: PlanRequest,
  { signal, report }: JobContext<PlanReport>,
): Promise<void> {
  const { problem } = preparation.basis;
  const halved = (news: PlanReport): void =>
    report(news.type === 'progress' ? { ...news, fraction: news.fraction / 2 } : news);
  const usual = await propose(preparation, request, { signal, report: halved });
  const points = tradeOffProblems(problem, usual);
  const effort = (request.effort ?? 1) * TRADE_OFF_EFFORT;
  for (const [at, point] of points.entries()) {
    if (signal.aborted) return;
    const onProgress = ({ fraction }: Progress): void =>
      report({ type: 'progress', fraction: (1 + (at + fraction) / points.length) / 2 });
    const plan = tradeOffPoint(problem, usual, await solve(point, { effort, startFrom: usual, signal, onProgress }));
    if (plan) report({ type: 'proposal', actions: request.actions, draft: draftOf(preparation, plan) });
  }
}

/** The search reports by the clock, even when one of its threads has hung. The watchdog must hear only of real work. */
export function withoutRepeats(report: (news: PlanReport) => void): (news: PlanReport) => void {
  let lastFraction: number | undefined;
  return (news) => {
    if (news.type === 'progress' && !news.plan && news.fraction === lastFraction) return;
    if (news.type === 'progress') lastFraction = news.fraction;
    report(news);
  };
}

export async function planJob({ workspace, now, request }: PlanJob, context: JobContext<PlanReport>): Promise<void> {
  const tried = withActions(workspace, request.actions, now);
  const preparation = preparePlanning(shopOf(tried, now), now, request);
  // The paper's methods run on this thread, and cannot tell how far they are, so any report of theirs is a sign of life.
  const report = (request.method ?? 'auto') === 'auto' ? withoutRepeats(context.report) : context.report;
  if (request.purpose === 'what-if') {
    const unchanged = preparePlanning(shopOf(workspace, now), now, request);
    return proposeWhatIf(unchanged, preparation, request, { ...context, report });
  }
  // A trade-off is between plans for today's lots alone.
  if (request.purpose === 'trade-off') return proposeTradeOff(preparation, request, { ...context, report });
  const outlook = recordedOutlook(tried, now);
  await propose({ ...preparation, outlook }, request, { ...context, report });
}
