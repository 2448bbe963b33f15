import { runStages } from '../testing/tally.js';
import { SHIP_STAGES } from './test-ship.js';
import { TEST_STAGES } from './test.js';

export default function ci(): Promise<void> {
  return runStages({ ...TEST_STAGES, ...SHIP_STAGES });
}
