import { InputError } from '../../model/input-error.js';
import { ProblemIndex } from '../../model/problem-index.js';
import { recipeOf } from '../../model/problem.js';
import { duration, Format } from '../common/format.js';
import type { ShopLot } from '../orders/lot-data.js';
import { patchRows } from '../workspace/patch.js';
import { runFinder } from '../planning/runs-of-plan.js';
import { overheadMinutes, type PlantOven } from '../plant/plant.js';
import { describeGap, lotResolver } from '../orders/resolve-lot.js';
import { floorToMinute, instantOf, tickOf, type Instant } from '../time/instant.js';
import { batchNames, releasedAs } from '../release/to-sheet.js';
import { hasPlan, type Run, type RunLot, type Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { requireWaiting } from './lot-actions.js';
import { defined, findLots, findOven, withLots, withOven, type Step } from './step.js';

const burnInMinutes = ({ lots }: Pick<Run, 'lots'>): number =>
  lots.reduce((most, { minutes }) => Math.max(most, minutes), 0);

const when = ({ plant }: Workspace, instant: Instant): string => new Format(plant).dayTime(instant);

/** The burn-in that a run has had by `at`, taking half its handling and ramp time to come before the burn-in. */
export const servedBy = (run: Run, oven: PlantOven | undefined, at: Instant): number =>
  Math.max(0, Math.floor(tickOf(run.loadedAt, at) - (oven ? overheadMinutes(oven) / 2 : 0)));

function pastTime(workspace: Workspace, at: Instant | undefined, now: Instant): Instant {
  const minute = floorToMinute(at ?? now);
  if (minute > now)
    throw new InputError(`${when(workspace, minute)} is still to come. Record it when it has happened.`);
  return minute;
}

function findRun(workspace: Workspace, id: string, state?: Run['state']): Run {
  const run = workspace.runs.find((candidate) => candidate.id === id);
  if (!run) throw new InputError('That run is no longer there. Select it again on the timeline.');
  if (state && run.state !== state) throw new InputError(`${run.name} in ${run.oven} is ${run.state}, not ${state}.`);
  return run;
}

/** Stores the run, provided that its oven held no other at the time, and changes its lots to match. */
function withRun(workspace: Workspace, run: Run, change: (lot: ShopLot) => ShopLot = (lot) => lot): Workspace {
  const rival = workspace.runs.find(
    ({ id, oven, loadedAt, endedAt = Infinity }) =>
      id !== run.id && oven === run.oven && loadedAt < (run.endedAt ?? Infinity) && run.loadedAt < endedAt,
  );
  if (rival) {
    throw new InputError(
      rival.endedAt === undefined && run.endedAt === undefined
        ? `${run.oven} still holds ${rival.name}. Mark that unloaded first.`
        : `${run.oven} held ${rival.name} at that time, from ${when(workspace, rival.loadedAt)}${
            rival.endedAt ? ` to ${when(workspace, rival.endedAt)}` : ''
          }. Give a time outside that.`,
    );
  }
  const ids = new Set(run.lots.map(({ id }) => id));
  const lots = workspace.lots.filter(({ id }) => ids.has(id)).map(change);
  return { ...withLots(workspace, lots), runs: patchRows(workspace.runs, { put: [run] }) };
}

function requireServed(workspace: Workspace, run: Run, endAt: Instant): void {
  const earliest = instantOf(run.loadedAt, burnInMinutes(run));
  if (endAt >= earliest) return;
  throw new InputError(
    `${run.name} needs ${duration(burnInMinutes(run))}, so its burn-in cannot end before ${when(workspace, earliest)}. ` +
      'Correct its load time, or abort the run if it is cut short.',
  );
}

function lotsToLoad(workspace: Workspace, ids: readonly string[], recipe: string): RunLot[] {
  const resolve = lotResolver(workspace.plant);
  return findLots(workspace, ids).map((lot) => {
    requireWaiting(lot);
    if (lot.held) throw new InputError(`Lot ${lot.id} is on hold. Let it go, or plan again without it.`);
    const resolution = resolve(lot);
    if (!resolution.ok) throw new InputError(`Lot ${lot.id} cannot be loaded. ${describeGap(resolution.gap)}`);
    if (resolution.lot.recipe !== recipe)
      throw new InputError(`The recipe of lot ${lot.id} has changed. Plan again first.`);
    const { id, boards, boardType, minutes, maxMinutes } = resolution.lot;
    return defined({ id, boards, boardType, minutes, maxMinutes });
  });
}

export function load(workspace: Workspace, { batchOf, at, initials }: ActionOf<'load'>, now: Instant): Step {
  const batch = workspace.plan?.plan.batches.find(({ lots }) => lots.includes(batchOf));
  if (!batch || !hasPlan(workspace)) throw new InputError(`Lot ${batchOf} is in no planned batch. Plan again first.`);
  const earlier = runFinder(workspace)(batch);
  if (earlier)
    throw new InputError(`That batch was loaded already, as ${earlier.name}. Plan again to run its lots anew.`);

  const oven = findOven(workspace, batch.oven);
  const recipe = recipeOf(ProblemIndex.of(workspace.plan.basis.problem).lots.get(batchOf)!);
  const lots = lotsToLoad(workspace, batch.lots, recipe);
  const loadedAt = pastTime(workspace, at, now);
  const revision = releasedAs(workspace);
  const planned = batchNames(workspace).get(batch)!;
  let serial = now;
  while (workspace.runs.some(({ id }) => id === String(serial))) serial++;
  const run: Run = {
    id: String(serial),
    name: `${revision === undefined ? 'Draft' : `R${revision}`}-${planned}`,
    oven: oven.id,
    recipe,
    lots,
    state: 'running',
    loadedAt,
    loadedBy: initials,
    dueOutAt: instantOf(loadedAt, overheadMinutes(oven) + burnInMinutes({ lots })),
  };
  const loaded = withRun(workspace, run, (lot) => ({ ...lot, stage: 'running' }));
  const setUp = (oven.recipe ?? '') === recipe ? loaded : withOven(loaded, { ...oven, recipe: recipe || undefined });
  return { workspace: setUp, label: `Load ${planned} into ${oven.id}` };
}

export function unload(workspace: Workspace, { run: id, at, initials }: ActionOf<'unload'>, now: Instant): Step {
  const run = findRun(workspace, id, 'running');
  const endedAt = pastTime(workspace, at, now);
  requireServed(workspace, run, endedAt);
  const ended: Run = { ...run, state: 'unloaded', endedAt, endedBy: initials };
  return {
    workspace: withRun(workspace, ended, (lot) => ({ ...lot, stage: 'done', finishedAt: endedAt })),
    label: `Unload ${run.name} from ${run.oven}`,
  };
}

export function extend(workspace: Workspace, { run: id, until, initials }: ActionOf<'extend'>): Step {
  const run = findRun(workspace, id, 'running');
  const dueOutAt = floorToMinute(until);
  requireServed(workspace, run, dueOutAt);
  return { workspace: withRun(workspace, { ...run, dueOutAt, extendedBy: initials }), label: `Extend ${run.name}` };
}

export function abort(workspace: Workspace, action: ActionOf<'abort'>, now: Instant): Step {
  const { servedMinutes, resume } = action;
  const run = findRun(workspace, action.run, 'running');
  const endedAt = pastTime(workspace, action.at, now);
  const elapsed = tickOf(run.loadedAt, endedAt);
  if (elapsed < 0)
    throw new InputError(`${run.name} was loaded at ${when(workspace, run.loadedAt)}. Give a later time.`);
  if (servedMinutes > elapsed) {
    throw new InputError(
      `${run.name} was in the oven for ${duration(elapsed)}, so it cannot have served ${duration(servedMinutes)}.`,
    );
  }
  const needed = new Map(run.lots.map(({ id, minutes }) => [id, minutes]));
  const afterAbort = (lot: ShopLot): ShopLot => ({
    ...lot,
    servedMinutes: (lot.servedMinutes ?? 0) + servedMinutes || undefined,
    creditedMinutes: resume ? (lot.creditedMinutes ?? 0) + servedMinutes || undefined : undefined,
    ...(resume && servedMinutes >= needed.get(lot.id)! ? { stage: 'done', finishedAt: endedAt } : { stage: 'waiting' }),
  });
  const ended: Run = { ...run, state: 'aborted', endedAt, endedBy: action.initials };
  return { workspace: withRun(workspace, ended, afterAbort), label: `Abort ${run.name} in ${run.oven}` };
}

export function correctRun(workspace: Workspace, action: ActionOf<'correct-run'>, now: Instant): Step {
  const run = findRun(workspace, action.run, action.event === 'unload' ? 'unloaded' : undefined);
  const at = pastTime(workspace, action.at, now);
  // An extension names its own end, which an earlier or later load does not move.
  const dueOutAt = run.extendedBy ? run.dueOutAt : run.dueOutAt + at - run.loadedAt;
  const corrected: Run =
    action.event === 'load'
      ? { ...run, loadedAt: at, loadedBy: action.initials, dueOutAt }
      : { ...run, endedAt: at, endedBy: action.initials };
  const endAt = corrected.endedAt ?? corrected.dueOutAt;
  if (run.state !== 'aborted') requireServed(workspace, corrected, endAt);
  else if (at > endAt)
    throw new InputError(`${run.name} was aborted at ${when(workspace, endAt)}. Give an earlier time.`);
  const refinish = (lot: ShopLot): ShopLot =>
    lot.stage === 'done' && lot.finishedAt === run.endedAt ? { ...lot, finishedAt: corrected.endedAt } : lot;
  return {
    workspace: withRun(workspace, corrected, refinish),
    label: `Correct the ${action.event} time of ${run.name}`,
  };
}
