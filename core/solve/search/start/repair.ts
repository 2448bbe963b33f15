import type { Batch, Schedule } from '../../../model/plan.js';
import { stakeOf, takes, type FloorLot, type FloorOven } from '../floor/floor.js';
import type { Prospects } from '../floor/prospects.js';
import { Change } from '../state/change.js';
import type { Timetable } from '../state/timetable.js';
import { insertLots } from './insert.js';

/** A batch that no longer fits before a pin tries after this many more. */
const PINS_HOPPED = 8;

/** Those of the batch's lots that can still share it. A lot that would now hold up the others leaves. */
function survivors(timetable: Timetable, { earliestStart }: Prospects, batch: Batch, oven: FloorOven): FloorLot[] {
  const firstStart = (lot: FloorLot): number => Math.max(earliestStart[lot.index]!, timetable.readyAt(lot));
  const known = [...new Set(batch.lots)]
    .flatMap((id) => timetable.floor.lotsById.get(id) ?? [])
    .filter((lot) => timetable.isLeftOut(lot) && firstStart(lot) < Infinity && takes(oven, lot));
  const start = known.reduce((first, lot) => Math.min(first, firstStart(lot)), Infinity);
  let size = 0;
  let burnIn = 0;
  let maxBurnIn = Infinity;
  const kept: FloorLot[] = [];
  for (const lot of known) {
    if (timetable.readyAt(lot) > Math.max(start, batch.start) || lot.recipe !== (kept[0] ?? lot).recipe) continue;
    if (size + lot.size > oven.capacity || lot.duration > maxBurnIn || burnIn > lot.maxDuration) continue;
    kept.push(lot);
    size += lot.size;
    burnIn = Math.max(burnIn, lot.duration);
    maxBurnIn = Math.min(maxBurnIn, lot.maxDuration);
  }
  return kept;
}

/** Tries the lots with a mate of theirs that is on their oven already, as a pin's earlier step. Returns the position. */
function rejoin(timetable: Timetable, change: Change, stale: Batch, lots: readonly FloorLot[]): number | undefined {
  const home = stale.lots
    .flatMap((id) => timetable.floor.lotsById.get(id) ?? [])
    .map((mate) => (mate.deadline < Infinity ? timetable.batchOf[mate.index] : undefined))
    .find((batch) => batch && timetable.ovenOf(batch).id === stale.oven && batch.recipe === lots[0]!.recipe);
  if (!home) return undefined;
  const { position } = home;
  change.begin();
  for (const lot of lots) {
    change.lift(lot);
    change.rewrite(home).add(lot);
  }
  return change.evaluate(Infinity) ? position : undefined;
}

/** Adds to a timetable as many of the stale batches as still fit, in their order. */
export function restoreBatches(timetable: Timetable, prospects: Prospects, stale: readonly Batch[]): void {
  const change = new Change(timetable);
  const nextPosition = new Int32Array(timetable.lines.length);
  for (const batch of stale.toSorted((a, b) => a.start - b.start)) {
    const oven = timetable.floor.ovensById.get(batch.oven);
    const lots = oven ? survivors(timetable, prospects, batch, oven) : [];
    if (!oven || lots.length === 0) continue;
    const first = Math.max(nextPosition[oven.index]!, timetable.positionAt(oven, batch.start));
    const last = Math.min(first + PINS_HOPPED, timetable.lines[oven.index]!.length);
    let position = rejoin(timetable, change, batch, lots);
    for (let at = first; position === undefined && at <= last; at++) if (change.tryBatch(lots, oven, at)) position = at;
    if (position === undefined) continue;
    change.commit();
    nextPosition[oven.index] = position + 1;
  }
  change.begin();
}

/** Adds to a timetable of pins as much of a stale schedule as still fits, and then the other lots. */
export function repair(timetable: Timetable, prospects: Prospects, stale: Schedule): void {
  restoreBatches(timetable, prospects, stale.batches);
  const deferred = new Set(stale.deferred);
  const rest = prospects.open.filter(
    (lot) => timetable.isLeftOut(lot) && (stakeOf(lot).mustRun || !deferred.has(lot.id)),
  );
  insertLots(
    timetable,
    rest.sort((a, b) => Number(stakeOf(b).mustRun) - Number(stakeOf(a).mustRun) || a.release - b.release),
  );
  timetable.recount();
}
