import { ProblemIndex } from '../../model/problem-index.js';
import { recipeOf, sizeOf, type Lot } from '../../model/problem.js';
import { sequence } from '../../model/sequence.js';
import { firstWhere } from '../../model/spans.js';
import { remembered } from '../common/remembered.js';
import { idsOf, indexed, keyedById } from '../common/rows.js';
import { jobsOf, lotIdOf, lotNamedIn } from '../floor/jobs.js';
import type { ShopLot } from '../floor/lot.js';
import { dueAtOf } from '../orders/resolve-lot.js';
import { fixedBatches } from '../planning/fixed-batches.js';
import { runsOfPlan } from '../planning/runs-of-plan.js';
import { releasedAs, type PlannedShop, type Shop } from '../planning/shop-plan.js';
import { CREW_SEARCH_MS, offShiftPeriods } from '../plant/calendar.js';
import { deferralOf, type Device, type PlantOven } from '../plant/plant.js';
import { lotsLeftIn, outAtOf, type Run, type RunLot } from '../record/run.js';
import { HOUR_MS, instantOf, tickOf, type Instant, type Period } from '../time/instant.js';
import type { Sheet, SheetBatch, SheetLot } from './sheet.js';

const runLotOf = (lot: Lot): RunLot => ({
  id: lot.id,
  boards: sizeOf(lot),
  minutes: lot.duration,
  ...(lot.board !== undefined && { boardType: lot.board }),
  ...(lot.maxDuration !== undefined && { maxMinutes: lot.maxDuration }),
});

type BatchCore = Pick<
  SheetBatch,
  'key' | 'name' | 'oven' | 'recipe' | 'state' | 'run' | 'fixed' | 'changeoverMinutes' | 'loadAt' | 'endAt'
>;

/** Adds to batches and lots what the shop knows of them. */
class Describer {
  #offShift: readonly Period[] | undefined;
  readonly #lots: ReadonlyMap<string, ShopLot>;
  /** With their jobs' ids. */
  readonly #runs: ReadonlyMap<string, Run>;
  readonly #splitFrom: ReadonlyMap<string, string>;
  readonly #devices: ReadonlyMap<string, Device>;
  readonly #ovens: ReadonlyMap<string, PlantOven>;
  readonly #plannedOverheads: ReadonlyMap<string, number | undefined>;

  constructor(
    private readonly shop: Shop,
    private readonly period: Period,
  ) {
    const jobs = jobsOf(shop);
    this.#lots = indexed(jobs.lots);
    this.#runs = keyedById(jobs.runs);
    this.#splitFrom = new Map(shop.lots.flatMap(({ id, splitFrom }) => (splitFrom ? [[id, splitFrom]] : [])));
    this.#devices = keyedById(shop.plant.devices);
    this.#ovens = keyedById([...(shop.plan?.basis.plant.ovens ?? []), ...shop.plant.ovens]);
    this.#plannedOverheads = new Map(shop.plan?.basis.problem.ovens.map(({ id, overhead }) => [id, overhead]));
  }

  get offShift(): readonly Period[] {
    const { from, to } = this.period;
    return (this.#offShift ??= offShiftPeriods(this.shop.plant, { from, to: to + CREW_SEARCH_MS }));
  }

  #crewFrom(instant: Instant): Instant {
    const away = this.offShift[firstWhere(this.offShift, ({ to }) => to > instant)];
    return away && away.from <= instant ? away.to : instant;
  }

  /** A revision does not hold the lots that were sent out before it. */
  isHere(id: string): boolean {
    return (this.#lots.get(id)?.stage ?? 'sent-out') !== 'sent-out';
  }

  lot({ id, boards, boardType, minutes }: RunLot, recipe: string, deferCost?: number): SheetLot {
    const lot = this.#lots.get(id);
    const lotId = lot ? lotIdOf(lot) : lotNamedIn(id);
    const { device, quantity, extra } = lot ?? {};
    const dueAt = lot && dueAtOf(lot, device === undefined ? undefined : this.#devices.get(device), this.shop.plant);
    return {
      id,
      lot: lotId,
      step: lot?.step && { number: lot.step.number, place: lot.step.place, of: lot.step.of },
      parent: this.#wholeLotOf(lotId),
      device,
      quantity,
      boards,
      boardType,
      recipe,
      minutes,
      dueAt,
      deferCost,
      extra,
      ...(!!lot?.urgency && { isHot: true }),
    };
  }

  #wholeLotOf(id: string): string | undefined {
    const parent = this.#splitFrom.get(id);
    return parent && (this.#wholeLotOf(parent) ?? parent);
  }

  batch(core: BatchCore, lots: readonly (RunLot & { deferCost?: number })[]): SheetBatch {
    const oven = this.#ovens.get(core.oven);
    const slots = lots.reduce((sum, { boards }) => sum + boards, 0);
    const { run } = core;
    const overhead = run?.overheadMinutes ?? this.#plannedOverheads.get(core.oven) ?? 0;
    const latestUnloadAt = lots.reduce(
      (soonest, { addedAt = core.loadAt, maxMinutes = Infinity }) =>
        Math.min(soonest, instantOf(addedAt, overhead + maxMinutes)),
      Infinity,
    );
    return {
      ...core,
      slots,
      capacity: oven?.slots ?? slots,
      burnInMinutes: tickOf(core.loadAt, run?.dueOutAt ?? core.endAt) - overhead,
      crewAt: run?.endedAt ?? run?.outBy ?? this.#crewFrom(core.endAt),
      ...((run ?? oven)?.staysHot && { staysHot: true }),
      ...(latestUnloadAt < Infinity && { latestUnloadAt }),
      lots: lots.map((given) => {
        const lot = this.lot(given, core.recipe, given.deferCost);
        const device = lot.device === undefined ? undefined : this.#devices.get(lot.device);
        const testByAt = core.endAt + (device?.testWindowHours ?? this.shop.plant.testWindowHours) * HOUR_MS;
        const lateMinutes = lot.dueAt === undefined ? 0 : Math.max(0, Math.ceil(tickOf(lot.dueAt, core.endAt)));
        return { ...lot, testByAt, lateMinutes, isCutShort: run !== undefined && this.#isCutShort(lot.id, run) };
      }),
    };
  }

  #isCutShort(id: string, run: Run): boolean {
    const lot = this.#lots.get(id);
    if (run.state === 'running') return lot !== undefined && (lot.run ?? run.id) !== run.id;
    return lot ? lot.stage === 'waiting' || (lot.run ?? run.id) !== run.id : run.state === 'aborted';
  }

  jobsIn(run: Run): (ShopLot | undefined)[] {
    return (this.#runs.get(run.id) ?? run).lots.map(({ id }) => this.#lots.get(id));
  }

  run(run: Run): SheetBatch {
    const { id, oven, recipe, state } = run;
    const core = { key: `run:${id}`, name: id, oven, recipe, state, run, changeoverMinutes: 0, ...runTimes(run) };
    const ofJobs = this.#runs.get(id) ?? run;
    const left = lotsLeftIn(ofJobs);
    return this.batch(core, left.length > 0 ? left : ofJobs.lots);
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
  endAt: run.endedAt ?? Math.min(outAtOf(run), run.dueOutAt),
});

/** Weeks of ended runs are drawn again after every change, and few changes touch one. */
const batchFor = remembered<Run, SheetBatch>();

/** The runs that the current plan does not cover: those that ended before it, or all when there is no plan. */
export function otherRuns(shop: Shop): SheetBatch[] {
  const covered = new Set(shop.plan ? runsOfPlan(shop, shop.plan.basis) : []);
  const runs = shop.runs.filter((run) => !covered.has(run));
  if (runs.length === 0) return [];
  const describer = new Describer(shop, periodOf(runs.map(runTimes), runs[0]!.loadedAt));
  return runs.map((run) => {
    const inputs = [shop.plant, shop.plan?.basis.plant, ...describer.jobsIn(run)];
    return run.state === 'running' ? describer.run(run) : batchFor(run, inputs, () => describer.run(run));
  });
}

export function sheetOf(shop: PlannedShop, now: Instant): Sheet {
  const { plant } = shop;
  const { basis, plan, ids } = shop.plan;
  const index = ProblemIndex.of(basis.problem);
  const loaded = new Set(idsOf(shop.runs));
  const fixedOf = fixedBatches(shop, now);
  const planned = sequence(index, plan.batches).flatMap(({ recipe, changeover, members }, at) => {
    const batch = plan.batches[at]!;
    const name = ids[at]!;
    if (loaded.has(name)) return [];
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
  const runs = runsOfPlan(shop, basis);
  const period = periodOf([...planned, ...runs.map(runTimes)], basis.startAt);
  const describer = new Describer(shop, period);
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
    revision: releasedAs(shop),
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
    deferred: plan.deferred.filter((id) => describer.isHere(id)).map(leftOut),
    sendsOut: deferralOf(plant.costs) === 'subcontract',
    unplaced: plan.unplaced.map(({ lot }) => leftOut(lot)),
    offShift: describer.offShift.filter(({ from }) => from < period.to),
  };
}
