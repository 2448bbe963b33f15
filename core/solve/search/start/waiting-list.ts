import type { FloorLot } from '../floor/floor.js';

/** A set of lots that is read in a fixed order. */
export class WaitingList {
  readonly #order: readonly FloorLot[];
  readonly #ranks: Int32Array;
  /** A bit for each rank. */
  readonly #words: number[];
  #firstWord = 0;

  /** Writes each lot's place in `order` into `ranks`, which lists without common lots may share. */
  constructor(order: readonly FloorLot[], ranks: Int32Array) {
    this.#order = order;
    this.#ranks = ranks;
    this.#words = new Array<number>((order.length + 31) >> 5).fill(0);
    order.forEach((lot, rank) => (ranks[lot.index] = rank));
  }

  add(lot: FloorLot): void {
    const rank = this.#ranks[lot.index]!;
    this.#words[rank >> 5]! |= 1 << rank;
    this.#firstWord = Math.min(this.#firstWord, rank >> 5);
  }

  delete(lot: FloorLot): void {
    const rank = this.#ranks[lot.index]!;
    this.#words[rank >> 5]! &= ~(1 << rank);
  }

  first(): FloorLot | undefined {
    while (this.#words[this.#firstWord] === 0) this.#firstWord++;
    return this.#from(this.#firstWord << 5);
  }

  after(lot: FloorLot): FloorLot | undefined {
    return this.#from(this.#ranks[lot.index]! + 1);
  }

  #from(rank: number): FloorLot | undefined {
    for (let word = rank >> 5, mask = -1 << rank; word < this.#words.length; word++, mask = -1) {
      const bits = this.#words[word]! & mask;
      if (bits !== 0) return this.#order[(word << 5) + 31 - Math.clz32(bits & -bits)];
    }
    return undefined;
  }
}
