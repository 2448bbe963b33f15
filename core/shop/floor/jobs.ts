import { InputError } from '../../model/input-error.js';
import type { Happening, OfStep } from '../record/entry.js';
import type { Run } from '../record/run.js';
import type { Instant } from '../time/instant.js';
import type { FloorNow } from './floor-now.js';
import { shortMinutesOf, type ShopLot } from './lot.js';

// A job is what goes into one batch: a lot, or one step of a lot that has several. Plans and sheets name jobs, and
// orders and the record name lots.

const STEP_SUFFIX = / · step \d+$/;

/** It never changes as the lot moves on. Step 1 has the lot's own id, so a lot with one pass is its own job. */
export const jobId = (lot: string, step = 1): string => (step === 1 ? lot : `${lot} · step ${step}`);

/** The lot that an id would name if it were a job's. */
export const lotNamedIn = (job: string): string => job.replace(STEP_SUFFIX, '');

export const lotIdOf = ({ id, step }: ShopLot): string => step?.lot ?? id;

/** The job that the lot is in or waits for. */
export const currentJobId = ({ id, step }: ShopLot): string => step?.job ?? id;

export const jobsIn = (lots: readonly ShopLot[]): readonly ShopLot[] =>
  lots.some(({ jobs }) => jobs) ? lots.flatMap((lot) => lot.jobs ?? lot) : lots;

/** The jobs that a lot has still to serve, or had when it was sent out. */
export const jobsLeftOf = (lot: ShopLot): readonly ShopLot[] =>
  lot.jobs?.filter((job) => job.stage !== 'done' && (job.needMinutes === undefined || shortMinutesOf(job) > 0)) ?? [
    lot,
  ];

function runsOfJobs(runs: readonly Run[], jobs: readonly ShopLot[]): readonly Run[] {
  const ids = new Map(
    jobs.flatMap(({ id, step }) => step?.runs.map((run) => [`${run}\n${step.lot}`, id] as const) ?? []),
  );
  return runs.map((run) => {
    const lots = run.lots.map((lot) => ({ ...lot, id: ids.get(`${run.id}\n${lot.id}`) ?? jobId(lot.id, lot.step) }));
    return lots.some(({ id }, at) => id !== run.lots[at]!.id) ? { ...run, lots } : run;
  });
}

const known = new WeakMap<FloorNow['lots'], Omit<FloorNow, 'plant'> & { readonly from: FloorNow['runs'] }>();

/** The floor with a job in place of each lot, in its runs too. */
export function jobsOf({ plant, lots, runs }: FloorNow): FloorNow {
  let found = known.get(lots);
  if (found?.from !== runs) {
    const jobs = jobsIn(lots);
    known.set(lots, (found = { from: runs, lots: jobs, runs: jobs === lots ? runs : runsOfJobs(runs, jobs) }));
  }
  return { plant, lots: found.lots, runs: found.runs };
}

/**
 * What goes into an oven at `at` under this id. A lot's id means its first step that is still to do, which is the next
 * one once a run that is not recorded as unloaded has had the time to serve its own.
 */
export function jobToLoad(lots: ReadonlyMap<string, ShopLot>, id: string, at: Instant): ShopLot | undefined {
  const lot = lots.get(id);
  if (!lot) return lots.get(lotNamedIn(id))?.jobs?.find((job) => job.id === id);
  const isToDo = ({ stage, step }: ShopLot): boolean => stage === 'waiting' || at < (step!.servedAt ?? -Infinity);
  return lot.jobs?.find(isToDo) ?? lot.jobs?.find((job) => job.id === currentJobId(lot)) ?? lot;
}

export function jobsToLoad(lots: ReadonlyMap<string, ShopLot>, ids: readonly string[], at: Instant): ShopLot[] {
  const jobs = new Map<string, ShopLot>();
  for (const id of ids) {
    const job = jobToLoad(lots, id, at);
    if (!job) throw new InputError(`Lot ${id} is not in the lot list. Import or add it first.`);
    // A step that is asked for by name goes before the one that the lot's id stands for.
    if (!jobs.has(lotIdOf(job)) || !lots.has(id)) jobs.set(lotIdOf(job), job);
  }
  return [...jobs.values()];
}

/** What an entry notes of the job that it is about. */
export const stepNoted = ({ step, steps }: ShopLot): OfStep => (step ? { step: step.number, steps } : {});

/** A fact about jobs, as the record takes it. */
export function inLotTerms(fact: Happening, jobs: ReadonlyMap<string, ShopLot>): Happening[] {
  if (!('lots' in fact) || fact.kind === 'voided' || !fact.lots.some((id) => jobs.get(id)?.step)) return [fact];
  return fact.lots.map((id) => {
    const job = jobs.get(id);
    return { ...fact, lots: [job ? lotIdOf(job) : id], ...(job && !('run' in fact) && stepNoted(job)) };
  });
}
