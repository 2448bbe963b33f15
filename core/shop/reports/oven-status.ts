import { grouped, idsOf, keyedById } from '../common/rows.js';
import { jobsIn } from '../floor/jobs.js';
import type { ShopLot } from '../floor/lot.js';
import { lotResolver } from '../orders/resolve-lot.js';
import { hasPlan, loadedSince, releasedAs, type ReleasedBatch, type Shop } from '../planning/shop-plan.js';
import { ON_TIME_MS } from '../planning/staleness.js';
import { crewPeriods } from '../plant/calendar.js';
import type { Downtime, Plant } from '../plant/plant.js';
import { isInOven, lotsLeftIn, type Run } from '../record/run.js';
import { plannedBatches } from '../release/scan.js';
import type { Instant } from '../time/instant.js';

export interface NextLoad {
  /** Its batch id. */
  readonly name?: string;
  readonly loadAt: Instant;
  readonly recipe: string;
  readonly lots: readonly ShopLot[];
  readonly isOverdue: boolean;
}

export interface OvenStatus {
  readonly id: string;
  readonly slots: number;
  readonly state: 'running' | 'ready' | 'overdue' | 'down' | 'empty';
  readonly run?: Run;
  readonly lots: readonly ShopLot[];
  /** The downtime that it is in, or else its next. */
  readonly down?: Downtime;
  /** What the last release still has for it, in order. A draft is never shown to the floor. */
  readonly next: readonly NextLoad[];
}

export const STATE_WORDS: Record<OvenStatus['state'], string> = {
  running: 'Running',
  ready: 'Ready to unload',
  overdue: 'Unload overdue',
  down: 'Down',
  empty: 'Empty',
};

/** Where only some lots can be named, the held come first, and then the hot. */
export const prominence = ({ held, urgency = 0 }: ShopLot): number => (held ? 2 : urgency);

function releasedLoads(shop: Shop, now: Instant): (ReleasedBatch & { readonly name?: string })[] {
  if (!shop.release) return [];
  if (hasPlan(shop) && releasedAs(shop) !== undefined) {
    return plannedBatches(shop, now).map(({ name, oven, loadAt, lots }) => ({ name, oven, loadAt, lots: idsOf(lots) }));
  }
  const loaded = loadedSince(shop, shop.release.stays);
  const { batches, ids } = shop.release;
  return batches
    .map((batch, at) => ({ ...batch, name: ids[at] }))
    .filter(({ lots }) => 2 * lots.filter((id) => loaded.has(id)).length <= lots.length)
    .map((batch) => ({ ...batch, lots: batch.lots.filter((id) => !loaded.has(id)) }))
    .sort((a, b) => a.loadAt - b.loadAt);
}

/** As on the screen, an unload is due only once a crew is there. */
function isOverdue({ dueOutAt }: Run, plant: Plant, now: Instant): boolean {
  const [crew] = crewPeriods(plant, { from: dueOutAt, to: now });
  return crew !== undefined && now - crew.from > ON_TIME_MS;
}

/** What is in each oven by the record, and what comes next by the last release. */
export function ovenStatuses(shop: Shop, now: Instant): OvenStatus[] {
  const known = keyedById(shop.lots);
  const jobs = keyedById(jobsIn(shop.lots));
  const resolve = lotResolver(shop.plant);
  const queues = grouped(releasedLoads(shop, now), ({ oven }) => oven);
  const runs = new Map(shop.runs.filter(isInOven).map((run) => [run.oven, run]));
  return shop.plant.ovens.map(({ id, slots, downtime }) => {
    const run = runs.get(id);
    const [down] = downtime.filter(({ to }) => to > now).sort((a, b) => a.from - b.from);
    const next = (queues.get(id) ?? []).flatMap(({ name, loadAt, lots: ids }): NextLoad | [] => {
      const lots = ids.flatMap((lot) => jobs.get(lot) ?? []).filter(({ stage }) => stage === 'waiting');
      const first = lots[0] && resolve(lots[0]);
      const recipe = first?.ok ? first.lot.recipe : '';
      return first ? { name, loadAt, recipe, lots, isOverdue: now - loadAt > ON_TIME_MS } : [];
    });
    const idle = down && down.from <= now ? 'down' : 'empty';
    const state = !run ? idle : now < run.dueOutAt ? 'running' : isOverdue(run, shop.plant, now) ? 'overdue' : 'ready';
    return {
      id,
      slots,
      state,
      run,
      lots: (run ? lotsLeftIn(run) : []).flatMap((lot) => known.get(lot.id) ?? []),
      down,
      next,
    };
  });
}
