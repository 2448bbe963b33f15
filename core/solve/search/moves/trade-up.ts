import { lateCostAt, NO_BOARD, qualifies, type FloorLot } from '../floor/floor.js';
import type { Batch } from '../state/batch.js';
import type { Timetable } from '../state/timetable.js';
import { MOST_LOTS_HANDLED, type Move, type Workbench } from './move.js';

/** So many ovens are looked through, from a random one on. */
const MOST_OVENS = 24;
const MOST_ROOMS = 16;

// Kept between moves, so that a move allocates nothing.
const targets: Batch[] = [];
const rooms: Batch[] = [];
const found = { targets: 0, rooms: 0, loss: 0, refuge: undefined as Batch | undefined };

const roomIn = (timetable: Timetable, batch: Batch): number => timetable.ovenOf(batch).capacity - batch.size;

/** Whether the lot could be in the batch without moving or lengthening it, slots and boards aside. */
const suits = (timetable: Timetable, batch: Batch, lot: FloorLot): boolean =>
  lot.duration <= batch.burnIn &&
  batch.burnIn <= lot.maxDuration &&
  timetable.readyAt(lot) <= batch.start &&
  qualifies(lot, timetable.ovenOf(batch));

/** `leaver` goes out of the batch as the lot comes in. */
function hasBoards(timetable: Timetable, batch: Batch, lot: FloorLot, leaver?: FloorLot): boolean {
  if (lot.board === NO_BOARD) return true;
  const home = timetable.batchOf[lot.index];
  const wanted = lot.size - (leaver?.board === lot.board ? leaver.size : 0);
  if (wanted <= 0 || (home && home.start <= batch.start && batch.end <= home.end)) return true;
  return batch.boardsOf(lot.board) + wanted <= timetable.boards.available(lot.board, batch);
}

/** Lists the batches in which the lot would cost less than `cost`, and those of its recipe that have room. */
function survey({ timetable, change, pick }: Workbench, lot: FloorLot, cost: number): void {
  const { lines } = timetable;
  const home = timetable.batchOf[lot.index];
  found.targets = found.rooms = 0;
  for (let nth = 0, oven = pick.below(lines.length); nth < lines.length && nth < MOST_OVENS; nth++) {
    const line = lines[(oven + nth) % lines.length]!;
    change.steps += 1 + (line.length >> 2);
    for (let at = 0; at < line.length; at++) {
      const batch = line[at]!;
      if (batch.recipe !== lot.recipe || batch.pin || batch === home) continue;
      if (found.rooms < MOST_ROOMS && roomIn(timetable, batch) > 1) rooms[found.rooms++] = batch;
      if (lateCostAt(lot, batch.end) < cost && suits(timetable, batch, lot)) targets[found.targets++] = batch;
    }
  }
}

/** Finds where `leaver` goes at the least loss, if that is below `most`: the newcomer's batch, another, or out. */
function findRefuge({ timetable, change }: Workbench, leaver: FloorLot, newcomer: FloorLot, most: number): boolean {
  const from = timetable.batchOf[leaver.index]!;
  const home = timetable.batchOf[newcomer.index];
  const before = lateCostAt(leaver, from.end);
  found.loss = leaver.mustRun ? most : Math.min(most, leaver.deferCost - before);
  found.refuge = undefined;
  change.steps += 2 + (found.rooms >> 2);
  for (let nth = home ? -1 : 0; nth < found.rooms; nth++) {
    const batch = nth < 0 ? home! : rooms[nth]!;
    if (batch === from || roomIn(timetable, batch) + (nth < 0 ? newcomer.size : 0) < leaver.size) continue;
    const loss = lateCostAt(leaver, batch.end) - before;
    if (loss >= found.loss || !suits(timetable, batch, leaver)) continue;
    if (!hasBoards(timetable, batch, leaver, nth < 0 ? newcomer : undefined)) continue;
    found.loss = loss;
    found.refuge = batch;
  }
  return found.loss < most;
}

/**
 * Gives a lot that is late or deferred the best place among many, in place of a lot that loses less by going elsewhere.
 * It reckons with every batch where it is, which is quick enough to weigh hundreds of trades for one that is tried.
 */
export const tradeUp: Move = (bench) => {
  const { timetable, change, pick } = bench;
  const lot = pick.troubledLot();
  const home = timetable.batchOf[lot.index];
  const cost = home ? lateCostAt(lot, home.end) : lot.deferCost;
  if (cost === 0) return false;
  survey(bench, lot, cost);

  let mostGain = 0;
  let target: Batch | undefined;
  let leaver: FloorLot | undefined;
  let refuge: Batch | undefined;
  for (let nth = 0; nth < found.targets; nth++) {
    const batch = targets[nth]!;
    const gain = cost - lateCostAt(lot, batch.end);
    const lacking = lot.size - roomIn(timetable, batch);
    if (gain <= mostGain || batch.count > MOST_LOTS_HANDLED) continue;
    const fits = hasBoards(timetable, batch, lot);
    if (fits && lacking <= 0) {
      [mostGain, target, leaver] = [gain, batch, undefined];
      continue;
    }
    for (let at = 0; at < batch.count; at++) {
      const other = batch.lots[at]!;
      if (other.size < lacking || other.next || (!fits && other.board !== lot.board)) continue;
      if (!findRefuge(bench, other, lot, gain - mostGain) || !(fits || hasBoards(timetable, batch, lot, other)))
        continue;
      [mostGain, target, leaver, refuge] = [gain - found.loss, batch, other, found.refuge];
    }
  }
  if (!target) return false;
  change.lift(lot);
  change.rewrite(target).add(lot);
  if (!leaver) return true;
  change.lift(leaver);
  if (refuge) change.rewrite(refuge).add(leaver);
  else change.leaveOut(leaver);
  return true;
};
