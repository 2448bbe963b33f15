import { loadFaults } from '../../model/batch-rules.js';
import type { Lot } from '../../model/problem.js';
import { duration, figure, Format, someOf } from '../common/format.js';
import { grouped } from '../common/rows.js';
import type { FloorNow } from '../floor/floor-now.js';
import { whyHeld, type ShopLot } from '../floor/lot.js';
import { lotResolver } from '../orders/resolve-lot.js';
import { crewFrom } from '../plant/calendar.js';
import { boardsOutAt, type Plant } from '../plant/plant.js';
import type { LoadedLot, Loading } from '../record/entry.js';
import { dueOut, isInOven, lotsLeftIn, type Run } from '../record/run.js';
import { tickOf, type Instant, type Period } from '../time/instant.js';
import { Words } from './advice/words.js';
import { problemLot } from './problem-lots.js';
import { problemOven } from './to-problem.js';

const STAGE_WARNINGS: Partial<Record<ShopLot['stage'], string>> = {
  done: 'has had its burn-in, and would be burned twice',
  scrapped: 'is scrapped',
  'sent-out': 'was sent out',
  split: 'was split, so this loads all its sub-lots',
};

function lotWarning(lot: ShopLot, load: LoadedLot, minutes: number): string | undefined {
  const stage = STAGE_WARNINGS[lot.stage];
  if (stage) return `${lot.id} ${stage}.`;
  if (lot.stage === 'running')
    return `${lot.id} is still in ${lot.run} by the record. Record when it came out of that.`;
  if (lot.holds) return `${lot.id} is on hold: ${whyHeld({ ...lot, claim: undefined })}.`;
  if (load.needMinutes === undefined) return `${lot.id} has no burn-in hours, so it will not count as done.`;
  if (load.minutes > minutes)
    return `${lot.id} needs ${duration(load.minutes)}, and the run gives ${duration(minutes)}.`;
  return undefined;
}

function stepWarning({ id, stage, step }: ShopLot, at: Instant, format: Format): string | undefined {
  if (!step || stage !== 'waiting') return undefined;
  const { lot, follows, readyAt = at, awaitsUnload, gapMinutes } = step;
  if (follows !== undefined) return `${id} is out of turn: an earlier step of ${lot} is not done.`;
  if (awaitsUnload)
    return `${lot} is still in an oven for another step, by the record. Record when it came out of that.`;
  if (readyAt <= at) return undefined;
  return `${id} needs ${duration(gapMinutes)} after the step before, so it is not ready until ${format.dayTime(readyAt)}.`;
}

function overexposure(
  lot: LoadedLot & { addedAt: Instant },
  { overheadMinutes, staysHot }: Loading,
  endAt: Instant,
): string[] {
  const { id, maxMinutes = Infinity } = lot;
  const minutes = tickOf(lot.addedAt, endAt) - overheadMinutes;
  const why = staysHot ? ', as the oven stays hot until a crew unloads it' : '';
  return minutes > maxMinutes
    ? [`${id} tolerates ${duration(maxMinutes)}, and would get ${duration(minutes)}${why}.`]
    : [];
}

/** For the model's rules on recipe, oven and slots. Hours are judged apart, since lots may go in at different times. */
function membersOf(plant: Plant, lots: readonly ShopLot[], inside: readonly LoadedLot[], recipe: string): Lot[] {
  const resolve = lotResolver(plant);
  return [...inside.map((lot) => ({ ...lot, recipe })), ...lots].flatMap((lot) => {
    const resolution = resolve({ ...lot, needMinutes: 0 });
    return resolution.ok ? problemLot(resolution.lot, plant, 0) : [];
  });
}

function boardWarnings(
  { plant }: FloorNow,
  loads: readonly LoadedLot[],
  others: readonly Run[],
  { from, to }: Period,
): string[] {
  const inUse = grouped([...loads, ...others.flatMap(lotsLeftIn)], ({ boardType }) => boardType);
  return plant.boards.flatMap((stock) => {
    const { id, downtime = [] } = stock;
    const moments = [from, ...downtime.map((out) => out.from).filter((at) => from < at && at < to)];
    const out = Math.max(...moments.map((at) => boardsOutAt(stock, at)));
    const count = Math.max(0, stock.count - out);
    const boards = inUse.get(id)?.reduce((sum, lot) => sum + lot.boards, 0) ?? 0;
    const isShort = boards > count && loads.some(({ boardType }) => boardType === id);
    return isShort
      ? `${figure(boards)} boards of ${id} would be in use, and the stock is ${figure(count)}${out > 0 ? ` with ${figure(out)} out of service` : ''}.`
      : [];
  });
}

/**
 * The rules that a load breaks, in words. It is recorded all the same, since it happened. `into` is the run that the
 * lots join, if they start none of their own.
 */
export function loadWarnings(
  floor: FloorNow,
  loading: Loading,
  lots: readonly ShopLot[],
  at: Instant,
  into?: Run,
): string[] {
  const { plant } = floor;
  const oven = plant.ovens.find(({ id }) => id === loading.oven);
  if (!oven) return [];
  const format = new Format(plant);
  const endAt = Math.max(dueOut(at, loading.overheadMinutes, loading.minutes), into?.dueOutAt ?? at);
  const inside = (into ? lotsLeftIn(into) : []).map((lot) => ({ ...lot, addedAt: lot.addedAt ?? into!.loadedAt }));
  const coolsAt = loading.staysHot ? crewFrom(plant, endAt) : endAt;
  const words = new Words(format, at);
  const others = floor.runs.filter(
    (run) => run !== into && run.loadedAt <= at && at < (run.endedAt ?? run.outBy ?? Infinity),
  );
  const occupant = others.find((run) => run.oven === oven.id && isInOven(run));
  const down = oven.downtime.find(({ from, to }) => from < endAt && at < to);
  const early = lots.filter(({ readyAt = at }) => readyAt > at).map(({ id }) => id);
  return [
    ...lots.flatMap((lot, index) => lotWarning(lot, loading.loads[index]!, loading.minutes) ?? []),
    ...lots.flatMap((lot) => stepWarning(lot, at, format) ?? []),
    ...[...inside, ...loading.loads.map((lot) => ({ ...lot, addedAt: at }))].flatMap((lot) =>
      overexposure(lot, loading, coolsAt),
    ),
    ...loadFaults(problemOven(oven, at), membersOf(plant, lots, inside, loading.recipe)).map((fault) =>
      words.refusal(fault),
    ),
    ...(occupant ? [`${oven.id} still holds ${occupant.id} by the record. Its unload remains to be recorded.`] : []),
    ...(down ? [`${oven.id} is down from ${format.dayTime(down.from)} to ${format.dayTime(down.to)}.`] : []),
    ...boardWarnings(floor, loading.loads, [...others.filter((run) => run.oven !== oven.id), ...(into ? [into] : [])], {
      from: at,
      to: endAt,
    }),
    ...(early.length > 0 ? [`By the list, ${someOf(early)} had not arrived by then.`] : []),
  ];
}
