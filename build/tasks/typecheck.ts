import { run, tool } from '../support/commands.js';
import { inRoot } from '../support/paths.js';
import { announce } from '../support/task.js';

export default async function typecheck(): Promise<void> {
  announce('Types');
  await run(tool('typescript', 'tsc'));
  await run(tool('svelte-check', 'svelte-check', '--tsconfig', 'tsconfig.json', '--fail-on-warnings'), {
    cwd: inRoot('renderer'),
  });
}
