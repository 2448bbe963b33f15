import { someOf, type Format } from '../common/format.js';
import { grouped, idsOf, same } from '../common/rows.js';
import { currentJobId, jobsOf, lotNamedIn } from '../floor/jobs.js';
import { stepWords, whyHeld, type ShopLot } from '../floor/lot.js';
import { hasPlan, type Shop } from '../planning/shop-plan.js';
import { isInOven, type Run } from '../record/run.js';
import type { Instant } from '../time/instant.js';
import type { SheetCode } from './sheet-code.js';
import type { SheetBatch } from './sheet.js';
import { sheetOf } from './to-sheet.js';

// What a scanned load sheet or lot label means on the floor as it is now.

/** With neither `batch` nor `run`, the sheet is void. */
export interface SheetVerdict {
  /** Still to be loaded. */
  readonly batch?: SheetBatch;
  /** Loaded, with no unload on record. */
  readonly run?: Run;
  readonly alarm?: string;
  readonly caution?: string;
}

export const plannedBatches = (shop: Shop, now: Instant): SheetBatch[] =>
  hasPlan(shop) ? sheetOf(shop, now).batches.filter(({ state }) => state === 'planned') : [];

const batchWith = (planned: readonly SheetBatch[], lot: string): SheetBatch | undefined =>
  planned.find(({ lots }) => idsOf(lots).includes(lot));

function revisionAlarm({ release }: Shop, { revision }: SheetCode): string | undefined {
  if (revision === undefined) return 'This sheet is of a draft, not of a released plan.';
  if (revision > (release?.revision ?? 0)) return `Revision ${revision} was not released from this data.`;
  return revision < release!.revision
    ? `Revision ${release!.revision} has replaced this sheet of revision ${revision}.`
    : undefined;
}

function whereLotsAre(shop: Shop, planned: readonly SheetBatch[], printed: readonly string[]): string[] {
  const placeOf = (id: string): string => {
    const lot = jobsOf(shop).lots.find((other) => other.id === id);
    const batch = batchWith(planned, id);
    if (batch) return `planned for ${batch.name} in ${batch.oven}`;
    return lot?.stage === 'running' ? `in ${lot.run}` : lot?.stage === 'done' ? 'done' : 'in no batch';
  };
  return [...grouped(printed, placeOf)].map(([place, ids]) => `${someOf(ids)}: ${place}.`);
}

/** `printed` are the lots that the sheet's revision had in that batch, where that revision is known. */
export function judgeSheet(
  shop: Shop,
  code: SheetCode,
  printed: readonly string[] | undefined,
  { now, format }: { readonly now: Instant; readonly format: Format },
): SheetVerdict {
  const planned = plannedBatches(shop, now);
  const replaced = revisionAlarm(shop, code);
  // Ids from another database, or from format version 1, may name other lots here.
  const isForeign = (code.revision ?? 0) > (shop.release?.revision ?? 0);
  const isPrinted = (lots: readonly { id: string }[]): boolean =>
    !isForeign && (!printed || same(idsOf(lots).sort(), printed.toSorted()));
  const labels = printed && [...printed, ...printed.map(lotNamedIn)];
  const runs = shop.runs.filter(({ lots }) => !isForeign && (!labels || lots.some(({ id }) => labels.includes(id))));
  const batch = planned.find(({ name, lots }) => name === code.batch && isPrinted(lots));
  if (batch) {
    const first = planned.find(({ oven }) => oven === batch.oven)!;
    const stands = `${batch.name} has the same lots, oven and hours, and loads ${format.dayTime(batch.loadAt)}.`;
    return {
      batch,
      alarm: replaced && `${replaced} ${stands}`,
      caution: first === batch ? undefined : `The plan puts ${first.name} into ${batch.oven} before this batch.`,
    };
  }
  const run = runs.find(({ id }) => id === code.batch) ?? runs.findLast(({ from }) => from === code.batch);
  if (run?.state === 'running') {
    const caution = `${code.batch} was loaded with changes, as ${run.id}. The times on this sheet may not hold.`;
    return { run, ...(run.id !== code.batch && { caution }) };
  }
  const gone = run
    ? `${code.batch} has been run: it came out of ${run.oven} ${format.dayTime(run.endedAt!)}.`
    : `${replaced ?? 'The plan has changed since this sheet was printed.'} ${code.batch} is not in the plan.`;
  return { alarm: [gone, 'Do not load by this sheet.', ...whereLotsAre(shop, planned, printed ?? [])].join(' ') };
}

/** The lot that a label names. Caps Lock turns the case of what a scanner types, so that counts only between two lots. */
export function lotLabelled(lots: ReadonlyMap<string, ShopLot>, label: string): ShopLot | undefined {
  if (lots.has(label)) return lots.get(label);
  const alike = [...lots.values()].filter(({ id }) => id.toUpperCase() === label.toUpperCase());
  return alike.length === 1 ? alike[0] : undefined;
}

/** Why the lot may go into no oven. */
export function barTo(lot: ShopLot, { runs }: Pick<Shop, 'runs'>): string | undefined {
  const { id, stage } = lot;
  if (lot.isScrapped) return `${id} is scrapped.`;
  if (stage === 'done') return `${id} has had its burn-in. It must not be burned twice.`;
  if (stage === 'sent-out') return `${id} was sent out.`;
  if (stage === 'running') {
    const run = runs.find((other) => other.id === lot.run);
    return run && isInOven(run)
      ? `${id} is in ${run.oven} by the record, in ${run.id}.`
      : `${id} has been in ${lot.run}, whose unload is not recorded.`;
  }
  return lot.held ? `${id} is on hold: ${whyHeld(lot)}.` : undefined;
}

/** `ticks` are the lots of the batch that the label stands for: a lot that was split keeps the label of the whole. */
export function judgeLot(
  shop: Shop,
  lots: ReadonlyMap<string, ShopLot>,
  { batch, run }: SheetVerdict,
  scanned: ShopLot,
  now: Instant,
): { readonly ticks: readonly string[]; readonly alarm?: string } {
  const lotOf = (job: string): ShopLot | undefined => lots.get(job) ?? lots.get(lotNamedIn(job));
  const isMeant = (id: string | undefined): boolean =>
    id !== undefined && (lotOf(id)?.id === scanned.id || isMeant(lotOf(id)?.splitFrom));
  const members = batch?.lots ?? run?.lots.filter(({ takenOutAt }) => takenOutAt === undefined) ?? [];
  const ticks = idsOf(members).filter(isMeant);
  if (run)
    return ticks.length > 0
      ? { ticks }
      : { ticks, alarm: `Wrong lot: ${scanned.id} is not in ${run.id} by the record.` };
  const [bar] = (ticks.length > 0 ? ticks.map((id) => lotOf(id)!) : [scanned]).flatMap((lot) => barTo(lot, shop) ?? []);
  if (bar !== undefined) return { ticks: [], alarm: bar };
  const early = ticks.find((id) => currentJobId(lotOf(id)!) !== id);
  if (early !== undefined) {
    const lot = lotOf(early)!;
    return { ticks: [], alarm: `Wrong step: ${lot.id} is at ${stepWords(lot)}, and this batch is for another.` };
  }
  if (ticks.length > 0) return { ticks };
  const other = plannedBatches(shop, now).find((it) => idsOf(it.lots).some(isMeant));
  const place = other ? `belongs to ${other.name}, in ${other.oven}` : 'is in no batch of the plan';
  return { ticks, alarm: `Wrong lot: ${scanned.id} ${place}.` };
}
