import type { FloorOven } from '../floor/floor.js';
import type { Batch } from '../state/batch.js';
import type { Change } from '../state/change.js';

/** Sends the batches of a line from `from` up to `to` to a position on an oven. False if one is pinned or too large. */
export function sendRun(
  change: Change,
  line: readonly Batch[],
  from: number,
  to: number,
  oven: FloorOven,
  position: number,
): boolean {
  for (let at = from; at < to; at++) {
    const batch = line[at]!;
    if (batch.pin || batch.size > oven.capacity) return false;
    change.remove(batch);
    change.insert(batch, oven, position);
  }
  return true;
}
