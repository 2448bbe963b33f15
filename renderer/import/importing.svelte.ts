import { checkLimit } from '../../core/exchange/limits.js';
import { request } from '../state/bridge.js';
import { dialogs } from '../state/dialogs.svelte.js';
import { notices } from '../state/notices.svelte.js';
import ImportDialog from './import-dialog.svelte';

/** `isPartial`: pasted rows are seldom the whole list, so the lots that they lack stay unless the operator says. */
async function show(takeUp: () => Promise<string | undefined>, isPartial = false): Promise<void> {
  try {
    const name = await takeUp();
    if (name === undefined) return;
    // It would lie over the dialog's buttons.
    notices.close();
    await dialogs.open(ImportDialog, { name, isPartial });
  } catch (error) {
    notices.fail(error);
  }
}

async function give(name: string, content: Blob): Promise<string> {
  checkLimit('bytes', content.size, name);
  const buffer = await content.arrayBuffer().catch(() => {
    throw new Error(`${name} cannot be read. Drop a file, not a folder, and close it in any other program.`);
  });
  return request('import:give', { name, bytes: new Uint8Array(buffer) });
}

/** The ways in for a lot list. Each opens the import dialog. */
export const importing = {
  choose: (): Promise<void> => show(() => request('import:choose', undefined)),
  fromInbox: (): Promise<void> => show(() => request('import:from-inbox', undefined)),
  fromFile: (file: File): Promise<void> => show(() => give(file.name, file)),
  fromText: (text: string): Promise<void> => show(() => give('pasted rows', new Blob([text])), true),
};
