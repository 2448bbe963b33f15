import { Calendar } from '../../floor/calendar.js';
import type { FloorOven } from '../../floor/floor.js';
import type { Prospects } from '../../floor/prospects.js';
import type { Grid } from './grid.js';
import type { SetUps } from './set-ups.js';
import type { Shortlist } from './shortlist.js';

/** The last batch of a path that has none. */
export const NO_BATCH = -1;

/**
 * The cheapest paths of batches through time on one oven, which stands for `copies` that are just like it. A batch
 * leads from the bucket of its start to that of its end, both rounded down, so every real sequence is a path.
 */
export class Lane {
  /** By shortlist, then bucket with the tail: whether such a batch can start there, between downtime and pins. */
  readonly isOpen: Uint8Array;
  /** By bucket, then recipe: the least cost of being set up to start there, and the last batch on that path. */
  readonly ready: Float64Array;
  readonly readyAfter: Int32Array;
  /** By state: the least cost of being free in the present bucket, and the last batch on that path. */
  readonly free: Float64Array;
  readonly freeAfter: Int32Array;
  /** By bucket: the least cost of all that ends by then, and its last batch. */
  readonly least: Float64Array;
  readonly leastAfter: Int32Array;
  /** `ready` for a first batch. */
  readonly #first: Float64Array;
  /** By bucket: the states that pins leave there. */
  readonly #pinned = new Map<number, number[]>();
  /** By bucket, then state: what `free` and `freeAfter` were. */
  readonly #wasFree: Float64Array;
  readonly #wasFreeAfter: Int32Array;
  readonly #changeoverBuckets: Int32Array;

  constructor(
    readonly oven: FloorOven,
    readonly copies: number,
    prospects: Prospects,
    shortlists: readonly Shortlist[],
    private readonly grid: Grid,
    private readonly setUps: SetUps,
    lastBucket: number,
  ) {
    const { count, stepTicks } = grid;
    const { states, recipes } = setUps;
    this.isOpen = openings(oven, prospects, shortlists, grid);
    this.ready = new Float64Array(count * recipes);
    this.readyAfter = new Int32Array(count * recipes);
    this.free = new Float64Array(states);
    this.freeAfter = new Int32Array(states);
    this.least = new Float64Array(lastBucket + 1);
    this.leastAfter = new Int32Array(lastBucket + 1);
    this.#wasFree = new Float64Array(count * states);
    this.#wasFreeAfter = new Int32Array(count * states);
    this.#changeoverBuckets = Int32Array.from(setUps.time, (ticks) => Math.min(count, Math.floor(ticks / stepTicks)));

    const pins = prospects.pins.filter((pin) => pin.oven === oven);
    for (const { start, end, lots } of pins) {
      const bucket = Math.floor(end / stepTicks);
      if (start >= 0) this.#pinned.set(bucket, [...(this.#pinned.get(bucket) ?? []), setUps.stateOf(lots[0]!.recipe)]);
    }
    const lastLoaded = pins.findLast(({ start }) => start < 0)?.start;
    const loaded = pins
      .filter(({ start }) => start === lastLoaded)
      .map(({ end, lots }) => ({ end, recipe: lots[0]!.recipe }));
    this.#first = new Float64Array(count * recipes).fill(Infinity);
    for (const { end, recipe: from } of loaded.length > 0 ? loaded : [{ end: -Infinity, recipe: oven.recipe }]) {
      for (let recipe = 1; recipe < recipes; recipe++) {
        const pair = setUps.stateOf(from) * recipes + recipe;
        const start = Math.max(0, Math.max(end, oven.readyAt) + setUps.time[pair]!);
        for (let cell = Math.floor(start / stepTicks) * recipes + recipe; cell < count * recipes; cell += recipes) {
          this.#first[cell] = Math.min(this.#first[cell]!, setUps.cost[pair]!);
        }
      }
    }
  }

  restart(): void {
    this.free.fill(Infinity);
  }

  /** Call for each bucket in turn, once all the batches that end in it are in `free`. */
  close(bucket: number): void {
    const { free, freeAfter, ready, readyAfter } = this;
    const { states, recipes, cost } = this.setUps;
    let least = 0;
    let leastAfter = NO_BATCH;
    for (let state = 0; state < states; state++) {
      if (free[state]! >= least) continue;
      least = free[state]!;
      leastAfter = freeAfter[state]!;
    }
    this.least[bucket] = least;
    this.leastAfter[bucket] = leastAfter;
    if (bucket >= this.grid.count) return;
    if (this.#pinned.size > 0) {
      for (const state of this.#pinned.get(bucket) ?? []) {
        free[state] = least;
        freeAfter[state] = leastAfter;
      }
    }
    for (let state = 0; state < states; state++) {
      this.#wasFree[bucket * states + state] = free[state]!;
      this.#wasFreeAfter[bucket * states + state] = freeAfter[state]!;
    }
    if (this.grid.firstStart[bucket] === Infinity) return;
    for (let recipe = 1; recipe < recipes; recipe++) {
      let best = this.#first[bucket * recipes + recipe]!;
      let after = NO_BATCH;
      for (let state = states > 1 ? 1 : 0; state < states; state++) {
        const cell = (bucket - this.#changeoverBuckets[state * recipes + recipe]!) * states + state;
        if (cell < 0 || this.#wasFree[cell]! + cost[state * recipes + recipe]! >= best) continue;
        best = this.#wasFree[cell]! + cost[state * recipes + recipe]!;
        after = this.#wasFreeAfter[cell]!;
      }
      ready[bucket * recipes + recipe] = best;
      readyAfter[bucket * recipes + recipe] = after;
    }
  }
}

function openings(oven: FloorOven, prospects: Prospects, shortlists: readonly Shortlist[], grid: Grid): Uint8Array {
  const { count, stepTicks } = grid;
  const calendar = new Calendar(prospects.floor.windows, prospects.blocked[oven.index]!, prospects.floor.horizon);
  const isOpen = new Uint8Array(shortlists.length * (count + 1));
  shortlists.forEach(({ family, length }, nth) => {
    const { time } = prospects.leastChangeover(oven, family.recipe);
    for (let bucket = 0; bucket <= count; bucket++) {
      const start = calendar.earliestStart(Math.max(bucket * stepTicks, oven.readyAt + time), time, length);
      if (start === Infinity) break;
      bucket = Math.min(count, Math.floor(start / stepTicks));
      isOpen[nth * (count + 1) + bucket] = 1;
    }
  });
  return isOpen;
}
