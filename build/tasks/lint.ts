import { run, tool } from '../support/commands.js';
import { announce } from '../support/task.js';

/** Checks the given files and folders, or everything. */
export default async function lint(paths: string[]): Promise<void> {
  const targets = paths.length > 0 ? paths : ['.'];
  announce('Lint and formatting');
  // A folder such as docs/ has nothing for ESLint. Prettier still refuses a path that does not exist.
  const flags = ['--max-warnings=0', '--no-warn-ignored', '--no-error-on-unmatched-pattern'];
  await run(tool('eslint', 'eslint', ...flags, ...targets));
  await run(tool('prettier', 'prettier', '--check', '--log-level=warn', ...targets));
}
