import type { Groups } from '../groups.js';

/** Gives the bound for some prices, and writes its subgradient: how many lots of each group went unused. */
export type Oracle = (prices: Float64Array, unused: Float64Array) => number;

const FIRST_STRIDE = 0.3;
const LEAST_STRIDE = 0.001;
const RESTART_STRIDE = 0.1;
/** Weight of the newest subgradient in the direction. */
const RECENCY = 0.1;

/** Raises a Lagrangian bound by the volume algorithm: steps from the best prices along an average of subgradients. */
export class Ascent {
  /** The bound at `prices`. */
  bound = -Infinity;
  readonly prices: Float64Array;
  readonly #groups: Groups;
  readonly #direction: Float64Array;
  /** Shared by all ascents that stem from one another. */
  readonly #scratch: { readonly scale: Float64Array; readonly trial: Float64Array; readonly unused: Float64Array };
  #stride = FIRST_STRIDE;
  #hasDirection = false;

  /** Starts from the parent's prices, or else from each lot's share of a full batch of its own length. */
  constructor(groups: Groups, parent?: Ascent) {
    const { count, penalty, size, kind, durations, rate, capacity } = groups;
    this.#groups = groups;
    this.#direction = new Float64Array(count);
    this.prices = new Float64Array(count);
    if (parent) {
      this.#scratch = parent.#scratch;
      this.follow(parent);
      return;
    }
    const duration = (group: number): number => durations[kind[group]!]!;
    this.prices.set(penalty.map((most, group) => Math.min(most, (0.7 * rate * duration(group)) / capacity)));
    this.#scratch = {
      // Prices are roughly in proportion to durations, and steps should be too.
      scale: penalty.map((_, group) => duration(group) ** 1.3 / size[group]!),
      trial: new Float64Array(count),
      unused: new Float64Array(count),
    };
  }

  /** Takes over another's prices and direction, to go on from there on a narrower problem. */
  follow(parent: Ascent): void {
    this.prices.set(parent.prices);
    this.#direction.set(parent.#direction);
    this.#hasDirection = parent.#hasDirection;
    this.#stride = Math.max(parent.#stride, RESTART_STRIDE);
  }

  /** Evaluates the present prices. Call it before the first step, and whenever the oracle changes. */
  begin(oracle: Oracle): void {
    const { unused } = this.#scratch;
    this.bound = oracle(this.prices, unused);
    if (!this.#hasDirection) this.#direction.set(unused);
    this.#hasDirection = true;
  }

  /** Tries one step, sized as if to reach the bound `target`. Returns whether it raised the bound. */
  step(oracle: Oracle, target: number): boolean {
    const { count, penalty } = this.#groups;
    const { scale, trial, unused } = this.#scratch;
    const { prices } = this;
    const direction = this.#direction;
    let norm = 0;
    for (let group = 0; group < count; group++) {
      const slope = direction[group]!;
      const free = slope > 0 ? prices[group]! < 0.999999 * penalty[group]! : prices[group]! > 0;
      if (free) norm += slope * slope * scale[group]!;
    }
    const length = norm > 1e-100 ? (this.#stride * (target - this.bound)) / norm : 0;
    for (let group = 0; group < count; group++) {
      const price = prices[group]! + length * scale[group]! * direction[group]!;
      trial[group] = price > 0 ? Math.min(price, penalty[group]!) : 0;
    }
    const bound = oracle(trial, unused);
    for (let group = 0; group < count; group++) direction[group]! += RECENCY * (unused[group]! - direction[group]!);
    const raised = bound > this.bound;
    this.#stride = raised ? Math.min(2, 1.2 * this.#stride) : Math.max(LEAST_STRIDE, 0.85 * this.#stride);
    if (raised) {
      this.bound = bound;
      prices.set(trial);
    }
    return raised;
  }
}
