import type { Batch } from '../../model/plan.js';
import { ProblemIndex } from '../../model/problem-index.js';
import { recipeOf, sizeOf, type Lot } from '../../model/problem.js';
import { sequence } from '../../model/sequence.js';
import { firstWhere } from '../../model/spans.js';
import type { ShopLot } from '../orders/lot-data.js';
import { keyedById } from '../workspace/patch.js';
import { contentKey, fixedBatches } from '../planning/fixed-batches.js';
import { runFinder, runsOfPlan } from '../planning/runs-of-plan.js';
import { overheadMinutes, type Device, type PlantOven } from '../plant/plant.js';
import type { Sheet, SheetBatch, SheetLot } from './sheet.js';
import { offShiftPeriods } from '../plant/calendar.js';
import { DAY_MS, HOUR_MS, instantOf, MINUTE_MS, tickOf, type Instant, type Period } from '../time/instant.js';
import { hasPlan, type PlannedWorkspace, type Run, type RunLot, type Workspace } from '../workspace/workspace.js';

/** Long enough to find the next crew after the last batch, across a holiday shutdown. */
const CREW_SEARCH_MS = 45 * DAY_MS;

export const runLotOf = (lot: Lot): RunLot => ({
  id: lot.id,
  boards: sizeOf(lot),
  minutes: lot.duration,
  ...(lot.board !== undefined && { boardType: lot.board }),
  ...(lot.maxDuration !== undefined && { maxMinutes: lot.maxDuration }),
});

/** The revision number of the current plan, if it is the one last released. */
export function releasedAs({ plan: { basis, plan }, release }: PlannedWorkspace): number | undefined {
  if (!release || basis.startAt > release.at || release.batches.length !== plan.batches.length) return undefined;
  const released = new Map(release.batches.map((batch) => [contentKey(batch), batch.loadAt]));
  const deferred = new Set(release.deferred);
  const same =
    plan.batches.every((batch) => released.get(contentKey(batch)) === instantOf(basis.startAt, batch.start)) &&
    plan.deferred.length === deferred.size &&
    plan.deferred.every((lot) => deferred.has(lot));
  return same ? release.revision : undefined;
}

/** `B1`, `B2` and so on in the order of loading. The names hold for as long as the plan does. */
export function batchNames({ plan: { basis, plan } }: PlannedWorkspace): Map<Batch, string> {
  const running = new Set(basis.problem.pinned?.flatMap((pin) => (pin.running ? pin.lots : [])));
  const ovenOrder = new Map(basis.problem.ovens.map(({ id }, at) => [id, at]));
  const toLoad = plan.batches
    .filter(({ lots }) => !running.has(lots[0]!))
    .sort((a, b) => a.start - b.start || ovenOrder.get(a.oven)! - ovenOrder.get(b.oven)!);
  return new Map(toLoad.map((batch, at) => [batch, `B${at + 1}`]));
}

type BatchCore = Pick<
  SheetBatch,
  'key' | 'name' | 'oven' | 'recipe' | 'state' | 'run' | 'fixed' | 'changeoverMinutes' | 'loadAt' | 'endAt'
>;

/** Adds to batches and lots what the workspace knows of them. */
class Describer {
  #offShift: readonly Period[] | undefined;
  readonly #lots: ReadonlyMap<string, ShopLot>;
  readonly #devices: ReadonlyMap<string, Device>;
  readonly #ovens: ReadonlyMap<string, PlantOven>;

  constructor(
    private readonly workspace: Workspace,
    private readonly period: Period,
  ) {
    this.#lots = keyedById(workspace.lots);
    this.#devices = keyedById(workspace.plant.devices);
    this.#ovens = keyedById([...(workspace.plan?.basis.plant.ovens ?? []), ...workspace.plant.ovens]);
  }

  get offShift(): readonly Period[] {
    const { from, to } = this.period;
    return (this.#offShift ??= offShiftPeriods(this.workspace.plant, { from, to: to + CREW_SEARCH_MS }));
  }

  #crewFrom(instant: Instant): Instant {
    const away = this.offShift[firstWhere(this.offShift, ({ to }) => to > instant)];
    return away && away.from <= instant ? away.to : instant;
  }

  lot({ id, boards, boardType, minutes }: RunLot, recipe: string, deferCost?: number): SheetLot {
    const { device, quantity, dueAt } = this.#lots.get(id) ?? {};
    return { id, device, quantity, boards, boardType, recipe, minutes, dueAt, deferCost };
  }

  batch(core: BatchCore, lots: readonly (RunLot & { deferCost?: number })[]): SheetBatch {
    const oven = this.#ovens.get(core.oven);
    const slots = lots.reduce((sum, { boards }) => sum + boards, 0);
    const cap = lots.reduce((least, { maxMinutes = Infinity }) => Math.min(least, maxMinutes), Infinity);
    return {
      ...core,
      slots,
      capacity: oven?.slots ?? slots,
      burnInMinutes: lots.reduce((longest, { minutes }) => Math.max(longest, minutes), 0),
      crewAt: core.run?.endedAt ?? this.#crewFrom(core.endAt),
      ...(cap < Infinity && { latestUnloadAt: core.loadAt + (cap + (oven ? overheadMinutes(oven) : 0)) * MINUTE_MS }),
      lots: lots.map((given) => {
        const lot = this.lot(given, core.recipe, given.deferCost);
        const device = lot.device === undefined ? undefined : this.#devices.get(lot.device);
        const testByAt = core.endAt + (device?.testWindowHours ?? this.workspace.plant.testWindowHours) * HOUR_MS;
        const lateMinutes = lot.dueAt === undefined ? 0 : Math.max(0, Math.ceil(tickOf(lot.dueAt, core.endAt)));
        return { ...lot, testByAt, lateMinutes };
      }),
    };
  }

  run(run: Run): SheetBatch {
    const { id, name, oven, recipe, state, loadedAt, endedAt = run.dueOutAt } = run;
    const core = {
      key: `run:${id}`,
      name,
      oven,
      recipe,
      state,
      run,
      changeoverMinutes: 0,
      loadAt: loadedAt,
      endAt: endedAt,
    };
    return this.batch(core, run.lots);
  }
}

function periodOf(batches: readonly Pick<SheetBatch, 'loadAt' | 'endAt'>[], at: Instant): Period {
  return {
    from: batches.reduce((first, { loadAt }) => Math.min(first, loadAt), at),
    to: batches.reduce((last, { endAt }) => Math.max(last, endAt), at),
  };
}

const runTimes = (run: Run): Pick<SheetBatch, 'loadAt' | 'endAt'> => ({
  loadAt: run.loadedAt,
  endAt: run.endedAt ?? run.dueOutAt,
});

/** The runs that the current plan does not cover: those that ended before it, or all when there is no plan. */
export function otherRuns(workspace: Workspace): SheetBatch[] {
  const covered = new Set(hasPlan(workspace) ? runsOfPlan(workspace) : []);
  const runs = workspace.runs.filter((run) => !covered.has(run));
  if (runs.length === 0) return [];
  const describer = new Describer(workspace, periodOf(runs.map(runTimes), runs[0]!.loadedAt));
  return runs.map((run) => describer.run(run));
}

export function sheetOf(workspace: PlannedWorkspace, now: Instant): Sheet {
  const { plant } = workspace;
  const { basis, plan } = workspace.plan;
  const index = ProblemIndex.of(basis.problem);
  const names = batchNames(workspace);
  const runOf = runFinder(workspace);
  const fixedOf = fixedBatches(workspace, now);
  const planned = sequence(index, plan.batches).flatMap(({ recipe, changeover, members }, at) => {
    const batch = plan.batches[at]!;
    const name = names.get(batch);
    if (name === undefined || runOf(batch)) return [];
    const times = { loadAt: instantOf(basis.startAt, batch.start), endAt: instantOf(basis.startAt, batch.end) };
    const core = {
      key: `lot:${batch.lots[0]}`,
      name,
      oven: batch.oven,
      recipe,
      changeoverMinutes: changeover.time,
      ...times,
    };
    return { ...core, state: 'planned' as const, fixed: fixedOf(batch), members };
  });
  const runs = runsOfPlan(workspace);
  const period = periodOf([...planned, ...runs.map(runTimes)], basis.startAt);
  const describer = new Describer(workspace, period);
  const leftOut = (id: string): SheetLot => {
    const lot = index.lots.get(id)!;
    return describer.lot(runLotOf(lot), recipeOf(lot), lot.deferCost);
  };
  const batches = [
    ...runs.map((run) => describer.run(run)),
    ...planned.map(({ members, ...core }) =>
      describer.batch(
        core,
        members.map((lot) => ({ ...runLotOf(lot), deferCost: lot.deferCost })),
      ),
    ),
  ];
  const used = new Set(batches.map(({ oven }) => oven));
  const ovens = keyedById([...basis.plant.ovens.filter(({ id }) => used.has(id)), ...plant.ovens]);
  const ovenIds = [...new Set([...plant.ovens.map(({ id }) => id), ...ovens.keys()])];
  const rank = new Map(ovenIds.map((id, at) => [id, at]));
  return {
    revision: releasedAs(workspace),
    plantName: plant.name,
    timeZone: plant.timeZone,
    currency: plant.currency,
    startAt: basis.startAt,
    finishAt: period.to,
    cost: plan.cost,
    lowerBound: plan.lowerBound,
    status: plan.status,
    ovens: ovenIds.map((id) => ovens.get(id)!).map(({ id, slots, downtime }) => ({ id, slots, downtime })),
    batches: batches.sort((a, b) => a.loadAt - b.loadAt || (rank.get(a.oven) ?? 0) - (rank.get(b.oven) ?? 0)),
    deferred: plan.deferred.map(leftOut),
    unplaced: plan.unplaced.map(({ lot }) => leftOut(lot)),
    offShift: describer.offShift.filter(({ from }) => from < period.to),
  };
}
