import { announce } from '../support/task.js';
import { runVitest } from '../testing/runners.js';
import type { Tally } from '../testing/tally.js';

/** The arguments are Vitest's. */
export default function testUnits(args: string[], tally?: Tally): Promise<void> {
  announce('Unit tests');
  return runVitest(args, tally);
}
