import { InputError } from '../../../model/input-error.js';
import { countUpTo } from '../groups.js';
import { costOfLoads, levelsOf, longestFirst, type Instance, type Loads } from '../instance.js';
import { NOISE } from '../grain.js';
import type { Work } from '../work.js';
import { RemainingCost } from './dp2-bound.js';
import { fullBatches } from './fblpt.js';
import type { Outcome } from './outcome.js';
import { StateTable } from './state-table.js';

/** The limits keep a run to some seconds and under 600 MB. Numbers take 8 bytes each. */
const MOST_NUMBERS_A_LAYER = 8e6;
const MOST_NUMBERS_IN_ALL = 1.2e8;
const MOST_BOUND_NUMBERS = 2e7;
/** A first pass follows only this many states of each layer, to find a cost that the exact pass can prune by. */
const SCOUTED_STATES = 300;
const STATES_A_SLICE = 100;

/** The numbers stored so far, over all passes. */
interface Tally {
  numbers: number;
}

const beyondReach = (what: string): InputError =>
  new InputError(
    `This problem is beyond the reach of methods dp2 and ptas: ${what}. They grow steeply with the number of ` +
      'release times and lots. Use method auto, or ptas with a larger epsilon.',
  );

/**
 * DP2 for the plans whose last batch starts at or after the last of `levels`, and before any later release. A batch
 * belongs to the last level at or before its start, and each level runs full batches, longest first.
 *
 * A state holds, for each level, the free slots in its open batch, and then, for each but the last, the total length
 * of its batches. The value is the penalties so far, plus the cost of the last level's length, which always adds to the
 * makespan in full.
 */
class Program {
  readonly #instance: Instance;
  readonly #levels: Float64Array;
  /** Longest first. */
  readonly #lots: readonly number[];
  readonly #remaining: readonly RemainingCost[];
  /** The penalties of the lots released after the last level. */
  readonly #forfeited: number;
  readonly #row: Float64Array;
  readonly #tally: Tally;
  #cutoff = Infinity;

  constructor(instance: Instance, levels: Float64Array, tally: Tally) {
    const { capacity, release, penalty } = instance;
    const lots = (this.#lots = longestFirst(instance).filter((lot) => release[lot]! <= levels.at(-1)!));
    const mostFree = Math.max(capacity - 1, Math.min(lots.length, levels.length * (capacity - 1)));
    const numbers = levels.length * lots.length * (mostFree + 1);
    if (numbers > MOST_BOUND_NUMBERS || (tally.numbers += numbers) > MOST_NUMBERS_IN_ALL) {
      throw beyondReach(`it has ${lots.length} lots at capacity ${capacity}, with ${levels.length} release times`);
    }
    this.#instance = instance;
    this.#levels = levels;
    this.#tally = tally;
    this.#remaining = Array.from(levels, (time) => new RemainingCost(instance, lots, time, mostFree));
    this.#forfeited = penalty.reduce((sum, price, lot) => (release[lot]! > levels.at(-1)! ? sum + price : sum), 0);
    this.#row = new Float64Array(2 * levels.length - 1);
  }

  /** The best loads that cost less than `cutoff`, among those found by following `mostStates` of each layer. */
  *run(cutoff: number, mostStates: number): Work<Loads | undefined> {
    const tally = this.#tally;
    const width = this.#row.length;
    let [layer, next] = [new StateTable(width), new StateTable(width)];
    const origins: Int32Array[] = [];
    this.#cutoff = cutoff;
    this.#row.fill(0);
    this.#reach(layer, 0, this.#forfeited, 0);
    for (let at = 0; at < this.#lots.length && layer.count > 0; at++) {
      const worstFollowed = layer.count > mostStates ? layer.bound.slice(0, layer.count).sort()[mostStates]! : Infinity;
      for (let state = 0, followed = 0; state < layer.count && followed < 2 * mostStates; state++) {
        if (layer.bound[state]! > worstFollowed) continue;
        this.#expand(layer, state, at, next);
        if (followed++ % STATES_A_SLICE === 0) yield STATES_A_SLICE * 12 * width;
        const numbers = next.count * (width + 3);
        if (numbers > MOST_NUMBERS_A_LAYER || tally.numbers + numbers > MOST_NUMBERS_IN_ALL) {
          throw beyondReach(`its table had outgrown the limit by lot ${at + 1} of ${this.#lots.length}`);
        }
      }
      tally.numbers += next.count * (width + 3);
      origins.push(next.origin.slice(0, next.count));
      [layer, next] = [next, layer];
      next.clear();
    }
    if (layer.count === 0) return undefined;
    // With no lot left, the bound is the cost.
    const costs = layer.bound.subarray(0, layer.count);
    return this.#retrace(origins, costs.indexOf(costs.reduce((a, b) => Math.min(a, b))));
  }

  /** Defers the lot at place `at`, or gives it to a level. An origin encodes the state before and that choice. */
  #expand(layer: StateTable, state: number, at: number, next: StateTable): void {
    const { capacity, rate, duration, release, penalty } = this.#instance;
    const levels = this.#levels;
    const row = this.#row;
    const lot = this.#lots[at]!;
    const value = layer.value[state]!;
    const origin = state * (levels.length + 1);
    for (let column = 0; column < row.length; column++) row[column] = layer.rows[state * row.length + column]!;
    this.#reach(next, at + 1, value + penalty[lot]!, origin + levels.length);

    for (let level = countUpTo(levels, release[lot]!) - 1; level < levels.length; level++) {
      if (row[level]! > 0) {
        row[level]!--;
        // No later level need be tried: whichever shorter lot took this slot instead could trade places with it.
        return this.#reach(next, at + 1, value, origin + level);
      }
      row[level] = capacity - 1;
      if (level === levels.length - 1) {
        this.#reach(next, at + 1, value + rate * duration[lot]!, origin + level);
      } else {
        // All batches of a level start before the next level.
        const mostLength = levels[level + 1]! - levels[level]! + duration[this.#lots[0]!]!;
        const length = (row[levels.length + level]! += duration[lot]!);
        if (length < mostLength) this.#reach(next, at + 1, value, origin + level);
        row[levels.length + level]! -= duration[lot]!;
      }
      row[level] = 0;
    }
  }

  /** The makespan is the largest sum of a level's time and the lengths of that level and all later ones. */
  #reach(table: StateTable, lotsPlaced: number, value: number, origin: number): void {
    const levels = this.#levels;
    const row = this.#row;
    let rest = 0;
    for (let level = levels.length - 1, length = 0, free = 0; level >= 0; level--) {
      if (level < levels.length - 1) length += row[levels.length + level]!;
      free += row[level]!;
      const cost = this.#instance.rate * (levels[level]! + length) + this.#remaining[level]!.from(lotsPlaced, free);
      rest = Math.max(rest, cost);
    }
    if (value + rest < this.#cutoff) table.reach(row, value, value + rest, origin);
  }

  #retrace(origins: readonly Int32Array[], lastState: number): Loads {
    const choices = this.#levels.length + 1;
    const lotsOfLevel = Array.from(this.#levels, (): number[] => []);
    for (let at = origins.length - 1, state = lastState; at >= 0; at--) {
      const origin = origins[at]![state]!;
      lotsOfLevel[origin % choices]?.push(this.#lots[at]!);
      state = Math.floor(origin / choices);
    }
    return lotsOfLevel.flatMap((lots) => fullBatches(lots.reverse(), this.#instance.capacity));
  }
}

/** Optimal, for a few release times. Refuses once its table outgrows a fixed limit. */
export function* dp2(instance: Instance): Work<Outcome> {
  const levels = levelsOf(instance.release);
  const tally = { numbers: 0 };
  let best: Outcome = { loads: [], lowerBound: costOfLoads(instance, []) };
  for (const mostStates of [SCOUTED_STATES, Infinity]) {
    for (let used = levels.length; used > 0; used--) {
      const program = new Program(instance, levels.subarray(0, used), tally);
      yield 100 * instance.count;
      const loads = yield* program.run(best.lowerBound * (1 - NOISE), mostStates);
      if (loads) best = { loads, lowerBound: costOfLoads(instance, loads) };
    }
  }
  return best;
}
