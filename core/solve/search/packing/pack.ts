import type { Work } from '../../classic/work.js';
import { idealOven } from '../bounds/basis.js';
import { qualifies, type FloorLot, type FloorOven } from '../floor/floor.js';
import { groupBy } from '../floor/group-by.js';
import type { Prospects } from '../floor/prospects.js';
import { Change } from '../state/change.js';
import type { Timetable } from '../state/timetable.js';
import { insertLots } from '../start/insert.js';
import type { Kind } from './knapsack.js';
import { packFractionally, type FractionalPacking } from './pattern-program.js';

const MOST_KINDS = 600;
const MOST_KNAPSACK_CELLS = 400_000;
/**
 * With this many kinds, every pattern that is run over half a time is rounded up at once. With fewer, solving again
 * is so much cheaper that only the longest few are.
 */
const KINDS_FOR_ONE_GO = 500;
const NEARLY = 0.001;

function kindsOf(lots: readonly FloorLot[]): Kind[] {
  return [...groupBy(lots, (lot) => `${lot.size} ${lot.duration}`).values()]
    .map((same) => ({
      size: same[0]!.size,
      duration: same[0]!.duration,
      lots: same.sort((a, b) => b.release - a.release),
    }))
    .sort((a, b) => a.duration - b.duration || a.size - b.size);
}

function isTractable(kinds: readonly Kind[], { capacity, overhead }: FloorOven): boolean {
  const copies = kinds.reduce((sum, { size, lots }) => sum + Math.min(lots.length, capacity / size), 0);
  return kinds.length <= MOST_KINDS && copies * capacity <= MOST_KNAPSACK_CELLS && overhead + kinds[0]!.duration > 0;
}

/**
 * Takes out of `kinds` the batches to keep: all but the last run of each pattern that is run often, and one run of the
 * longest patterns. Rounding from the longest down leaves its waste to the shortest batches, where it costs least.
 */
function roundSome(kinds: readonly Kind[], { patterns, runs }: FractionalPacking): FloorLot[][] {
  const loads: FloorLot[][] = [];
  const keep = (at: number, times: number): void => {
    const pattern = patterns[at]!.kinds;
    const isLeft = (kind: number): boolean =>
      kinds[kind]!.lots.length >= pattern.filter((other) => other === kind).length;
    for (let left = times; left > 0 && pattern.every(isLeft); left--) {
      loads.push(pattern.map((kind) => kinds[kind]!.lots.pop()!));
    }
  };
  runs.forEach((times, at) => keep(at, Math.floor(times + NEARLY) - 1));
  const longest = [...patterns.keys()]
    .filter((at) => runs[at]! > NEARLY)
    .sort((a, b) => patterns[b]!.ticks - patterns[a]!.ticks || runs[b]! - runs[a]!);
  const rounded = longest.length * (kinds.length / KINDS_FOR_ONE_GO) ** 2;
  longest.forEach((at, rank) => {
    if (rank === 0 || (rank < rounded && runs[at]! > 0.5)) keep(at, 1);
  });
  return loads;
}

/** Whether the cost is mostly a matter of packing: every lot must run, and none can be late. */
export const isPacking = ({ open, floor }: Prospects): boolean =>
  floor.makespanRate + floor.ovenTimeRate > 0 && open.every((lot) => lot.mustRun && lot.due === Infinity);

/**
 * Packs each recipe's lots for the least oven time, by solving the pattern program, keeping what it is surest of, and
 * solving it again for the rest. `onBound` hears the least oven time of each recipe that is small enough to try.
 */
export function* packByPatterns(
  { open, floor }: Prospects,
  onBound: (recipe: number, ticks: number) => void,
): Work<FloorLot[][]> {
  const oven = idealOven(floor);
  const loads: FloorLot[][] = [];
  for (const [recipe, lots] of groupBy(open, (lot) => lot.recipe)) {
    let kinds = kindsOf(lots);
    if (!isTractable(kinds, oven)) continue;
    for (let round = 0; kinds.length > 0; round++) {
      const packing = yield* packFractionally(kinds, oven);
      if (round === 0) onBound(recipe, packing.leastTicks);
      const rounded = roundSome(kinds, packing);
      if (rounded.length === 0) break;
      for (const load of rounded) loads.push(load);
      kinds = kinds.filter((kind) => kind.lots.length > 0);
    }
  }
  return loads;
}

/** As `runInOrder`, by release and then the longest first. */
export function runLoads(timetable: Timetable, prospects: Prospects, loads: readonly FloorLot[][]): void {
  const ordered = loads
    .map((lots) => ({ lots, release: lots.reduce((last, lot) => Math.max(last, lot.release), 0) }))
    .sort((a, b) => a.release - b.release || b.lots[0]!.duration - a.lots[0]!.duration);
  runInOrder(
    timetable,
    prospects,
    ordered.map(({ lots }) => lots),
  );
}

/** Runs each load on the oven that is free first. The lots of loads that break a rule are inserted one by one. */
export function runInOrder(timetable: Timetable, { open }: Prospects, loads: readonly FloorLot[][]): void {
  const change = new Change(timetable);
  const { floor, finish, lines } = timetable;
  const freeAt = (oven: FloorOven): number => Math.max(oven.readyAt, finish.ends[oven.index]!);
  for (const lots of loads) {
    const size = lots.reduce((sum, lot) => sum + lot.size, 0);
    const ovens = floor.ovens.filter((oven) => size <= oven.capacity && lots.every((lot) => qualifies(lot, oven)));
    if (ovens.length === 0 || !lots.every((lot) => timetable.isLeftOut(lot))) continue;
    const oven = ovens.reduce((first, other) => (freeAt(other) < freeAt(first) ? other : first));
    if (change.tryBatch(lots, oven, lines[oven.index]!.length)) change.commit();
  }
  change.begin();
  insertLots(
    timetable,
    open.filter((lot) => timetable.isLeftOut(lot)),
  );
}
