import type { Lot, Oven, Pin, Problem, Span } from '../../model/problem.js';
import { statusOf, type ShopLot } from '../orders/lot-data.js';
import { keyedById } from '../workspace/patch.js';
import { overheadMinutes, type Plant, type PlantOven } from '../plant/plant.js';
import { lotResolver, type ResolvedLot } from '../orders/resolve-lot.js';
import { crewIsAlwaysThere, crewPeriods } from '../plant/calendar.js';
import { instantOf, minutesDown, minutesUp, tickOf, type Instant } from '../time/instant.js';
import type { Run, Workspace } from '../workspace/workspace.js';

const DAY_MINUTES = 24 * 60;
/** An overdue unload has not happened, so its oven stays taken for about as long as seeing to it takes. */
const OVERDUE_UNLOAD_MINUTES = 15;

/** Many lots ask the same of a plant, which never changes. */
const qualifiedByPlant = new WeakMap<Plant, Map<string, string[]>>();

function qualifiedOvens({ ovens: only, recipe, boardType }: ResolvedLot, plant: Plant): string[] | undefined {
  const known = qualifiedByPlant.get(plant) ?? new Map<string, string[]>();
  qualifiedByPlant.set(plant, known);
  const key = JSON.stringify([recipe, boardType]);
  const takes = ({ recipes, boardTypes }: PlantOven): boolean =>
    (recipes?.includes(recipe) ?? true) && (boardType === undefined || (boardTypes?.includes(boardType) ?? true));
  const able = known.get(key) ?? plant.ovens.filter(takes).map(({ id }) => id);
  known.set(key, able);
  const qualified = only ? able.filter((id) => only.includes(id)) : able;
  return qualified.length === plant.ovens.length ? undefined : qualified;
}

/** The lot in minutes from `startAt`, without the fields that are at their default. */
export function problemLot(lot: ResolvedLot, plant: Plant, startAt: Instant): Lot {
  const ovens = qualifiedOvens(lot, plant);
  return {
    id: lot.id,
    duration: lot.minutes,
    release: lot.readyAt === undefined ? 0 : Math.max(0, minutesUp(tickOf(startAt, lot.readyAt))),
    ...(lot.deferCost !== undefined && { deferCost: lot.deferCost }),
    ...(lot.boards !== 1 && { size: lot.boards }),
    ...(lot.recipe !== '' && { recipe: lot.recipe }),
    ...(lot.maxMinutes !== undefined && { maxDuration: lot.maxMinutes }),
    ...(lot.dueAt !== undefined && {
      due: minutesDown(tickOf(startAt, lot.dueAt)),
      ...(lot.lateFee ? { lateFee: lot.lateFee } : {}),
      ...(lot.latePerHour ? { lateRate: lot.latePerHour / 60 } : {}),
    }),
    ...(ovens && { ovens }),
    ...(lot.boardType !== undefined && { board: lot.boardType }),
  };
}

/** The model has no pin for a deferral: a lot that no oven may take is deferred in every plan. */
export const keptDeferred = (lot: Lot): Lot => (lot.deferCost === undefined ? lot : { ...lot, ovens: [] });

/** The lots that wait, are not held and have their hours, each beside what the solver is told of it. */
export function plannableLots({ plant, lots }: Workspace, startAt: Instant): [ShopLot, Lot][] {
  const resolve = lotResolver(plant);
  return lots.flatMap((lot): [ShopLot, Lot][] => {
    const resolution = statusOf(lot) === 'waiting' ? resolve(lot) : undefined;
    return resolution?.ok ? [[lot, problemLot(resolution.lot, plant, startAt)]] : [];
  });
}

function runningLots({ plant, lots }: Workspace, runs: readonly Run[], startAt: Instant): Lot[] {
  const resolve = lotResolver(plant);
  const shopLots = keyedById(lots);
  return runs.flatMap(({ recipe, lots: loaded }) =>
    loaded.flatMap((asLoaded) => {
      const resolution = resolve({ ...shopLots.get(asLoaded.id), ...asLoaded, creditedMinutes: 0, servedMinutes: 0 });
      if (!resolution.ok) return [];
      const lot = { ...resolution.lot, recipe, boardType: asLoaded.boardType, deferCost: undefined };
      return problemLot(lot, plant, startAt);
    }),
  );
}

function runningPin(run: Run, startAt: Instant): Pin {
  const start = minutesDown(tickOf(startAt, run.loadedAt));
  const dueOut = minutesUp(tickOf(startAt, run.dueOutAt));
  const end = Math.max(start, dueOut < 0 ? OVERDUE_UNLOAD_MINUTES : dueOut);
  return { oven: run.oven, start, end, running: true, lots: run.lots.map(({ id }) => id) };
}

function problemOven(oven: PlantOven, startAt: Instant): Oven {
  const downtime = oven.downtime
    .filter(({ to }) => to > startAt)
    .map(({ from, to }): Span => [minutesDown(tickOf(startAt, from)), minutesUp(tickOf(startAt, to))]);
  return {
    id: oven.id,
    capacity: oven.slots,
    ...(overheadMinutes(oven) > 0 && { overhead: overheadMinutes(oven) }),
    ...(oven.recipe !== undefined && { recipe: oven.recipe }),
    ...(downtime.length > 0 && { downtime }),
  };
}

/** How far the calendar is spelt out: time to run every lot alone, a week apart, after the last known event. */
function reachMinutes({ lots, ovens, pinned = [] }: Problem): number {
  const events = [
    ...lots.map(({ release = 0 }) => release),
    ...ovens.flatMap(({ downtime = [] }) => downtime.map(([, to]) => to)),
    ...pinned.map(({ end = 0 }) => end),
  ];
  const oneByOne = lots.reduce((sum, lot) => sum + lot.duration + 7 * DAY_MINUTES, 0);
  // Each year costs the solver hundreds of windows, so a long list gets four times its work, and at least a year.
  const slots = ovens.reduce((sum, { capacity }) => sum + capacity, 0) || 1;
  const work = lots.reduce((sum, lot) => sum + (lot.size ?? 1) * (lot.duration + DAY_MINUTES), 0) / slots;
  const reach = events.reduce((a, b) => Math.max(a, b), 0) + Math.min(oneByOne, Math.max(4 * work, 365 * DAY_MINUTES));
  return Math.ceil(Math.min(reach + 90 * DAY_MINUTES, 30 * 365 * DAY_MINUTES));
}

function loadWindows(plant: Plant, startAt: Instant, reach: number): Span[] | undefined {
  if (crewIsAlwaysThere(plant)) return undefined;
  const windows = crewPeriods(plant, { from: startAt, to: instantOf(startAt, reach) }).map(({ from, to }): Span => [
    minutesUp(tickOf(startAt, from)),
    minutesUp(tickOf(startAt, to)),
  ]);
  return windows[0]?.[0] === 0 && windows[0][1] === reach ? undefined : windows;
}

/** The workspace in minutes from `startAt`. What is in the ovens is pinned; the operator's pins are not yet. */
export function toProblem(workspace: Workspace, startAt: Instant): Problem {
  const { plant } = workspace;
  const runs = workspace.runs.filter(({ state }) => state === 'running');
  const problem: Problem = {
    lots: [
      ...plannableLots(workspace, startAt).map(([shopLot, lot]) => (shopLot.keptDeferred ? keptDeferred(lot) : lot)),
      ...runningLots(workspace, runs, startAt),
    ],
    ovens: plant.ovens.map((oven) => problemOven(oven, startAt)),
    ...(plant.changeovers.length > 0 && {
      changeovers: plant.changeovers.map(({ from, to, minutes, cost }) => ({ from, to, time: minutes, cost })),
    }),
    ...(plant.boards.length > 0 && { boards: Object.fromEntries(plant.boards.map(({ id, count }) => [id, count])) }),
    ...(runs.length > 0 && { pinned: runs.map((run) => runningPin(run, startAt)) }),
    costs: { makespan: plant.costs.finishPerHour / 60, ovenTime: plant.costs.ovenPerHour / 60 },
  };
  const windows = loadWindows(plant, startAt, reachMinutes(problem));
  return windows ? { ...problem, loadWindows: windows } : problem;
}
