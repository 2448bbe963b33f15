import { loadFaults } from '../../../model/batch-rules.js';
import { batchOf, loadOf, type Booking } from '../../../model/booking.js';
import type { Wait } from '../../../model/earliest-start.js';
import { isQualified, recipeOf, releaseOf, sizeOf, type Lot } from '../../../model/problem.js';
import type { ProblemIndex } from '../../../model/problem-index.js';
import { Floor } from './floor.js';
import { tryJoining, tryNewBatch } from './overrides.js';
import type { Legal, Trial } from './trial.js';

/** Why a lot cannot run even with the floor to itself. */
export type Obstacle =
  | { readonly kind: 'no-qualified-oven' }
  | { readonly kind: 'too-large'; readonly boards: number; readonly most: number }
  | { readonly kind: 'too-few-boards'; readonly boards: number; readonly most: number; readonly board: string }
  | { readonly kind: 'cap-below-need'; readonly duration: number; readonly maxDuration: number };

export type LeftOutReason =
  | Obstacle
  | { readonly kind: 'kept-deferred' | 'not-priced'; readonly deferCost: number }
  | { readonly kind: 'priced'; readonly adds: number; readonly deferCost: number }
  | { readonly kind: 'step-left-out'; readonly previous: string }
  | { readonly kind: 'no-room' | 'room-now' };

export type LateReason =
  | { readonly kind: 'loaded' | 'overdue' | 'no-room-in-time' }
  | { readonly kind: 'unavoidable'; readonly earliestEnd: number; readonly waits: readonly Wait[] }
  | { readonly kind: 'cheaper-late'; readonly adds: number };

export interface IdleTime {
  readonly from: number;
  readonly to: number;
  /** What the next batch waits for, in turn. */
  readonly waits: readonly Wait[];
  /** Set when the next batch could start sooner than it does. */
  readonly slack?: 'pinned' | 'arrivals' | 'planned';
}

export function obstacleOf(index: ProblemIndex, lot: Lot): Obstacle | undefined {
  const { duration, maxDuration = Infinity, board } = lot;
  if (duration > maxDuration) return { kind: 'cap-below-need', duration, maxDuration };
  const slots = index.problem.ovens.reduce(
    (most, oven) => Math.max(most, isQualified(lot, oven) ? oven.capacity : 0),
    0,
  );
  if (slots === 0) return { kind: 'no-qualified-oven' };
  const boards = sizeOf(lot);
  const stock = (board === undefined ? undefined : index.boardStock.get(board)) ?? Infinity;
  if (boards <= Math.min(slots, stock)) return undefined;
  return stock < slots
    ? { kind: 'too-few-boards', boards, most: stock, board: board! }
    : { kind: 'too-large', boards, most: slots };
}

/** Every way to put the lot in one batch, old or new, delaying others but regrouping none. */
function* placings(floor: Floor, lot: Lot, endBy: number): Generator<Trial> {
  for (const oven of floor.problem.ovens) {
    if (!isQualified(lot, oven) || sizeOf(lot) > oven.capacity) continue;
    const queue = floor.queue(oven.id);
    const starts = new Set(
      [floor.now, ...queue.map(({ end }) => end)].map((at) => Math.max(at, floor.now, releaseOf(lot))),
    );
    for (const start of starts)
      if (start + lot.duration <= endBy) yield tryNewBatch(floor, [lot.id], oven.id, start, true);
    for (const target of queue) {
      const fits = target.load.recipe === recipeOf(lot) && target.load.slots + sizeOf(lot) <= oven.capacity;
      if (fits && target.end <= endBy) yield tryJoining(floor, lot.id, target, target.hold === 'free');
    }
  }
}

function cheapestPlacing(floor: Floor, lot: Lot, endBy = Infinity): Legal | undefined {
  let best: Legal | undefined;
  for (const trial of placings(floor, lot, endBy)) {
    if (trial.ok && trial.placed!.end <= endBy && trial.costChange < (best?.costChange ?? Infinity)) best = trial;
  }
  return best;
}

/**
 * About how many batches pricing one lot has to look at: each place in a queue re-times the rest of that queue, and
 * through next steps, of every other.
 */
export const pricingWork = (floor: Floor): number =>
  [...floor.queues.values()].reduce((sum, queue) => sum + (queue.length + 1) ** 2, 0) *
  (floor.index.nextSteps.size > 0 ? floor.queues.size : 1);

/** Why a lot is deferred or unplaced. Without `priced` it skips the search for the cheapest way to run it. */
export function whyLeftOut(floor: Floor, id: string, keptDeferred: boolean, priced = true): LeftOutReason {
  const lot = floor.index.lots.get(id)!;
  const { deferCost } = lot;
  const obstacle = obstacleOf(floor.index, lot);
  if (obstacle) return obstacle;
  if (deferCost !== undefined && keptDeferred) return { kind: 'kept-deferred', deferCost };
  if (lot.after && !floor.bookingOf(lot.after.lot)) return { kind: 'step-left-out', previous: lot.after.lot };
  if (!priced) return deferCost === undefined ? { kind: 'no-room' } : { kind: 'not-priced', deferCost };
  const placing = cheapestPlacing(floor, lot);
  if (!placing) return { kind: 'no-room' };
  return deferCost === undefined
    ? { kind: 'room-now' }
    : { kind: 'priced', adds: placing.costChange + deferCost, deferCost };
}

/** The soonest that the lot could end, in a batch of its own behind all the others of an oven, as would its earlier steps. */
function soonestAtQueueEnd(floor: Floor, lot: Lot): { end: number; waits: Wait[] } {
  let soonest = { end: Infinity, waits: [] as Wait[] };
  const { after, ...alone } = lot;
  const previous = after && floor.index.lots.get(after.lot);
  const endBefore = previous && (floor.bookingOf(previous.id) ?? soonestAtQueueEnd(floor, previous)).end;
  const ready = Math.max(floor.now, (endBefore ?? -Infinity) + (after?.gap ?? 0));
  if (ready === Infinity) return soonest;
  for (const oven of floor.problem.ovens) {
    if (!isQualified(lot, oven) || sizeOf(lot) > oven.capacity) continue;
    const waits: Wait[] = previous ? [{ kind: 'step', lot: lot.id, previous: previous.id, until: ready }] : [];
    const wanted = floor.booking(oven.id, loadOf(floor.index, [alone]), ready, 'free');
    const end = floor.earliest(wanted, floor.queue(oven.id).at(-1), undefined, waits)?.end ?? Infinity;
    if (end < soonest.end) soonest = { end, waits };
  }
  return soonest;
}

/** The floor with only what is in the ovens already. */
function loadedOnly(floor: Floor): Floor {
  const bare = new Floor(floor.problem, floor.now);
  for (const booking of [...floor.queues.values()].flat()) {
    if (booking.hold === 'loaded') bare.append(batchOf(booking), 'loaded');
  }
  return bare;
}

export function whyLate(floor: Floor, id: string): LateReason | undefined {
  const lot = floor.index.lots.get(id);
  const booking = floor.bookingOf(id);
  if (lot?.due === undefined || !booking || booking.end <= lot.due) return undefined;
  if (booking.hold === 'loaded') return { kind: 'loaded' };
  if (lot.due < 0) return { kind: 'overdue' };
  const { end, waits } = soonestAtQueueEnd(loadedOnly(floor), lot);
  if (end > lot.due) return { kind: 'unavoidable', earliestEnd: Math.min(end, booking.end), waits };
  const onTime = cheapestPlacing(floor, lot, lot.due);
  return onTime ? { kind: 'cheaper-late', adds: onTime.costChange } : { kind: 'no-room-in-time' };
}

/** Why the oven stands empty before this batch, if it does. */
export function whyIdleBefore(floor: Floor, booking: Booking): IdleTime | undefined {
  const queue = floor.queue(booking.oven);
  const previous = queue[queue.indexOf(booking) - 1];
  const from = floor.freeAt(booking.oven, previous);
  const changeover = floor.changeover(booking, previous).time;
  const to = booking.start - changeover;
  if (booking.hold === 'loaded' || to <= from) return undefined;
  const waits: Wait[] = [];
  const soonest = floor.earliest(
    floor.booking(booking.oven, booking.load, from + changeover, 'free'),
    previous,
    undefined,
    waits,
  );
  if (!soonest || soonest.start >= booking.start) return { from, to, waits };
  const isOnPurpose = soonest.start < floor.awaitsArrivalsUntil;
  return { from, to, waits, slack: booking.hold === 'pinned' ? 'pinned' : isOnPurpose ? 'arrivals' : 'planned' };
}

/** Whether the plan gives an oven no more batches, though it could take a lot that waits, for the sake of likely arrivals. */
export function isKeptFree(floor: Floor, oven: string): boolean {
  const last = floor.queue(oven).at(-1);
  const from = floor.freeAt(oven, last);
  if (from >= floor.awaitsArrivalsUntil) return false;
  return floor.problem.lots.some((lot) => {
    const start = floor.bookingOf(lot.id)?.start ?? -Infinity;
    if (start <= from || loadFaults(floor.index.ovens.get(oven)!, [lot]).length > 0) return false;
    const soonest = floor.earliest(floor.booking(oven, loadOf(floor.index, [lot]), from, 'free'), last);
    return soonest !== undefined && soonest.start < Math.min(start, floor.awaitsArrivalsUntil);
  });
}

/** The main cause of an idle time. */
export function longestWait({ from, waits }: IdleTime): Wait | undefined {
  const lengths = waits.map(({ until }, at) => until - (waits[at - 1]?.until ?? from));
  return waits[lengths.indexOf(Math.max(...lengths))];
}
