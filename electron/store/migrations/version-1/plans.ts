import { grouped, idsOf, same } from '../../../../core/shop/common/rows.js';
import type { PlannedShop, Release, ShopPlan, StayCounts } from '../../../../core/shop/planning/shop-plan.js';
import { DAY_MS } from '../../../../core/shop/time/instant.js';
import { runsOf } from './runs.js';
import type { OldWorkspace } from './tables.js';

type Planned = OldWorkspace & Required<Pick<OldWorkspace, 'plan'>>;

const SERIAL = 1;

function staysBy({ runs }: OldWorkspace, at: number, lots: readonly string[]): StayCounts {
  const wanted = new Set(lots);
  const earlier = runs.filter(({ endedAt = Infinity }) => endedAt <= at).flatMap((run) => idsOf(run.lots));
  return [
    ...grouped(
      earlier.filter((id) => wanted.has(id)),
      (id) => id,
    ),
  ].map(([id, all]) => [id, all.length]);
}

/** Each batch keeps the name that it had on screen and on paper. */
export function planOf(workspace: Planned): ShopPlan {
  const { basis, plan, pinned } = workspace.plan;
  const runs = runsOf(workspace);
  const ended = new Set(basis.endedRuns);
  // Runs that had left the workspace by then were no part of the plan either.
  const ofPlan = [...runs].filter(
    ([id, { endedAt = Infinity }]) => !ended.has(id) && endedAt >= basis.startAt - 14 * DAY_MS,
  );
  const runOfLot = new Map(ofPlan.flatMap(([, run]) => run.lots.map(({ id }) => [id, run.id])));
  const running = new Set(basis.problem.pinned?.flatMap((pin) => (pin.running ? pin.lots : [])));
  const rank = new Map(basis.problem.ovens.map(({ id }, at) => [id, at]));
  const toLoad = plan.batches
    .filter(({ lots }) => !running.has(lots[0]!))
    .sort((a, b) => a.start - b.start || rank.get(a.oven)! - rank.get(b.oven)!);
  const names = new Map(toLoad.map((batch, at) => [batch, `B${at + 1}`]));
  return {
    basis: {
      ...basis,
      endedRuns: basis.endedRuns.flatMap((id) => runs.get(id)?.id ?? []),
      stays: staysBy(workspace, basis.startAt, idsOf(basis.problem.lots)),
    },
    plan,
    pinned,
    keptDeferred: idsOf(workspace.lots.filter(({ keptDeferred }) => keptDeferred)),
    ids: plan.batches.map((batch) => runOfLot.get(batch.lots[0]!) ?? names.get(batch)!),
    serial: SERIAL,
  };
}

/** The plan is the released one only if it is that very plan, with its recipes and hours. */
export function releaseOf(
  workspace: OldWorkspace,
  released: OldWorkspace['plan'],
  lastEntry: number,
): Release | undefined {
  if (!workspace.release) return undefined;
  const { revision, at, batches, deferrals } = workspace.release;
  const essence = (it: OldWorkspace['plan']): unknown =>
    it && [
      it.basis.startAt,
      it.plan.batches.map(({ start, end, lots }) => [start, end, lots]),
      it.basis.problem.lots.map(({ ovens: _ovens, ...lot }) => lot),
    ];
  const stays = staysBy(
    workspace,
    at,
    batches.flatMap(({ lots }) => lots),
  );
  const isCurrent = released !== undefined && same(essence(released), essence(workspace.plan));
  const ids = isCurrent ? planOf({ ...workspace, plan: workspace.plan! }).ids : [];
  return { revision, at, ids, ...(isCurrent && { serial: SERIAL }), lastEntry, batches, stays, deferrals };
}

/** A revision's frozen workspace, in which every lot already has its stage. */
export function shopOfRevision(workspace: Required<OldWorkspace>): PlannedShop {
  return {
    plant: workspace.plant,
    lots: workspace.lots.map(({ keptDeferred: _kept, edited, ...lot }) => ({
      ...lot,
      ...(edited && { edited: edited.filter((field) => field !== 'held') }),
    })),
    runs: [...runsOf(workspace).values()],
    plan: planOf(workspace),
    release: { ...releaseOf(workspace, workspace.plan, 0)!, stays: [] },
    lastBatch: 0,
  };
}
