import { batchOf, loadOf } from '../../model/booking.js';
import { checkPlan } from '../../model/check.js';
import { Surroundings } from '../../model/earliest-start.js';
import type { Batch, Schedule } from '../../model/plan.js';
import { ProblemIndex } from '../../model/problem-index.js';
import { isRunning, type Problem } from '../../model/problem.js';
import { defined, grouped, idsOf, indexed, keyedById, same } from '../common/rows.js';
import type { FloorNow } from '../floor/floor-now.js';
import { jobsOf } from '../floor/jobs.js';
import type { ShopLot } from '../floor/lot.js';
import type { Run } from '../record/run.js';
import type { Instant } from '../time/instant.js';
import { withNewIds } from './batch-ids.js';
import { occupancyOf, type Occupancy } from './occupancy.js';
import { restated } from './restate.js';
import { namedBatches, runsOfPlan } from './runs-of-plan.js';
import { loadedSince, type PlanBasis, type ShopPlan } from './shop-plan.js';
import { linked, strandedSteps } from './step-links.js';

/** A batch has no id once it has lost a lot. */
type Entrant = Batch & { readonly id?: string };

const bare = ({ oven, start, end, lots }: Batch): Batch => ({ oven, start, end, lots });

/** The batches that no run stands for, without the lots that have gone into an oven some other way. */
function stillToLoad(plan: ShopPlan, runs: readonly Run[], loaded: ReadonlySet<string>): Entrant[] {
  const index = ProblemIndex.of(plan.basis.problem);
  const taken = new Set(runs.flatMap(({ id, from }) => [id, from]));
  return namedBatches({ plan })
    .filter((batch) => !taken.has(batch.id) && !index.pinOf(batch)?.running)
    .flatMap((batch): Entrant | [] => {
      const lots = batch.lots.filter((id) => !loaded.has(id));
      return lots.length === batch.lots.length ? batch : lots.length > 0 ? { ...bare(batch), lots } : [];
    });
}

/** An oven's last run sets it up for the next. Where that run has no lot left to pin, the earlier pins would mislead. */
function pinnable(floor: FloorNow, runs: readonly Run[], ovens: ReadonlySet<string>): Run[] {
  const lots = indexed(floor.lots);
  const hasLots = (run: Run): boolean =>
    run.lots.some(
      ({ id, takenOutAt }) => !takenOutAt && lots.get(id)?.run === run.id && lots.get(id)!.stage !== 'waiting',
    );
  const byOven = grouped(runs, ({ oven }) => oven);
  return runs.filter(({ oven }) => ovens.has(oven) && hasLots(byOven.get(oven)!.at(-1)!));
}

/** Each batch at its own time or the first legal one after it, in the order planned. One with no such time drops out. */
function slide(problem: Problem, running: readonly Batch[], planned: readonly Entrant[]): Entrant[] {
  const floor = new Surroundings(problem);
  for (const batch of running) floor.append(batch, 'loaded');
  return planned
    .toSorted((a, b) => a.start - b.start)
    .flatMap(({ id, oven, start, lots }) => {
      const wanted = floor.booking(oven, loadOf(floor.index, floor.index.members({ lots })), start, 'free');
      const booking = floor.earliest(wanted, floor.queue(oven).at(-1));
      if (booking) floor.append(batchOf(booking), 'free');
      return booking ? { ...batchOf(booking), id } : [];
    });
}

/** The same problem, unless what has happened to some step has changed when another can begin. */
function withLinksNow({ problem, startAt }: PlanBasis, steps: readonly ShopLot[], now: Instant): Problem {
  if (steps.length === 0) return problem;
  const jobs = keyedById(steps);
  const lots = problem.lots.map((lot) => (jobs.has(lot.id) ? linked(lot, jobs.get(lot.id)!, startAt, now) : lot));
  return lots.every((lot, at) => same(lot, problem.lots[at])) ? problem : { ...problem, lots };
}

function problemNow(
  floor: FloorNow,
  stored: Problem,
  runs: readonly Run[],
  facts: Occupancy,
  schedule: Schedule,
): Problem {
  const used = new Set(runs.map(({ oven }) => oven));
  const setUps = keyedById(floor.plant.ovens);
  const inRuns = new Set(idsOf(facts.lots));
  const waiting = new Set([
    ...schedule.batches.flatMap(({ lots }) => lots.filter((id) => !inRuns.has(id))),
    ...schedule.deferred,
    ...schedule.unplaced.map(({ lot }) => lot),
  ]);
  return defined({
    ...stored,
    lots: [...stored.lots.filter(({ id }) => waiting.has(id)), ...facts.lots],
    ovens: stored.ovens.map((oven) =>
      defined({
        ...oven,
        recipe: used.has(oven.id) ? setUps.get(oven.id)?.recipe : oven.recipe,
        readyAt: facts.readyAt.get(oven.id),
      }),
    ),
    pinned: facts.pins.size > 0 ? [...facts.pins.values()] : undefined,
  });
}

/**
 * The plan laid over what has really happened. Runs are facts, and the other batches keep their ovens, order and ids
 * and slide as far as they must. So no batch of it ever meets a run, whatever was recorded and whatever the clock says.
 */
export function livePlan(
  given: FloorNow,
  stored: ShopPlan,
  lastBatch: number,
  now: Instant,
): { plan: ShopPlan; lastBatch: number } {
  const floor = jobsOf(given);
  const { basis, plan } = stored;
  const runs = runsOfPlan(floor, basis);
  const loaded = loadedSince(floor, basis.stays);
  // A load that was struck out and recorded anew leaves the count as it was.
  for (const { id, stage, run } of runs.length > 0 ? floor.lots : []) if (run && stage !== 'waiting') loaded.add(id);
  const steps = floor.lots.filter(({ step, stage }) => step && stage === 'waiting');
  const leftOut = [...plan.deferred, ...plan.unplaced.map(({ lot }) => lot)];
  /** A step leaves the plan with the one before it, as when that is back from its oven with hours to go. */
  const strand = (batches: readonly Entrant[]): boolean => {
    if (steps.length === 0) return false;
    const present = [...batches.flatMap(({ lots }) => lots), ...leftOut.filter((lot) => !loaded.has(lot))];
    const stranded = strandedSteps(steps, new Set(present));
    for (const id of stranded) loaded.add(id);
    return stranded.size > 0;
  };
  let planned = stillToLoad(stored, runs, loaded);
  const hasStranded = strand(planned);
  if (hasStranded) planned = stillToLoad(stored, runs, loaded);
  const posed = withLinksNow(basis, steps, now);
  const ovenOfLot = (lot: string): string | undefined => planned.find(({ lots }) => lots.includes(lot))?.oven;
  const pinned = pinnable(floor, runs, new Set(idsOf(basis.problem.ovens)));
  const facts = occupancyOf(floor, pinned, basis.startAt, now, ({ id, claim }) => ovenOfLot(id) === claim!.oven);
  const running = [...facts.pins].map(([id, pin]) => ({ ...bare(pin), id }));
  const isAsPlanned =
    !hasStranded &&
    posed === basis.problem &&
    same([...facts.pins.values()], basis.problem.pinned?.filter(isRunning) ?? []) &&
    runs.every(({ id }) => facts.pins.has(id) && stored.ids.includes(id)) &&
    basis.problem.ovens.every(({ id, readyAt }) => readyAt === facts.readyAt.get(id));
  if (isAsPlanned) return { plan: stored, lastBatch };

  const scheduleOf = (batches: readonly Entrant[]): Schedule => ({
    batches: [...running, ...batches].map(bare),
    deferred: plan.deferred.filter((lot) => !loaded.has(lot)),
    unplaced: plan.unplaced.filter(({ lot }) => !loaded.has(lot)),
  });
  const unslid = problemNow(floor, posed, runs, facts, scheduleOf(planned));
  const batches = checkPlan(unslid, scheduleOf(planned)).valid ? planned : slide(unslid, running, planned);
  if (batches.length < planned.length) strand(batches);
  const schedule = scheduleOf(batches);
  const problem = batches.length < planned.length ? problemNow(floor, posed, runs, facts, schedule) : unslid;
  const known = [...running, ...batches].map(({ id }) => id);
  const named = withNewIds(problem, schedule.batches, known, lastBatch);
  const slid = restated(stored, problem, schedule);
  return {
    plan: { ...stored, ...slid, ids: named.ids },
    lastBatch: named.lastBatch,
  };
}
