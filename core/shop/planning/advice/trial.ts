import { batchFaults, loadFaults } from '../../../model/batch-rules.js';
import { loadOf, type Booking, type Queues } from '../../../model/booking.js';
import type { Tentative, Wait } from '../../../model/earliest-start.js';
import { makespanRate } from '../../../model/problem.js';
import type { BatchFault } from '../../../model/violation.js';
import type { Floor } from './floor.js';

/** Why a change is not allowed. `batchOf` names the batch in the way by one of its lots. */
export type Refusal =
  | BatchFault
  | { readonly kind: 'must-run' | 'already-loaded' | 'already-there' | 'in-the-past' | 'not-in-plan' }
  | { readonly kind: 'steps-out-of-order' }
  | { readonly kind: 'has-to-wait'; readonly wait: Wait }
  | { readonly kind: 'runs-into-pin' | 'strands-batch'; readonly batchOf: string };

export interface Legal {
  readonly ok: true;
  readonly costChange: number;
  /** The new queues of the ovens that change. */
  readonly queues: Queues;
  /** Where the lots end up, unless they are deferred. */
  readonly placed?: Booking;
  /** How many other batches start later to make room. */
  readonly pushed: number;
}

export type Trial = Legal | { readonly ok: false; readonly refusal: Refusal };

export const refuse = (refusal: Refusal): Trial => ({ ok: false, refusal });

/** Takes some lots out of wherever they are, and perhaps puts one batch in. */
export interface Change {
  readonly lots: readonly string[];
  readonly put?: {
    readonly booking: Booking;
    /** The batch whose place it takes. Otherwise it goes before the first batch that starts at or after it. */
    readonly instead?: Booking;
    /** It may start later than asked, instead of being refused. */
    readonly mayWait?: boolean;
  };
}

function refusalOf(wait: Wait): Refusal {
  if (wait.kind === 'boards') return { ...wait, kind: 'out-of-boards' };
  if (wait.kind !== 'step') return { kind: 'has-to-wait', wait };
  return wait.until < Infinity
    ? { ...wait, kind: 'before-step', readyAt: wait.until }
    : { ...wait, kind: 'step-missing' };
}

/** The rule that a booking breaks by staying where it is. */
function faultOf(floor: Floor, booking: Booking, previous: Booking | undefined, state: Tentative): Refusal | undefined {
  const { start, end, load } = booking;
  const oven = floor.index.ovens.get(booking.oven)!;
  const changeover = floor.changeover(booking, previous);
  const previousEnd = previous?.end ?? -Infinity;
  const [fault] = batchFaults(
    { ...load, oven, start, end, changeover, previousEnd, pin: undefined, running: false },
    floor.index,
  );
  const wait = fault ? undefined : floor.waitOf(booking, previous, state);
  return wait ? refusalOf(wait) : fault;
}

function without(floor: Floor, queue: readonly Booking[], source: Booking, lots: readonly string[]): Booking[] {
  const members = source.load.members.filter(({ id }) => !lots.includes(id));
  if (members.length === 0) return queue.filter((booking) => booking !== source);
  const rest = floor.booking(source.oven, loadOf(floor.index, members), source.start, source.hold);
  return queue.map((booking) => (booking === source ? rest : booking));
}

function withPut(queue: readonly Booking[], { booking, instead }: NonNullable<Change['put']>): Booking[] {
  if (instead) return queue.map((other) => (other === instead ? booking : other));
  const before = queue.findLastIndex((other) => other.hold === 'loaded' || other.start < booking.start);
  return queue.toSpliced(before + 1, 0, booking);
}

/** Delays what must give way to a change. Nothing is pulled earlier: that is the planner's job. */
class Retiming implements Tentative {
  readonly queues = new Map<string, readonly Booking[]>();
  readonly bookings = new Map<string, Booking | undefined>();
  readonly pushed = new Set<Booking['load']>();
  placed?: Booking;
  /** Next steps whose previous step has moved. */
  readonly #followers = new Set<string>();

  constructor(
    private readonly floor: Floor,
    private readonly put: Change['put'],
  ) {}

  note(booking: Booking): void {
    for (const { id } of booking.load.chained) {
      this.bookings.set(id, booking);
      const next = this.floor.index.nextSteps.get(id);
      if (next !== undefined) this.#followers.add(next);
    }
  }

  /** Walks an oven's new queue, as far as it differs from the last. `early` is in it, and known to start too soon. */
  walk(oven: string, queue: Booking[], early?: Booking): Refusal | undefined {
    const old = this.floor.queue(oven, this);
    const shift = old.length - queue.length;
    const untouched = (at: number, oldAt: number): boolean =>
      queue[at] !== early && queue[at] === old[oldAt] && queue[at - 1] === old[oldAt - 1];
    for (let at = 0; at < queue.length; at++) {
      const booking = queue[at]!;
      if (booking.hold === 'loaded' || untouched(at, at) || untouched(at, at + shift)) continue;
      const timed = this.#time(booking, queue[at - 1]);
      if ('kind' in timed) return timed;
      this.note((queue[at] = timed));
    }
    this.queues.set(oven, queue);
    return undefined;
  }

  /** A circle of delays can only lead through the batch that was put in, which stays where it is, so this ends. */
  delayNextSteps(): Refusal | undefined {
    for (let booking; (booking = this.#firstTooSoon());) {
      const refusal = this.walk(booking.oven, [...this.floor.queue(booking.oven, this)], booking);
      if (refusal) return refusal;
    }
    return undefined;
  }

  /** Delays only spread forward in time, so taking the first spares moving a batch twice. */
  #firstTooSoon(): Booking | undefined {
    let first: Booking | undefined;
    for (const lot of this.#followers) {
      const booking = this.floor.bookingOf(lot, this);
      if (!booking || booking.hold === 'loaded' || !this.floor.stepWait(booking, this)) this.#followers.delete(lot);
      else if (booking.start < (first?.start ?? Infinity)) first = booking;
    }
    return first;
  }

  #time(booking: Booking, previous: Booking | undefined): Booking | Refusal {
    const { floor, put } = this;
    const isPut = booking.load === put?.booking.load;
    const batchOf = booking.load.lots[0]!;
    let timed: Booking | undefined = booking;
    if (isPut ? put.mayWait && !this.placed : booking.hold === 'free') {
      timed = floor.earliest(booking, previous, this);
      if (!timed) return { kind: 'strands-batch', batchOf };
      if (!isPut && timed !== booking) this.pushed.add(booking.load);
    } else {
      const fault = faultOf(floor, booking, previous, this);
      if (fault && isPut && this.placed) return { kind: 'steps-out-of-order' };
      if (fault) return isPut ? fault : { kind: 'runs-into-pin', batchOf };
    }
    if (isPut) this.placed = timed;
    return timed;
  }
}

/** Says whether a change keeps every rule and what it does to the cost. The floor itself stays as it is. */
export function tryChange(floor: Floor, { lots, put }: Change): Trial {
  const sources = new Set(lots.flatMap((lot) => floor.bookingOf(lot) ?? []));
  if ([...sources, put?.instead].some((booking) => booking?.hold === 'loaded'))
    return refuse({ kind: 'already-loaded' });
  const [fault] = put ? loadFaults(floor.index.ovens.get(put.booking.oven)!, put.booking.load.members) : [];
  if (fault) return refuse(fault);
  const missing = put && floor.stepWait({ ...put.booking, start: Number.MAX_SAFE_INTEGER });
  if (missing) return refuse(refusalOf(missing));

  const wanted = new Map<string, Booking[]>();
  const queueOf = (oven: string): readonly Booking[] => wanted.get(oven) ?? floor.queue(oven);
  for (const source of sources) wanted.set(source.oven, without(floor, queueOf(source.oven), source, lots));
  if (put) wanted.set(put.booking.oven, withPut(queueOf(put.booking.oven), put));

  const state = new Retiming(floor, put);
  if (put) state.note(put.booking);
  else for (const lot of lots) state.bookings.set(lot, undefined);
  for (const [oven, queue] of wanted) {
    const refusal = state.walk(oven, queue);
    if (refusal) return refuse(refusal);
  }
  const refusal = state.delayNextSteps();
  if (refusal) return refuse(refusal);

  const { queues, placed, pushed } = state;
  let costChange = makespanRate(floor.problem) * (floor.finish(queues) - floor.finish());
  for (const [oven, queue] of queues) costChange += floor.costOf(queue) - floor.costOf(floor.queue(oven));
  for (const { id, deferCost = 0 } of floor.index.members({ lots })) {
    costChange += (put ? 0 : deferCost) - (floor.bookingOf(id) ? 0 : deferCost);
  }
  return { ok: true, costChange, queues, placed, pushed: pushed.size };
}
