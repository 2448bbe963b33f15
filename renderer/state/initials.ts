import InitialsDialog from '../shell/initials-dialog.svelte';
import { app } from './app.svelte.js';
import { dialogs } from './dialogs.svelte.js';

/** Does something that goes on record, asking first who is at work if that is not known. */
export async function withInitials(run: (initials: string) => Promise<unknown>): Promise<void> {
  if (!app.preferences.initials) await dialogs.open(InitialsDialog, {});
  if (app.preferences.initials) await run(app.preferences.initials);
}
