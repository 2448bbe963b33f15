import { runStages, type Stage } from '../testing/tally.js';
import lint from './lint.js';
import testEndToEnd from './test-e2e.js';
import testUnits from './test-unit.js';
import typecheck from './typecheck.js';

export const TEST_STAGES: Record<string, Stage> = {
  'lint and formatting': () => lint([]),
  types: typecheck,
  'unit tests': (tally) => testUnits([], tally),
  'end-to-end tests': (tally) => testEndToEnd([], tally),
};

export default function test(): Promise<void> {
  return runStages(TEST_STAGES);
}
