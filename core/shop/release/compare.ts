import { costOf } from '../../model/cost.js';
import { finishOf, type Cost } from '../../model/plan.js';
import { makespanRate } from '../../model/problem.js';
import { keyedById } from '../common/rows.js';
import { namedBatches } from '../planning/runs-of-plan.js';
import type { PlannedShop } from '../planning/shop-plan.js';
import { ON_TIME_MS } from '../planning/staleness.js';
import type { Sheet, SheetBatch, SheetLot } from './sheet.js';
import { HOUR_MS, instantOf, tickOf, type Instant } from '../time/instant.js';

export interface Figures {
  readonly batches: number;
  readonly planned: number;
  readonly deferred: number;
  readonly unplaced: number;
  /** Postponed and unplaced lots too. */
  readonly late: number;
  readonly atRisk: number;
  /** The lots that wait for an oven here, with a batch or without. */
  readonly queued: number;
  /** The time that the batches still to load take, shared evenly among the ovens. */
  readonly queueMinutes: number;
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

const stayingOut = ({ unplaced, deferred, sendsOut }: Sheet): SheetLot[] => [
  ...unplaced,
  ...(sendsOut ? [] : deferred),
];

const isAhead = ({ state }: SheetBatch): boolean => state === 'planned' || state === 'running';

export type Timeliness = 'late' | 'at-risk';

/** A lot that is still to load is at risk with less than this to spare: one late load or changeover uses it up. */
const MARGIN_MS = 4 * HOUR_MS;

/** A lot that the plan leaves waiting has no time promised before the plan's end, so that is when it could start. */
export const isLateLeftOut = ({ finishAt }: Sheet, { dueAt = Infinity, minutes }: SheetLot): boolean =>
  dueAt < instantOf(finishAt, minutes);

/** The jobs that are or may be late, of those still to finish here. */
export function timelinessOf(sheet: Sheet): Map<string, Timeliness> {
  const found = new Map<string, Timeliness>();
  for (const { state, crewAt, lots } of sheet.batches.filter(isAhead)) {
    for (const { id, lateMinutes, dueAt = Infinity, isCutShort } of lots) {
      if (isCutShort) continue;
      if (lateMinutes > 0) found.set(id, 'late');
      else if (dueAt < crewAt + (state === 'planned' ? MARGIN_MS : 0)) found.set(id, 'at-risk');
    }
  }
  for (const lot of stayingOut(sheet)) {
    if (lot.dueAt !== undefined) found.set(lot.id, isLateLeftOut(sheet, lot) ? 'late' : 'at-risk');
  }
  return found;
}

const jobsOn = (sheet: Sheet): SheetLot[] => [...sheet.batches.flatMap(({ lots }) => lots), ...stayingOut(sheet)];

/** A lot counts once, and is as late as the latest of its parts and steps. */
export function wholeLotTimeliness(sheet: Sheet): Map<string, Timeliness> {
  const ofJobs = timelinessOf(sheet);
  const found = new Map<string, Timeliness>();
  for (const { id, lot, parent = lot } of jobsOn(sheet)) {
    const kind = ofJobs.get(id);
    if (kind && found.get(parent) !== 'late') found.set(parent, kind);
  }
  return found;
}

/** By lot, with each part of a split lot standing for the whole. */
export function lotTimelinessOf(sheet: Sheet): Map<string, Timeliness | undefined> {
  const ofWholes = wholeLotTimeliness(sheet);
  return new Map(jobsOn(sheet).map(({ lot, parent = lot }) => [lot, ofWholes.get(parent)]));
}

/** The lots that the plan gives to a subcontractor. One whose next step runs here stays until that is done. */
export function lotsToSendOut({ deferred, batches, sendsOut }: Sheet): string[] {
  const kept = new Set(batches.filter(isAhead).flatMap(({ lots }) => lots.map(({ lot }) => lot)));
  return sendsOut ? [...new Set(deferred.map(({ lot }) => lot))].filter((lot) => !kept.has(lot)) : [];
}

/** Of the batches that are in the ovens or still to load. */
export function figuresOf(sheet: Sheet): Figures {
  const batches = sheet.batches.filter(isAhead);
  const lots = batches.flatMap((batch) => batch.lots);
  const leftOut = new Set([...sheet.deferred, ...sheet.unplaced].map(({ lot }) => lot));
  const toLoad = batches.filter(({ state }) => state === 'planned');
  const timeliness = [...wholeLotTimeliness(sheet).values()];
  const slotTime = (slots: (batch: SheetBatch) => number): number =>
    batches.reduce((sum, batch) => sum + slots(batch) * Math.max(1, batch.endAt - batch.loadAt), 0);
  return {
    batches: batches.length,
    planned: lotsIn(lots.filter(({ lot }) => !leftOut.has(lot))),
    deferred: lotsIn(sheet.deferred),
    unplaced: lotsIn(sheet.unplaced),
    late: timeliness.filter((kind) => kind === 'late').length,
    atRisk: timeliness.filter((kind) => kind === 'at-risk').length,
    queued: lotsIn([...toLoad.flatMap((batch) => batch.lots), ...stayingOut(sheet)]),
    queueMinutes:
      toLoad.reduce((sum, { loadAt, endAt, changeoverMinutes }) => sum + tickOf(loadAt, endAt) + changeoverMinutes, 0) /
      Math.max(1, sheet.ovens.length),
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
