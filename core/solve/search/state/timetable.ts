import type { Floor, FloorLot, FloorOven } from '../floor/floor.js';
import type { Layout } from '../floor/pins.js';
import type { Anchor } from './anchor.js';
import { Batch } from './batch.js';
import { BoardLedger } from './board-ledger.js';
import { Finish } from './finish.js';
import type { Score } from './score.js';

/** The plan that the search is working on. It keeps every rule at all times; only a `Change` or `load` alters it. */
export class Timetable {
  readonly floor: Floor;
  /** By oven, in the order that they run. */
  readonly lines: Batch[][];
  /** By lot. None for a lot that is left out: deferred or unplaced. */
  readonly batchOf: (Batch | undefined)[];
  readonly boards: BoardLedger;
  readonly finish: Finish;
  anchor: Anchor | undefined = undefined;

  /** Numbers the trials of all changes, since batches remember the last that they were in. */
  trials = 0;

  unplaced = 0;
  /** All but the makespan. */
  runningCost = 0;
  drift = 0;
  ovenTicks = 0;
  sumOfStarts = 0;

  readonly #spare: Batch[] = [];
  /** About as far as one move brings the batches after it forward. */
  readonly #reachTicks: number;

  constructor(floor: Floor, layout: Layout) {
    this.floor = floor;
    this.lines = floor.ovens.map(() => []);
    this.batchOf = floor.lots.map(() => undefined);
    this.boards = new BoardLedger(floor);
    this.finish = new Finish(floor.ovens.length);
    this.#reachTicks =
      floor.lots.reduce((most, lot) => Math.max(most, lot.duration), 1) +
      floor.ovens.reduce((most, oven) => Math.max(most, oven.overhead), 0) +
      2 * floor.changeovers.time.reduce((most, time) => Math.max(most, time));
    this.load(layout);
  }

  get cost(): number {
    return this.runningCost + this.floor.makespanRate * this.finish.latest;
  }

  score(): Score {
    return { unplaced: this.unplaced, cost: this.cost, ovenTicks: this.ovenTicks, sumOfStarts: this.sumOfStarts };
  }

  layout(): Layout {
    return this.floor.ovens.flatMap((oven) =>
      this.lines[oven.index]!.map(({ start, end, lots, count, pin }) => ({
        oven,
        start,
        end,
        lots: lots.slice(0, count),
        pin,
      })),
    );
  }

  /** Replaces the plan by one that keeps every rule. */
  load(layout: Layout): void {
    const { changeovers, ovenTimeRate } = this.floor;
    const old = this.lines.flatMap((line) => line.splice(0));
    // The ledger is quickest at its late end.
    for (const batch of old.sort((a, b) => b.start - a.start)) {
      this.boards.release(batch);
      this.recycle(batch);
    }
    this.batchOf.fill(undefined);
    for (const { oven, start, end, lots, pin } of layout) {
      const line = this.lines[oven.index]!;
      const batch = this.newBatch().fill(lots, pin);
      const pair = batch.running ? 0 : changeovers.pair(line.at(-1)?.recipe ?? oven.recipe, batch.recipe);
      batch.oven = oven.index;
      batch.start = start;
      batch.end = end;
      batch.changeoverCost = changeovers.cost[pair]!;
      batch.cost = batch.changeoverCost + ovenTimeRate * (end - start) + batch.lateCostAt(end);
      batch.drift = this.anchor?.drift(batch, oven.index, start) ?? 0;
      line.push(batch);
      for (const lot of lots) this.batchOf[lot.index] = batch;
    }
    for (const batch of this.lines.flat().sort((a, b) => a.start - b.start)) this.boards.book(batch);
    for (const oven of this.floor.ovens) this.reindex(oven.index, 0);
    this.finish.update();
    this.recount();
  }

  /** Sums the totals afresh, which clears the rounding that many changes leave in them. */
  recount(): void {
    this.unplaced = this.runningCost = this.drift = this.ovenTicks = this.sumOfStarts = 0;
    for (const lot of this.floor.lots) {
      if (this.batchOf[lot.index]) continue;
      if (lot.mustRun) this.unplaced++;
      this.runningCost += lot.deferCost;
    }
    for (const line of this.lines) {
      for (const batch of line) {
        this.runningCost += batch.cost;
        this.drift += batch.drift;
        this.ovenTicks += batch.end - batch.start;
        this.sumOfStarts += batch.start;
      }
    }
  }

  /** Brings the positions, running sums and end of an oven up to date, from a position on. */
  reindex(oven: number, from: number): void {
    const line = this.lines[oven]!;
    let saving = from > 0 ? line[from - 1]!.savingUpToHere : 0;
    for (let position = from; position < line.length; position++) {
      const batch = line[position]!;
      const soonest = Math.max(batch.end - this.#reachTicks, batch.end - batch.start + batch.release);
      if (soonest < batch.end) saving += batch.lateCostAt(batch.end) - batch.lateCostAt(soonest);
      batch.position = position;
      batch.savingUpToHere = saving;
    }
    const end = line.length > 0 ? Math.max(0, line[line.length - 1]!.end) : 0;
    this.finish.ends[oven] = this.finish.trialEnds[oven] = end;
  }

  /** The number of the oven's batches that start before `time`. */
  positionAt(oven: FloorOven, time: number): number {
    const line = this.lines[oven.index]!;
    let low = 0;
    let high = line.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (line[middle]!.start < time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  ovenOf(batch: Batch): FloorOven {
    return this.floor.ovens[batch.oven]!;
  }

  isLeftOut(lot: FloorLot): boolean {
    return this.batchOf[lot.index] === undefined;
  }

  /** The first start that the lot's release and previous step allow, as things stand. Infinity if that is left out. */
  readyAt(lot: FloorLot): number {
    if (lot.previous === undefined) return lot.release;
    return Math.max(lot.release, (this.batchOf[lot.previous.index]?.end ?? Infinity) + lot.gap);
  }

  /** Whether more than its oven, its releases and the crew's hours keep the batch where it is. */
  couldStartSooner({ oven, position, start, release }: Batch): boolean {
    const free = position > 0 ? this.lines[oven]![position - 1]!.end : this.floor.ovens[oven]!.readyAt;
    return start > this.floor.windows.nextInside(Math.max(free, release));
  }

  newBatch(): Batch {
    return this.#spare.pop()?.clear() ?? new Batch(this.floor);
  }

  recycle(batch: Batch): void {
    this.#spare.push(batch);
  }
}
