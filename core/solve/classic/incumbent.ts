import { costOfLoads, largest, type Instance, type Loads } from './instance.js';
import { costGrain, NOISE } from './grain.js';

/** The best loads that one thread knows of: the least cost, and then the least oven time. */
export class Incumbent {
  loads: Loads = [];
  cost = Infinity;
  /** See {@link costGrain}. */
  readonly grain: number;
  readonly #instance: Instance;
  #ovenTime = Infinity;

  constructor(instance: Instance) {
    this.#instance = instance;
    this.grain = costGrain(instance);
  }

  offer(loads: Loads): void {
    const cost = costOfLoads(this.#instance, loads);
    const ovenTime = loads.reduce((sum, load) => sum + largest(this.#instance.duration, load), 0);
    if (cost === Infinity || cost > this.cost * (1 + NOISE)) return;
    if (cost >= this.cost * (1 - NOISE) && ovenTime >= this.#ovenTime) return;
    this.loads = loads;
    this.cost = cost;
    this.#ovenTime = ovenTime;
  }
}
