import { app } from '../state/app.svelte.js';
import { notices } from '../state/notices.svelte.js';

/** Says what importing the file `name` did to `what`, and offers to undo it. `before` is the workspace's version then. */
export function tellImported(name: string, what: string, before: number, summary: string): void {
  const { version } = app;
  const undo = { label: 'Undo', run: (): unknown => app.version === version && app.undo() };
  if (version === before) notices.inform(`Nothing has changed: ${name} matches the ${what}.`);
  else notices.inform(`Imported ${name}: ${summary}`, undo);
}
