import { run, tool } from '../support/commands.js';
import { announce } from '../support/task.js';

/** The arguments are Vitest's. */
export default function testUnits(args: string[]): Promise<void> {
  announce('Unit tests');
  return run(tool('vitest', 'vitest', 'run', ...args));
}
