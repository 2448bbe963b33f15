import { costOfLoads, longestFirst, type Instance } from '../instance.js';
import type { Outcome } from './outcome.js';

/** Cuts lots, given longest first, into full batches and a last one with the rest. */
export function fullBatches(lots: readonly number[], capacity: number): number[][] {
  return Array.from({ length: Math.ceil(lots.length / capacity) }, (_, batch) =>
    lots.slice(batch * capacity, (batch + 1) * capacity),
  );
}

/** Full batches, longest processing time first: the least makespan for running every lot, given one release time. */
export function fblpt(instance: Instance): Outcome {
  const loads = fullBatches(longestFirst(instance), instance.capacity);
  const cost = costOfLoads(instance, loads);
  // Running one more lot adds at most its duration, and the first also the wait for the release. So a plan that
  // defers lots saves at most that much, less their penalties.
  const { rate, duration, penalty } = instance;
  const saving = penalty.reduce((sum, price, lot) => sum + Math.max(0, rate * duration[lot]! - price), 0);
  const deferringAll = penalty.reduce((sum, price) => sum + price, 0);
  return { loads, lowerBound: Math.max(0, Math.min(cost - saving, deferringAll)) };
}
