import type { Groups } from '../groups.js';
import type { TimeGrid } from './time-grid.js';

/** A sort key is a price of this many bits above a group's number, which a double holds exactly. */
const PRICE_BITS = 34;
const GROUP_RANGE = 2 ** 18;

/**
 * Given a price for each lot, the worth of every possible batch: the sum of the highest prices, up to the capacity,
 * among the lots that are released by its start (its row) and fit its length (its column).
 */
export class BatchValues {
  /** Row by row. */
  readonly worth: Float64Array;
  /** Groups by falling price. A place in this list is a rank. */
  readonly byPrice: Int32Array;
  readonly #groups: Groups;
  readonly #columns: number;
  readonly #row: Int32Array;
  readonly #column: Int32Array;
  /** The groups that take time on the grid, by rising row. */
  readonly #byRow: Int32Array;
  readonly #quantum: number;
  readonly #keys: Float64Array;
  readonly #rank: Int32Array;
  readonly #rankedPrice: Float64Array;
  readonly #rankedSize: Int32Array;
  /** For each column, as rows go by: the ranks taken, as a bit set; the last of them; their lots; and their prices. */
  readonly #taken: Int32Array;
  readonly #lastRank: Int32Array;
  readonly #lots: Int32Array;
  readonly #sum: Float64Array;
  readonly #current: Float64Array;

  constructor(groups: Groups, grid: TimeGrid) {
    const { count, level, kind, penalty } = groups;
    const columns = grid.lengths.length;
    this.#groups = groups;
    this.#columns = columns;
    this.#row = level.map((at) => grid.rowOfLevel[at]!);
    this.#column = kind.map((at) => grid.columnOfKind[at]!);
    this.#byRow = level
      .map((_, group) => group)
      .filter((group) => this.#column[group]! >= 0)
      .sort((a, b) => this.#row[a]! - this.#row[b]!);
    this.#quantum = 2 ** (Math.ceil(Math.log2(Math.max(penalty[0]!, 1e-200))) - PRICE_BITS);
    this.worth = new Float64Array(grid.rows * columns);
    this.byPrice = new Int32Array(count);
    this.#keys = new Float64Array(count);
    this.#rank = new Int32Array(count);
    this.#rankedPrice = new Float64Array(count);
    this.#rankedSize = new Int32Array(count);
    this.#taken = new Int32Array(columns * ((count >> 5) + 1));
    this.#lastRank = new Int32Array(columns);
    this.#lots = new Int32Array(columns);
    this.#sum = new Float64Array(columns);
    this.#current = new Float64Array(columns);
  }

  /** Fills in the rows up to `lastRow`, and returns the steps taken. Rounds `prices` down a little, in place. */
  update(prices: Float64Array, lastRow: number): number {
    this.#rankByPrice(prices);
    const columns = this.#columns;
    const byRow = this.#byRow;
    const current = this.#current;
    const { worth } = this;
    this.#taken.fill(0);
    this.#lastRank.fill(-1);
    this.#lots.fill(0);
    this.#sum.fill(0);
    current.fill(0);
    let steps = 20 * prices.length + ((lastRow * columns) >> 2);
    for (let row = 0, next = 0; row <= lastRow; row++) {
      for (; next < byRow.length && this.#row[byRow[next]!] === row; next++) {
        if (prices[byRow[next]!]! > 0) steps += 3 * this.#release(byRow[next]!);
      }
      for (let column = 0; column < columns; column++) worth[row * columns + column] = current[column]!;
    }
    return steps;
  }

  /** Subtracts from `counts` the lots that give one batch its worth, and returns the steps taken. */
  takeLots(row: number, column: number, counts: Float64Array): number {
    const { byPrice } = this;
    const rowOf = this.#row;
    const columnOf = this.#column;
    let room = this.#groups.capacity;
    let rank = 0;
    for (; room > 0 && rank < byPrice.length; rank++) {
      const group = byPrice[rank]!;
      if (columnOf[group]! > column || rowOf[group]! > row || columnOf[group]! < 0) continue;
      const amount = Math.min(room, this.#rankedSize[rank]!);
      counts[group]! -= amount;
      room -= amount;
    }
    return rank >> 1;
  }

  /** Sorting plain numbers is several times faster than sorting by a comparison. Rounding also makes sums exact. */
  #rankByPrice(prices: Float64Array): void {
    const { count, size } = this.#groups;
    const keys = this.#keys;
    for (let group = 0; group < count; group++) {
      const quanta = Math.floor(prices[group]! / this.#quantum);
      prices[group] = quanta * this.#quantum;
      keys[group] = quanta * GROUP_RANGE + group;
    }
    keys.sort();
    for (let rank = 0; rank < count; rank++) {
      const key = keys[count - 1 - rank]!;
      const group = (key - Math.floor(key / GROUP_RANGE) * GROUP_RANGE) | 0;
      this.byPrice[rank] = group;
      this.#rank[group] = rank;
      this.#rankedPrice[rank] = prices[group]!;
      this.#rankedSize[rank] = size[group]!;
    }
  }

  /** Offers a group to every column that it fits, and returns how many took it. */
  #release(group: number): number {
    const { capacity, count } = this.#groups;
    const taken = this.#taken;
    const rankedPrice = this.#rankedPrice;
    const rankedSize = this.#rankedSize;
    const words = (count >> 5) + 1;
    const rank = this.#rank[group]!;
    let column = this.#column[group]!;
    for (; column < this.#columns; column++) {
      let last = this.#lastRank[column]!;
      let lots = this.#lots[column]!;
      // A longer batch has all the choice of a shorter one, so it would refuse the group too.
      if (lots >= capacity && rank > last) break;
      const first = column * words;
      taken[first + (rank >> 5)]! |= 1 << (rank & 31);
      last = Math.max(last, rank);
      lots += rankedSize[rank]!;
      let sum = this.#sum[column]! + rankedSize[rank]! * rankedPrice[rank]!;
      while (lots - rankedSize[last]! >= capacity) {
        lots -= rankedSize[last]!;
        sum -= rankedSize[last]! * rankedPrice[last]!;
        let word = last >> 5;
        taken[first + word]! &= ~(1 << (last & 31));
        while (taken[first + word] === 0) word--;
        last = (word << 5) + 31 - Math.clz32(taken[first + word]!);
      }
      this.#lastRank[column] = last;
      this.#lots[column] = lots;
      this.#sum[column] = sum;
      this.#current[column] = sum - Math.max(0, lots - capacity) * rankedPrice[last]!;
    }
    return column - this.#column[group]!;
  }
}
