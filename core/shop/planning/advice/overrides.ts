import { batchOf, loadOf, type Booking } from '../../../model/booking.js';
import type { Schedule } from '../../../model/plan.js';
import { isRunning, type Problem } from '../../../model/problem.js';
import { defined, idsOf } from '../../common/rows.js';
import { jobsIn } from '../../floor/jobs.js';
import { floorToMinute, minutesUp, tickOf, type Instant } from '../../time/instant.js';
import { plannableLots } from '../problem-lots.js';
import { namedBatches } from '../runs-of-plan.js';
import type { PlannedShop } from '../shop-plan.js';
import { Floor } from './floor.js';
import { refuse, tryChange, type Legal, type Trial } from './trial.js';

/** With `orLater`, the first legal time from `at` on. */
interface Place {
  readonly oven: string;
  readonly at: Instant;
  readonly orLater?: boolean;
}

/** A move that the operator makes by hand. A batch is named by any one of its lots. */
export type Override =
  | { readonly kind: 'lot-to-batch'; readonly lot: string; readonly batchOf: string }
  | ({ readonly kind: 'lot-to-new-batch'; readonly lot: string } & Place)
  | { readonly kind: 'defer-lot'; readonly lot: string }
  | ({ readonly kind: 'move-batch'; readonly batchOf: string } & Place);

/** The plan's problem without the operator's own pins and deferrals, which the operator is free to undo. */
function openProblem({ plan, plant, lots: shopLots }: PlannedShop): Problem {
  const { problem, startAt } = plan.basis;
  const deferred = new Set(plan.keptDeferred);
  const kept =
    deferred.size > 0
      ? jobsIn(shopLots).flatMap((job) => (deferred.has(job.id) ? { ...job, step: undefined } : []))
      : [];
  const freed = new Map(plannableLots({ plant, lots: kept }, startAt).map(([{ id }, { ovens }]) => [id, ovens]));
  if (freed.size === 0 && (problem.pinned ?? []).every(isRunning)) return problem;
  const lots = problem.lots.map((lot) => (freed.has(lot.id) ? defined({ ...lot, ovens: freed.get(lot.id) }) : lot));
  return { ...problem, lots, pinned: (problem.pinned ?? []).filter(isRunning) };
}

/** The current plan, ready for overrides and questions. Its ticks count from the plan's own start. */
export function floorOf(shop: PlannedShop, now: Instant): Floor {
  const { basis, plan } = shop.plan;
  const floor = new Floor(
    openProblem(shop),
    Math.max(0, tickOf(basis.startAt, floorToMinute(now))),
    plan.lookAhead?.until,
  );
  const pinned = new Set(shop.plan.pinned);
  const loaded = new Set(idsOf(shop.runs));
  for (const batch of namedBatches(shop)) {
    floor.append(batch, loaded.has(batch.id) ? 'loaded' : batch.lots.some((id) => pinned.has(id)) ? 'pinned' : 'free');
  }
  return floor;
}

export function tryJoining(floor: Floor, lot: string, target: Booking, mayWait = false): Trial {
  if (target === floor.bookingOf(lot)) return refuse({ kind: 'already-there' });
  const load = loadOf(floor.index, [...target.load.members, floor.index.lots.get(lot)!]);
  const booking = floor.booking(target.oven, load, target.start, 'pinned');
  return tryChange(floor, { lots: [lot], put: { booking, instead: target, mayWait } });
}

export function tryNewBatch(
  floor: Floor,
  lots: readonly string[],
  oven: string,
  start: number,
  mayWait = false,
): Trial {
  if (start < floor.now) return refuse({ kind: 'in-the-past' });
  const booking = floor.booking(oven, loadOf(floor.index, floor.index.members({ lots })), start, 'pinned');
  return tryChange(floor, { lots, put: { booking, mayWait } });
}

export function withLaterSteps({ index }: Floor, lot: string): string[] {
  const lots = [lot];
  for (let next; (next = index.nextSteps.get(lots.at(-1)!)) !== undefined;) lots.push(next);
  return lots;
}

function tryDeferring(floor: Floor, lot: string): Trial {
  if (floor.bookingOf(lot)?.hold === 'loaded') return refuse({ kind: 'already-loaded' });
  const lots = withLaterSteps(floor, lot);
  const mustRun = floor.index.members({ lots }).some(({ deferCost }) => deferCost === undefined);
  return mustRun ? refuse({ kind: 'must-run' }) : tryChange(floor, { lots });
}

export function tryOverride(floor: Floor, startAt: Instant, override: Override): Trial {
  const lot = floor.index.lots.get('lot' in override ? override.lot : override.batchOf);
  const batch = 'batchOf' in override ? floor.bookingOf(override.batchOf) : undefined;
  const unknown = ('batchOf' in override && !batch) || ('oven' in override && !floor.index.ovens.has(override.oven));
  if (!lot || unknown) return refuse({ kind: 'not-in-plan' });
  switch (override.kind) {
    case 'lot-to-batch':
      return tryJoining(floor, lot.id, batch!);
    case 'defer-lot':
      return tryDeferring(floor, lot.id);
    default: {
      const start = minutesUp(tickOf(startAt, override.at));
      return tryNewBatch(
        floor,
        batch?.load.lots ?? [lot.id],
        override.oven,
        override.orLater ? Math.max(start, floor.now) : start,
        override.orLater,
      );
    }
  }
}

/** The whole schedule once a legal trial is carried out. */
export function scheduleAfter(floor: Floor, before: Schedule, { queues }: Legal): Schedule {
  const batches = [...floor.queues].flatMap(([oven, queue]) => (queues.get(oven) ?? queue).map(batchOf));
  const batched = new Set(batches.flatMap(({ lots }) => lots));
  const leftOut = [...before.deferred, ...before.batches.flatMap(({ lots }) => lots)];
  return {
    batches,
    deferred: leftOut.filter((lot) => !batched.has(lot)),
    unplaced: before.unplaced.filter(({ lot }) => !batched.has(lot)),
  };
}
