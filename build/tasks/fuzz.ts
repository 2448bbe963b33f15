import { node, run } from '../support/commands.js';
import { inRoot } from '../support/paths.js';
import { announce } from '../support/task.js';

/** Feeds the lot reader damaged and oversized files. The arguments are those of test/fuzz/run.ts. */
export default async function fuzz(args: string[]): Promise<void> {
  announce('Fuzzing the lot reader');
  await run(node('--import', 'tsx', inRoot('test/fuzz/run.ts'), ...args));
}
