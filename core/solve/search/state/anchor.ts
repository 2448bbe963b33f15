import type { Floor } from '../floor/floor.js';
import type { Schedule } from '../../../model/plan.js';
import type { Batch } from './batch.js';

const NOWHERE = -1;

/** Where an earlier plan put each lot. The search pays a small price, the drift, for each lot that it puts elsewhere. */
export class Anchor {
  readonly #oven: Int32Array;
  readonly #start: Float64Array;

  /** A lot pays `price` on another oven or when left out, and half of it at another time on the same oven. */
  constructor(
    floor: Floor,
    earlier: Schedule,
    readonly price: number,
  ) {
    this.#oven = new Int32Array(floor.lots.length).fill(NOWHERE);
    this.#start = new Float64Array(floor.lots.length);
    for (const batch of earlier.batches) {
      for (const id of batch.lots) {
        const lot = floor.lotsById.get(id);
        if (!lot) continue;
        this.#oven[lot.index] = floor.ovensById.get(batch.oven)?.index ?? NOWHERE;
        this.#start[lot.index] = batch.start;
      }
    }
  }

  /** Counted from the state in which every lot is left out, so a lot that stays where it was earns its price back. */
  drift(batch: Batch, oven: number, start: number): number {
    let kept = 0;
    for (let at = 0; at < batch.count; at++) {
      const lot = batch.lots[at]!.index;
      if (this.#oven[lot] === oven) kept += this.#start[lot] === start ? 1 : 0.5;
    }
    return -this.price * kept;
  }
}
