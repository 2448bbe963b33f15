import { InputError } from '../../model/input-error.js';
import { idsOf } from '../common/rows.js';
import { lotIdOf } from '../floor/jobs.js';
import { loadingOf, SAME_LOAD_MS } from '../floor/loading.js';
import type { ShopLot } from '../floor/lot.js';
import { RunNamer } from '../planning/batch-ids.js';
import { correction, type Happening, type Loading } from '../record/entry.js';
import { entryOfRun, replayOf } from '../record/replay.js';
import { isInOven, type Run } from '../record/run.js';
import type { Instant } from '../time/instant.js';
import { shopOf, type Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { findJobs, findOven, findRun, lotsLabel, pastTime, sign, withLotsBack, type Step } from './step.js';

const has = (run: Run, lot: string): boolean => run.lots.some(({ id }) => id === lot);

/** The run that this load has been recorded as already, as when a list told of it first. */
function recordedAs({ record }: Workspace, { oven, ids, at }: ActionOf<'load'>): Run | undefined {
  const isThen = (run: Run): boolean =>
    at === undefined ? isInOven(run) : Math.abs(run.loadedAt - at) <= SAME_LOAD_MS && at < (run.endedAt ?? Infinity);
  const isListed = ({ id }: Run): boolean => entryOfRun(replayOf(record), id, 'loaded')!.listed === true;
  return replayOf(record).runs.findLast(
    (run) =>
      run.oven === oven &&
      isThen(run) &&
      (isListed(run) || at === undefined || at === run.loadedAt) &&
      ids.some((id) => has(run, id)),
  );
}

/** The operator's account of a load goes before the list's. */
function loadAgain(
  workspace: Workspace,
  run: Run,
  jobs: readonly ShopLot[],
  action: ActionOf<'load'>,
  now: Instant,
): Step {
  const entry = entryOfRun(replayOf(workspace.record), run.id, 'loaded')!;
  const at = action.at === undefined ? run.loadedAt : pastTime(workspace, action.at, now);
  const missing = jobs.filter((job) => !has(run, lotIdOf(job)));
  const { loads } = loadingOf(workspace.plant, findOven(workspace, run.oven), missing);
  const facts: Happening[] = [
    ...(at === run.loadedAt ? [] : correction(entry, { at }, now)),
    ...(loads.length > 0 ? [{ kind: 'added', run: run.id, loads, at } as const] : []),
  ];
  const label = facts.length > 0 ? `Correct the load of ${run.id}` : `${run.id} was recorded already`;
  return { workspace: sign(withLotsBack(workspace, action.ids), facts, action, now), label };
}

/** The load that the action describes. */
export function loadingFor(
  workspace: Workspace,
  action: Pick<ActionOf<'load'>, 'oven' | 'ids' | 'recipe' | 'minutes'>,
  at: Instant,
): Loading {
  const usual = loadingOf(workspace.plant, findOven(workspace, action.oven), findJobs(workspace, action.ids, at));
  return { ...usual, recipe: action.recipe ?? usual.recipe, minutes: action.minutes ?? usual.minutes };
}

/** Records any load, planned or not, and whatever rule it breaks. */
export function load(workspace: Workspace, given: ActionOf<'load'>, now: Instant): Step {
  const at = pastTime(workspace, given.at, now);
  const jobs = findJobs(workspace, given.ids, at);
  const action = { ...given, ids: jobs.map(lotIdOf) };
  const known = recordedAs(workspace, action);
  if (known) return loadAgain(workspace, known, jobs, action, now);
  const loading = loadingFor(workspace, given, at);
  if (action.minutes === undefined && loading.loads.every(({ needMinutes }) => needMinutes === undefined)) {
    throw new InputError(
      `Nothing says how long ${lotsLabel(action.ids)} must burn in. Give the hours that the oven is set to.`,
    );
  }
  const namer = new RunNamer(shopOf(workspace, now));
  const named = namer.name(loading, action.batch);
  const numbered = { ...withLotsBack(workspace, action.ids), issued: { ...workspace.issued, batch: namer.lastBatch } };
  return {
    workspace: sign(numbered, [{ kind: 'loaded', ...named, ...loading, at }], action, now),
    label: `Load ${named.run} into ${action.oven}`,
  };
}

/** The run goes on until they have had their hours. */
export function addToRun(workspace: Workspace, action: ActionOf<'add-to-run'>, now: Instant): Step {
  const run = findRun(workspace, action.run);
  const at = pastTime(workspace, action.at, now);
  const jobs = findJobs(workspace, action.ids, at);
  const ids = jobs.map(lotIdOf);
  const twice = ids.find((id) => has(run, id));
  if (twice !== undefined) {
    throw new InputError(
      `Lot ${twice} has been in ${run.id} already. If it never came out, strike that out in its history.`,
    );
  }
  const { loads } = loadingOf(workspace.plant, findOven(workspace, run.oven), jobs);
  if (at < run.loadedAt)
    throw new InputError(`${run.id} was loaded later than that. Give a time while it was in ${run.oven}.`);
  return {
    workspace: sign(withLotsBack(workspace, ids), [{ kind: 'added', run: run.id, loads, at }], action, now),
    label: `Add ${lotsLabel(idsOf(loads))} to ${run.id}`,
  };
}
