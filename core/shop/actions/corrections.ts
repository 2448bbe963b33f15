import { InputError } from '../../model/input-error.js';
import { acceptanceOf, differencesIn, withAcceptance } from '../reconcile/reconcile.js';
import { correction, lotsOf, runOf, voiding, type Entry, type Happening } from '../record/entry.js';
import { replayOf } from '../record/replay.js';
import { standingEntries } from '../record/standing.js';
import type { Instant } from '../time/instant.js';
import type { Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { joinLot } from './split-lot.js';
import { lotsLabel, pastTime, sign, type Step } from './step.js';

function findEntry({ record }: Workspace, number: number): Entry {
  const entry = standingEntries(record).find((candidate) => candidate.number === number);
  if (!entry) throw new InputError('That entry has been corrected or undone since. Open the history again.');
  return entry;
}

const subjectOf = (entry: Entry): string => runOf(entry) ?? lotsLabel(lotsOf(entry));

const TIMED: readonly Entry['kind'][] = ['loaded', 'added', 'taken-out', 'unloaded', 'aborted', 'tested', 'sent-out'];

/** Whether its time says when something happened on the floor, and so can have been wrong. */
export const isCorrectable = ({ kind }: Entry): boolean => TIMED.includes(kind);

/** A hold ends by letting go, which says so. Carried hours and names are no one's mistake. */
export const isStrikable = ({ kind }: Entry): boolean =>
  !['held', 'let-go', 'brought-forward', 'renamed', 'voided'].includes(kind);

export function correct(workspace: Workspace, action: ActionOf<'correct'>, now: Instant): Step {
  const entry = findEntry(workspace, action.entry);
  if (!isCorrectable(entry)) throw new InputError('That entry has no time to correct. Strike it out instead.');
  const at = pastTime(workspace, action.at, now);
  const hours = 'resume' in entry ? { servedMinutes: action.servedMinutes ?? entry.servedMinutes } : {};
  // Lots that were added as part of the load move with it.
  const others = entry.kind === 'loaded' ? replayOf(workspace.record).entriesOfRun.get(entry.run)! : [];
  const along = others.filter((other) => other.kind === 'added' && other.at <= Math.max(entry.at, at));
  const facts = [
    ...correction(entry, { at, ...hours } as Partial<Happening>, now),
    ...along.flatMap((other) => correction(other, { at }, now)),
  ];
  return { workspace: sign(workspace, facts, action, now), label: `Correct the record of ${subjectOf(entry)}` };
}

/** It never happened. With a load goes all that is recorded of its run, and with an added lot all that names it there. */
export function strikeOut(workspace: Workspace, action: ActionOf<'strike-out'>, now: Instant): Step {
  const entry = findEntry(workspace, action.entry);
  if (!isStrikable(entry)) throw new InputError('That entry cannot be struck out. To end a hold, let the lot go.');
  if (entry.kind === 'split') return joinLot(workspace, { ...action, type: 'join-lot', id: entry.lots[0]! }, now);
  const ofRun = runOf(entry) === undefined ? [] : replayOf(workspace.record).entriesOfRun.get(runOf(entry))!;
  const follows = (other: Entry): boolean => {
    const isAbout = lotsOf(other).some((lot) => lotsOf(entry).includes(lot));
    if (entry.kind === 'added') return isAbout;
    return entry.kind === 'loaded' || (other.kind === 'signed' && (isAbout || lotsOf(entry).length === 0));
  };
  const struck = [entry, ...ofRun.filter((other) => other.number !== entry.number && follows(other))];
  return {
    workspace: sign(
      workspace,
      struck.map((it) => voiding(it, now)),
      action,
      now,
    ),
    label: `Strike out an entry of ${subjectOf(entry)}`,
  };
}

export function settle(workspace: Workspace, { verdicts, initials }: ActionOf<'settle'>, now: Instant): Step {
  const acceptance = acceptanceOf(workspace, differencesIn(workspace, now), verdicts, now);
  return { workspace: withAcceptance(workspace, acceptance, initials, now), label: 'Accept what the list says' };
}
