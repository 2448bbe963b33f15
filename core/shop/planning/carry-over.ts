import { loadFaults } from '../../model/batch-rules.js';
import { batchOf, loadOf, type Booking } from '../../model/booking.js';
import { Surroundings, type Wait } from '../../model/earliest-start.js';
import type { Batch, Schedule } from '../../model/plan.js';
import { isRunning, type Pin, type Problem } from '../../model/problem.js';
import { Words } from './advice/words.js';
import { Format, someOf } from '../common/format.js';
import { instantOf, tickOf, type Instant } from '../time/instant.js';
import { fixedBatches, freezeEndsAt, type Fixed } from './fixed-batches.js';
import { batchesToLoad } from './runs-of-plan.js';
import type { PinChange, PlannedShop } from './shop-plan.js';

/** What the current plan hands on to the next. */
export interface CarryOver {
  /** Besides the running batches. They never contradict each other or the problem. */
  readonly pins: readonly Pin[];
  readonly pinnedLots: readonly string[];
  readonly pinChanges: readonly PinChange[];
  readonly startFrom: Schedule;
}

/** A batch of the current plan in the new problem's ticks, with only the lots that still wait. */
interface Leftover extends Batch {
  readonly fixed: Fixed | undefined;
  /** Lots that were held, removed or split since. */
  readonly lost: readonly string[];
}

function leftovers(shop: PlannedShop, floor: Surroundings, startAt: Instant): Leftover[] {
  const shift = tickOf(startAt, shop.plan.basis.startAt);
  const fixedOf = fixedBatches(shop, startAt);
  return batchesToLoad(shop)
    .map((batch) => {
      const lots = batch.lots.filter((id) => floor.index.lots.has(id) && !floor.bookingOf(id));
      const lost = batch.lots.filter((id) => !floor.index.lots.has(id));
      return { ...batch, lots, lost, start: batch.start + shift, end: batch.end + shift, fixed: fixedOf(batch) };
    })
    .sort((a, b) => a.start - b.start);
}

/** Lays the pinned and frozen batches on a floor that holds what is running, each as near its time as it can be. */
class PinLayer {
  readonly laid = new Map<Leftover, Booking>();
  readonly changes: PinChange[] = [];

  constructor(
    private readonly floor: Surroundings,
    private readonly words: Words,
    private readonly startAt: Instant,
    private readonly freezeEnd: number,
  ) {}

  /** `before` ran just ahead of it in the current plan. */
  lay(batch: Leftover, was: Fixed, before: Leftover | undefined): void {
    const { oven, lots, lost } = batch;
    const note = (cause: string, booking?: Booking): void => {
      const movedTo = booking && { movedTo: instantOf(this.startAt, booking.start) };
      this.changes.push({ oven, lots, was, loadAt: instantOf(this.startAt, batch.start), cause, ...movedTo });
    };
    const fault = lots.length > 0 ? this.#fault(batch) : 'None of its lots is waiting any more.';
    if (fault) return note(fault);

    const waits: Wait[] = [];
    let booking = this.#earliest(batch, this.floor.queue(oven).at(-1), waits);
    if (booking?.start !== batch.start && before) booking = this.#layWithLeader(batch, before) ?? booking;
    const wait = waits.at(-1);
    const cause = wait ? `It has to wait ${this.words.wait(wait)}.` : 'Its load time has passed.';
    // Freezing protects the next hours. A batch that cannot load in them is better planned afresh.
    const tooLate = was === 'frozen' && booking && booking.start > Math.max(this.freezeEnd, batch.start);
    if (!booking || tooLate) return note(cause);

    this.#keep(batch, booking);
    if (booking.start !== batch.start) note(cause, booking);
    else if (lost.length > 0) note(`It goes without ${someOf(lost)}, no longer waiting.`, booking);
  }

  /** A batch that is not fixed itself, but holds an earlier step of one that is. */
  layEarlierStep(batch: Leftover): void {
    const booking = this.#fault(batch) ? undefined : this.#earliest(batch, this.floor.queue(batch.oven).at(-1));
    if (booking) this.#keep(batch, booking);
  }

  #fault({ oven: id, lots }: Leftover): string | undefined {
    const oven = this.floor.index.ovens.get(id);
    if (!oven) return 'The oven is no longer in the plant.';
    const [fault] = loadFaults(oven, this.floor.index.members({ lots }));
    return fault && this.words.refusal(fault);
  }

  #earliest({ oven, lots, start }: Leftover, previous: Booking | undefined, waits?: Wait[]): Booking | undefined {
    const load = loadOf(this.floor.index, this.floor.index.members({ lots }));
    return this.floor.earliest(
      this.floor.booking(oven, load, Math.max(0, start), 'pinned'),
      previous,
      undefined,
      waits,
    );
  }

  /** A batch may owe its time to the one before it, which spares it a changeover. Then that one stays too. */
  #layWithLeader(batch: Leftover, before: Leftover): Booking | undefined {
    if (before.fixed || this.laid.has(before) || this.#fault(before)) return undefined;
    const leader = this.#earliest(before, this.floor.queue(batch.oven).at(-1));
    const booking = leader && this.#earliest(batch, leader);
    if (!leader || booking?.start !== batch.start) return undefined;
    this.#keep(before, leader);
    return booking;
  }

  #keep(batch: Leftover, booking: Booking): void {
    this.floor.append(batchOf(booking), 'pinned');
    this.laid.set(batch, booking);
  }
}

/** The `fixed` batches, and all that hold an earlier step of a lot in one of them. */
function earlierSteps(
  { index }: Surroundings,
  batches: readonly Leftover[],
  fixed: readonly Leftover[],
): Set<Leftover> {
  const batchOfLot = new Map(index.nextSteps.size > 0 ? batches.flatMap((it) => it.lots.map((id) => [id, it])) : []);
  const needed = new Set(fixed);
  for (const batch of needed) {
    for (const { after } of index.members(batch)) needed.add((after && batchOfLot.get(after.lot)) ?? batch);
  }
  return needed;
}

export function carryOver(shop: PlannedShop, problem: Problem, startAt: Instant, freeze: boolean): CarryOver {
  const floor = new Surroundings(problem);
  const running = (problem.pinned ?? [])
    .filter(isRunning)
    .map(({ oven, start, end, lots }) => ({ oven, start, end: end!, lots }));
  for (const batch of running) floor.append(batch, 'loaded');

  const batches = leftovers(shop, floor, startAt);
  const words = new Words(new Format(shop.plant), startAt);
  const layer = new PinLayer(floor, words, startAt, tickOf(startAt, freezeEndsAt(shop, startAt)));
  const lastOn = new Map<string, Leftover>();
  const stays = ({ fixed }: Leftover): boolean => fixed === 'pinned' || (fixed !== undefined && freeze);
  const needed = earlierSteps(floor, batches, batches.filter(stays));
  for (const batch of batches) {
    if (stays(batch)) layer.lay(batch, batch.fixed!, lastOn.get(batch.oven));
    else if (needed.has(batch)) layer.layEarlierStep(batch);
    if (batch.lots.length > 0) lastOn.set(batch.oven, batch);
  }

  const waiting = batches
    .filter(({ oven, lots }) => lots.length > 0 && floor.index.ovens.has(oven))
    .map((batch): Batch => {
      const { oven, start, end } = layer.laid.get(batch) ?? batch;
      return { oven, start, end, lots: batch.lots };
    });
  const { deferred, unplaced } = shop.plan.plan;
  return {
    pins: [...layer.laid.values()].map(({ oven, start, load }) => ({ oven, start, lots: load.lots })),
    pinnedLots: [...layer.laid.keys()].flatMap(({ fixed, lots }) => (fixed === 'pinned' ? lots : [])),
    pinChanges: layer.changes,
    startFrom: {
      batches: [...running, ...waiting.sort((a, b) => a.start - b.start)],
      deferred: deferred.filter((lot) => floor.index.lots.has(lot)),
      unplaced: unplaced.filter(({ lot }) => floor.index.lots.has(lot)),
    },
  };
}
