import type { Work } from '../../classic/work.js';
import { Random } from '../../random.js';
import type { Grid } from '../bounds/batches/grid.js';
import { lateCostAt, type FloorLot, type FloorOven } from '../floor/floor.js';
import type { Layout } from '../floor/pins.js';
import type { Prospects } from '../floor/prospects.js';
import { Menu } from './menu.js';
import { Stage, type Beginning, type Trail } from './stage.js';

/**
 * Builds plans for one oven from the first batch on, by beam search. The lots' prices from the bound say what those
 * that still wait will cost, less what the oven can earn from then on, and where the bound is close that ranks well.
 */
export class PricedBeam {
  readonly #lots: readonly FloorLot[];
  readonly #oven: FloorOven;
  readonly #menus: readonly Menu[];
  readonly #keys: readonly number[];
  /** By bucket: the most that batches can earn from there on, if lots may run again and again. */
  readonly #earnings: Float64Array;

  /** `prices` are by open lot. */
  constructor(
    { open, floor }: Prospects,
    private readonly prices: Float64Array,
    private readonly grid: Grid,
  ) {
    const random = new Random(1);
    this.#lots = open;
    this.#oven = floor.ovens[0]!;
    const durations = new Set(open.map(({ duration }) => duration));
    this.#menus = [...durations].map((burnIn) => new Menu(open, prices, this.#oven, burnIn));
    this.#keys = open.map(() => random.bits() >> 1);
    this.#earnings = new Float64Array(grid.count + 1);
  }

  /** Call it once, before any search. */
  *prepare(): Work {
    const earnings = this.#earnings;
    const all = new Uint8Array(this.#lots.length).fill(1);
    for (let bucket = this.grid.count - 1; bucket >= 0; bucket--) {
      const start = bucket * this.grid.stepTicks;
      earnings[bucket] = earnings[bucket + 1]!;
      for (const menu of this.#menus) {
        const after = earnings[this.#bucketAfter(bucket, start + this.#oven.overhead + menu.burnIn)]!;
        menu.setFor(start, false);
        menu.offer(all, earnings[bucket]! - after, (_load, _count, profit) => {
          earnings[bucket] = after + profit;
          return profit;
        });
      }
      yield this.#takeSteps();
    }
  }

  /**
   * The loads of the best plan that it finds below `toBeat`, in order. Lots that the grid has no time for are in none.
   * It may leave the `known` plan after any batch, and join it again wherever the same lots have been loaded.
   */
  *search(width: number, known: Layout, toBeat: number): Work<FloorLot[][] | undefined> {
    const trail = this.#trailOf(known);
    const { count, stepTicks } = this.grid;
    const stages: (Stage | undefined)[] = [];
    const stageAt = (bucket: number): Stage => (stages[bucket] ??= new Stage(width, trail));
    const isWaiting = new Uint8Array(this.#lots.length).fill(1);
    stageAt(0).add({ before: undefined, load: [], time: 0, cost: 0, estimate: 0, hash: 0, isWaiting });
    let best: Beginning | undefined;
    for (let bucket = 0; bucket <= count; bucket++) {
      const beginnings = stages[bucket]?.best() ?? [];
      stages[bucket] = undefined;
      if (bucket < count && beginnings.length > 0)
        for (const menu of this.#menus) menu.setFor(bucket * stepTicks, true);
      for (const beginning of beginnings) {
        beginning.isWaiting ??= beginning.before!.isWaiting!.slice();
        for (const at of beginning.load) beginning.isWaiting[at] = 0;
        if (bucket < count && beginning.isWaiting.includes(1)) {
          this.#carryOn(beginning, bucket, toBeat, stageAt);
          if (trail.has(beginning.hash)) this.#follow(beginning, trail.get(beginning.hash)!, bucket, stageAt);
        } else if (beginning.estimate < (best?.estimate ?? toBeat)) best = beginning;
        yield this.#takeSteps();
      }
    }
    const loads: FloorLot[][] = [];
    for (let last = best; last; last = last.before) loads.unshift(last.load.map((at) => this.#lots[at]!));
    return best && loads.filter(({ length }) => length > 0);
  }

  #trailOf(known: Layout): Trail {
    const trail = new Map<number, number[]>();
    let hash = 0;
    for (const { lots } of known) {
      const load = lots.map((lot) => this.#lots.indexOf(lot));
      trail.set(hash, load);
      hash = this.#hashWith(hash, load);
    }
    return trail;
  }

  #hashWith(hash: number, load: readonly number[]): number {
    return load.reduce((mixed, at) => mixed ^ this.#keys[at]!, hash);
  }

  /** One load further, with the oven free at `time`, in the bucket `next`. */
  #after(before: Beginning, load: readonly number[], time: number, next: number): Beginning {
    const lots = this.#lots;
    let cost = before.cost;
    let toCome = 0;
    for (let at = 0; at < lots.length; at++) {
      if (before.isWaiting![at] === 0) continue;
      const lot = lots[at]!;
      if (load.includes(at)) cost += lateCostAt(lot, time);
      else toCome += Math.max(this.prices[at]!, lateCostAt(lot, time + this.#oven.overhead + lot.duration));
    }
    const estimate = cost + Math.max(0, toCome - this.#earnings[next]!);
    return { before, load, time, cost, estimate, hash: this.#hashWith(before.hash, load) };
  }

  #follow(before: Beginning, load: readonly number[], bucket: number, stageAt: (bucket: number) => Stage): void {
    const lots = load.map((at) => this.#lots[at]!);
    const { overhead, calendar, readyAt } = this.#oven;
    const length = overhead + Math.max(...lots.map(({ duration }) => duration));
    const from = Math.max(before.time, readyAt, ...lots.map(({ release }) => release));
    const time = calendar.earliestStart(from, 0, length) + length;
    const next = this.#bucketAfter(bucket, time);
    stageAt(next).add(this.#after(before, load, time, next));
  }

  #carryOn(before: Beginning, bucket: number, toBeat: number, stageAt: (bucket: number) => Stage): void {
    const lots = this.#lots;
    const isWaiting = before.isWaiting!;
    const { overhead, calendar, readyAt } = this.#oven;
    for (const menu of this.#menus) {
      const length = overhead + menu.burnIn;
      const time = calendar.earliestStart(Math.max(before.time, readyAt), 0, length) + length;
      const next = this.#bucketAfter(bucket, time);
      const stage = stageAt(next);
      let ifNone = before.cost - this.#earnings[next]!;
      for (let at = 0; at < lots.length; at++) if (isWaiting[at] === 1) ifNone += menu.ifLeft[at]!;
      menu.steps += lots.length >> 1;
      menu.offer(isWaiting, ifNone - Math.min(toBeat, stage.limit), (places, count) => {
        const load = Array.from(places.subarray(0, count));
        stage.add(this.#after(before, load, time, next));
        menu.steps += 5 * lots.length;
        return ifNone - Math.min(toBeat, stage.limit);
      });
    }
    this.#wait(before, bucket, stageAt);
  }

  /** Until the next lot comes. */
  #wait(before: Beginning, bucket: number, stageAt: (bucket: number) => Stage): void {
    const { stepTicks } = this.grid;
    const coming = this.#lots.filter(({ release }) => release > bucket * stepTicks);
    if (coming.length === 0) return;
    const next = Math.min(this.grid.count, Math.ceil(Math.min(...coming.map(({ release }) => release)) / stepTicks));
    stageAt(next).add(this.#after(before, [], Math.max(before.time, next * stepTicks), next));
  }

  #bucketAfter(bucket: number, time: number): number {
    return Math.min(this.grid.count, Math.max(bucket + 1, Math.floor(time / this.grid.stepTicks)));
  }

  #takeSteps(): number {
    let steps = 0;
    for (const menu of this.#menus) {
      steps += menu.steps;
      menu.steps = 0;
    }
    return steps;
  }
}
