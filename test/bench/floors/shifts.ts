import { checkedCost } from '../../../core/model/check.js';
import type { Batch, Plan } from '../../../core/model/plan.js';
import type { Problem } from '../../../core/model/problem.js';
import { withActions } from '../../../core/shop/actions/apply.js';
import { floorNow } from '../../../core/shop/floor/floor-now.js';
import { recordedOutlook } from '../../../core/shop/planning/outlook.js';
import { draftOf, preparePlanning } from '../../../core/shop/planning/prepare.js';
import { batchesToLoad } from '../../../core/shop/planning/runs-of-plan.js';
import { toProblem } from '../../../core/shop/planning/to-problem.js';
import { deferralOf } from '../../../core/shop/plant/plant.js';
import { applyListImport, prepareListImport } from '../../../core/shop/reconcile/import-list.js';
import { releasePlan } from '../../../core/shop/release/release.js';
import { DAY_MINUTES, HOUR_MS, instantOf, tickOf } from '../../../core/shop/time/instant.js';
import { adoptPlan, emptyWorkspace, shopOf, type Workspace } from '../../../core/shop/workspace/workspace.js';
import { upheaval } from '../../../core/solve/look-ahead/steadiness.js';
import type { SolveOptions } from '../../../core/solve/options.js';
import { ORIGIN, type Arriving, type RunningFloor } from './running-floor.js';

const SHIFT = 8 * 60;
const initials = 'BM';

export type Planner = (
  problem: Problem,
  options: Pick<SolveOptions, 'startFrom' | 'steadyUntil' | 'outlook'>,
) => Promise<Plan>;

export interface Outcome {
  /** What was really paid. */
  readonly cost: number;
  /** Shares: of the lots that ran, and of the lots that each plan had for the 24 hours from the next one. */
  readonly onTime: number;
  readonly moved: number;
  /** From its arrival to its load, or to the end for a lot that was never loaded. */
  readonly waitHours: ReadonlyMap<string, number>;
  readonly sentOut: number;
  /** Lots that were still waiting at the end. */
  readonly starved: readonly string[];
}

function withListed(workspace: Workspace, lots: readonly Arriving[], state: 'waiting' | 'finished', now: number) {
  const list = { name: 'wip.csv', rows: lots.map((lot) => ({ ...lot, state })), carried: [], unread: [] };
  return applyListImport(
    workspace,
    prepareListImport(workspace, list, {}, now).listImport,
    { isWhole: false, initials },
    now,
  );
}

/** All the weeks as one problem, at the costs that are really paid: no finish time, and no price for postponing. */
export function hindsightProblem({ plant, lots }: RunningFloor): Problem {
  const workspace = withListed({ ...emptyWorkspace('UTC'), plant }, lots, 'waiting', ORIGIN);
  const problem = toProblem(floorNow(workspace), ORIGIN, new Set(), false);
  const stays = deferralOf(plant.costs) === 'postpone';
  return {
    ...problem,
    lots: problem.lots.map((lot) => (stays ? { ...lot, deferCost: undefined } : lot)),
    costs: { ...problem.costs, makespan: 0 },
  };
}

function withUnloads(workspace: Workspace, now: number): Workspace {
  const due = floorNow(workspace).runs.filter(({ state, dueOutAt }) => state === 'running' && dueOutAt <= now);
  return withActions(
    workspace,
    due.map(({ id, dueOutAt }) => ({ type: 'unload', run: id, at: dueOutAt, initials })),
    now,
  );
}

/**
 * Runs the floor as an operator would. Every eight hours: import the new lots, plan, and release, which freezes the
 * first hours. Then record the shift's loads and unloads, and send out what is deferred, if the plant does that.
 */
export async function runShifts(floor: RunningFloor, planner: Planner, mostDays: number): Promise<Outcome> {
  const { plant, noticeHours } = floor;
  const unlisted = [...floor.lots];
  const waiting = new Map(floor.lots.map(({ id, data }) => [id, data.readyAt]));
  const batches: Batch[] = [];
  const deferred: string[] = [];
  const near = { lots: 0, moved: 0 };
  let workspace = withListed({ ...emptyWorkspace('UTC'), plant }, floor.history, 'finished', ORIGIN);
  for (let tick = 0; waiting.size > 0 && tick < mostDays * DAY_MINUTES; tick += SHIFT) {
    const now = instantOf(ORIGIN, tick);
    const count = unlisted.filter(({ data }) => data.readyAt <= now + noticeHours * HOUR_MS).length;
    workspace = withListed(withUnloads(workspace, now), unlisted.splice(0, count), 'waiting', now);
    const preparation = preparePlanning(shopOf(workspace, now), now);
    const { basis, startFrom, steadyUntil } = preparation;
    const plan = await planner(basis.problem, { startFrom, steadyUntil, outlook: recordedOutlook(workspace, now) });
    workspace = adoptPlan(workspace, draftOf(preparation, plan), now);
    const stamp = { number: 1 + tick / SHIFT, at: now, initials, note: '' };
    workspace = { ...workspace, release: releasePlan(shopOf(workspace, now), stamp, workspace.issued.entry).release };
    const { lots, moved, dropped } = upheaval(startFrom?.batches ?? [], plan.batches, DAY_MINUTES);
    near.lots += lots;
    near.moved += moved + dropped;

    const loads = batchesToLoad(shopOf(workspace, now)).filter(({ start }) => start < SHIFT);
    for (const { id, oven, start, end, lots: ids } of loads.toSorted((a, b) => a.start - b.start)) {
      const at = instantOf(now, start);
      workspace = withActions(withUnloads(workspace, at), [{ type: 'load', oven, ids, batch: id, at, initials }], at);
      batches.push({ oven, start: tick + start, end: tick + end, lots: ids });
      for (const lot of ids) waiting.delete(lot);
    }
    const shiftEnd = instantOf(now, SHIFT);
    const ids =
      deferralOf(plant.costs) === 'subcontract' ? plan.deferred.filter((id) => waiting.get(id) < shiftEnd) : [];
    if (ids.length > 0) workspace = withActions(workspace, [{ type: 'send-out', ids, initials }], shiftEnd);
    for (const id of ids) waiting.delete(id);
    deferred.push(...ids);
  }

  const starved = [...waiting.keys()];
  const whole = hindsightProblem({ ...floor, lots: floor.lots.filter(({ id }) => !waiting.has(id)) });
  const batchOf = new Map(batches.flatMap((batch) => batch.lots.map((id) => [id, batch] as const)));
  const ran = whole.lots.filter(({ id }) => batchOf.has(id));
  const waitOf = ({ id, data }: Arriving) =>
    ((batchOf.get(id)?.start ?? mostDays * DAY_MINUTES) - tickOf(ORIGIN, data.readyAt)) / 60;
  return {
    cost: checkedCost(whole, { batches, deferred, unplaced: [] }).total,
    onTime: ran.filter(({ id, due = Infinity }) => batchOf.get(id).end <= due).length / ran.length,
    moved: near.moved / near.lots,
    waitHours: new Map(floor.lots.filter(({ id }) => !deferred.includes(id)).map((lot) => [lot.id, waitOf(lot)])),
    sentOut: deferred.length,
    starved,
  };
}
