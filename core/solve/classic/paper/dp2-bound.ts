import type { Instance } from '../instance.js';

/**
 * What the lots that DP2 has yet to place must still cost at and after one release level: DP1, run backwards, on those
 * that are released there or later, given some free slots in batches that are already open.
 */
export class RemainingCost {
  readonly #mostFree: number;
  readonly #table: Float64Array;

  /** `lots` come longest first. */
  constructor(instance: Instance, lots: readonly number[], levelTime: number, mostFree: number) {
    const { capacity, rate, duration, release, penalty } = instance;
    const width = mostFree + 1;
    const table = (this.#table = new Float64Array((lots.length + 1) * width));
    this.#mostFree = mostFree;
    for (let at = lots.length - 1; at >= 0; at--) {
      const lot = lots[at]!;
      const after = (at + 1) * width;
      for (let free = 0; free < width; free++) {
        const running = free > 0 ? table[after + free - 1]! : rate * duration[lot]! + table[after + capacity - 1]!;
        const cost = Math.min(running, penalty[lot]! + table[after + free]!);
        table[at * width + free] = release[lot]! >= levelTime ? cost : table[after + free]!;
      }
    }
  }

  /** For the lots from place `at` on. */
  from(at: number, free: number): number {
    return this.#table[at * (this.#mostFree + 1) + Math.min(free, this.#mostFree)]!;
  }
}
