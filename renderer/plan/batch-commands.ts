import { Ban, Clock, LogIn, LogOut, Move, Pencil, Pin, PinOff, TimerReset } from '../ui/icons.js';
import type { Action } from '../../core/shop/actions/action.js';
import type { SheetBatch } from '../../core/shop/release/sheet.js';
import type { Instant } from '../../core/shop/time/instant.js';
import type { Run } from '../../core/shop/workspace/workspace.js';
import { app } from '../state/app.svelte.js';
import { dialogs } from '../state/dialogs.svelte.js';
import { withInitials } from '../state/initials.js';
import type { Command } from '../ui/command.js';
import AbortDialog from './dialogs/abort-dialog.svelte';
import MoveBatchDialog from './dialogs/move-batch-dialog.svelte';
import RunTimeDialog from './dialogs/run-time-dialog.svelte';
import type { PlanView } from './plan-view.svelte.js';

type Recorded = (initials: string, at: Instant) => Action;

const loading =
  ({ lots }: SheetBatch) =>
  (initials: string, at?: Instant): Action => ({ type: 'load', batchOf: lots[0]!.id, at, initials });

const unloading =
  ({ id }: Run) =>
  (initials: string, at?: Instant): Action => ({ type: 'unload', run: id, at, initials });

export const markLoaded = (batch: SheetBatch): Promise<void> =>
  withInitials((initials) => app.actAndTell(loading(batch)(initials)));

export const markUnloaded = (run: Run): Promise<void> =>
  withInitials((initials) => app.actAndTell(unloading(run)(initials)));

export const togglePin = ({ lots, fixed }: SheetBatch): Promise<string> =>
  app.act({ type: 'pin', batchOf: lots[0]!.id, pinned: fixed !== 'pinned' });

export const moveBatch = (view: PlanView, batch: SheetBatch): Promise<void> =>
  dialogs.open(MoveBatchDialog, { view, batch });

const askTime = (title: string, label: string, at: Instant, record: Recorded) => (): Promise<void> =>
  dialogs.open(RunTimeDialog, { title, label, suggested: at, record });

function plannedCommands(view: PlanView, batch: SheetBatch): Command[] {
  const pinned = batch.fixed === 'pinned';
  const title = `Mark ${batch.name} loaded`;
  return [
    { label: 'Mark loaded', icon: LogIn, run: () => markLoaded(batch) },
    {
      label: 'Loaded at…',
      icon: Clock,
      run: askTime(title, 'Loaded at', Math.min(batch.loadAt, view.now), loading(batch)),
    },
    { label: pinned ? 'Unpin' : 'Pin', icon: pinned ? PinOff : Pin, run: () => togglePin(batch) },
    ...(view.editable ? [{ label: 'Move…', icon: Move, run: () => moveBatch(view, batch) }] : []),
  ];
}

function runCommands(run: Run, now: Instant): Command[] {
  const correct = (event: 'load' | 'unload', was: Instant): Command => ({
    label: `Correct ${event} time…`,
    icon: Pencil,
    run: askTime(
      `Correct the ${event} time of ${run.name}`,
      event === 'load' ? 'Loaded at' : 'Unloaded at',
      was,
      (initials, at) => ({
        type: 'correct-run',
        run: run.id,
        event,
        at,
        initials,
      }),
    ),
  });
  if (run.state === 'aborted') return [correct('load', run.loadedAt)];
  if (run.state === 'unloaded') return [correct('load', run.loadedAt), correct('unload', run.endedAt!)];
  const extending: Recorded = (initials, until) => ({ type: 'extend', run: run.id, until, initials });
  return [
    { label: 'Mark unloaded', icon: LogOut, run: () => markUnloaded(run) },
    {
      label: 'Unloaded at…',
      icon: Clock,
      run: askTime(`Mark ${run.name} unloaded`, 'Unloaded at', Math.min(run.dueOutAt, now), unloading(run)),
    },
    {
      label: 'Extend…',
      icon: TimerReset,
      run: askTime(`Extend ${run.name}`, 'Runs until', Math.max(run.dueOutAt, now), extending),
    },
    { label: 'Abort…', icon: Ban, run: () => dialogs.open(AbortDialog, { run }) },
    correct('load', run.loadedAt),
  ];
}

/** All that can be done with a batch. The inspector shows them as buttons and the timeline as a menu. */
export function batchCommands(view: PlanView, batch: SheetBatch): Command[] {
  if (!view.live) return [];
  return batch.run ? runCommands(batch.run, view.now) : plannedCommands(view, batch);
}
