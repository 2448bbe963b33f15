import { request } from '../state/bridge.js';
import { dialogs } from '../state/dialogs.svelte.js';
import { notices } from '../state/notices.svelte.js';
import SendOutDialog from './dialogs/send-out-dialog.svelte';

/** Of lots that are on record as sent out. */
export async function saveSentOutList(ids: readonly string[]): Promise<void> {
  const path = await request('sent-out:save', ids);
  if (path !== undefined) return notices.inform(`Saved the subcontractor's list as ${path}`);
  notices.inform('No list was saved. To save one later, select the lots under Lots, Sent out.');
}

export const sendOut = (ids: readonly string[]): Promise<void> =>
  dialogs.open(SendOutDialog, { ids, onsent: saveSentOutList });
