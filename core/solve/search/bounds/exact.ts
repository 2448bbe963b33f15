import { isRunning } from '../../../model/problem.js';
import type { Work } from '../../classic/work.js';
import { lateCostAt, spareHeatOf, takes, type Floor, type FloorLot, type FloorOven } from '../floor/floor.js';
import type { Layout, Placement } from '../floor/pins.js';
import type { Prospects } from '../floor/prospects.js';
import { Batch } from '../state/batch.js';
import type { BoardLedger } from '../state/board-ledger.js';
import { beats, COST_NOISE, type Score } from '../state/score.js';
import { Timetable } from '../state/timetable.js';

/** A set of lots is one word, and beyond this a proof is out of reach anyway. */
const MOST_LOTS = 16;
/** Each pin is a level of recursion. */
const MOST_PINS = 300;
/** Loads times ovens: the branches of one node. */
const MOST_BRANCHES = 25_000;
/** Up to this many lots, plans of equal cost are searched too, for the least oven time and the earliest starts. */
export const MOST_LOTS_FOR_TIES = 6;
const STEPS_A_SLICE = 20_000;

/** The plan to beat. The search reads it afresh at every node, and hands over each better one. */
export interface Rival {
  score(): Score;
  surpass(layout: Layout): void;
}

/** A set of lots that may share a batch. */
interface Load {
  readonly lots: readonly FloorLot[];
  readonly bits: number;
  readonly batch: Batch;
}

/** A partial plan: batches in order of start, then of oven. */
interface Node extends Omit<Score, 'unplaced'> {
  readonly waiting: number;
  readonly finish: number;
  readonly lastStart: number;
  readonly lastOven: number;
}

/** None if there are too many. */
function loadsOf(open: readonly FloorLot[], floor: Floor): Load[] | undefined {
  const { ovens } = floor;
  const loads: Load[] = [];
  for (const [at, lot] of open.entries()) {
    const smaller = loads.filter((load) => load.batch.recipe === lot.recipe);
    for (const { lots, bits } of [{ lots: [], bits: 0 }, ...smaller]) {
      if (lots.some((other) => other === lot.previous || other === lot.next)) continue;
      const batch = new Batch(floor).fill([...lots, lot]);
      if (ovens.some((oven) => batch.fits(oven))) loads.push({ lots: [...lots, lot], bits: bits | (1 << at), batch });
    }
    if (loads.length * ovens.length > MOST_BRANCHES) return undefined;
  }
  return loads.sort((a, b) => b.lots.length - a.lots.length);
}

/** Whether the lot and its next step could start at the same tick, so that the order of starts says nothing. */
const isInstantStep = ({ duration, next }: FloorLot, { ovens }: Floor): boolean =>
  duration === 0 && next?.gap === 0 && ovens.some((oven) => oven.overhead === 0);

/**
 * Branch and bound over batches in order of start. No cost falls with time, so some best plan has the least sum of
 * starts, and in it each batch starts as early as the pins and the batches that start before it allow. The search
 * builds every such plan that the bound does not rule out.
 */
class ExactSearch {
  readonly #prospects: Prospects;
  readonly #rival: Rival;
  readonly #loads: readonly Load[];
  readonly #boards: BoardLedger;
  readonly #path: Placement[] = [];
  /** By oven: the end and the recipe of its last batch on the path. */
  readonly #ends: number[];
  readonly #recipes: number[];
  /** By lot of the floor: its end on the path, or Infinity. */
  readonly #lotEnds: Float64Array;
  /** By lot and oven: the least that the lot adds to the cost of oven time and changeovers there. */
  readonly #shares: number[][];
  #steps = 0;

  constructor(prospects: Prospects, loads: readonly Load[], rival: Rival) {
    const { floor, open, pins } = prospects;
    this.#prospects = prospects;
    this.#rival = rival;
    this.#loads = loads;
    this.#boards = new Timetable(floor, pins).boards;
    this.#ends = floor.ovens.map(() => -Infinity);
    this.#recipes = floor.ovens.map((oven) => oven.recipe);
    this.#lotEnds = new Float64Array(floor.lots.length).fill(Infinity);
    this.#shares = open.map(() => floor.ovens.map(() => Infinity));
    for (const { bits, batch } of this.#loads) {
      const total = batch.lots.reduce((sum, lot) => sum + lot.duration + 1, 0);
      for (const oven of floor.ovens.filter((candidate) => batch.fits(candidate))) {
        const cost =
          floor.ovenTimeRate * (oven.overhead + batch.burnIn) + prospects.leastChangeover(oven, batch.recipe).cost;
        open.forEach((lot, at) => {
          const shares = this.#shares[at]!;
          if (bits & (1 << at)) shares[oven.index] = Math.min(shares[oven.index]!, (cost * (lot.duration + 1)) / total);
        });
      }
    }
  }

  run(): Work {
    const { floor, open, pins } = this.#prospects;
    const root = new Timetable(floor, pins);
    const changeovers = root.lines.flat().reduce((sum, batch) => sum + batch.changeoverCost, 0);
    const deferrals = open.reduce((sum, lot) => sum + lot.deferCost, 0);
    const { ovenTicks, sumOfStarts } = root;
    const cost = Math.max(0, root.runningCost - changeovers - deferrals);
    const waiting = (1 << open.length) - 1;
    const finish = root.finish.latest;
    return this.#expand({ waiting, cost, ovenTicks, sumOfStarts, finish, lastStart: -Infinity, lastOven: 0 }, pins);
  }

  /** `pins` are those not yet on the path, in order of start. All but their changeovers is in the cost already. */
  *#expand(node: Node, pins: Layout): Work {
    if (this.#steps > STEPS_A_SLICE) {
      yield this.#steps;
      this.#steps = 0;
    }
    if (pins.length === 0) this.#leaveTheRestOut(node);
    for (const pin of pins) {
      if (pin.start > pins[0]!.start) break;
      const child = this.#afterPin(node, pin);
      if (child) yield* this.#descend(child, pin, pins.toSpliced(pins.indexOf(pin), 1));
    }
    for (const load of this.#loads) {
      this.#steps++;
      if ((load.bits & node.waiting) !== load.bits) continue;
      for (const oven of this.#prospects.floor.ovens) {
        const child = this.#afterLoad(node, load, oven, pins);
        if (!child) continue;
        const { batch, lots } = load;
        batch.oven = oven.index;
        batch.start = child.lastStart;
        batch.end = batch.start + oven.overhead + batch.burnIn;
        this.#boards.book(batch);
        yield* this.#descend(child, { oven, start: batch.start, end: batch.end, lots, pin: undefined }, pins);
        this.#boards.release(batch);
      }
    }
  }

  *#descend(child: Node, placement: Placement, pins: Layout): Work {
    const oven = placement.oven.index;
    const end = this.#ends[oven]!;
    const recipe = this.#recipes[oven]!;
    this.#ends[oven] = placement.end;
    this.#recipes[oven] = placement.lots[0]!.recipe;
    this.#path.push(placement);
    for (const lot of placement.lots) this.#lotEnds[lot.index] = placement.end;
    if (this.#isPromising(child)) yield* this.#expand(child, pins);
    for (const lot of placement.lots) this.#lotEnds[lot.index] = Infinity;
    this.#path.pop();
    this.#ends[oven] = end;
    this.#recipes[oven] = recipe;
  }

  #comesInOrder(node: Node, start: number, oven: FloorOven): boolean {
    return start > node.lastStart || (start === node.lastStart && oven.index >= node.lastOven);
  }

  #afterPin(node: Node, { oven, start, end, lots, pin }: Placement): Node | undefined {
    const { changeovers } = this.#prospects.floor;
    if (!this.#comesInOrder(node, start, oven) || this.#ends[oven.index]! > start) return undefined;
    const child = { ...node, lastStart: start, lastOven: oven.index };
    if (isRunning(pin!)) return child;
    const pair = changeovers.pair(this.#recipes[oven.index]!, lots[0]!.recipe);
    const ticks = changeovers.time[pair]!;
    const ready = Math.max(this.#ends[oven.index]!, oven.readyAt) + ticks;
    const fits = ready <= start && oven.calendar.earliestStart(start, ticks, end - start) === start;
    return fits ? { ...child, cost: node.cost + changeovers.cost[pair]! } : undefined;
  }

  #afterLoad(node: Node, { bits, batch, lots }: Load, oven: FloorOven, pins: Layout): Node | undefined {
    const { changeovers, ovenTimeRate } = this.#prospects.floor;
    this.#steps += 2;
    if (!batch.fits(oven)) return undefined;
    const pair = changeovers.pair(this.#recipes[oven.index]!, batch.recipe);
    const ticks = changeovers.time[pair]!;
    const length = oven.overhead + batch.burnIn;
    let ready = Math.max(batch.release, Math.max(this.#ends[oven.index]!, oven.readyAt) + ticks);
    for (const { previous, gap } of lots) if (previous) ready = Math.max(ready, this.#lotEnds[previous.index]! + gap);
    const soonest = oven.calendar.earliestStart(ready, ticks, length, batch.spareHeat);
    if (soonest === Infinity) return undefined;
    const start = this.#boards.earliestStart(batch, oven, soonest, ticks);
    const end = start + length;
    if (start === Infinity || end > batch.deadline || !this.#comesInOrder(node, start, oven)) return undefined;
    for (const pin of pins) if (pin.start < (pin.oven === oven ? end : start)) return undefined;
    return {
      waiting: node.waiting & ~bits,
      cost: node.cost + changeovers.cost[pair]! + ovenTimeRate * length + batch.lateCostAt(end),
      ovenTicks: node.ovenTicks + length,
      sumOfStarts: node.sumOfStarts + start,
      finish: Math.max(node.finish, end),
      lastStart: start,
      lastOven: oven.index,
    };
  }

  #leaveTheRestOut({ waiting, cost, finish, ovenTicks, sumOfStarts }: Node): void {
    const { floor, open, hopeless } = this.#prospects;
    const score = { unplaced: hopeless, cost: cost + floor.makespanRate * finish, ovenTicks, sumOfStarts };
    for (let at = 0; at < open.length; at++) {
      if ((waiting & (1 << at)) === 0) continue;
      if (open[at]!.deadline < Infinity) return;
      if (open[at]!.mustRun) score.unplaced++;
      score.cost += open[at]!.deferCost;
    }
    if (beats(score, this.#rival.score())) this.#rival.surpass([...this.#path]);
  }

  /** Bounds the node by giving each waiting lot the best oven to itself. */
  #isPromising(node: Node): boolean {
    const { floor, open, hopeless } = this.#prospects;
    const rival = this.#rival.score();
    let unplaced = hopeless;
    let { cost, finish } = node;
    let mustRunCost = 0;
    let mustRunFinish = 0;
    for (let at = 0; at < open.length; at++) {
      if ((node.waiting & (1 << at)) === 0) continue;
      const lot = open[at]!;
      const previousEnd = lot.previous ? this.#lotEnds[lot.previous.index]! : 0;
      const release = Math.max(node.lastStart, lot.release, previousEnd < Infinity ? previousEnd + lot.gap : 0);
      let least = Infinity;
      let firstEnd = Infinity;
      for (const oven of floor.ovens) {
        if (!takes(oven, lot)) continue;
        const { time } = this.#prospects.leastChangeover(oven, lot.recipe);
        const ready = Math.max(release, Math.max(this.#ends[oven.index]!, oven.readyAt) + time);
        const length = oven.overhead + lot.duration;
        const end = oven.calendar.earliestStart(ready, time, length, spareHeatOf(lot)) + length;
        if (end === Infinity || end > lot.deadline) continue;
        firstEnd = Math.min(firstEnd, end);
        least = Math.min(least, lateCostAt(lot, end) + this.#shares[at]![oven.index]!);
      }
      this.#steps += 2 * floor.ovens.length;
      if (least === Infinity && lot.deadline < Infinity) return false;
      if (!lot.mustRun) cost += Math.min(least, lot.deferCost);
      else if (least === Infinity) unplaced++;
      else {
        mustRunCost += least;
        mustRunFinish = Math.max(mustRunFinish, firstEnd);
      }
    }
    this.#steps += 10;
    if (unplaced !== rival.unplaced) return unplaced < rival.unplaced;
    finish = Math.max(finish, mustRunFinish);
    cost += mustRunCost + floor.makespanRate * finish;
    const noise = COST_NOISE * rival.cost;
    if (cost < rival.cost - noise) return true;
    return open.length <= MOST_LOTS_FOR_TIES && cost <= rival.cost + noise && node.ovenTicks <= rival.ovenTicks;
  }
}

/**
 * Returns false at once if the problem is too large, or has a step that takes no time. Otherwise, when it ends, no plan beats the rival: that has the
 * fewest unplaced lots, and the least cost for that number.
 */
export function* proveOptimal(prospects: Prospects, rival: Rival): Work<boolean> {
  const { open, pins, floor } = prospects;
  const loads = open.length <= MOST_LOTS && pins.length <= MOST_PINS ? loadsOf(open, floor) : undefined;
  if (!loads || open.some((lot) => isInstantStep(lot, floor))) return false;
  yield* new ExactSearch(prospects, loads, rival).run();
  return true;
}
