import { checkedCost } from '../../../core/model/check.js';
import { solve } from '../../../core/node/solve.js';
import { applyAction } from '../../../core/shop/actions/apply.js';
import { adoptDraft } from '../../../core/shop/planning/adopt.js';
import { draftOf, preparePlanning } from '../../../core/shop/planning/prepare.js';
import { emptyPlant, newOven } from '../../../core/shop/plant/plant.js';
import { HOUR_MS } from '../../../core/shop/time/instant.js';
import { byId } from '../../../core/shop/workspace/workspace.js';

/** Monday 2 March 2026, 06:00 UTC. */
export const START = Date.UTC(2026, 2, 2, 6);
export const at = (hours) => START + hours * HOUR_MS;
export const DAY_SHIFT = [{ name: 'Day', days: [1, 2, 3, 4, 5], start: '06:00', end: '18:00' }];

export const lot = (id, hours, more = {}) => ({ id, minutes: hours * 60, stage: 'waiting', origin: 'list', ...more });

/** Two ovens, X and Y, of four slots each, unless `plant` says otherwise. */
export const shop = (lots, plant = {}) => ({
  plant: { ...emptyPlant('UTC'), ovens: [newOven('X', 4), newOven('Y', 4)], ...plant },
  lots: lots.toSorted(byId),
  runs: [],
});

/** Gives the workspace a plan written out as `[oven, start hour, ...lots]`. The other lots are left out. */
export function planned(workspace, ...rows) {
  const preparation = preparePlanning(workspace, START);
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
  return adoptDraft(workspace, draftOf(preparation, plan));
}

export const act = (workspace, action, hour = 0) => applyAction(workspace, action, at(hour)).workspace;
export const override = (workspace, move, hour = 0) => act(workspace, { type: 'override', override: move }, hour);
export const load = (workspace, batchOf, hour = 0) => act(workspace, { type: 'load', batchOf, initials: 'AB' }, hour);

export async function draftAgain(workspace, now, choices = {}) {
  const preparation = preparePlanning(workspace, now, choices);
  const options = { startFrom: preparation.startFrom, threads: 1, seed: 1, iterations: 2000 };
  return draftOf(preparation, await solve(preparation.basis.problem, options));
}

/** The plan as `[oven, start hour, ...lots]`, oven by oven, in hours from START. */
export const rowsOf = ({ basis, plan }) =>
  plan.batches
    .toSorted((a, b) => a.oven.localeCompare(b.oven))
    .map(({ oven, start, lots }) => [oven, (basis.startAt - START) / HOUR_MS + start / 60, ...lots.toSorted()]);
