import type { BoardDowntime, Oven, Problem, Span } from '../../model/problem.js';
import { defined } from '../common/rows.js';
import type { FloorNow } from '../floor/floor-now.js';
import { jobsOf } from '../floor/jobs.js';
import { crewIsAlwaysThere, crewPeriods } from '../plant/calendar.js';
import { loadMinutesOf, overheadMinutes, type Plant, type PlantOven } from '../plant/plant.js';
import { isInOven } from '../record/run.js';
import { DAY_MINUTES, instantOf, minutesDown, minutesUp, tickOf, type Instant, type Period } from '../time/instant.js';
import { occupancyOf } from './occupancy.js';
import { pricedLots } from './prices.js';
import { keptDeferred, plannableLots } from './problem-lots.js';
import { linked } from './step-links.js';

const spanOf = ({ from, to }: Period, startAt: Instant): Span => [
  minutesDown(tickOf(startAt, from)),
  minutesUp(tickOf(startAt, to)),
];

export function problemOven(oven: PlantOven, startAt: Instant): Oven {
  const downtime = oven.downtime.filter(({ to }) => to > startAt).map((period) => spanOf(period, startAt));
  return {
    id: oven.id,
    capacity: oven.slots,
    ...(overheadMinutes(oven) > 0 && { overhead: overheadMinutes(oven) }),
    ...(oven.staysHot && { staysHot: true }),
    ...(oven.recipe !== undefined && { recipe: oven.recipe }),
    ...(downtime.length > 0 && { downtime }),
  };
}

export const boardDowntimeOf = ({ boards }: Plant, startAt: Instant): BoardDowntime[] =>
  boards.flatMap(({ id: type, downtime = [] }) =>
    downtime
      .filter(({ to }) => to > startAt)
      .map((out) => {
        const [from, to] = spanOf(out, startAt);
        return { type, count: out.count, from, to };
      }),
  );

/** How far the calendar is spelt out: time to run every lot alone, a week apart, after the last known event. */
function reachMinutes({ lots, ovens, pinned = [], boardDowntime = [] }: Problem): number {
  const events = [
    ...lots.map(({ release = 0 }) => release),
    ...ovens.flatMap(({ downtime = [] }) => downtime.map(([, to]) => to)),
    ...boardDowntime.map(({ to }) => to),
    ...pinned.map(({ end = 0 }) => end),
  ];
  const oneByOne = lots.reduce((sum, lot) => sum + lot.duration + (lot.after?.gap ?? 0) + 7 * DAY_MINUTES, 0);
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

/** The floor in minutes from `startAt`. What is in the ovens is pinned; the operator's pins are not yet. */
export function toProblem(
  given: FloorNow,
  startAt: Instant,
  deferred: ReadonlySet<string> = new Set(),
  pricesWaiting = true,
): Problem {
  const floor = jobsOf(given);
  const { plant } = floor;
  const running = floor.runs.filter((run) => isInOven(run) && plant.ovens.some(({ id }) => id === run.oven));
  const { pins, lots, readyAt } = occupancyOf(floor, running, startAt, startAt);
  const { loaders } = plant;
  const boardDowntime = boardDowntimeOf(plant, startAt);
  const problem: Problem = {
    lots: [
      ...(pricesWaiting ? pricedLots : plannableLots)(floor, startAt).map(([job, lot]) =>
        linked(deferred.has(lot.id) ? keptDeferred(lot) : lot, job, startAt, startAt),
      ),
      ...lots,
    ],
    ovens: plant.ovens.map((oven) =>
      defined({
        ...problemOven(oven, startAt),
        readyAt: readyAt.get(oven.id),
        loadTime: loaders && loadMinutesOf(oven),
      }),
    ),
    ...(loaders !== undefined && { loaders }),
    ...(plant.changeovers.length > 0 && {
      changeovers: plant.changeovers.map(({ from, to, minutes, cost }) => ({ from, to, time: minutes, cost })),
    }),
    ...(plant.boards.length > 0 && { boards: Object.fromEntries(plant.boards.map(({ id, count }) => [id, count])) }),
    ...(boardDowntime.length > 0 && { boardDowntime }),
    ...(pins.size > 0 && { pinned: [...pins.values()] }),
    costs: { makespan: plant.costs.finishPerHour / 60, ovenTime: plant.costs.ovenPerHour / 60 },
  };
  const windows = loadWindows(plant, startAt, reachMinutes(problem));
  return windows ? { ...problem, loadWindows: windows } : problem;
}
