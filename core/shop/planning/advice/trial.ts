import { batchFaults, loadFaults } from '../../../model/batch-rules.js';
import { makespanRate } from '../../../model/problem.js';
import type { BatchFault } from '../../../model/violation.js';
import type { Floor } from './floor.js';
import { loadOf, type Booking, type Queues } from './load.js';

/** Why a change is not allowed. `batchOf` names the batch in the way by one of its lots. */
export type Refusal =
  | BatchFault
  | { readonly kind: 'must-run' | 'already-loaded' | 'already-there' | 'in-the-past' | 'not-in-plan' }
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

function faultOf(
  floor: Floor,
  booking: Booking,
  previous: Booking | undefined,
  replaced: Queues,
): BatchFault | undefined {
  const { start, end, load } = booking;
  const oven = floor.index.ovens.get(booking.oven)!;
  const changeover = floor.changeover(booking, previous);
  const previousEnd = previous?.end ?? -Infinity;
  const [fault] = batchFaults(
    { ...load, oven, start, end, changeover, previousEnd, pin: undefined, running: false },
    floor.index,
  );
  const shortage = fault ? undefined : floor.boardUse.shortage(booking, replaced);
  return shortage ? { kind: 'out-of-boards', ...shortage } : fault;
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

interface Retiming {
  readonly queues: Map<string, Booking[]>;
  placed?: Booking;
  pushed: number;
}

/** Walks one changed queue and delays what must give way. Nothing is pulled earlier: that is the planner's job. */
function retime(floor: Floor, oven: string, queue: Booking[], { put }: Change, state: Retiming): Refusal | undefined {
  const old = floor.queue(oven);
  const shift = old.length - queue.length;
  const untouched = (at: number, oldAt: number): boolean =>
    queue[at] === old[oldAt] && queue[at - 1] === old[oldAt - 1];
  for (let at = 0; at < queue.length; at++) {
    const booking = queue[at]!;
    if (booking.hold === 'loaded' || untouched(at, at) || untouched(at, at + shift)) continue;
    const isPut = booking === put?.booking;
    if (isPut ? put.mayWait : booking.hold === 'free') {
      const moved = floor.earliest(booking, queue[at - 1], state.queues);
      if (!moved) return { kind: 'strands-batch', batchOf: booking.load.lots[0]! };
      if (!isPut && moved !== booking) state.pushed++;
      queue[at] = moved;
    } else {
      const fault = faultOf(floor, booking, queue[at - 1], state.queues);
      if (fault) return isPut ? fault : { kind: 'runs-into-pin', batchOf: booking.load.lots[0]! };
    }
    if (isPut) state.placed = queue[at];
  }
  state.queues.set(oven, queue);
  return undefined;
}

/** Says whether a change keeps every rule and what it does to the cost. The floor itself stays as it is. */
export function tryChange(floor: Floor, change: Change): Trial {
  const { lots, put } = change;
  const source = floor.bookingOf(lots[0]!);
  if (source?.hold === 'loaded' || put?.instead?.hold === 'loaded') return refuse({ kind: 'already-loaded' });
  const [fault] = put ? loadFaults(floor.index.ovens.get(put.booking.oven)!, put.booking.load.members) : [];
  if (fault) return refuse(fault);

  const wanted = new Map<string, Booking[]>();
  if (source) wanted.set(source.oven, without(floor, floor.queue(source.oven), source, lots));
  if (put) wanted.set(put.booking.oven, withPut(wanted.get(put.booking.oven) ?? floor.queue(put.booking.oven), put));
  const state: Retiming = { queues: new Map(), pushed: 0 };
  let costChange = 0;
  for (const [oven, queue] of wanted) {
    const refusal = retime(floor, oven, queue, change, state);
    if (refusal) return refuse(refusal);
    costChange += floor.costOf(queue) - floor.costOf(floor.queue(oven));
  }
  costChange += makespanRate(floor.problem) * (floor.finish(state.queues) - floor.finish());
  const deferCost = floor.index.lots.get(lots[0]!)!.deferCost ?? 0;
  costChange += (put ? 0 : deferCost) - (source ? 0 : deferCost);
  return { ok: true, costChange, ...state };
}
