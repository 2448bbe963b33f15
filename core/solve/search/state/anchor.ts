import type { Floor } from '../floor/floor.js';
import type { Schedule } from '../../../model/plan.js';
import type { Batch } from './batch.js';

const NOWHERE = -1;
/** People have begun to prepare the next loads, so their lots pay this many times the price. */
const NEAR_WEIGHT = 12;

/** Where an earlier plan put each lot. The search pays a small price, the drift, for each lot that it puts elsewhere. */
export class Anchor {
  /** The most that a lot pays. */
  readonly price: number;
  readonly #prices: Float64Array;
  readonly #oven: Int32Array;
  readonly #start: Float64Array;

  /** A lot pays `price` on another oven or when left out, and half of it at another time on the same oven. */
  constructor(floor: Floor, earlier: Schedule, price: number, nearUntil = 0) {
    this.price = nearUntil > 0 ? NEAR_WEIGHT * price : price;
    this.#prices = new Float64Array(floor.lots.length);
    this.#oven = new Int32Array(floor.lots.length).fill(NOWHERE);
    this.#start = new Float64Array(floor.lots.length);
    for (const batch of earlier.batches) {
      for (const id of batch.lots) {
        const lot = floor.lotsById.get(id);
        if (!lot) continue;
        this.#oven[lot.index] = floor.ovensById.get(batch.oven)?.index ?? NOWHERE;
        this.#start[lot.index] = batch.start;
        this.#prices[lot.index] = batch.start < nearUntil ? this.price : price;
      }
    }
  }

  /** Counted from the state in which every lot is left out, so a lot that stays where it was earns its price back. */
  drift(batch: Batch, oven: number, start: number): number {
    let kept = 0;
    for (let at = 0; at < batch.count; at++) {
      const lot = batch.lots[at]!.index;
      if (this.#oven[lot] === oven) kept += this.#prices[lot]! * (this.#start[lot] === start ? 1 : 0.5);
    }
    return -kept;
  }
}
