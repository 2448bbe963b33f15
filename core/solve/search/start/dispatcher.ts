import { lateCostAt, NO_BOARD, spareHeatOf, stakeOf, takes, type FloorLot, type Stake } from '../floor/floor.js';
import { groupBy } from '../floor/group-by.js';
import type { Batch } from '../state/batch.js';
import { Change } from '../state/change.js';
import type { Timetable } from '../state/timetable.js';
import { Arrivals } from './arrivals.js';
import { freeStations, nextClock, Station } from './stations.js';
import { WaitingList } from './waiting-list.js';

/** Lots that may be passed over in all. Shared among the decisions, it keeps the work in step with a huge job. */
const LOTS_PASSED_OVER = 10_000_000;
const LEAST_LOOKAHEAD = 60;

const cheaperDeferred = (lot: Stake, end: number): boolean => !lot.mustRun && lateCostAt(lot, end) > lot.deferCost;

/** The supervisor's rule: when an oven frees up, fill it with the most urgent compatible lots that are waiting. */
export class Dispatcher {
  readonly #timetable: Timetable;
  readonly #change: Change;
  readonly #stations: Station[];
  readonly #arrivals: Arrivals;
  readonly #waiting: WaitingList;
  readonly #waitingByRecipe: Map<number, WaitingList>;
  readonly #lookahead: number;

  /** `urgent` holds the lots to plan, most urgent first. */
  constructor(timetable: Timetable, urgent: readonly FloorLot[]) {
    const { floor } = timetable;
    const ranksInRecipe = new Int32Array(floor.lots.length);
    this.#timetable = timetable;
    this.#change = new Change(timetable);
    this.#stations = floor.ovens.map((oven) => new Station(oven, timetable));
    this.#arrivals = new Arrivals(timetable, this.#stations, urgent);
    this.#waiting = new WaitingList(urgent, new Int32Array(floor.lots.length));
    this.#waitingByRecipe = new Map(
      [...groupBy(urgent, (lot) => lot.recipe)].map(([recipe, same]) => [recipe, new WaitingList(same, ranksInRecipe)]),
    );
    this.#lookahead = Math.max(LEAST_LOOKAHEAD, LOTS_PASSED_OVER / urgent.length);
  }

  run(): void {
    for (const station of freeStations(this.#stations)) {
      while (this.#arrivals.nextTime() <= station.clock) {
        const lot = this.#arrivals.pop();
        this.#waiting.add(lot);
        this.#waitingByRecipe.get(lot.recipe)!.add(lot);
      }
      this.#serve(station);
    }
  }

  /** A lot that waits for boards waits on every oven, so it is put aside until they are back. */
  #putAside(lot: FloorLot, time: number): void {
    this.#strike(lot);
    this.#arrivals.add(lot, time);
  }

  #strike(lot: FloorLot): void {
    this.#waiting.delete(lot);
    this.#waitingByRecipe.get(lot.recipe)!.delete(lot);
  }

  /** Loads the oven if a waiting lot can start now. */
  #serve(station: Station): void {
    const { oven, clock, fixed } = station;
    const { floor, boards } = this.#timetable;
    let again = fixed?.end ?? Infinity;
    let lot = this.#waiting.first();
    let passed = 0;
    for (; lot && passed < this.#lookahead; lot = this.#waiting.after(lot), passed++) {
      const end = clock + lot.duration;
      if (cheaperDeferred(stakeOf(lot), end) || end > floor.horizon) this.#strike(lot);
      else if (takes(oven, lot)) {
        const ticks = floor.changeovers.time[station.changeoverTo(lot.recipe)]!;
        const length = oven.overhead + lot.duration;
        const start = station.startOf(ticks, length, spareHeatOf(lot));
        if (start > clock + ticks) {
          again = Math.min(again, start);
          continue;
        }
        const boardsBack = lot.board === NO_BOARD ? start : boards.shortUntil(lot, oven, start, start + length);
        if (boardsBack > start) this.#putAside(lot, boardsBack);
        else if (start + length <= (fixed?.pin?.start ?? Infinity) && this.#propose(station, [lot])) {
          return station.pass(this.#load(station, lot, start));
        }
      }
    }
    // An oven that could use none of many lots is not looked at again for each single one that arrives.
    const arrival = this.#arrivals.nextTime(passed >> 3);
    // Lots further down come into view as other ovens are loaded.
    station.sleepUntil(Math.min(again, arrival, lot ? nextClock(this.#stations, clock) : Infinity));
  }

  /** The batch with its trial times, if it can go next on the oven. */
  #propose({ oven, position }: Station, lots: readonly FloorLot[]): Batch | undefined {
    return this.#change.tryBatch(lots, oven, position);
  }

  /** Fills the oven around the leader, and returns the batch's end. */
  #load(station: Station, leader: FloorLot, start: number): number {
    const { oven } = station;
    const waiting = this.#waitingByRecipe.get(leader.recipe)!;
    const lots = [leader];
    const boardsTaken = new Map([[leader.board, leader.size]]);
    let { size, duration: burnIn, maxDuration: maxBurnIn } = leader;
    let firstDue = stakeOf(leader).due;
    this.#strike(leader);

    const joins = (lot: FloorLot): boolean => {
      if (size + lot.size > oven.capacity || !takes(oven, lot) || this.#timetable.readyAt(lot) > start) return false;
      const end = start + oven.overhead + Math.max(burnIn, lot.duration);
      const heat = Math.max(burnIn, lot.duration) + oven.calendar.heatAfter(end);
      if (heat > Math.min(maxBurnIn, lot.maxDuration) || cheaperDeferred(stakeOf(lot), end)) return false;
      // A longer lot joins only if it makes no other lot late, or later.
      if (lot.duration > burnIn && (end > firstDue || !this.#startsBy(station, [...lots, lot], start))) return false;
      const need = { board: lot.board, size: (boardsTaken.get(lot.board) ?? 0) + lot.size };
      return lot.board === NO_BOARD || this.#timetable.boards.shortUntil(need, oven, start, end) === start;
    };
    let passed = 0;
    for (let lot = waiting.first(); lot && size < oven.capacity && passed < this.#lookahead; lot = waiting.after(lot)) {
      if (!joins(lot)) {
        passed++;
        continue;
      }
      lots.push(lot);
      size += lot.size;
      burnIn = Math.max(burnIn, lot.duration);
      maxBurnIn = Math.min(maxBurnIn, lot.maxDuration);
      firstDue = Math.min(firstDue, stakeOf(lot).due);
      boardsTaken.set(lot.board, (boardsTaken.get(lot.board) ?? 0) + lot.size);
      this.#strike(lot);
    }
    // Starting now instead of as early as the leader could may run into a pin. Lots that then stay out are inserted last.
    const draft = this.#propose(station, lots) ?? this.#propose(station, [leader])!;
    this.#change.commit();
    this.#arrivals.follow(lots);
    return draft.end;
  }

  #startsBy(station: Station, lots: readonly FloorLot[], start: number): boolean {
    return (this.#propose(station, lots)?.trialStart ?? Infinity) <= start;
  }
}
