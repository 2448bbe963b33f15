import { checkLimit } from '../../core/exchange/limits.js';
import type { PlantTable } from '../../core/exchange/plant-table/tables.js';
import { request } from '../state/bridge.js';
import { dialogs } from '../state/dialogs.svelte.js';
import { notices } from '../state/notices.svelte.js';
import ImportDialog from './import-dialog.svelte';
import PlantTableDialog from './plant-table-dialog.svelte';

/** `isPartial`: pasted rows are seldom the whole list, so the lots that they lack stay unless the operator says. */
async function show(takeUp: () => Promise<string | undefined>, table?: PlantTable, isPartial = false): Promise<void> {
  try {
    const name = await takeUp();
    if (name === undefined) return;
    // It would lie over the dialog's buttons.
    notices.close();
    await (table ? dialogs.open(PlantTableDialog, { name, table }) : dialogs.open(ImportDialog, { name, isPartial }));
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

/** The ways in for a lot list, or for one of the plant's tables. Each opens an import dialog. */
class Importing {
  /** The plant's table on screen, which takes what is dropped or pasted. With none, that is a lot list. */
  table = $state<PlantTable>();

  readonly choose = (table?: PlantTable): Promise<void> => show(() => request('import:choose', table), table);
  readonly fromInbox = (): Promise<void> => show(() => request('import:from-inbox', undefined));
  readonly fromFile = (file: File): Promise<void> => show(() => give(file.name, file), this.table);
  readonly fromText = (text: string): Promise<void> =>
    show(() => give('pasted rows', new Blob([text])), this.table, true);
}

export const importing = new Importing();
