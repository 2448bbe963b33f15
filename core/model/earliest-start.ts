import { loadOf, type Booking, type Load, type Queues } from './booking.js';
import type { Batch } from './plan.js';
import { ProblemIndex, type ChangeoverTerms } from './problem-index.js';
import { releaseOf, type Problem } from './problem.js';
import { downtimeMet, firstWhere, nextInWindow } from './spans.js';
import { Usage, type Level, type Use } from './usage.js';

/** Something that a batch has to wait for. No start before `until` will do, which is Infinity if none ever will. */
export type Wait = { readonly until: number } & (
  | { readonly kind: 'lot'; readonly lot: string }
  | { readonly kind: 'step'; readonly lot: string; readonly previous: string }
  /** `unload`: any sooner, and it would stay hot for too long before a crew comes. */
  | { readonly kind: 'crew' | 'downtime' | 'oven' | 'loader' | 'unload' }
  /** `stock` counts the boards that are in service at that moment. */
  | { readonly kind: 'boards'; readonly board: string; readonly inUse: number; readonly stock: number }
);

/** Changes that are being tried, which count in place of what is booked. */
export interface Tentative {
  readonly queues: Queues;
  /** Where lots that have other steps are now. */
  readonly bookings: ReadonlyMap<string, Booking | undefined>;
}

const UNCHANGED: Tentative = { queues: new Map(), bookings: new Map() };

/** What all the ovens share: the loaders, and each type of board by its name. */
const LOADERS = Symbol('loaders');
type Resource = string | typeof LOADERS;

/**
 * A schedule held oven by oven, which times one more batch under every rule without looking at all of it. Who may share
 * the batch is for `loadFaults` to say, and the batches after it in its oven and its next steps are the caller's to move.
 */
export class Surroundings {
  readonly index: ProblemIndex;
  readonly #queues: Map<string, Booking[]>;
  readonly #bookingOfLot = new Map<string, Booking>();
  /** Each is made when it is first asked for. */
  readonly #usages = new Map<Resource, Usage>();

  constructor(readonly problem: Problem) {
    this.index = ProblemIndex.of(problem);
    this.#queues = new Map(problem.ovens.map(({ id }) => [id, []]));
  }

  get queues(): Queues {
    return this.#queues;
  }

  queue(oven: string, { queues }: Tentative = UNCHANGED): readonly Booking[] {
    return queues.get(oven) ?? this.#queues.get(oven) ?? [];
  }

  bookingOf(lot: string, { bookings }: Tentative = UNCHANGED): Booking | undefined {
    return (bookings.has(lot) ? bookings : this.#bookingOfLot).get(lot);
  }

  /** Puts a batch at the end of its oven's queue, unchecked. */
  append({ oven, start, end, lots }: Batch, hold: Booking['hold']): void {
    const booking = { oven, start, end, hold, load: loadOf(this.index, this.index.members({ lots })) };
    this.#queues.get(oven)!.push(booking);
    for (const lot of lots) this.#bookingOfLot.set(lot, booking);
    for (const [resource, usage] of this.#usages) {
      const use = this.#useOf(booking, resource);
      if (use) usage.add(use);
    }
  }

  booking(oven: string, load: Load, start: number, hold: Booking['hold']): Booking {
    return { oven, load, start, end: start + (this.index.ovens.get(oven)!.overhead ?? 0) + load.burnIn, hold };
  }

  changeover({ oven, load }: Booking, previous: Booking | undefined): ChangeoverTerms {
    return this.index.changeover(previous?.load.recipe ?? this.index.ovens.get(oven)!.recipe, load.recipe);
  }

  /** When the oven can begin the changeover that follows `previous`. */
  freeAt(oven: string, previous: Booking | undefined): number {
    return Math.max(previous?.end ?? -Infinity, this.index.ovens.get(oven)!.readyAt ?? 0);
  }

  /** What keeps the booking from starting when it does, straight after `previous`. */
  waitOf(wanted: Booking, previous: Booking | undefined, tentative = UNCHANGED): Wait | undefined {
    const { oven, start, end, load } = wanted;
    const changeover = this.changeover(wanted, previous).time;
    const free = this.freeAt(oven, previous) + changeover;
    if (start < free) return { kind: 'oven', until: free };
    const release = releaseOf(load.lastToArrive);
    if (start < release) return { kind: 'lot', lot: load.lastToArrive.id, until: release };
    const step = this.stepWait(wanted, tentative);
    if (step) return step;
    const downtime = downtimeMet(this.index.downtime(oven), start - changeover, end);
    if (downtime) return { kind: 'downtime', until: downtime[1] + changeover };
    const crew = nextInWindow(this.index.loadWindows, start);
    if (start < crew) return { kind: 'crew', until: crew };
    return this.#unloadWait(wanted) ?? this.#boardWait(wanted, tentative) ?? this.#loaderWait(wanted, tentative);
  }

  /** The booking at its first legal start from its own on, if there is one. `waits` is told what held it up. */
  earliest(wanted: Booking, previous: Booking | undefined, tentative?: Tentative, waits?: Wait[]): Booking | undefined {
    let booking = wanted;
    for (let wait; (wait = this.waitOf(booking, previous, tentative));) {
      waits?.push(wait);
      if (wait.until === Infinity) return undefined;
      booking = this.booking(wanted.oven, wanted.load, wait.until, wanted.hold);
    }
    return booking.end <= (this.problem.horizon ?? Infinity) ? booking : undefined;
  }

  stepWait({ start, load }: Booking, tentative = UNCHANGED): Wait | undefined {
    for (const { id, after } of load.chained) {
      if (!after) continue;
      const until = (this.bookingOf(after.lot, tentative)?.end ?? Infinity) + (after.gap ?? 0);
      if (start < until) return { kind: 'step', lot: id, previous: after.lot, until };
    }
    return undefined;
  }

  #unloadWait({ oven, start, end, load }: Booking): Wait | undefined {
    if (!this.index.ovens.get(oven)!.staysHot || load.mostBurnIn === Infinity) return undefined;
    const excess = load.burnIn + nextInWindow(this.index.loadWindows, end) - end - load.mostBurnIn;
    if (excess <= 0) return undefined;
    return { kind: 'unload', until: load.burnIn > load.mostBurnIn ? Infinity : start + excess };
  }

  #boardWait(wanted: Booking, tentative: Tentative): Wait | undefined {
    for (const [board, needed] of wanted.load.boards) {
      const stock = this.index.boardStock.get(board)!;
      const short = this.#shortage(board, stock, wanted, tentative);
      if (!short) continue;
      const out = this.#outOfService(board)
        .filter(({ from, to }) => from <= short.from && short.from < to)
        .reduce((sum, { amount }) => sum + amount, 0);
      const inUse = short.taken - out + needed;
      return { kind: 'boards', board, inUse, stock: Math.max(0, stock - out), until: short.to };
    }
    return undefined;
  }

  #loaderWait(wanted: Booking, tentative: Tentative): Wait | undefined {
    const { loaders } = this.problem;
    const short = loaders === undefined ? undefined : this.#shortage(LOADERS, loaders, wanted, tentative);
    return short && { kind: 'loader', until: short.to };
  }

  /** The last stretch in which the other ovens leave too little of the stock for the booking. */
  #shortage(resource: Resource, stock: number, wanted: Booking, { queues }: Tentative): Level | undefined {
    const use = this.#useOf(wanted, resource);
    if (!use) return undefined;
    if (use.amount > stock) return { from: use.from, to: Infinity, taken: 0 };
    const corrections: Use[] = [];
    const count = (queue: readonly Booking[], sign: number): void => {
      for (let at = firstWhere(queue, ({ end }) => end > use.from); (queue[at]?.start ?? Infinity) < use.to; at++) {
        const other = this.#useOf(queue[at]!, resource);
        if (other) corrections.push({ ...other, amount: sign * other.amount });
      }
    };
    // An oven's own batches never overlap, so they do not count against it.
    count(this.queue(wanted.oven), -1);
    for (const [oven, queue] of queues) {
      if (oven === wanted.oven) continue;
      count(this.queue(oven), -1);
      count(queue, 1);
    }
    return this.#usageOf(resource).lastAbove(stock - use.amount, use.from, use.to, corrections);
  }

  #useOf({ oven, start, end, load, hold }: Booking, resource: Resource): Use | undefined {
    if (resource !== LOADERS) {
      const amount = load.boards.get(resource);
      return amount && start < end ? { from: start, to: end, amount } : undefined;
    }
    const { loadTime } = this.index.ovens.get(oven)!;
    return loadTime && hold !== 'loaded' ? { from: start, to: start + loadTime, amount: 1 } : undefined;
  }

  #outOfService(resource: Resource): Use[] {
    return (this.problem.boardDowntime ?? [])
      .filter(({ type, from, to }) => type === resource && from < to)
      .map(({ from, to, count }) => ({ from, to, amount: count }));
  }

  #usageOf(resource: Resource): Usage {
    let usage = this.#usages.get(resource);
    if (!usage) {
      this.#usages.set(resource, (usage = new Usage()));
      const booked = [...this.#queues.values()].flat().flatMap((booking) => this.#useOf(booking, resource) ?? []);
      // In time order, each goes near the end of the levels.
      for (const use of [...booked, ...this.#outOfService(resource)].sort((a, b) => a.from - b.from)) usage.add(use);
    }
    return usage;
  }
}
