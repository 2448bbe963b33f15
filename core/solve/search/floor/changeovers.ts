import type { Changeover } from '../../../model/problem.js';

/** The recipe of an oven that is set up for nothing. */
export const NO_RECIPE = 0;

export interface ChangeoverFloor {
  readonly time: number;
  readonly cost: number;
}

const MOST_RECIPES_IN_A_TABLE = 512;

/** Changeovers between numbered recipes. Pair 0 is the free one. */
export class Changeovers {
  readonly time: Float64Array;
  readonly cost: Float64Array;
  /** Numbers of recipes are below this. */
  readonly recipes: number;
  /** By pair. */
  readonly #target: readonly number[];
  readonly #table: Int32Array | undefined;
  readonly #sparse = new Map<number, number>();

  /** `recipeNumbers` counts from 1. */
  constructor(changeovers: readonly Changeover[], recipeNumbers: ReadonlyMap<string, number>) {
    const used = changeovers.filter(({ from, to }) => recipeNumbers.has(from) && recipeNumbers.has(to));
    this.time = Float64Array.from([0, ...used.map(({ time = 0 }) => time)]);
    this.cost = Float64Array.from([0, ...used.map(({ cost = 0 }) => cost)]);
    this.#target = [NO_RECIPE, ...used.map(({ to }) => recipeNumbers.get(to)!)];
    this.recipes = recipeNumbers.size + 1;
    this.#table = this.recipes <= MOST_RECIPES_IN_A_TABLE ? new Int32Array(this.recipes ** 2) : undefined;
    used.forEach(({ from, to }, at) => {
      const key = recipeNumbers.get(from)! * this.recipes + recipeNumbers.get(to)!;
      if (this.#table) this.#table[key] = at + 1;
      else this.#sparse.set(key, at + 1);
    });
  }

  /** Index into `time` and `cost`. */
  pair(from: number, to: number): number {
    const key = from * this.recipes + to;
    return this.#table ? this.#table[key]! : (this.#sparse.get(key) ?? 0);
  }

  /** By recipe: the least time and the least cost of changing to it from any recipe. */
  leastInto(): ChangeoverFloor[] {
    const least = Array.from({ length: this.recipes }, () => ({ time: Infinity, cost: Infinity, sources: 0 }));
    this.#target.forEach((recipe, pair) => {
      const entry = least[recipe]!;
      entry.time = Math.min(entry.time, this.time[pair]!);
      entry.cost = Math.min(entry.cost, this.cost[pair]!);
      entry.sources++;
    });
    return least.map((entry) => (entry.sources === this.recipes - 1 ? entry : { time: 0, cost: 0 }));
  }
}
