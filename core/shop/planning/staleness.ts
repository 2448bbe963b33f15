import { ProblemIndex } from '../../model/problem-index.js';
import { isRunning, type Lot } from '../../model/problem.js';
import { lotsNamed, someOf } from '../common/format.js';
import { keyedById, same } from '../common/rows.js';
import { jobsOf } from '../floor/jobs.js';
import type { Plant, PlantOven } from '../plant/plant.js';
import { MINUTE_MS, type Instant } from '../time/instant.js';
import { pricedLots } from './prices.js';
import { keptDeferred, plannableLots } from './problem-lots.js';
import { runsOfPlan } from './runs-of-plan.js';
import type { PlannedShop } from './shop-plan.js';
import { unlinked } from './step-links.js';
import { boardDowntimeOf } from './to-problem.js';

/** A load or unload this near its planned time is on plan. */
export const ON_TIME_MS = 15 * MINUTE_MS;

type Setting = 'recipes' | 'changeovers' | 'boards' | 'shifts' | 'loaders' | 'costs';

type LotCause = 'lots-back' | 'lots-new' | 'lots-changed' | 'lots-held' | 'lots-claimed' | 'lots-gone';

/** Something that has changed under the plan. */
export type Cause =
  | { readonly kind: LotCause | 'ovens' | 'downtime'; readonly ids: readonly string[] }
  | { readonly kind: 'setting'; readonly setting: Setting };

const LOT_WORDS: Readonly<Record<LotCause, string>> = {
  'lots-back': 'back from an oven with hours to go',
  'lots-new': 'waiting with no place in it',
  'lots-changed': 'changed',
  'lots-held': 'put on hold',
  'lots-claimed': 'under way by the list, with no load recorded',
  'lots-gone': 'no longer waiting',
};

function lotCauses(shop: PlannedShop): Cause[] {
  const { problem, startAt, pricesWaiting } = shop.plan.basis;
  const planned = new Map(ProblemIndex.of(problem).lots);
  for (const { lots } of problem.pinned?.filter(isRunning) ?? []) for (const id of lots) planned.delete(id);
  const deferred = new Set(shop.plan.keptDeferred);
  const found = new Map(Object.keys(LOT_WORDS).map((kind) => [kind as LotCause, [] as string[]]));
  for (const [{ id, run, step }, lot] of (pricesWaiting ? pricedLots : plannableLots)(shop, startAt)) {
    const before = planned.get(id);
    const isAsBefore = (now: Lot): boolean =>
      before && step ? same(unlinked(before), unlinked(now)) : same(before, now);
    const unchanged = isAsBefore(lot) || (deferred.has(id) && isAsBefore(keptDeferred(lot)));
    if (!unchanged) found.get(before ? 'lots-changed' : run ? 'lots-back' : 'lots-new')!.push(id);
    planned.delete(id);
  }
  const lots = keyedById(planned.size > 0 ? jobsOf(shop).lots : []);
  // Sending a deferred lot out is the plan being carried out.
  const leftOut = new Set(shop.plan.plan.deferred);
  for (const id of planned.keys()) {
    const { stage, holds, held } = lots.get(id) ?? {};
    if (stage === 'sent-out' && leftOut.has(id)) continue;
    found
      .get(stage !== 'waiting' ? 'lots-gone' : holds ? 'lots-held' : held ? 'lots-claimed' : 'lots-changed')!
      .push(id);
  }
  return [...found].map(([kind, ids]) => ({ kind, ids }));
}

function ovenCauses(shop: PlannedShop): Cause[] {
  const { plant, startAt } = shop.plan.basis;
  const before = keyedById(plant.ovens);
  const after = keyedById(shop.plant.ovens);
  const ids = [...new Set([...before.keys(), ...after.keys()])];
  // Loading an oven sets its recipe, and that is the plan being carried out.
  const loaded = new Set(runsOfPlan(shop, shop.plan.basis).map(({ oven }) => oven));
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

const SETTINGS: Readonly<Record<Setting, (plant: Plant, startAt: Instant) => unknown>> = {
  recipes: ({ recipes }) => Object.fromEntries(recipes.map(({ id, temperatureC }) => [id, temperatureC])),
  changeovers: ({ changeovers }) => changeovers,
  boards: (plant, startAt) => [plant.boards.map(({ id, count }) => [id, count]), boardDowntimeOf(plant, startAt)],
  loaders: ({ loaders }) => loaders,
  shifts: ({ timeZone, shifts, holidays }) =>
    shifts.length + holidays.length > 0 && [
      timeZone,
      shifts.map(({ days, start, end }) => [days, start, end]),
      holidays.map(({ date }) => date),
    ],
  costs: ({ costs }) => [costs.finishPerHour, costs.ovenPerHour],
};

function settingCauses({ plant, plan: { basis } }: PlannedShop): Cause[] {
  return (Object.keys(SETTINGS) as Setting[])
    .filter((setting) => !same(SETTINGS[setting](plant, basis.startAt), SETTINGS[setting](basis.plant, basis.startAt)))
    .map((setting) => ({ kind: 'setting', setting }));
}

/** Why the plan is out of date. Loads that are only late or early are no cause: its batches slide. */
export function staleCauses(shop: PlannedShop): Cause[] {
  return [...ovenCauses(shop), ...settingCauses(shop), ...lotCauses(shop)].filter(
    (cause) => !('ids' in cause) || cause.ids.length > 0,
  );
}

export function describeCause(cause: Cause): string {
  switch (cause.kind) {
    case 'ovens':
      return `oven ${someOf(cause.ids)} changed`;
    case 'downtime':
      return `downtime of ${someOf(cause.ids)} changed`;
    case 'setting':
      return `${cause.setting === 'boards' ? 'board stock' : cause.setting} changed`;
    default:
      return `${lotsNamed(cause.ids)} ${LOT_WORDS[cause.kind]}`;
  }
}
