import { NO_BOARD, type Floor, type FloorOven } from '../search/floor/floor.js';
import type { Job, Load } from './job.js';

/** The ovens, boards and loaders during a rehearsal, with the loads that are fixed and still to come. */
export class Ovens {
  /** By oven. */
  readonly freeAt: Float64Array;
  readonly recipe: Int32Array;
  readonly #loadingUntil: Float64Array;
  readonly #holding: (readonly Job[] | undefined)[];
  /** By board type. */
  readonly #inUse: Int32Array;
  readonly #floor: Floor;
  #fixed: readonly Load[] = [];
  #nextFixed = 0;

  constructor(floor: Floor) {
    this.#floor = floor;
    this.freeAt = new Float64Array(floor.ovens.length);
    this.recipe = new Int32Array(floor.ovens.length);
    this.#loadingUntil = new Float64Array(floor.ovens.length);
    this.#holding = floor.ovens.map(() => undefined);
    this.#inUse = new Int32Array(floor.boardStock.length);
  }

  /** `fixed` is in order of start. */
  reset(fixed: readonly Load[]): void {
    for (const oven of this.#floor.ovens) {
      this.freeAt[oven.index] = oven.readyAt;
      this.recipe[oven.index] = oven.recipe;
    }
    this.#loadingUntil.fill(0);
    this.#holding.fill(undefined);
    this.#inUse.fill(0);
    this.#fixed = fixed;
    this.#nextFixed = 0;
  }

  get nextFixedStart(): number {
    return this.#nextFixed < this.#fixed.length ? this.#fixed[this.#nextFixed]!.start : Infinity;
  }

  takeFixed(): Load {
    return this.#fixed[this.#nextFixed++]!;
  }

  load({ oven, start, end, jobs }: Load): void {
    this.unload(oven.index);
    this.freeAt[oven.index] = Math.max(end, oven.readyAt);
    this.recipe[oven.index] = jobs[0]!.lot.recipe;
    this.#loadingUntil[oven.index] = start < 0 ? 0 : start + oven.loadTime;
    this.#holding[oven.index] = jobs;
    for (const { lot } of jobs) if (lot.board !== NO_BOARD) this.#inUse[lot.board]! += lot.size;
  }

  unload(oven: number): void {
    const jobs = this.#holding[oven];
    if (!jobs) return;
    for (const { lot } of jobs) if (lot.board !== NO_BOARD) this.#inUse[lot.board]! -= lot.size;
    this.#holding[oven] = undefined;
  }

  /** By when a batch of this recipe has to end, to leave the oven to its next fixed load. */
  latestEnd(oven: FloorOven, recipe: number): number {
    const { changeovers } = this.#floor;
    for (let at = this.#nextFixed; at < this.#fixed.length; at++) {
      const { oven: taken, start, jobs } = this.#fixed[at]!;
      if (taken === oven) return start - changeovers.time[changeovers.pair(recipe, jobs[0]!.lot.recipe)]!;
    }
    return Infinity;
  }

  /** A time from `start` on when a loader is surely free for this oven. */
  loaderFrom(oven: FloorOven, start: number): number {
    const { loaders, ovens } = this.#floor;
    if (loaders === Infinity || oven.loadTime === 0) return start;
    for (;;) {
      let busy = 0;
      let firstFree = Infinity;
      const count = (until: number): void => {
        if (until <= start) return;
        busy++;
        firstFree = Math.min(firstFree, until);
      };
      for (const { index, loadTime } of ovens) if (loadTime > 0) count(this.#loadingUntil[index]!);
      for (let at = this.#nextFixed; (this.#fixed[at]?.start ?? Infinity) < start + oven.loadTime; at++) {
        const fixed = this.#fixed[at]!;
        if (fixed.oven.loadTime > 0) count(fixed.start + fixed.oven.loadTime);
      }
      if (busy < loaders) return start;
      if (busy === 0) return Infinity;
      start = firstFree;
    }
  }

  /** Fills `spare` with the boards of each type that are surely free from `start` to `end`. */
  countBoards(spare: Int32Array, start: number, end: number): void {
    const { boardStock, outages } = this.#floor;
    for (let board = 0; board < spare.length; board++) spare[board] = boardStock[board]! - this.#inUse[board]!;
    for (const outage of outages) if (outage.start < end && start < outage.end) spare[outage.board]! -= outage.boards;
    for (let at = this.#nextFixed; at < this.#fixed.length && this.#fixed[at]!.start < end; at++) {
      for (const { lot } of this.#fixed[at]!.jobs) if (lot.board !== NO_BOARD) spare[lot.board]! -= lot.size;
    }
  }
}
