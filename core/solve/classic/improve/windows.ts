import type { Random } from '../../random.js';
import { allLots, costOfLoads, deferredLots, largest, type Instance, type Loads } from '../instance.js';
import { NOISE } from '../grain.js';
import type { Work } from '../work.js';
import { Annealer } from './annealer.js';

const COOLING = { from: 0.01, to: 0.002 };
const FEWEST_IN_WINDOW = 12;
const MOST_IN_WINDOW = 36;
/** The end of a plan decides the makespan, so it gets more than its share of windows. */
const SHARE_AT_END = 0.15;
const MOVES_A_BATCH = 20;

interface Batch {
  readonly lots: readonly number[];
  readonly ready: number;
  readonly length: number;
}

/** Improves a plan of any length by annealing a few consecutive batches at a time, together with deferred lots. */
export class Windows {
  readonly #instance: Instance;
  readonly #random: Random;
  /** By falling penalty for each tick of duration. */
  readonly #byDensity: readonly number[];
  readonly #deferred: Uint8Array;
  #batches: Batch[] = [];
  #cursor = 0;

  constructor(instance: Instance, random: Random) {
    const density = instance.penalty.map((price, lot) => Math.min(1e300, price / (instance.duration[lot] || 1e-9)));
    this.#instance = instance;
    this.#random = random;
    this.#byDensity = allLots(instance).sort((a, b) => density[b]! - density[a]!);
    this.#deferred = new Uint8Array(instance.count);
  }

  /** Returns loads that cost no more. */
  *improve(loads: Loads, steps: number): Work<Loads> {
    const random = this.#random;
    this.#batches = loads.map((lots) => this.#batchOf(lots)).sort((a, b) => a.ready - b.ready);
    this.#deferred.fill(0);
    for (const lot of deferredLots(this.#instance, loads)) this.#deferred[lot] = 1;
    for (let done = 0; done < steps;) {
      const size = random.between(FEWEST_IN_WINDOW, MOST_IN_WINDOW);
      const lastFirst = Math.max(0, this.#batches.length - size);
      if (this.#cursor >= lastFirst) this.#cursor = 0;
      else this.#cursor = Math.min(lastFirst, this.#cursor + (size >> 1));
      done += yield* this.#improveWindow(random.fraction() < SHARE_AT_END ? lastFirst : this.#cursor, size);
    }
    return this.#batches.map(({ lots }) => lots);
  }

  #batchOf(lots: readonly number[]): Batch {
    return { lots, ready: largest(this.#instance.release, lots), length: largest(this.#instance.duration, lots) };
  }

  /** When the batches before a window end, and the latest end of the window that does not delay the makespan. */
  #surroundings(first: number, size: number): { from: number; freeUntil: number } {
    const batches = this.#batches;
    let from = 0;
    for (let at = 0; at < first; at++) from = Math.max(from, batches[at]!.ready) + batches[at]!.length;
    let freeUntil = 0;
    for (let at = first + size, between = 0; at < batches.length; between += batches[at++]!.length) {
      freeUntil = Math.max(freeUntil, batches[at]!.ready - between);
    }
    return { from, freeUntil };
  }

  /** A sample of the most valuable deferred lots that are released by a time. */
  #candidates(releasedBy: number, most: number): number[] {
    const chance = 0.1 ** this.#random.fraction();
    const chosen: number[] = [];
    for (const lot of this.#byDensity) {
      if (!this.#deferred[lot] || this.#instance.release[lot]! > releasedBy) continue;
      if (chosen.length >= most) break;
      if (chosen.length < most / 3 || this.#random.fraction() < chance) chosen.push(lot);
    }
    return chosen;
  }

  /** The window is a classic problem of its own, with a floor under its makespan. Returns the steps taken. */
  *#improveWindow(first: number, size: number): Work<number> {
    const { capacity, rate, duration, release, penalty } = this.#instance;
    const window = this.#batches.slice(first, first + size);
    const { from, freeUntil } = this.#surroundings(first, size);
    const floor = Math.max(from, freeUntil);
    const end = window.reduce((time, { ready, length }) => Math.max(time, ready) + length, from);
    const isLast = first + size >= this.#batches.length;
    const lots = [
      ...window.flatMap((batch) => batch.lots),
      ...this.#candidates(isLast ? Infinity : Math.max(end, floor), (size * capacity) / 2),
    ];
    const part: Instance = {
      count: lots.length,
      capacity,
      rate,
      duration: new Float64Array(lots.map((lot) => duration[lot]!)),
      release: new Float64Array(lots.map((lot) => Math.max(from, release[lot]!))),
      penalty: new Float64Array(lots.map((lot) => penalty[lot]!)),
    };
    let numbered = 0;
    const before = window.map((batch) => batch.lots.map(() => numbered++));
    const setUp = 10_000 + 2 * this.#instance.count + 4 * this.#batches.length + 300 * lots.length;
    yield setUp;
    if (lots.length === 0) return setUp;

    const annealer = new Annealer(part, this.#random, floor);
    const steps = MOVES_A_BATCH * size * annealer.stepsAMove;
    annealer.startAt(annealer.profileOf(before));
    yield* annealer.anneal(steps, COOLING);
    const after = annealer.bestLoads();
    if (costOfLoads(part, after, floor) <= costOfLoads(part, before, floor) * (1 + NOISE / 100)) {
      const batches = after.map((load) => this.#batchOf(load.map((lot) => lots[lot]!)));
      for (const lot of lots) this.#deferred[lot] = 1;
      for (const batch of batches) for (const lot of batch.lots) this.#deferred[lot] = 0;
      this.#batches = this.#batches.slice(0, first).concat(batches, this.#batches.slice(first + size));
    }
    return setUp + steps;
  }
}
