import { NO_BOARD, qualifies, type FloorLot } from '../floor/floor.js';
import { boardsFor } from './boards-for.js';
import type { Move } from './move.js';
import { drawTrait, traitOf } from './traits.js';

/** Sorting by insertion is quickest up to about here, and larger batches gain little from this move. */
const MOST_LOTS = 64;

const pooled: FloorLot[] = [];
const keys = new Float64Array(MOST_LOTS);

/** Pools the lots of two batches, and fills one in the order of a trait. The rest, if any, form the other. */
export const repackBatches: Move = (bench) => {
  const { timetable, change, pick } = bench;
  const seed = pick.lot();
  const one = timetable.batchOf[seed.index];
  const other = timetable.batchOf[pick.partner(seed).index];
  if (!one || !other || one === other || one.count + other.count > MOST_LOTS) return false;
  const filled = one.start <= other.start || pick.chance(0.2) ? one : other;
  const rest = filled === one ? other : one;

  const trait = drawTrait(pick);
  const count = one.count + other.count;
  for (let next = 0; next < count; next++) {
    const lot = next < one.count ? one.lots[next]! : other.lots[next - one.count]!;
    const key = traitOf(lot, trait);
    let at = next;
    for (; at > 0 && keys[at - 1]! > key; at--) {
      pooled[at] = pooled[at - 1]!;
      keys[at] = keys[at - 1]!;
    }
    pooled[at] = lot;
    keys[at] = key;
  }
  change.steps += 2 * count;

  const oven = timetable.ovenOf(filled);
  const latestRelease = pick.chance(0.5) ? filled.start : Infinity;
  const longest = pick.chance(0.5) ? filled.burnIn : Infinity;
  const second = change.replace(rest);
  const first = change.replace(filled);
  let burnIn = 0;
  let maxBurnIn = Infinity;
  let moved = 0;
  // Only the seed's board type is counted, and other scarce types stay where they are.
  let boardsLeft = one.start < other.end && other.start < one.end ? Infinity : boardsFor(bench, filled, seed);
  const keepsOthers = boardsLeft < Infinity;
  for (let at = 0; at < count; at++) {
    const lot = pooled[at]!;
    const wasIn = timetable.batchOf[lot.index] === filled;
    const joins =
      (lot.board === seed.board ? lot.size <= boardsLeft : wasIn || !keepsOthers || lot.board === NO_BOARD) &&
      first.size + lot.size <= oven.capacity &&
      timetable.readyAt(lot) <= latestRelease &&
      lot.duration <= Math.min(longest, maxBurnIn) &&
      burnIn <= lot.maxDuration &&
      qualifies(lot, oven);
    (joins ? first : second).add(lot);
    if (joins !== wasIn) moved++;
    if (!joins) continue;
    if (lot.board === seed.board) boardsLeft -= lot.size;
    burnIn = Math.max(burnIn, lot.duration);
    maxBurnIn = Math.min(maxBurnIn, lot.maxDuration);
  }
  return moved > 0 && second.size <= timetable.ovenOf(rest).capacity;
};
