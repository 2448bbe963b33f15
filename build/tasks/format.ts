import { run, tool } from '../support/commands.js';

/** Formats the given files and folders, or everything. */
export default function format(paths: string[]): Promise<void> {
  return run(tool('prettier', 'prettier', '--write', '--list-different', ...(paths.length > 0 ? paths : ['.'])));
}
