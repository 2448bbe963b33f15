import { run, tool } from '../support/commands.js';
import { inRoot } from '../support/paths.js';

/** Runs generated floors shift after shift through the shop layer. `--help` lists the arguments. */
export default async function benchFloors(args: string[]): Promise<void> {
  await run(tool('tsx', 'tsx', inRoot('test/bench/floors/main.ts'), ...args));
}
