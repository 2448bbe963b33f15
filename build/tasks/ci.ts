import { runStages } from '../testing/tally.js';
import { SHIP_STAGES } from './test-ship.js';
import { WINDOWS_STAGES } from './test-windows.js';
import { TEST_STAGES } from './test.js';

export default function ci(): Promise<void> {
  return runStages({ ...TEST_STAGES, ...WINDOWS_STAGES, ...SHIP_STAGES });
}
