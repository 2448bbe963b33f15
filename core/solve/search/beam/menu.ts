import { lateCostAt, type FloorLot, type FloorOven } from '../floor/floor.js';

const MOST_NODES = 400;

/** Hears of a load, as places in the list of lots, and returns the profit that a further one has to beat. */
export type Taker = (load: Int32Array, count: number, profit: number) => number;

/** The loads of one burn-in time that could start at one time, with what each lot earns by being in one. */
export class Menu {
  /** Work done, for the caller to collect. */
  steps = 0;
  /** By lot: what it is expected to cost if it is still waiting when the batch ends. */
  readonly ifLeft: Float64Array;
  readonly #profit: Float64Array;
  /** The lots that earn something, those that earn most for each slot first. */
  #order: number[] = [];
  readonly #items: Int32Array;
  readonly #load: Int32Array;
  #itemCount = 0;
  #nodesLeft = 0;
  #toBeat = 0;

  constructor(
    private readonly lots: readonly FloorLot[],
    private readonly prices: Float64Array,
    private readonly oven: FloorOven,
    readonly burnIn: number,
  ) {
    this.ifLeft = new Float64Array(lots.length);
    this.#profit = new Float64Array(lots.length);
    this.#items = new Int32Array(lots.length);
    this.#load = new Int32Array(lots.length);
  }

  /** With `presses`, a lot that has waited beyond its price earns what a further wait would cost it. */
  setFor(start: number, presses: boolean): void {
    const { lots, prices, burnIn, ifLeft } = this;
    const { overhead } = this.oven;
    const end = start + overhead + burnIn;
    const profit = this.#profit;
    this.#order = [];
    lots.forEach((lot, at) => {
      ifLeft[at] = presses ? Math.max(prices[at]!, lateCostAt(lot, end + overhead + lot.duration)) : prices[at]!;
      profit[at] = ifLeft[at] - lateCostAt(lot, end);
      const fits = lot.release <= start && lot.duration <= burnIn && burnIn <= lot.maxDuration;
      if (fits && (profit[at] > 0 || presses)) this.#order.push(at);
    });
    this.#order.sort((a, b) => profit[b]! / lots[b]!.size - profit[a]! / lots[a]!.size);
    this.steps += 2 * lots.length + 10 * this.#order.length;
  }

  /** Tells `take` of loads that earn more than `toBeat`, the likeliest first. Each is full, and needs the whole time. */
  offer(isWaiting: Uint8Array, toBeat: number, take: Taker): void {
    let hasLeader = false;
    this.#itemCount = 0;
    for (const at of this.#order) {
      if (isWaiting[at] === 0) continue;
      this.#items[this.#itemCount++] = at;
      hasLeader ||= this.lots[at]!.duration === this.burnIn;
    }
    this.steps += this.#order.length;
    this.#toBeat = toBeat;
    this.#nodesLeft = MOST_NODES;
    if (hasLeader) this.#branch(0, 0, this.oven.capacity, 0, false, take);
  }

  /** With lots cut to fit. */
  #mostFrom(first: number, room: number): number {
    let most = 0;
    let next = first;
    for (let left = room; next < this.#itemCount && left > 0; next++) {
      const at = this.#items[next]!;
      const { size } = this.lots[at]!;
      if (size > room) continue;
      most += size <= left ? this.#profit[at]! : (this.#profit[at]! * left) / size;
      left -= size;
    }
    this.steps += 3 + next - first;
    return most;
  }

  #branch(first: number, depth: number, room: number, profit: number, hasLeader: boolean, take: Taker): void {
    let isFull = true;
    for (let next = first; next < this.#itemCount; next++) {
      const at = this.#items[next]!;
      const { size, duration } = this.lots[at]!;
      if (size > room) continue;
      if (this.#nodesLeft-- <= 0 || profit + this.#mostFrom(next, room) <= this.#toBeat) return;
      isFull = false;
      this.#load[depth] = at;
      const leads = hasLeader || duration === this.burnIn;
      this.#branch(next + 1, depth + 1, room - size, profit + this.#profit[at]!, leads, take);
    }
    if (isFull && hasLeader && profit > this.#toBeat) this.#toBeat = take(this.#load, depth, profit);
  }
}
