import { ProblemIndex } from '../../model/problem-index.js';
import { counted, duration, someOf } from '../common/format.js';
import { keyedById } from '../workspace/patch.js';
import type { Plant, PlantOven } from '../plant/plant.js';
import { instantOf, MINUTE_MS, type Instant } from '../time/instant.js';
import type { PlannedWorkspace, Run } from '../workspace/workspace.js';
import { runFinder, runsOfPlan } from './runs-of-plan.js';
import { keptDeferred, plannableLots } from './to-problem.js';

/** A load or unload this near its planned time is on plan. */
export const ON_TIME_MS = 15 * MINUTE_MS;

type Setting = 'changeovers' | 'boards' | 'shifts' | 'costs';

/** Something that has changed under the plan. */
export type Cause =
  | { readonly kind: 'lots-new' | 'lots-gone' | 'lots-held' | 'lots-changed'; readonly ids: readonly string[] }
  | { readonly kind: 'ovens' | 'downtime'; readonly ids: readonly string[] }
  | { readonly kind: 'setting'; readonly setting: Setting }
  | { readonly kind: 'run-aborted'; readonly oven: string }
  | { readonly kind: 'run-off-plan'; readonly oven: string; readonly laterMinutes: number };

/** Blind to the order of fields, which a trip through the database may change. */
function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  return Object.keys({ ...left, ...right }).every((key) => same(left[key], right[key]));
}

function lotCauses(workspace: PlannedWorkspace): Cause[] {
  const { problem, startAt } = workspace.plan.basis;
  const planned = ProblemIndex.of(problem).lots;
  const accounted = new Set(runsOfPlan(workspace).flatMap(({ lots }) => lots.map(({ id }) => id)));
  const found = {
    'lots-new': [] as string[],
    'lots-changed': [] as string[],
    'lots-held': [] as string[],
    'lots-gone': [] as string[],
  };
  for (const [shopLot, lot] of plannableLots(workspace, startAt)) {
    const before = planned.get(lot.id);
    const unchanged = same(before, lot) || (shopLot.keptDeferred && same(before, keptDeferred(lot)));
    if (!before) found['lots-new'].push(lot.id);
    else if (!unchanged && !accounted.has(lot.id)) found['lots-changed'].push(lot.id);
    accounted.add(lot.id);
  }
  const missing = problem.lots.filter(({ id }) => !accounted.has(id));
  const shopLots = keyedById(missing.length > 0 ? workspace.lots : []);
  for (const { id } of missing) found[shopLots.get(id)?.held ? 'lots-held' : 'lots-gone'].push(id);
  return Object.entries(found).map(([kind, ids]) => ({ kind: kind as keyof typeof found, ids }));
}

function ovenCauses(workspace: PlannedWorkspace): Cause[] {
  const { plant, startAt } = workspace.plan.basis;
  const before = keyedById(plant.ovens);
  const after = keyedById(workspace.plant.ovens);
  const ids = [...new Set([...before.keys(), ...after.keys()])];
  // Loading an oven sets its recipe, and that is the plan being carried out.
  const loaded = new Set(runsOfPlan(workspace).map(({ oven }) => oven));
  const build = (oven?: PlantOven): unknown =>
    oven && { ...oven, downtime: [], ...(loaded.has(oven.id) && { recipe: '' }) };
  const downtime = (oven?: PlantOven): unknown =>
    oven?.downtime.filter(({ to }) => to > startAt).map(({ from, to }) => [from, to]);
  const rebuilt = ids.filter((id) => !same(build(before.get(id)), build(after.get(id))));
  const down = ids.filter((id) => !rebuilt.includes(id) && !same(downtime(before.get(id)), downtime(after.get(id))));
  return [
    { kind: 'downtime', ids: down },
    { kind: 'ovens', ids: rebuilt },
  ];
}

const SETTINGS: Readonly<Record<Setting, (plant: Plant) => unknown>> = {
  changeovers: ({ changeovers }) => changeovers,
  boards: ({ boards }) => boards,
  shifts: ({ timeZone, shifts, holidays }) =>
    shifts.length + holidays.length > 0 && [
      timeZone,
      shifts.map(({ days, start, end }) => [days, start, end]),
      holidays.map(({ date }) => date),
    ],
  costs: ({ costs }) => [costs.finishPerHour, costs.ovenPerHour],
};

function settingCauses({ plant, plan: { basis } }: PlannedWorkspace): Cause[] {
  return (Object.keys(SETTINGS) as Setting[])
    .filter((setting) => !same(SETTINGS[setting](plant), SETTINGS[setting](basis.plant)))
    .map((setting) => ({ kind: 'setting', setting }));
}

function runCauses(workspace: PlannedWorkspace): Cause[] {
  const { basis, plan } = workspace.plan;
  const runOf = runFinder(workspace);
  const nextLoad = new Map<string, Instant>();
  const causeOf = (run: Run, plannedEnd: Instant): Cause[] => {
    if (run.state === 'aborted') return [{ kind: 'run-aborted', oven: run.oven }];
    const endAt = run.endedAt ?? Math.max(run.dueOutAt, basis.startAt);
    // A run that ends late, as every run does that ends at night, matters only if the next load has to wait for it.
    const holdsUp = endAt - Math.max(plannedEnd, run.endedAt ? (nextLoad.get(run.oven) ?? Infinity) : 0) > ON_TIME_MS;
    const laterMinutes = (endAt - plannedEnd) / MINUTE_MS;
    return holdsUp || plannedEnd - endAt > ON_TIME_MS ? [{ kind: 'run-off-plan', oven: run.oven, laterMinutes }] : [];
  };
  return plan.batches.toReversed().flatMap((batch) => {
    const run = runOf(batch);
    if (run) return causeOf(run, instantOf(basis.startAt, batch.end));
    nextLoad.set(batch.oven, instantOf(basis.startAt, batch.start));
    return [];
  });
}

/** Why the plan is out of date. Empty while the data and the floor still agree with it. */
export function staleCauses(workspace: PlannedWorkspace): Cause[] {
  return [
    ...runCauses(workspace),
    ...ovenCauses(workspace),
    ...settingCauses(workspace),
    ...lotCauses(workspace),
  ].filter((cause) => !('ids' in cause) || cause.ids.length > 0);
}

export function describeCause(cause: Cause): string {
  const lots = (ids: readonly string[]): string =>
    ids.length > 2 ? counted(ids.length, 'lot') : `${ids.length > 1 ? 'lots' : 'lot'} ${someOf(ids)}`;
  switch (cause.kind) {
    case 'lots-new':
      return `${lots(cause.ids)} newly waiting`;
    case 'lots-gone':
      return `${lots(cause.ids)} no longer waiting`;
    case 'lots-held':
      return `${lots(cause.ids)} put on hold`;
    case 'lots-changed':
      return `${lots(cause.ids)} changed`;
    case 'ovens':
      return `oven ${someOf(cause.ids)} changed`;
    case 'downtime':
      return `downtime of ${someOf(cause.ids)} changed`;
    case 'setting':
      return `${cause.setting === 'boards' ? 'board stock' : cause.setting} changed`;
    case 'run-aborted':
      return `the run in ${cause.oven} was aborted`;
    case 'run-off-plan':
      return `the run in ${cause.oven} is ${duration(cause.laterMinutes)} ${cause.laterMinutes > 0 ? 'behind' : 'ahead of'} plan`;
  }
}
