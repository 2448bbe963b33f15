import type { Basis } from '../basis.js';
import type { Grid } from './grid.js';

/**
 * Rule 6 as a rent. Boards are counted at the last tick of each bucket, which a batch is sure to cover from the bucket
 * of its start up to that of its end. Use only rises where a batch can start, so only those buckets have a price.
 */
export class BoardRents {
  /** By demand: where its type's row begins in `before`. Row 0 is free. */
  readonly rowOf: Int32Array;
  /** By row, then bucket: the rent of one board for all the buckets before it. */
  readonly before: Float64Array;
  /** By bucket: the same for a board that is always of the dearest type, and for all the boards that the floor has. */
  readonly mostBefore: Float64Array;
  readonly paidBefore: Float64Array;
  /** The buckets that have a price. */
  readonly buckets: readonly number[];
  readonly #types: number;
  readonly #count: number;
  /** As `before`: what pins and outages leave, and how the use changes. */
  readonly #supply: Float64Array;
  readonly #useChange: Float64Array;

  constructor(
    { prospects: { floor, pins }, demands }: Basis,
    boards: readonly number[],
    { count, stepTicks, firstStart }: Grid,
  ) {
    const rows = new Map(boards.map((board, at) => [board, (at + 1) * (count + 1)]));
    this.#types = boards.length;
    this.#count = count;
    this.buckets = [...firstStart.keys()].filter((bucket) => bucket < count && firstStart[bucket]! < Infinity);
    this.rowOf = Int32Array.from(demands, ({ lot }) => rows.get(lot.board) ?? 0);
    this.before = new Float64Array((boards.length + 1) * (count + 1));
    this.mostBefore = new Float64Array(count + 1);
    this.paidBefore = new Float64Array(count + 1);
    this.#useChange = new Float64Array(this.before.length);
    const supply = new Float64Array(this.before.length);
    const add = (board: number, from: number, to: number, amount: number): void => {
      const row = rows.get(board);
      const last = row ? Math.min(count, Math.floor(to / stepTicks)) : 0;
      for (let at = Math.max(0, Math.floor(from / stepTicks)); at < last; at++) supply[row! + at]! += amount;
    };
    for (const board of boards) add(board, 0, Infinity, floor.boardStock[board]!);
    for (const { start, end, lots } of pins) for (const { board, size } of lots) add(board, start, end, -size);
    for (const outage of floor.outages) add(outage.board, outage.start, outage.end, -outage.boards);
    this.#supply = supply.map((amount) => Math.max(0, amount));
  }

  /** `prices` are by type, then entry of `buckets`. Forgets all use. */
  charge(prices: Float64Array): void {
    const { before, mostBefore, paidBefore, buckets } = this;
    const count = this.#count;
    mostBefore.fill(0);
    paidBefore.fill(0);
    for (let type = 0; type < this.#types; type++) {
      const row = (type + 1) * (count + 1);
      for (let at = 0, nth = 0; at < count; at++) {
        const price = buckets[nth] === at ? prices[type * buckets.length + nth++]! : 0;
        before[row + at + 1] = before[row + at]! + price;
        paidBefore[at + 1]! += price * this.#supply[row + at]!;
        if (price > mostBefore[at + 1]!) mostBefore[at + 1] = price;
      }
    }
    for (let at = 0; at < count; at++) {
      mostBefore[at + 1]! += mostBefore[at]!;
      paidBefore[at + 1]! += paidBefore[at]!;
    }
    this.#useChange.fill(0);
  }

  use(demand: number, boards: number, from: number, to: number): void {
    this.#useChange[this.rowOf[demand]! + from]! += boards;
    this.#useChange[this.rowOf[demand]! + Math.min(to, this.#count)]! -= boards;
  }

  /** Writes, in the shape of the prices, the use less the supply of the buckets before `finish`. */
  measure(excess: Float64Array, finish: number): void {
    const count = this.#count;
    const { buckets } = this;
    excess.fill(0);
    for (let type = 0; type < this.#types; type++) {
      const row = (type + 1) * (count + 1);
      for (let at = 0, nth = 0, use = 0; at < finish && nth < buckets.length; at++) {
        use += this.#useChange[row + at]!;
        if (buckets[nth] === at) excess[type * buckets.length + nth++] = use - this.#supply[row + at]!;
      }
    }
  }
}
