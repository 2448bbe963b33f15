import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyFile, readsCleanly } from './any-bytes.js';

test('any bytes give valid lots or a clear error', async () => {
  const outcomes = { lots: 0, refusal: 0 };
  await fc.assert(
    fc.asyncProperty(anyFile, async (bytes) => void outcomes[await readsCleanly(bytes)]++),
    { seed: 5, numRuns: 400 },
  );
  expect(Math.min(outcomes.lots, outcomes.refusal)).toBeGreaterThan(60);
});
