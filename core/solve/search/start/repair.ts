import type { Batch, Schedule } from '../../../model/plan.js';
import { takes, type FloorLot, type FloorOven } from '../floor/floor.js';
import type { Prospects } from '../floor/prospects.js';
import { Change } from '../state/change.js';
import type { Timetable } from '../state/timetable.js';
import { insertLots } from './insert.js';

/** A batch that no longer fits before a pin tries after this many more. */
const PINS_HOPPED = 8;

/** Those of the batch's lots that can still share it. A lot that would now hold up the others leaves. */
function survivors(timetable: Timetable, { earliestStart }: Prospects, batch: Batch, oven: FloorOven): FloorLot[] {
  const known = [...new Set(batch.lots)]
    .flatMap((id) => timetable.floor.lotsById.get(id) ?? [])
    .filter((lot) => timetable.isLeftOut(lot) && earliestStart[lot.index]! < Infinity && takes(oven, lot));
  const start = known.reduce((first, lot) => Math.min(first, earliestStart[lot.index]!), Infinity);
  let size = 0;
  let burnIn = 0;
  let maxBurnIn = Infinity;
  const kept: FloorLot[] = [];
  for (const lot of known) {
    if (lot.release > Math.max(start, batch.start) || lot.recipe !== (kept[0] ?? lot).recipe) continue;
    if (size + lot.size > oven.capacity || lot.duration > maxBurnIn || burnIn > lot.maxDuration) continue;
    kept.push(lot);
    size += lot.size;
    burnIn = Math.max(burnIn, lot.duration);
    maxBurnIn = Math.min(maxBurnIn, lot.maxDuration);
  }
  return kept;
}

/** Adds to a timetable of pins as much of a stale schedule as still fits, in its order, and then the other lots. */
export function repair(timetable: Timetable, prospects: Prospects, stale: Schedule): void {
  const change = new Change(timetable);
  const nextPosition = new Int32Array(timetable.lines.length);
  for (const batch of stale.batches.toSorted((a, b) => a.start - b.start)) {
    const oven = timetable.floor.ovensById.get(batch.oven);
    const lots = oven ? survivors(timetable, prospects, batch, oven) : [];
    if (!oven || lots.length === 0) continue;
    const first = Math.max(nextPosition[oven.index]!, timetable.positionAt(oven, batch.start));
    const last = Math.min(first + PINS_HOPPED, timetable.lines[oven.index]!.length);
    for (let position = first; position <= last; position++) {
      if (!change.tryBatch(lots, oven, position)) continue;
      change.commit();
      nextPosition[oven.index] = position + 1;
      break;
    }
  }
  change.begin();
  const deferred = new Set(stale.deferred);
  const rest = prospects.open.filter((lot) => timetable.isLeftOut(lot) && (lot.mustRun || !deferred.has(lot.id)));
  insertLots(
    timetable,
    rest.sort((a, b) => Number(b.mustRun) - Number(a.mustRun) || a.release - b.release),
  );
  timetable.recount();
}
