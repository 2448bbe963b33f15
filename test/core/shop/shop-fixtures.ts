import { checkedCost } from '../../../core/model/check.js';
import { solve } from '../../../core/node/solve.js';
import { applyAction } from '../../../core/shop/actions/apply.js';
import { byId } from '../../../core/shop/common/rows.js';
import { everyLot, floorNow } from '../../../core/shop/floor/floor-now.js';
import { draftOf, preparePlanning } from '../../../core/shop/planning/prepare.js';
import { batchesToLoad } from '../../../core/shop/planning/runs-of-plan.js';
import { describeCause, staleCauses } from '../../../core/shop/planning/staleness.js';
import { toProblem } from '../../../core/shop/planning/to-problem.js';
import { emptyPlant, newOven } from '../../../core/shop/plant/plant.js';
import { applyListImport, inPlantTerms, prepareListImport } from '../../../core/shop/reconcile/import-list.js';
import { releasePlan } from '../../../core/shop/release/release.js';
import { sheetOf } from '../../../core/shop/release/to-sheet.js';
import { HOUR_MS } from '../../../core/shop/time/instant.js';
import { adoptPlan, emptyWorkspace, shopOf } from '../../../core/shop/workspace/workspace.js';

/** Monday 2 March 2026, 06:00 UTC. */
export const START = Date.UTC(2026, 2, 2, 6);
export const at = (hours) => START + Math.round(hours * HOUR_MS);
export const DAY_SHIFT = [{ name: 'Day', days: [1, 2, 3, 4, 5], start: '06:00', end: '18:00' }];

/** A listed lot's order. Without hours, its device gives them. */
export const lot = (id, hours, more = {}) => ({
  id,
  origin: 'list',
  listed: { ...(hours !== undefined && { minutes: hours * 60 }), ...more },
});

/** Two ovens, X and Y, of four slots each, unless `plant` says otherwise. */
export const shop = (orders, plant = {}) => ({
  ...emptyWorkspace('UTC'),
  plant: { ...emptyPlant('UTC'), ovens: [newOven('X', 4), newOven('Y', 4)], ...plant },
  orders: orders.toSorted(byId),
});

export const shopAt = (workspace, hour = 0) => shopOf(workspace, at(hour));
export const sheetAt = (workspace, hour = 0) => sheetOf(shopAt(workspace, hour), at(hour));
export const problemAt = (workspace, hour = 0) => toProblem(floorNow(workspace), at(hour));
export const causesAt = (workspace, hour = 0) => staleCauses(shopAt(workspace, hour)).map(describeCause);
export const lotOf = (workspace, id) => everyLot(workspace).get(id);
export const runsOf = (workspace) => floorNow(workspace).runs;

/** Gives the workspace a plan written out as `[oven, start hour, ...lots]`. The other lots are left out. */
export function planned(workspace, ...rows) {
  const preparation = preparePlanning(shopAt(workspace), START);
  const { problem } = preparation.basis;
  const batches = rows.map(([oven, hour, ...lots]) => {
    const burnIn = Math.max(...problem.lots.filter(({ id }) => lots.includes(id)).map(({ duration }) => duration));
    const overhead = problem.ovens.find(({ id }) => id === oven).overhead ?? 0;
    return { oven, start: hour * 60, end: hour * 60 + overhead + burnIn, lots };
  });
  const rest = problem.lots.filter(({ id }) => !batches.some(({ lots }) => lots.includes(id)));
  const schedule = {
    batches,
    deferred: rest.filter(({ deferCost }) => deferCost !== undefined).map(({ id }) => id),
    unplaced: rest.filter(({ deferCost }) => deferCost === undefined).map(({ id }) => ({ lot: id, reason: '' })),
  };
  const plan = { ...schedule, cost: checkedCost(problem, schedule), lowerBound: 1, status: 'feasible' };
  return adoptPlan(workspace, draftOf(preparation, plan), START);
}

/** Signed by AB, unless it says otherwise. */
export const act = (workspace, action, hour = 0) =>
  applyAction(workspace, { initials: 'AB', ...action }, at(hour)).workspace;
export const override = (workspace, move, hour = 0) => act(workspace, { type: 'override', override: move }, hour);

/** Loads the planned batch that has this lot. */
export function load(workspace, lotId, hour = 0, more = {}) {
  const { id, oven, lots } = batchesToLoad(shopAt(workspace, hour)).find((batch) => batch.lots.includes(lotId));
  return act(workspace, { type: 'load', oven, ids: lots, batch: id, ...more }, hour);
}

export function release(workspace, number = 1, hour = 0) {
  const stamp = { number, at: at(hour), initials: 'AB', note: '' };
  return { ...workspace, release: releasePlan(shopAt(workspace, hour), stamp, workspace.issued.entry).release };
}

/** A row of a list that has columns for hours and status. */
export const row = (id, hours, state = 'waiting', more = {}) => ({
  id,
  state,
  ...more,
  data: { ...lot(id, hours).listed, ...more.data },
});

export function prepared(workspace, rows, hour = 0, { verdicts = {}, carried = [] } = {}) {
  const list = { name: 'wip.csv', rows, carried: ['minutes', 'held', ...carried], unread: [] };
  return prepareListImport(workspace, inPlantTerms(workspace, list, at(hour)), verdicts, at(hour));
}

export function imported(workspace, rows, hour = 0, options = {}) {
  const { listImport } = prepared(workspace, rows, hour, options);
  return applyListImport(workspace, listImport, { isWhole: true, initials: 'AB' }, at(hour));
}

export async function draftAgain(workspace, now, choices = {}) {
  const preparation = preparePlanning(shopOf(workspace, now), now, choices);
  const options = { startFrom: preparation.startFrom, threads: 1, seed: 1, iterations: 2000 };
  return draftOf(preparation, await solve(preparation.basis.problem, options));
}

export const planAgain = async (workspace, hour = 0) =>
  adoptPlan(workspace, await draftAgain(workspace, at(hour)), at(hour));

/** The plan as `[oven, start hour, ...lots]`, oven by oven, in hours from START. */
export const rowsOf = ({ basis, plan }) =>
  plan.batches
    .toSorted((a, b) => a.oven.localeCompare(b.oven))
    .map(({ oven, start, lots }) => [oven, (basis.startAt - START) / HOUR_MS + start / 60, ...lots.toSorted()]);
