import { Clock, LogIn, Move, Pin, PinOff } from '../ui/icons.js';
import type { SheetBatch } from '../../core/shop/release/sheet.js';
import { markLoaded, recordLoad, runCommands } from '../record/run-commands.js';
import { app } from '../state/app.svelte.js';
import { dialogs } from '../state/dialogs.svelte.js';
import type { Command } from '../ui/command.js';
import MoveBatchDialog from './dialogs/move-batch-dialog.svelte';
import type { PlanView } from './plan-view.svelte.js';

export const togglePin = ({ lots, fixed }: SheetBatch): Promise<string> =>
  app.act({ type: 'pin', batchOf: lots[0]!.id, pinned: fixed !== 'pinned' });

export const moveBatch = (view: PlanView, batch: SheetBatch): Promise<void> =>
  dialogs.open(MoveBatchDialog, { view, batch });

function plannedCommands(view: PlanView, batch: SheetBatch): Command[] {
  const pinned = batch.fixed === 'pinned';
  return [
    { label: 'Mark loaded', icon: LogIn, run: () => markLoaded(batch) },
    { label: 'Loaded otherwise…', icon: Clock, run: () => recordLoad({ at: Math.min(batch.loadAt, view.now) }, batch) },
    { label: pinned ? 'Unpin' : 'Pin', icon: pinned ? PinOff : Pin, run: () => togglePin(batch) },
    { label: 'Move…', icon: Move, run: () => moveBatch(view, batch) },
  ];
}

/** All that can be done with a batch. The inspector shows them as buttons and the timeline as a menu. */
export function batchCommands(view: PlanView, batch: SheetBatch): Command[] {
  if (!view.live) return [];
  return batch.run ? runCommands(batch.run) : plannedCommands(view, batch);
}
