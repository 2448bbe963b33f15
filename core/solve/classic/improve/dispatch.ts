import { countUpTo } from '../groups.js';
import { allLots, largest, levelsOf, longestFirst, type Instance, type Loads } from '../instance.js';
import { selectLots } from '../paper/dp1.js';
import { fullBatches } from '../paper/fblpt.js';
import { finish } from '../work.js';

/** Lots queue by duration; with more distinct durations than this, neighbours share a queue. */
const MOST_QUEUES = 128;
/** The first plan must come quickly, so DP1 gets no larger table than this. */
const MOST_DP1_CELLS = 2e7;

/** The lots that have been released and not yet loaded. */
class Waiting {
  count = 0;
  /** What loading each lot is worth: its penalty, but no more than its share of a full batch of its own length. */
  readonly worth: Float64Array;
  readonly #instance: Instance;
  readonly #queueOf: Int32Array;
  /** From short to long durations. In each, the lot that is worth most comes last. */
  readonly #queues: number[][];

  constructor(instance: Instance) {
    const { rate, capacity, duration, penalty } = instance;
    const durations = levelsOf(duration);
    const queues = Math.min(MOST_QUEUES, durations.length);
    const queueOf = (ticks: number): number => ((countUpTo(durations, ticks) - 1) * queues) / durations.length;
    this.#instance = instance;
    this.worth = penalty.map((price, lot) => Math.min(price, (rate * duration[lot]!) / capacity));
    this.#queueOf = new Int32Array(duration.map(queueOf));
    this.#queues = Array.from({ length: queues }, () => []);
  }

  /** Above 0 if lot `a` should be loaded before lot `b`. */
  compare(a: number, b: number): number {
    const { penalty } = this.#instance;
    return this.worth[a]! - this.worth[b]! || penalty[a]! - penalty[b]! || 0;
  }

  add(lot: number): void {
    const queue = this.#queues[this.#queueOf[lot]!]!;
    let low = 0;
    for (let high = queue.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.compare(queue[middle]!, lot) > 0) high = middle;
      else low = middle + 1;
    }
    queue.splice(low, 0, lot);
    this.count++;
  }

  /** Removes the batch that is worth most for each tick of its length; of equals, the longest. */
  takeDensest(): number[] {
    const { duration } = this.#instance;
    let load: number[] = [];
    let best = { load, density: 0 };
    for (const queue of this.#queues) {
      if (queue.length === 0) continue;
      load = this.#bestOf(load, queue);
      const length = largest(duration, load);
      const density = length === 0 ? Infinity : load.reduce((sum, lot) => sum + this.worth[lot]!, 0) / length;
      if (density >= best.density * (1 - 1e-9)) best = { load, density };
    }
    for (const lot of best.load) this.#queues[this.#queueOf[lot]!]!.pop();
    this.count -= best.load.length;
    return best.load;
  }

  /** Merges a load, sorted by falling worth, with the end of a queue. */
  #bestOf(load: readonly number[], queue: readonly number[]): number[] {
    const merged: number[] = [];
    const size = Math.min(this.#instance.capacity, load.length + queue.length);
    for (let kept = 0, next = queue.length - 1; merged.length < size;) {
      const keep = next < 0 || (kept < load.length && this.worth[load[kept]!]! > this.worth[queue[next]!]!);
      merged.push(keep ? load[kept++]! : queue[next--]!);
    }
    return merged;
  }
}

/** The best of these lots, given longest first, to run once no more are waited for. */
function closingBatches(instance: Instance, lots: readonly number[]): Loads {
  const { rate, capacity, duration, penalty } = instance;
  const accepted =
    lots.length * capacity <= MOST_DP1_CELLS
      ? finish(selectLots(instance, lots)).accepted
      : lots.filter((lot) => penalty[lot]! * capacity > rate * duration[lot]!);
  return fullBatches(accepted, capacity);
}

/**
 * A good first plan in near-linear time. Whenever the oven is free it loads the densest batch. At the moment that looks
 * best it stops waiting for further lots, and DP1 deals with those that are left.
 */
export function dispatch(instance: Instance): Loads {
  const { count, rate, duration, release, penalty } = instance;
  const waiting = new Waiting(instance);
  // Lots that arrive together come in queue order, so that each is added at the end.
  const arrivals = allLots(instance).sort((a, b) => release[a]! - release[b]! || waiting.compare(a, b));
  const penaltyFrom = new Float64Array(count + 1);
  for (let at = count - 1; at >= 0; at--) penaltyFrom[at] = penaltyFrom[at + 1]! + penalty[arrivals[at]!]!;

  const loads: number[][] = [];
  let stop = { batches: 0, time: -1, estimate: penaltyFrom[0]! };
  for (let time = 0, arrived = 0, backlog = 0; arrived < count;) {
    if (waiting.count === 0) time = Math.max(time, release[arrivals[arrived]!]!);
    for (; arrived < count && release[arrivals[arrived]!]! <= time; arrived++) {
      waiting.add(arrivals[arrived]!);
      backlog += waiting.worth[arrivals[arrived]!]!;
    }
    const estimate = rate * time + backlog + penaltyFrom[arrived]!;
    if (estimate < stop.estimate) stop = { batches: loads.length, time, estimate };
    const load = waiting.takeDensest();
    loads.push(load);
    time += largest(duration, load);
    for (const lot of load) backlog -= waiting.worth[lot]!;
  }

  const early = loads.slice(0, stop.batches);
  const loaded = new Uint8Array(count);
  for (const load of early) for (const lot of load) loaded[lot] = 1;
  const left = arrivals.filter((lot) => !loaded[lot] && release[lot]! <= stop.time);
  return [...early, ...closingBatches(instance, longestFirst(instance, left))];
}
