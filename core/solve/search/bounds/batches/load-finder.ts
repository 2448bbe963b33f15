import type { Bid, Shortlist } from './shortlist.js';

const MOST_NODES = 60;
/** A branch that could add no more than this share is given up. */
const TOLERANCE = 0.002;

/** A knapsack by branch and bound, which gives a true upper bound also when it is cut short. */
export class LoadFinder {
  /** Work done, for the caller to collect. */
  steps = 0;
  /** The best load of the last search, if that returned more than it was asked to beat. Only the first `count` count. */
  readonly load: Bid[] = [];
  count = 0;
  readonly #items: Bid[] = [];
  #itemCount = 0;
  readonly #path: Bid[] = [];
  #best = 0;
  #enough = 0;
  #ceiling = 0;
  #nodesLeft = 0;

  /** By type of board, after one entry for lots that cannot run short: how many the path leaves, and a bound takes. */
  #boardsLeft: Float64Array;
  readonly #boardsInBound: Float64Array;
  readonly #stock: Float64Array;
  readonly #unlimited: Float64Array;

  constructor(boardStock: readonly number[]) {
    this.#boardsLeft = this.#stock = Float64Array.from([Infinity, ...boardStock]);
    this.#unlimited = this.#stock.map(() => Infinity);
    this.#boardsInBound = new Float64Array(boardStock.length + 1);
  }

  /** No load of the lots that are `allowed` earns more than the result. Below `toBeat` it does not look closely. */
  mostProfit({ bids, count, length }: Shortlist, capacity: number, allowed: Uint8Array, toBeat: number): number {
    const items = this.#items;
    let itemCount = 0;
    let room = capacity;
    let relaxed = 0;
    let at = 0;
    for (; at < count && room > 0 && bids[at]!.profit > 0; at++) {
      const bid = bids[at]!;
      if (allowed[bid.demand] === 0) continue;
      items[itemCount++] = bid;
      relaxed += bid.size <= room ? bid.profit : bid.density * room;
      room -= bid.size;
    }
    this.steps += 4 + at;
    if (relaxed <= toBeat) return relaxed;
    for (; at < count && bids[at]!.profit > 0; at++) {
      if (allowed[bids[at]!.demand] !== 0) items[itemCount++] = bids[at]!;
    }
    this.steps += at;
    // A batch of no length holds no boards.
    this.#boardsLeft = length > 0 ? this.#stock : this.#unlimited;
    this.#itemCount = itemCount;
    this.#best = this.#ceiling = this.count = 0;
    this.#enough = toBeat;
    this.#nodesLeft = MOST_NODES;
    this.#branch(0, 0, capacity, 0);
    return Math.max(this.#best, this.#ceiling);
  }

  /** With lots cut to fit, the densest first is best, since each type of board limits a set of lots of its own. */
  #mostFrom(first: number, room: number): number {
    const items = this.#items;
    const boardsLeft = this.#boardsLeft;
    const inBound = this.#boardsInBound;
    let most = 0;
    let next = first;
    for (let left = room; next < this.#itemCount && left > 0; next++) {
      const { size, density, board } = items[next]!;
      if (size > room) continue;
      const boards = boardsLeft[board + 1]! - inBound[board + 1]!;
      const slots = size < left ? (size < boards ? size : boards) : left < boards ? left : boards;
      most += density * slots;
      left -= slots;
      inBound[board + 1]! += slots;
    }
    for (let at = first; at < next; at++) inBound[items[at]!.board + 1] = 0;
    this.steps += 2 + 2 * (next - first);
    return most;
  }

  #branch(first: number, depth: number, room: number, profit: number): void {
    const items = this.#items;
    const itemCount = this.#itemCount;
    const boardsLeft = this.#boardsLeft;
    let isLeaf = true;
    for (let at = first; at < itemCount && room > 0; at++) {
      const item = items[at]!;
      this.steps++;
      if (item.size > room || item.size > boardsLeft[item.board + 1]!) continue;
      const most = this.count > 0 ? profit + this.#mostFrom(at, room) : Infinity;
      // The first dive always ends, so that there is a load to show.
      if (this.count > 0 && (most <= this.#enough || this.#nodesLeft-- <= 0)) {
        if (most > this.#ceiling) this.#ceiling = most;
        return;
      }
      isLeaf = false;
      this.#path[depth] = item;
      boardsLeft[item.board + 1]! -= item.size;
      this.#branch(at + 1, depth + 1, room - item.size, profit + item.profit);
      boardsLeft[item.board + 1]! += item.size;
    }
    if (!isLeaf || profit <= this.#best) return;
    this.#best = profit;
    this.#enough = Math.max(this.#enough, profit * (1 + TOLERANCE));
    this.count = depth;
    for (let at = 0; at < depth; at++) this.load[at] = this.#path[at]!;
  }
}
