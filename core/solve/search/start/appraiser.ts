import type { Work } from '../../classic/work.js';
import { lateCostAt, NO_BOARD, spareHeatOf, stakeOf, takes, type FloorLot } from '../floor/floor.js';
import { Change } from '../state/change.js';
import type { Timetable } from '../state/timetable.js';
import { Arrivals } from './arrivals.js';
import { isBetterDeferred, worthOfEnding, type Outlook } from './outlook.js';
import { shelvesFor, type Shelf } from './shelves.js';
import { freeStations, Station } from './stations.js';

/** Lots that do not fit, before the rest of a shelf is given up. */
const MOST_PASSED_OVER = 24;
/** A batch that has paid the rent for its time is weighed against that time only to this power. */
const HASTE_WITH_RENT = 0.4;

interface Offer {
  readonly lots: readonly FloorLot[];
  /** For each tick until the oven can be loaded again. */
  readonly worth: number;
}

/** A dispatching rule that counts the money: a free oven gets the batch that is worth most for the time it takes. */
export class Appraiser {
  readonly #timetable: Timetable;
  readonly #change: Change;
  readonly #outlook: Outlook;
  readonly #stations: Station[];
  readonly #shelves: Map<number, Shelf[]>;
  readonly #arrivals: Arrivals;
  /** What the floor pays for a slot for a tick, by its makespan and oven time. */
  readonly #slotRate: number;
  /** The first start at which a lot would not be left hot, of those that the last offers passed over for that. */
  #coolerStart = Infinity;
  #steps = 0;

  constructor(timetable: Timetable, lots: readonly FloorLot[], outlook: Outlook) {
    const { ovens, makespanRate, ovenTimeRate } = timetable.floor;
    this.#timetable = timetable;
    this.#change = new Change(timetable);
    this.#outlook = outlook;
    this.#stations = ovens.map((oven) => new Station(oven, timetable));
    this.#shelves = shelvesFor(lots, outlook);
    this.#arrivals = new Arrivals(timetable, this.#stations, lots);
    const slots = ovens.reduce((sum, oven) => sum + oven.capacity, 0);
    this.#slotRate = (outlook.fillWeight * (makespanRate + ovenTimeRate * ovens.length)) / slots;
  }

  *run(): Work {
    const arrivals = this.#arrivals;
    for (const station of freeStations(this.#stations)) {
      const { clock } = station;
      while (arrivals.nextTime() <= clock) {
        const lot = arrivals.pop();
        this.#shelfOf(lot).add(lot, clock);
        this.#steps += 20;
      }
      if (!this.#offersFor(station).some(({ lots }) => this.#load(station, lots))) this.#rest(station);
      yield this.#steps + 10;
      this.#steps = 0;
    }
    this.#change.begin();
  }

  /** Until a lot arrives or would no longer be left hot, or boards come back. */
  #rest(station: Station): void {
    const { clock, fixed } = station;
    const { ends } = this.#timetable.finish;
    let news = Math.min(this.#arrivals.nextTime(), fixed?.end ?? Infinity, this.#coolerStart);
    for (const { end } of this.#timetable.floor.outages) if (end > clock && end < news) news = end;
    for (const end of ends) if (end > clock && end < news) news = end;
    this.#steps += ends.length >> 3;
    station.sleepUntil(Math.max(news, clock + Math.floor(this.#outlook.patience)));
  }

  #shelfOf(lot: FloorLot): Shelf {
    return this.#shelves.get(lot.recipe)!.findLast((shelf) => shelf.longest >= lot.duration)!;
  }

  /** One for each shelf, the best first. */
  #offersFor(station: Station): Offer[] {
    const offers: Offer[] = [];
    this.#coolerStart = Infinity;
    for (const [recipe, shelves] of this.#shelves) {
      for (const shelf of shelves) this.#steps += 1 + shelf.freshen(station.clock);
      for (let lead = 0; lead < shelves.length; lead++) {
        const offer = shelves[lead]!.lots.length > 0 && this.#offer(station, recipe, shelves.slice(lead));
        if (offer) offers.push(offer);
      }
    }
    return offers.sort((a, b) => b.worth - a.worth);
  }

  /** Fills the oven from the first shelf, and tops it up with shorter lots that can afford the longer run. */
  #offer(station: Station, recipe: number, shelves: readonly Shelf[]): Offer | undefined {
    const { oven, clock } = station;
    const { floor, boards } = this.#timetable;
    const changeover = station.changeoverTo(recipe);
    const { longest } = shelves[0]!;
    const length = oven.overhead + longest;
    const start = station.startOf(floor.changeovers.time[changeover]!, length);
    if (start + length > (station.fixed?.pin?.start ?? Number.MAX_VALUE)) return undefined;

    const { forecast } = this.#outlook;
    const lots: FloorLot[] = [];
    const boardsLeft = new Map<number, number>();
    const span = { oven: oven.index, start, end: start + length };
    let room = oven.capacity;
    let burnIn = 0;
    let maxBurnIn = Infinity;
    for (const shelf of shelves) {
      for (let at = 0, passed = 0; at < shelf.lots.length && room > 0 && passed < MOST_PASSED_OVER; at++, passed++) {
        const lot = shelf.lots[at]!;
        this.#steps += 2;
        if (lot.size > room || lot.duration > maxBurnIn || burnIn > lot.maxDuration || !takes(oven, lot)) continue;
        const ownEnd = start + oven.overhead + lot.duration;
        const stake = stakeOf(lot);
        if (isBetterDeferred(stake, ownEnd, this.#outlook)) continue;
        if (shelf !== shelves[0] && lateCostAt(stake, span.end) > lateCostAt(stake, ownEnd)) continue;
        if (forecast && !stake.mustRun && forecast.worthOf(lot, start, shelf === shelves[0] ? ownEnd : span.end) <= 0)
          continue;
        const longer = Math.max(burnIn, lot.duration);
        if (longer + oven.calendar.heatAfter(start + oven.overhead + longer) > Math.min(maxBurnIn, lot.maxDuration)) {
          const cooler = oven.calendar.earliestStart(start + 1, 0, ownEnd - start, spareHeatOf(lot));
          this.#coolerStart = Math.min(this.#coolerStart, cooler);
          continue;
        }
        if (lot.board !== NO_BOARD) {
          const left = boardsLeft.get(lot.board) ?? boards.available(lot.board, span);
          boardsLeft.set(lot.board, left < lot.size ? left : left - lot.size);
          if (left < lot.size) continue;
        }
        lots.push(lot);
        room -= lot.size;
        burnIn = Math.max(burnIn, lot.duration);
        maxBurnIn = Math.min(maxBurnIn, lot.maxDuration);
        passed--;
      }
      if (lots.length === 0) return undefined;
    }

    const end = start + oven.overhead + burnIn;
    let worth = -floor.changeovers.cost[changeover]!;
    const nextLoad = floor.windows.nextInside(end);
    const freeAt = nextLoad < Infinity ? nextLoad : end;
    this.#steps += 10 + 3 * lots.length;
    if (forecast) {
      worth -= floor.ovenTimeRate * (end - start);
      for (const lot of lots) worth += forecast.worthOf(lot, start, end);
      // Once all lots have come, those that must run have nothing to wait for.
      if (worth < 0 && (this.#arrivals.nextTime() < Infinity || !lots.some((lot) => stakeOf(lot).mustRun)))
        return undefined;
      worth -= oven.capacity * forecast.rentOf(clock, freeAt);
      return { lots, worth: worth / Math.max(1, freeAt - clock) ** HASTE_WITH_RENT };
    }
    for (const lot of lots) {
      const ticks = oven.overhead + lot.duration;
      const share = ticks < end - start ? ticks / (end - start) : 1;
      worth += share * worthOfEnding(stakeOf(lot), end, this.#outlook) + this.#slotRate * lot.size * ticks;
    }
    return { lots, worth: worth / Math.max(1, freeAt - clock) };
  }

  #load(station: Station, lots: readonly FloorLot[]): boolean {
    const draft = this.#change.tryBatch(lots, station.oven, station.position);
    if (!draft) return false;
    this.#change.commit();
    for (const lot of lots) this.#shelfOf(lot).remove(lot);
    this.#steps += 20 * lots.length;
    station.pass(draft.end);
    this.#arrivals.follow(lots);
    return true;
  }
}
