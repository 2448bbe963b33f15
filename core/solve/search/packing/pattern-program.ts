import type { Work } from '../../classic/work.js';
import type { FloorOven } from '../floor/floor.js';
import { Knapsack, type Kind, type Pattern } from './knapsack.js';

const MOST_PIVOTS_A_KIND = 60;
const TINY = 1e-9;

export interface FractionalPacking {
  readonly patterns: readonly Pattern[];
  /** How often each pattern is run. */
  readonly runs: Float64Array;
  /** Proven: no packing of the lots takes fewer ticks. */
  readonly leastTicks: number;
}

/**
 * The linear program of running every lot in the least oven time, where a pattern may be run a fractional number of
 * times. It is solved by the revised simplex method, and a knapsack supplies each entering pattern.
 *
 * The bound does not rest on the simplex method's arithmetic. Give the kinds any values: if no batch is worth more
 * than `r` times its length, the lots need at least their total value over `r`.
 */
export function* packFractionally(kinds: readonly Kind[], oven: FloorOven): Work<FractionalPacking> {
  const count = kinds.length;
  const knapsack = new Knapsack(kinds, oven);
  const patterns = kinds.map(({ duration }, at): Pattern => ({ kinds: [at], ticks: oven.overhead + duration }));
  // Slightly uneven demands keep the method from stalling on ties.
  const runs = Float64Array.from(kinds, ({ lots }, at) => lots.length + 1e-6 * (1 + ((at * 0.618034) % 1)));
  const values = Float64Array.from(patterns, ({ ticks }) => ticks);
  const inverse = new Float64Array(count * count);
  for (let row = 0; row < count; row++) inverse[row * count + row] = 1;
  const direction = new Float64Array(count);
  const filled = new Int32Array(count);
  let leastTicks = 0;

  for (let pivots = 0; pivots < MOST_PIVOTS_A_KIND * count; pivots++) {
    const entering = knapsack.best(values);
    const total = kinds.reduce((sum, { lots }, at) => sum + Math.max(0, values[at]!) * lots.length, 0);
    if (total > 0) leastTicks = Math.max(leastTicks, total / knapsack.mostWorthATick);
    if (!entering) break;

    let leaving = -1;
    for (let row = 0; row < count; row++) {
      let rate = 0;
      for (const kind of entering.kinds) rate += inverse[row * count + kind]!;
      direction[row] = rate;
      if (rate > 1e-7 && (leaving < 0 || runs[row]! * direction[leaving]! < runs[leaving]! * rate)) leaving = row;
    }
    if (leaving < 0) break;

    const gain = entering.kinds.reduce((sum, kind) => sum + values[kind]!, -entering.ticks);
    const pivotRow = leaving * count;
    let filledCount = 0;
    for (let column = 0; column < count; column++) {
      const entry = inverse[pivotRow + column]! / direction[leaving]!;
      inverse[pivotRow + column] = Math.abs(entry) < TINY ? 0 : entry;
      if (Math.abs(entry) < TINY) continue;
      filled[filledCount++] = column;
      values[column]! -= gain * entry;
    }
    runs[leaving]! /= direction[leaving]!;
    patterns[leaving] = entering;
    let updates = 0;
    for (let row = 0; row < count; row++) {
      const rate = direction[row]!;
      if (row === leaving || Math.abs(rate) < TINY) continue;
      runs[row] = Math.max(0, runs[row]! - rate * runs[leaving]!);
      for (let at = 0; at < filledCount; at++) {
        inverse[row * count + filled[at]!]! -= rate * inverse[pivotRow + filled[at]!]!;
      }
      updates += filledCount;
    }
    yield knapsack.steps + 8 * count + (updates >> 1);
  }
  return { patterns, runs, leastTicks: Math.ceil(leastTicks * (1 - TINY)) };
}
