import { app } from '../state/app.svelte.js';
import { request } from '../state/bridge.js';
import { dialogs } from '../state/dialogs.svelte.js';
import { notices } from '../state/notices.svelte.js';
import ExportDialog from './export-dialog.svelte';
import HandOffDialog from './hand-off-dialog.svelte';
import PrintDialog from './print-dialog.svelte';

function hasPlanToShow(revision: number | undefined): boolean {
  const hasPlan = revision !== undefined || app.workspace.plan !== undefined;
  if (!hasPlan) notices.inform('There is no plan yet. Press Plan first.');
  return hasPlan;
}

/** The ways out for a plan: a stored revision, or else the current plan. */
export const exporting = {
  async open(revision?: number): Promise<void> {
    if (!hasPlanToShow(revision)) return;
    const { export: remembered } = await request('export:settings', undefined);
    await dialogs.open(ExportDialog, { revision, remembered, onprint: () => exporting.print(revision) });
  },

  async print(revision?: number, atOnce = false): Promise<void> {
    if (!hasPlanToShow(revision)) return;
    const { print: remembered } = await request('export:settings', undefined);
    await dialogs.open(PrintDialog, { revision, remembered, atOnce, onexport: () => exporting.open(revision) });
  },

  /** What follows a release. With `prints`, the remembered pages go to the remembered printer with no further click. */
  released(revision: number, { prints }: { readonly prints: boolean }): Promise<void> {
    return prints ? exporting.print(revision, true) : exporting.open(revision);
  },

  async handOff(): Promise<void> {
    const { outbox: remembered } = await request('export:settings', undefined);
    await dialogs.open(HandOffDialog, { remembered });
  },
};
