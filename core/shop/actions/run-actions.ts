import { InputError } from '../../model/input-error.js';
import { duration, someOf } from '../common/format.js';
import { everyLot } from '../floor/floor-now.js';
import { shortfallsAt, type Shortfall } from '../floor/loading.js';
import { voiding, type Happening } from '../record/entry.js';
import { entryOfRun, replayOf } from '../record/replay.js';
import { dueOut, lotsLeftIn, type Run } from '../record/run.js';
import { floorToMinute, type Instant } from '../time/instant.js';
import { appended } from '../workspace/recording.js';
import type { Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { findRun, lotsLabel, pastTime, sign, when, type Signature, type Step } from './step.js';

// What is recorded of a run after its load.

/** The workspace with the run still open. An end that a list gave makes way for the operator's own. */
function reopened(workspace: Workspace, id: string, { initials }: Signature, now: Instant): [Workspace, Run] {
  const run = findRun(workspace, id);
  const end = entryOfRun(replayOf(workspace.record), id, 'unloaded', 'aborted');
  if (!end) return [workspace, run];
  if (!end.listed)
    throw new InputError(`${id} in ${run.oven} was ${run.state} on ${when(workspace, end.at)}. Correct that instead.`);
  const open = appended(workspace, [voiding(end, now)], initials, now);
  return [open, findRun(open, id)];
}

/** Without a time, now, or at the latest when the oven was loaded again. */
export const endTime = (workspace: Workspace, run: Run, at: Instant | undefined, now: Instant): Instant =>
  pastTime(workspace, at ?? Math.min(now, run.outBy ?? now), now);

export function describeShortfalls(short: readonly Shortfall[]): string {
  const most = duration(short.reduce((longest, { minutes }) => Math.max(longest, minutes), 0));
  return `${someOf(short.map(({ lot }) => lot))} would be ${short.length > 1 ? 'up to ' : ''}${most} short`;
}

export function unload(given: Workspace, action: ActionOf<'unload'>, now: Instant): Step {
  const [workspace, run] = reopened(given, action.run, action, now);
  const at = endTime(workspace, run, action.at, now);
  const ended = sign(workspace, [{ kind: 'unloaded', run: run.id, at }], action, now);
  const short = shortfallsAt(run, everyLot(workspace), at);
  const label = `Unload ${run.id} from ${run.oven}`;
  if (short.length === 0 || action.short === 'resume') return { workspace: ended, label };
  if (!action.short || !action.reason) {
    throw new InputError(
      `${describeShortfalls(short)}, since ramp and handling do not count. Have them wait for the rest, or sign for it with a reason.`,
    );
  }
  const signatures = short.map(({ lot, minutes }): Happening => ({
    kind: 'signed',
    run: run.id,
    lots: [lot],
    minutes,
    at: now,
  }));
  return { workspace: sign(ended, signatures, action, now), label };
}

export function abort(given: Workspace, action: ActionOf<'abort'>, now: Instant): Step {
  const { servedMinutes, resume } = action;
  const [workspace, run] = reopened(given, action.run, action, now);
  const at = endTime(workspace, run, action.at, now);
  return {
    workspace: sign(workspace, [{ kind: 'aborted', run: run.id, servedMinutes, resume, at }], action, now),
    label: `Abort ${run.id} in ${run.oven}`,
  };
}

export function takeOut(workspace: Workspace, action: ActionOf<'take-out'>, now: Instant): Step {
  const { ids, servedMinutes, resume } = action;
  const run = findRun(workspace, action.run);
  const left = lotsLeftIn(run);
  const stranger = ids.find((id) => !left.some((lot) => lot.id === id));
  if (stranger !== undefined) throw new InputError(`Lot ${stranger} is not in ${run.id}.`);
  const at = endTime(workspace, run, action.at, now);
  if (run.lots.every(({ id, takenOutAt = Infinity }) => ids.includes(id) || takenOutAt <= at)) {
    throw new InputError(`That would empty ${run.id}. Unload or abort it instead.`);
  }
  return {
    workspace: sign(workspace, [{ kind: 'taken-out', run: run.id, lots: ids, servedMinutes, resume, at }], action, now),
    label: `Take ${lotsLabel(ids)} out of ${run.id}`,
  };
}

/** Its lots then need the added time too. */
export function extend(workspace: Workspace, action: ActionOf<'extend'>, now: Instant): Step {
  const run = findRun(workspace, action.run);
  const until = floorToMinute(action.until);
  const { minutes } = entryOfRun(replayOf(workspace.record), run.id, 'loaded')!;
  const asSet = dueOut(run.loadedAt, run.overheadMinutes, minutes);
  if (until < asSet) {
    throw new InputError(
      `${run.id} is set to ${duration(minutes)}, so it cannot end before ${when(workspace, asSet)}. ` +
        'Correct its load time, or abort the run if it is cut short.',
    );
  }
  return {
    workspace: sign(workspace, [{ kind: 'extended', run: run.id, until, at: now }], action, now),
    label: `Extend ${run.id}`,
  };
}
