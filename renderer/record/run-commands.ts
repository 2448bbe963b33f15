import { Ban, Clock, Eraser, LogOut, Pencil, Plus, TimerReset } from '../ui/icons.js';
import { InputError } from '../../core/model/input-error.js';
import { idsOf } from '../../core/shop/common/rows.js';
import { everyLot } from '../../core/shop/floor/floor-now.js';
import { shortfallsAt } from '../../core/shop/floor/loading.js';
import type { Entry } from '../../core/shop/record/entry.js';
import { entryOfRun, replayOf } from '../../core/shop/record/replay.js';
import { isInOven, type Run } from '../../core/shop/record/run.js';
import { describeEntry } from '../../core/shop/record/words.js';
import type { SheetBatch } from '../../core/shop/release/sheet.js';
import { floorToMinute, type Instant } from '../../core/shop/time/instant.js';
import { app } from '../state/app.svelte.js';
import { dialogs } from '../state/dialogs.svelte.js';
import { withInitials } from '../state/initials.js';
import type { Command } from '../ui/command.js';
import AbortDialog from './abort-dialog.svelte';
import CorrectDialog from './correct-dialog.svelte';
import ExtendDialog from './extend-dialog.svelte';
import { warningsOn } from './load-check.js';
import LoadDialog from './load-dialog.svelte';
import ReasonDialog from './reason-dialog.svelte';
import UnloadDialog from './unload-dialog.svelte';

export async function recordLoad(
  suggested?: { oven?: string; ids?: readonly string[]; at?: Instant },
  batch?: SheetBatch,
): Promise<void> {
  if (app.plant.ovens.length === 0) throw new InputError('The plant has no oven yet. Add one on the Plant screen.');
  await dialogs.open(LoadDialog, { suggested, batch });
}

/** One click, unless the load breaks a rule. */
export function markLoaded(batch: SheetBatch): Promise<void> {
  const load = { oven: batch.oven, ids: idsOf(batch.lots) };
  if (warningsOn(load, floorToMinute(app.now)).length > 0) return recordLoad({}, batch);
  return withInitials((initials) => app.actAndTell({ type: 'load', ...load, batch: batch.name, initials }));
}

const askUnload = (run: Run, at: Instant): Promise<void> =>
  dialogs.open(UnloadDialog, { run, suggested: Math.min(at, app.now, run.outBy ?? Infinity) });

/** One click, unless a lot would be short or the run came out some time ago. */
export function markUnloaded(run: Run): Promise<void> {
  if (!isInOven(run) || shortfallsAt(run, everyLot(app.workspace), app.now).length > 0) return askUnload(run, app.now);
  return withInitials((initials) => app.actAndTell({ type: 'unload', run: run.id, initials }));
}

export const extendRun = (run: Run): Promise<void> => dialogs.open(ExtendDialog, { run });

export const correctEntry = (entry: Entry): Promise<void> => dialogs.open(CorrectDialog, { entry });

export const strikeOut = (entry: Entry): Promise<void> =>
  dialogs.open(ReasonDialog, {
    title: 'Strike it out?',
    description: `${describeEntry(entry, app.format)}. Strike out only what never happened. It stays in the history.`,
    submitLabel: 'Strike out',
    record: (signature) => ({ type: 'strike-out', entry: entry.number, ...signature }),
  });

/** All that can be recorded of a run. */
export function runCommands(run: Run): Command[] {
  const entry = (...kinds: Entry['kind'][]): Entry => entryOfRun(replayOf(app.workspace.record), run.id, ...kinds)!;
  const corrections = [
    { label: 'Correct load time…', icon: Pencil, run: () => correctEntry(entry('loaded')) },
    { label: 'Never loaded…', icon: Eraser, run: () => strikeOut(entry('loaded')) },
  ];
  if (run.state !== 'running') {
    const label = run.state === 'aborted' ? 'Correct the abort…' : 'Correct unload time…';
    return [{ label, icon: Pencil, run: () => correctEntry(entry('unloaded', 'aborted')) }, ...corrections];
  }
  return [
    { label: 'Mark unloaded', icon: LogOut, run: () => markUnloaded(run) },
    { label: 'Unloaded at…', icon: Clock, run: () => askUnload(run, run.dueOutAt) },
    { label: 'Extend…', icon: TimerReset, run: () => extendRun(run) },
    { label: 'Abort…', icon: Ban, run: () => dialogs.open(AbortDialog, { run }) },
    { label: 'Add lots…', icon: Plus, run: () => dialogs.open(LoadDialog, { into: run }) },
    ...corrections,
  ];
}
