import { InputError } from '../../../model/input-error.js';
import { costOfLoads, longestFirst, type Instance } from '../instance.js';
import { STEPS_A_SLICE, type Work } from '../work.js';
import { fullBatches } from './fblpt.js';
import type { Outcome } from './outcome.js';

/** A cell takes one bit, so this is 250 MB. */
const MOST_CELLS = 2e9;

export interface Selection {
  /** Batch time at the makespan rate, plus the penalties of the lots left out. */
  readonly cost: number;
  /** Longest first. */
  readonly accepted: readonly number[];
}

export const withinDp1Reach = (lotCount: number, capacity: number): boolean =>
  capacity >= lotCount || lotCount * capacity <= MOST_CELLS;

/** When all lots fit one batch, the only choice is its length. */
function selectOneBatch({ rate, duration, penalty }: Instance, lots: readonly number[]): Selection {
  let best = { cost: Infinity, first: 0 };
  let deferral = 0;
  for (let first = 0; first <= lots.length; first++) {
    const lot = lots[first];
    const cost = deferral + (lot === undefined ? 0 : rate * duration[lot]!);
    if (cost <= best.cost) best = { cost, first };
    if (lot !== undefined) deferral += penalty[lot]!;
  }
  return { cost: best.cost, accepted: lots.slice(best.first) };
}

/** Takes one lot into account, and sets the bit of each state that is best reached by accepting it. */
function takeLot(cost: Float64Array, opening: number, penalty: number, accepts: Int32Array, offset: number): void {
  let accepting = cost[0]! + opening;
  for (let step = 1; step <= cost.length; step++) {
    const filled = step === cost.length ? 0 : step;
    const before = cost[filled]!;
    if (accepting < before + penalty) {
      cost[filled] = accepting;
      const cell = offset + filled;
      accepts[cell >>> 5]! |= 1 << (cell & 31);
    } else {
      cost[filled] = before + penalty;
    }
    accepting = before;
  }
}

/**
 * The best of `lots`, given longest first, to run if all were released at 0. Accepted lots run in full batches, so a
 * lot opens a batch exactly when the number accepted before it is a multiple of the capacity: that remainder is the
 * whole state.
 */
export function* selectLots(instance: Instance, lots: readonly number[]): Work<Selection> {
  const { capacity, rate, duration, penalty } = instance;
  if (capacity >= lots.length) return selectOneBatch(instance, lots);
  if (!withinDp1Reach(lots.length, capacity)) {
    throw new InputError(
      `${lots.length} lots at capacity ${capacity} are beyond the reach of methods dp1, approx and ptas: lots times ` +
        `capacity may be at most ${MOST_CELLS.toLocaleString('en')}. Use method auto.`,
    );
  }
  const cost = new Float64Array(capacity).fill(Infinity, 1);
  const accepts = new Int32Array(Math.ceil((lots.length * capacity) / 32));
  const lotsASlice = Math.ceil(STEPS_A_SLICE / capacity);
  for (let first = 0; first < lots.length; first += lotsASlice) {
    const last = Math.min(lots.length, first + lotsASlice);
    for (let at = first; at < last; at++) {
      takeLot(cost, rate * duration[lots[at]!]!, penalty[lots[at]!]!, accepts, at * capacity);
    }
    yield (last - first) * (capacity + 8);
  }

  const least = cost.reduce((a, b) => Math.min(a, b));
  const accepted: number[] = [];
  for (let at = lots.length - 1, filled = cost.indexOf(least); at >= 0; at--) {
    const cell = at * capacity + filled;
    if (!(accepts[cell >>> 5]! & (1 << (cell & 31)))) continue;
    accepted.push(lots[at]!);
    filled = (filled + capacity - 1) % capacity;
  }
  return { cost: least, accepted: accepted.reverse() };
}

/**
 * Optimal, given one release time. The paper charges the release only when the longest lot is accepted; here it is
 * charged whenever any lot runs.
 */
export function* dp1(instance: Instance): Work<Outcome> {
  const { accepted } = yield* selectLots(instance, longestFirst(instance));
  const loads = fullBatches(accepted, instance.capacity);
  const [running, deferringAll] = [costOfLoads(instance, loads), costOfLoads(instance, [])];
  return running < deferringAll ? { loads, lowerBound: running } : { loads: [], lowerBound: deferringAll };
}
