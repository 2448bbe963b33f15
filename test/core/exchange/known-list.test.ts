import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../core/model/input-error.js';
import { knownList } from './known-list.js';
import { lotsIn } from './support.js';

const numRuns = Number(process.env.KNOWN_LISTS ?? 250);

test('a known list in any mix of forms gives the same lots, or a refusal', { timeout: 600_000 }, async () => {
  let refused = 0;
  const property = fc.asyncProperty(fc.noBias(knownList), async ({ write, expected }) => {
    const lots = await lotsIn(write()).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      refused++;
    });
    if (lots) expect(lots.map((lot) => ({ size: 1, ...lot }))).toEqual(expected);
  });
  await fc.assert(property, { seed: 12, numRuns });
  // A fifth of the lists has a form that must be asked about. A reader that refused the rest would be of no use.
  expect(refused / numRuns).toBeLessThan(0.3);
});
