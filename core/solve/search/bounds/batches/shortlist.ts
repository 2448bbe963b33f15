import type { FloorLot } from '../../floor/floor.js';
import type { Demand } from '../basis.js';
import type { BoardRents } from './board-rents.js';
import type { Family } from './families.js';
import type { Grid } from './grid.js';
import { delayCostAt } from './step-charges.js';

/** A lot that a batch may take, with what it would earn there. */
export class Bid {
  price = 0;
  profit = 0;
  /** Profit for each slot. */
  density = 0;
  readonly lot: FloorLot;
  readonly charge: Demand['charge'];
  readonly size: number;
  readonly board: number;
  readonly earliestStart: number;

  /** `length` is that of the shortest batch of the family that can hold it. */
  constructor(
    readonly demand: number,
    { lot, charge, earliestStart }: Demand,
    readonly length: number,
    readonly isLeader: boolean,
    readonly row: number,
  ) {
    this.lot = lot;
    this.charge = charge;
    this.size = lot.size;
    this.board = lot.board;
    this.earliestStart = earliestStart;
  }
}

/**
 * The lots that would earn something in a batch of one family, on ovens of one overhead, the densest first. It moves
 * forward through the buckets, and little changes from one to the next, so it stays nearly sorted.
 */
export class Shortlist {
  /** Work done, for the caller to collect. */
  steps = 0;
  /** The least ticks of such a batch, and the whole buckets in them, up to as many as there are. */
  readonly length: number;
  readonly buckets: number;
  /** Only the first `count` count. */
  readonly bids: Bid[];
  count = 0;
  /** The prices of all the lots that have come so far. No load has gained more than this has, rents aside. */
  arrived = 0;
  readonly #coming: readonly Bid[];
  #next = 0;
  #sortedFor = -1;
  #hasLeader = false;

  constructor(
    readonly family: Family,
    overhead: number,
    demands: readonly Demand[],
    private readonly grid: Grid,
    private readonly rents: BoardRents,
  ) {
    this.length = overhead + family.burnIn;
    this.buckets = Math.min(grid.count, Math.floor(this.length / grid.stepTicks));
    this.#coming = family.members.map((place) => {
      const { duration } = demands[place]!.lot;
      const length = overhead + Math.max(duration, family.burnIn);
      return new Bid(place, demands[place]!, length, duration >= family.burnIn, rents.rowOf[place]!);
    });
    this.bids = [...this.#coming];
  }

  restart(prices: Float64Array): void {
    for (const bid of this.#coming) bid.price = prices[bid.demand]!;
    this.count = this.#next = this.arrived = 0;
    this.#sortedFor = -1;
    this.steps += this.#coming.length;
  }

  /** Takes in the lots that can start in the bucket. */
  admit(bucket: number): void {
    const coming = this.#coming;
    const end = bucket < this.grid.count ? (bucket + 1) * this.grid.stepTicks : Infinity;
    while (this.#next < coming.length && coming[this.#next]!.earliestStart < end) {
      const bid = coming[this.#next++]!;
      this.bids[this.count++] = bid;
      this.arrived += Math.max(0, bid.price);
    }
  }

  /** False if no lot that could be the longest earns anything: a batch of a shorter family then does as well. */
  sortFor(bucket: number): boolean {
    if (bucket === this.#sortedFor) return this.#hasLeader;
    const { bids, count } = this;
    const { before } = this.rents;
    const start = this.grid.firstStart[bucket]!;
    const until = Math.min(this.grid.count, bucket + this.buckets);
    let hasLeader = false;
    let kept = 0;
    let shifts = 0;
    for (let at = 0; at < count; at++) {
      const bid = bids[at]!;
      const end = (bid.earliestStart > start ? bid.earliestStart : start) + bid.length;
      const unrented = bid.price - delayCostAt(bid, end);
      // It only gets later.
      if (unrented <= 0) continue;
      const profit = unrented - bid.size * (before[bid.row + until]! - before[bid.row + bucket]!);
      const density = profit / bid.size;
      bid.profit = profit;
      bid.density = density;
      if (profit > 0 && bid.isLeader) hasLeader = true;
      let place = kept++;
      for (; place > 0 && bids[place - 1]!.density < density; place--, shifts++) bids[place] = bids[place - 1]!;
      bids[place] = bid;
    }
    this.steps += 4 + 2 * count + shifts;
    this.count = kept;
    this.#sortedFor = bucket;
    return (this.#hasLeader = hasLeader);
  }
}
