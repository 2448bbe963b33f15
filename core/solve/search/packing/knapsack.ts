import type { FloorLot, FloorOven } from '../floor/floor.js';

/** Lots of one recipe that have the same size and duration. */
export interface Kind {
  readonly size: number;
  readonly duration: number;
  readonly lots: FloorLot[];
}

/** The contents of a batch: a kind's index for each lot. */
export interface Pattern {
  readonly kinds: readonly number[];
  readonly ticks: number;
}

/** A kind's index for each lot of it that one batch might hold. */
const copiesOf = (kinds: readonly Kind[], capacity: number): number[] =>
  kinds.flatMap(({ size, lots }, at) => new Array<number>(Math.min(lots.length, Math.floor(capacity / size))).fill(at));

/** Finds the batch whose lots are worth most against its length. Kinds must be in order of duration. */
export class Knapsack {
  /** Of the last `best`: no batch is worth more than this many times its length. */
  mostWorthATick = 0;
  readonly steps: number;
  readonly #kinds: readonly Kind[];
  readonly #oven: FloorOven;
  readonly #copies: readonly number[];
  /** By slots. */
  readonly #worth: Float64Array;
  /** By copy, then slots: whether the best load of the copies up to it has it. */
  readonly #takes: Uint8Array;

  constructor(kinds: readonly Kind[], oven: FloorOven) {
    this.#kinds = kinds;
    this.#oven = oven;
    this.#copies = copiesOf(kinds, oven.capacity);
    this.#worth = new Float64Array(oven.capacity + 1);
    this.#takes = new Uint8Array(this.#copies.length * (oven.capacity + 1));
    this.steps = this.#takes.length >> 1;
  }

  /** None if no batch is worth more than its length. */
  best(values: Float64Array): Pattern | undefined {
    const { capacity, overhead } = this.#oven;
    const worth = this.#worth.fill(0);
    const takes = this.#takes.fill(0);
    let last = -1;
    this.mostWorthATick = 0;
    this.#copies.forEach((kind, copy) => {
      const { size, duration } = this.#kinds[kind]!;
      const value = values[kind]!;
      for (let slots = capacity; slots >= size && value > 0; slots--) {
        if (worth[slots - size]! + value <= worth[slots]!) continue;
        worth[slots] = worth[slots - size]! + value;
        takes[copy * (capacity + 1) + slots] = 1;
      }
      const ratio = worth[capacity]! / (overhead + duration);
      if (ratio <= this.mostWorthATick) return;
      this.mostWorthATick = ratio;
      last = copy;
    });
    if (this.mostWorthATick <= 1 + 1e-9) return undefined;
    const kinds: number[] = [];
    for (let copy = last, slots = capacity; copy >= 0; copy--) {
      if (!takes[copy * (capacity + 1) + slots]) continue;
      kinds.push(this.#copies[copy]!);
      slots -= this.#kinds[this.#copies[copy]!]!.size;
    }
    return { kinds, ticks: overhead + this.#kinds[kinds[0]!]!.duration };
  }
}
