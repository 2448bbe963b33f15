import { run, tool } from '../support/commands.js';
import { announce } from '../support/task.js';

/** Checks the given files and folders, or everything. */
export default async function lint(paths: string[]): Promise<void> {
  const targets = paths.length > 0 ? paths : ['.'];
  announce('Lint and formatting');
  await run(tool('eslint', 'eslint', '--max-warnings=0', '--no-warn-ignored', ...targets));
  await run(tool('prettier', 'prettier', '--check', '--log-level=warn', ...targets));
}
