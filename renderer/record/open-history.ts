import { dialogs } from '../state/dialogs.svelte.js';
import LotHistoryDialog from './lot-history-dialog.svelte';

/** Shows any lot, of any age, with its whole history. */
export const openHistory = (id: string): Promise<void> => dialogs.open(LotHistoryDialog, { id, open: openHistory });
