import type { Problem } from './problem.js';
import type { SequencedBatch } from './sequence.js';
import { violationBy, type BatchViolation } from './violation.js';

/** Rule 9: each batch that starts while every loader is busy. Of those that start together, pins go first. */
export function loaderViolations({ loaders }: Problem, batches: readonly SequencedBatch[]): BatchViolation[] {
  if (loaders === undefined) return [];
  const loaded = batches
    .filter(({ running, oven }) => !running && oven.loadTime)
    .sort((a, b) => a.start - b.start || Number(!a.pin) - Number(!b.pin));
  let loading: SequencedBatch[] = [];
  return loaded.flatMap((batch) => {
    loading = loading.filter(({ start, oven }) => start + oven.loadTime! > batch.start);
    if (loading.length >= loaders) {
      return violationBy(batch, { kind: 'out-of-loaders', loaders, ovens: loading.map(({ oven }) => oven.id) });
    }
    loading.push(batch);
    return [];
  });
}
