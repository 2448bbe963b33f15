import { buildParts } from '../bundle/parts.js';
import { run, tool } from '../support/commands.js';
import { inRoot } from '../support/paths.js';

/** Measures the solver as it is built, beside other methods. `--help` lists the arguments. */
export default async function bench(args: string[]): Promise<void> {
  await buildParts('node');
  await run(tool('tsx', 'tsx', inRoot('test/bench/solver/main.ts'), ...args), { cwd: process.env.INIT_CWD });
}
