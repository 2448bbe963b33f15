import type { Batch } from '../../../model/plan.js';
import { ProblemIndex, type ChangeoverTerms } from '../../../model/problem-index.js';
import { delayCost, ovenTimeRate, releaseOf, type Problem } from '../../../model/problem.js';
import { downtimeMet, nextInWindow } from '../../../model/spans.js';
import { BoardUse } from './board-use.js';
import { loadOf, type Booking, type Load, type Queues } from './load.js';

/** Something that a batch has to wait for, and the start that it allows. */
export type Wait = { readonly until: number } & (
  | { readonly kind: 'lot'; readonly lot: string }
  | { readonly kind: 'crew' | 'downtime' | 'oven' }
  | { readonly kind: 'boards'; readonly board: string }
);

/** A schedule held oven by oven, so that a change can be tried and priced without looking at all of it. */
export class Floor {
  readonly index: ProblemIndex;
  readonly boardUse: BoardUse;
  readonly #queues: Map<string, Booking[]>;
  readonly #bookingOfLot = new Map<string, Booking>();

  /** Nothing is put in an oven before the tick `now`. Until `awaitsArrivalsUntil`, an idle oven waits on purpose. */
  constructor(
    readonly problem: Problem,
    readonly now = 0,
    readonly awaitsArrivalsUntil = 0,
  ) {
    this.index = ProblemIndex.of(problem);
    this.#queues = new Map(problem.ovens.map(({ id }) => [id, []]));
    this.boardUse = new BoardUse(this.index, this.#queues);
  }

  get queues(): Queues {
    return this.#queues;
  }

  queue(oven: string): readonly Booking[] {
    return this.#queues.get(oven) ?? [];
  }

  bookingOf(lot: string): Booking | undefined {
    return this.#bookingOfLot.get(lot);
  }

  /** Puts a batch at the end of its oven's queue, unchecked. */
  append({ oven, start, end, lots }: Batch, hold: Booking['hold']): void {
    const booking = { oven, start, end, hold, load: loadOf(this.index, this.index.members({ lots })) };
    this.#queues.get(oven)!.push(booking);
    this.boardUse.added(booking);
    for (const lot of lots) this.#bookingOfLot.set(lot, booking);
  }

  booking(oven: string, load: Load, start: number, hold: Booking['hold']): Booking {
    return { oven, load, start, end: start + (this.index.ovens.get(oven)!.overhead ?? 0) + load.burnIn, hold };
  }

  changeover({ oven, load }: Booking, previous: Booking | undefined): ChangeoverTerms {
    return this.index.changeover(previous?.load.recipe ?? this.index.ovens.get(oven)!.recipe, load.recipe);
  }

  /** When the oven can begin the changeover that follows `previous`. */
  freeAt(oven: string, previous: Booking | undefined): number {
    return Math.max(previous?.end ?? 0, this.index.ovens.get(oven)!.readyAt ?? 0);
  }

  /** What keeps the booking from starting when it does, straight after `previous`. */
  waitOf(wanted: Booking, previous: Booking | undefined, replaced?: Queues): Wait | undefined {
    const { oven, start, end, load } = wanted;
    const changeover = this.changeover(wanted, previous).time;
    const free = this.freeAt(oven, previous) + changeover;
    if (start < free) return { kind: 'oven', until: free };
    const release = releaseOf(load.lastToArrive);
    if (start < release) return { kind: 'lot', lot: load.lastToArrive.id, until: release };
    const downtime = downtimeMet(this.index.downtime(oven), start - changeover, end);
    if (downtime) return { kind: 'downtime', until: downtime[1] + changeover };
    const crew = nextInWindow(this.index.loadWindows, start);
    if (start < crew) return { kind: 'crew', until: crew };
    const shortage = this.boardUse.shortage(wanted, replaced);
    return shortage && { kind: 'boards', board: shortage.board, until: shortage.until };
  }

  /** The booking at its first legal start from its own on, if there is one. `waits` is told what held it up. */
  earliest(wanted: Booking, previous: Booking | undefined, replaced?: Queues, waits?: Wait[]): Booking | undefined {
    let booking = wanted;
    for (let wait; (wait = this.waitOf(booking, previous, replaced));) {
      waits?.push(wait);
      if (wait.until === Infinity) return undefined;
      booking = this.booking(wanted.oven, wanted.load, wait.until, wanted.hold);
    }
    return booking.end <= (this.problem.horizon ?? Infinity) ? booking : undefined;
  }

  /** What one oven's queue costs, the finish time aside. */
  costOf(queue: readonly Booking[]): number {
    const rate = ovenTimeRate(this.problem);
    let cost = 0;
    queue.forEach((booking, at) => {
      cost += rate * (booking.end - booking.start) + this.changeover(booking, queue[at - 1]).cost;
      for (const lot of booking.load.dated) cost += delayCost(lot, booking.end);
    });
    return cost;
  }

  /** When the last batch ends, with some ovens' queues replaced. */
  finish(replaced?: Queues): number {
    let finish = 0;
    for (const [oven, queue] of this.#queues)
      finish = Math.max(finish, (replaced?.get(oven) ?? queue).at(-1)?.end ?? 0);
    return finish;
  }
}
