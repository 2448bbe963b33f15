import { qualifies, type FloorLot } from '../floor/floor.js';
import type { Batch } from '../state/batch.js';
import { hasBoardsFor } from './boards-for.js';
import type { Workbench } from './move.js';

/** Whether the lot could join the batch if there were room. */
const suits = ({ timetable }: Workbench, batch: Batch, lot: FloorLot): boolean =>
  batch.tolerates(lot) && qualifies(lot, timetable.ovenOf(batch));

/**
 * A batch other than its own that has room for the lot, from so many draws. One that the lot neither lengthens nor
 * delays is taken at once, and failing that the first one found.
 */
export function findRoom(bench: Workbench, lot: FloorLot, draws: number): Batch | undefined {
  const { timetable, change, pick } = bench;
  const home = timetable.batchOf[lot.index];
  const ready = timetable.readyAt(lot);
  let found: Batch | undefined;
  for (let draw = 0; draw < draws; draw++) {
    change.steps += 2;
    const batch = timetable.batchOf[pick.partner(lot).index];
    if (!batch || batch === home || change.roomIn(batch) < lot.size || !suits(bench, batch, lot)) continue;
    if ((lot.previous && batch.end <= ready) || !hasBoardsFor(bench, batch, lot)) continue;
    if (lot.duration <= batch.burnIn && ready <= batch.start) return batch;
    found ??= batch;
  }
  return found;
}
