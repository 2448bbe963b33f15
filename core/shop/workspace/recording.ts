import { InputError } from '../../model/input-error.js';
import { Format } from '../common/format.js';
import { defined } from '../common/rows.js';
import type { Plant } from '../plant/plant.js';
import { contradictionsIn } from '../record/contradictions.js';
import type { Entry, Happening } from '../record/entry.js';
import { replayOf, type Replay } from '../record/replay.js';
import type { Run } from '../record/run.js';
import type { Instant } from '../time/instant.js';
import type { Workspace } from './workspace.js';

/** Signs and numbers the entries, and adds them to the record. Nothing else ever changes it. */
export function appended(workspace: Workspace, happenings: readonly Happening[], by: string, now: Instant): Workspace {
  if (happenings.length === 0) return workspace;
  const { record, issued } = workspace;
  const entries = happenings.map((fact, at): Entry =>
    defined({ ...fact, number: issued.entry + at + 1, enteredAt: now, by }),
  );
  return { ...workspace, record: [...record, ...entries], issued: { ...issued, entry: issued.entry + entries.length } };
}

const lastRuns = ({ runs }: Replay): Map<string, Run> => new Map(runs.map((run) => [run.oven, run]));

/** An oven is set up for the recipe of its latest run, until the operator says otherwise. */
function withSetUps(plant: Plant, before: Replay, after: Replay): Plant {
  const [was, is] = [lastRuns(before), lastRuns(after)];
  const ovens = plant.ovens.map((oven) => {
    const run = is.get(oven.id);
    const isNewSetUp = run && run.id !== was.get(oven.id)?.id && run.recipe !== (oven.recipe ?? '');
    return isNewSetUp ? defined({ ...oven, recipe: run.recipe || undefined }) : oven;
  });
  return ovens.some((oven, at) => oven !== plant.ovens[at]) ? { ...plant, ovens } : plant;
}

/** What cannot be true of `next` that could be of `workspace`. */
export function newContradiction(workspace: Workspace, next: Workspace): string | undefined {
  const format = new Format(workspace.plant);
  const found = contradictionsIn(replayOf(next.record), format);
  const old = new Set(found.length > 0 ? contradictionsIn(replayOf(workspace.record), format) : []);
  return found.find((words) => !old.has(words));
}

/** Records what happened, or throws an InputError if it and the record cannot both be true. */
export function recorded(workspace: Workspace, happenings: readonly Happening[], by: string, now: Instant): Workspace {
  const next = appended(workspace, happenings, by, now);
  if (next === workspace) return workspace;
  const contradiction = newContradiction(workspace, next);
  if (contradiction) throw new InputError(contradiction);
  return { ...next, plant: withSetUps(next.plant, replayOf(workspace.record), replayOf(next.record)) };
}
