import type { Job } from './job.js';

const POINTS = 64;

/** What the lots that usually arrive pay for lateness while every oven is taken, by how long that lasts. */
export class Blockade {
  readonly #costs = new Float64Array(POINTS + 1);
  readonly #stepTicks: number;

  /** `past` arrived within `overTicks`. No blockade lasts much longer than `longestTicks`. */
  constructor(past: readonly Job[], overTicks: number, overhead: number, longestTicks: number) {
    this.#stepTicks = Math.max(1, longestTicks) / POINTS;
    for (let point = 1; point <= POINTS; point++) {
      const wait = (point - 0.5) * this.#stepTicks;
      let sum = 0;
      for (const job of past) {
        const end = job.release + overhead + job.duration;
        sum += Math.min(job.sendCost, job.chainLateCost(end + wait) - job.chainLateCost(end));
      }
      this.#costs[point] = this.#costs[point - 1]! + (sum * this.#stepTicks) / overTicks;
    }
  }

  cost(ticks: number): number {
    return this.#costs[Math.min(POINTS, Math.round(ticks / this.#stepTicks))]!;
  }
}
