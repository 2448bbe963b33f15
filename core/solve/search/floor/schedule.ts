import type { Schedule } from '../../../model/plan.js';
import { ProblemIndex } from '../../../model/problem-index.js';
import { NO_BOARD, qualifies, spareHeatOf, takes, type Floor, type FloorLot, type FloorOven } from './floor.js';
import { toBatch, type Layout } from './pins.js';
import type { Prospects } from './prospects.js';

/** Reasons quote no times, since the reader's unit of time is not known here. */
function whyUnplaced(lot: FloorLot, { floor, earliestEnd }: Prospects, placed: Uint8Array): string {
  const { board } = floor.problem.lots[lot.index]!;
  if (lot.previous && !placed[lot.previous.index]) return `its previous step, ${lot.previous.id}, is in no batch`;
  const limits = [
    ...(floor.horizon < Infinity ? ['the horizon'] : []),
    ...(floor.problem.loadWindows ? ['the last load window closes'] : []),
  ].join(' or before ');
  if (earliestEnd[lot.index]! < Infinity) {
    const boards = lot.board === NO_BOARD ? '' : `, with ${lot.size} boards of type ${board} free,`;
    return `no time was found for it on a qualified oven${boards} before ${limits}, given the other batches and changeovers`;
  }
  const largest = floor.ovens.reduce((most, oven) => (qualifies(lot, oven) ? Math.max(most, oven.capacity) : most), 0);
  if (largest === 0) return 'no oven is qualified for it';
  if (lot.size > largest) return `needs ${lot.size} slots; the largest qualified oven has ${largest}`;
  if (lot.duration > lot.maxDuration) return 'needs a longer burn-in than the longest that it tolerates';
  if (lot.board !== NO_BOARD && lot.size > floor.boardStock[lot.board]!) {
    return `needs ${lot.size} boards of type ${board}; the stock is ${floor.boardStock[lot.board]}`;
  }
  const loadable = floor.windows.nextInside(lot.release);
  if (loadable === Infinity) return 'no load window is open at or after its release';
  if (loadable + lot.duration > floor.horizon) return 'cannot end by the horizon, even if loaded at the first chance';
  const ovens = floor.ovens.filter((oven) => takes(oven, lot));
  if (floor.loaders === 0 && ovens.every((oven) => oven.loadTime > 0))
    return 'its ovens need a loader, and there is none';
  const startsOn = (oven: FloorOven, spareHeat: number): boolean =>
    oven.calendar.earliestStart(Math.max(loadable, oven.readyAt), 0, oven.overhead + lot.duration, spareHeat) <
    Infinity;
  if (ovens.some((oven) => startsOn(oven, Infinity)) && !ovens.some((oven) => startsOn(oven, spareHeatOf(lot)))) {
    return 'whenever it is loaded, it would stay hot for longer than it tolerates before a crew comes';
  }
  return `no qualified oven is ready, and free of downtime and pinned batches for long enough, before ${limits}`;
}

export function toSchedule(layout: Layout, prospects: Prospects): Schedule {
  const { lots } = prospects.floor;
  const placed = new Uint8Array(lots.length);
  for (const placement of layout) for (const lot of placement.lots) placed[lot.index] = 1;
  const leftOut = lots.filter((lot) => !placed[lot.index]);
  return {
    batches: layout
      .toSorted((a, b) => a.start - b.start || a.oven.index - b.oven.index)
      .map((batch) =>
        toBatch(batch.pin ? batch : { ...batch, lots: batch.lots.toSorted((a, b) => a.index - b.index) }),
      ),
    deferred: leftOut.filter((lot) => !lot.mustRun).map((lot) => lot.id),
    unplaced: leftOut
      .filter((lot) => lot.mustRun)
      .map((lot) => ({ lot: lot.id, reason: whyUnplaced(lot, prospects, placed) })),
  };
}

/** Of a schedule that the checker accepts. */
export function toLayout({ batches }: Schedule, floor: Floor): Layout {
  const index = ProblemIndex.of(floor.problem);
  return batches.map((batch) => ({
    oven: floor.ovensById.get(batch.oven)!,
    start: batch.start,
    end: batch.end,
    lots: batch.lots.map((id) => floor.lotsById.get(id)!),
    pin: index.pinOf(batch),
  }));
}
