import { costOf } from '../../model/cost.js';
import { finishOf, type Cost } from '../../model/plan.js';
import { makespanRate } from '../../model/problem.js';
import { keyedById } from '../common/rows.js';
import { namedBatches } from '../planning/runs-of-plan.js';
import type { PlannedShop } from '../planning/shop-plan.js';
import { ON_TIME_MS } from '../planning/staleness.js';
import type { Sheet, SheetBatch, SheetLot } from './sheet.js';
import { tickOf, type Instant } from '../time/instant.js';

export interface Figures {
  readonly batches: number;
  readonly planned: number;
  readonly deferred: number;
  readonly unplaced: number;
  readonly late: number;
  /** The share of slots in use while the ovens run, from 0 to 1. */
  readonly fill: number;
}

export type Place =
  { readonly kind: 'batch'; readonly batch: SheetBatch } | { readonly kind: 'deferred' | 'unplaced' | 'absent' };

export interface LotChange {
  readonly lot: string;
  /** `retimed`: the same oven at another time. `moved`: another oven. */
  readonly kind: 'dropped' | 'rescued' | 'moved' | 'new' | 'gone' | 'retimed';
  readonly before: Place;
  readonly after: Place;
}

/** A lot counts once, however many steps it has. */
export const lotsIn = (jobs: readonly SheetLot[]): number => new Set(jobs.map(({ lot }) => lot)).size;

const isAhead = ({ state }: SheetBatch): boolean => state === 'planned' || state === 'running';

/** Of the batches that are in the ovens or still to load. */
export function figuresOf(sheet: Sheet): Figures {
  const batches = sheet.batches.filter(isAhead);
  const lots = batches.flatMap((batch) => batch.lots);
  const leftOut = new Set([...sheet.deferred, ...sheet.unplaced].map(({ lot }) => lot));
  const slotTime = (slots: (batch: SheetBatch) => number): number =>
    batches.reduce((sum, batch) => sum + slots(batch) * Math.max(1, batch.endAt - batch.loadAt), 0);
  return {
    batches: batches.length,
    planned: lotsIn(lots.filter(({ lot }) => !leftOut.has(lot))),
    deferred: lotsIn(sheet.deferred),
    unplaced: lotsIn(sheet.unplaced),
    late: lots.filter(({ lateMinutes }) => lateMinutes > 0).length,
    fill: batches.length > 0 ? slotTime(({ slots }) => slots) / slotTime(({ capacity }) => capacity) : 0,
  };
}

export function placesOf(sheet: Pick<Sheet, 'batches' | 'deferred' | 'unplaced'>): Map<string, Place> {
  const places = new Map<string, Place>();
  for (const batch of sheet.batches) {
    for (const { id, isCutShort } of batch.lots) if (!isCutShort) places.set(id, { kind: 'batch', batch });
  }
  for (const kind of ['deferred', 'unplaced'] as const) for (const { id } of sheet[kind]) places.set(id, { kind });
  return places;
}

function kindOfChange(before: Place, after: Place): LotChange['kind'] | undefined {
  if (before.kind === 'absent') return 'new';
  // A lot that is loaded or finished has followed the plan, which is no change of plan.
  if (before.kind === 'batch' && before.batch.run && after.kind === 'absent') return undefined;
  if (after.kind === 'absent') return 'gone';
  if (after.kind !== 'batch') return before.kind === after.kind ? undefined : 'dropped';
  if (before.kind !== 'batch') return 'rescued';
  if (before.batch.oven !== after.batch.oven) return 'moved';
  // Planning again a few minutes later nudges every batch, which would bury the changes that matter.
  return Math.abs(before.batch.loadAt - after.batch.loadAt) <= ON_TIME_MS || after.batch.run ? undefined : 'retimed';
}

/** The changes that matter most to the floor come first. */
export const CHANGE_ORDER: readonly LotChange['kind'][] = ['dropped', 'rescued', 'moved', 'new', 'gone', 'retimed'];

export function lotChanges(before: Sheet, after: Sheet): LotChange[] {
  const was = placesOf(before);
  const is = placesOf(after);
  const absent: Place = { kind: 'absent' };
  return [...new Set([...is.keys(), ...was.keys()])]
    .flatMap((lot) => {
      const places = { before: was.get(lot) ?? absent, after: is.get(lot) ?? absent };
      const kind = kindOfChange(places.before, places.after);
      return kind ? { lot, kind, ...places } : [];
    })
    .sort((a, b) => CHANGE_ORDER.indexOf(a.kind) - CHANGE_ORDER.indexOf(b.kind));
}

/**
 * What is left of the plan's cost at `at`, counted as a plan made then would count it: without the time gone by, the
 * batches that are out of the ovens, and the changeovers already made. Only so do an old and a new plan compare.
 */
export function costFrom(shop: PlannedShop, at: Instant): Cost {
  const { basis, plan } = shop.plan;
  const runs = keyedById(shop.runs);
  const batches = namedBatches(shop).filter(({ id }) => runs.get(id)?.endedAt === undefined);
  const recipes = new Map(shop.plant.ovens.map(({ id, recipe }) => [id, recipe]));
  const problem = {
    ...basis.problem,
    ovens: basis.problem.ovens.map((oven) => ({ ...oven, recipe: recipes.get(oven.id) ?? oven.recipe })),
    pinned: batches.filter(({ id }) => runs.has(id)).map((batch) => ({ ...batch, running: true })),
  };
  const rest = { ...plan, batches };
  const cost = costOf(problem, rest);
  const spent = makespanRate(problem) * Math.min(finishOf(rest), Math.max(0, tickOf(basis.startAt, at)));
  return { ...cost, makespan: cost.makespan - spent, total: cost.total - spent };
}
