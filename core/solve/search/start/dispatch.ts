import { lateCostAt, NO_BOARD, takes, type FloorLot, type FloorOven } from '../floor/floor.js';
import { groupBy } from '../floor/group-by.js';
import type { Prospects } from '../floor/prospects.js';
import type { Batch } from '../state/batch.js';
import { Change } from '../state/change.js';
import type { Timetable } from '../state/timetable.js';
import { insertLots } from './insert.js';
import { WaitingList } from './waiting-list.js';

/** Lots that may be passed over in all. Shared among the decisions, it keeps the work in step with a huge job. */
const LOTS_PASSED_OVER = 10_000_000;
const LEAST_LOOKAHEAD = 60;

/** By the last start that is on time. Then lots that must run, and long and large ones, which are the hardest to fit. */
const byUrgency = (a: FloorLot, b: FloorLot): number =>
  a.due - a.duration - (b.due - b.duration) ||
  Number(b.mustRun) - Number(a.mustRun) ||
  b.duration - a.duration ||
  b.size - a.size;

const cheaperDeferred = (lot: FloorLot, end: number): boolean => !lot.mustRun && lateCostAt(lot, end) > lot.deferCost;

interface Station {
  readonly oven: FloorOven;
  /** When the supervisor next looks at it. */
  clock: number;
  /** Where its next batch goes. What stands from there on is pinned, or serves a pin. */
  position: number;
}

class Dispatcher {
  readonly #timetable: Timetable;
  readonly #change: Change;
  readonly #stations: Station[];
  /** Latest first. */
  readonly #arrivals: FloorLot[];
  readonly #waiting: WaitingList;
  readonly #waitingByRecipe: Map<number, WaitingList>;
  readonly #lookahead: number;

  constructor(timetable: Timetable, lots: readonly FloorLot[]) {
    const { floor } = timetable;
    const urgent = lots.toSorted(byUrgency);
    const ranksInRecipe = new Int32Array(floor.lots.length);
    this.#timetable = timetable;
    this.#change = new Change(timetable);
    this.#stations = floor.ovens.map((oven) => ({ oven, clock: floor.windows.nextInside(oven.readyAt), position: 0 }));
    this.#arrivals = lots.toSorted((a, b) => b.release - a.release);
    this.#waiting = new WaitingList(urgent, new Int32Array(floor.lots.length));
    this.#waitingByRecipe = new Map(
      [...groupBy(urgent, (lot) => lot.recipe)].map(([recipe, same]) => [recipe, new WaitingList(same, ranksInRecipe)]),
    );
    this.#lookahead = Math.max(LEAST_LOOKAHEAD, LOTS_PASSED_OVER / lots.length);
  }

  run(): void {
    for (;;) {
      const station = this.#stations.reduce((first, other) => (other.clock < first.clock ? other : first));
      if (station.clock === Infinity) return;
      while (this.#nextArrival() <= station.clock) {
        const lot = this.#arrivals.pop()!;
        this.#waiting.add(lot);
        this.#waitingByRecipe.get(lot.recipe)!.add(lot);
      }
      station.clock = this.#timetable.floor.windows.nextInside(this.#serve(station));
    }
  }

  #nextArrival(): number {
    return this.#arrivals.at(-1)?.release ?? Infinity;
  }

  #strike(lot: FloorLot): void {
    this.#waiting.delete(lot);
    this.#waitingByRecipe.get(lot.recipe)!.delete(lot);
  }

  /** Loads the oven if a waiting lot can start now. Returns when to look at it again. */
  #serve(station: Station): number {
    const { oven, clock, position } = station;
    const { floor, lines } = this.#timetable;
    const line = lines[oven.index]!;
    const fixed = line[position];
    if (fixed && fixed.start <= clock) {
      station.position++;
      return Math.max(clock, fixed.end);
    }
    let again = Math.min(this.#nextArrival(), fixed?.end ?? Infinity);
    const recipe = line[position - 1]?.recipe ?? oven.recipe;
    // Of each board type, a lot that has to wait: no lot at least as large and long need be tried.
    const waits = new Map<number, FloorLot>();
    let lot = this.#waiting.first();
    for (let passed = 0; lot && passed < this.#lookahead; lot = this.#waiting.after(lot), passed++) {
      if (cheaperDeferred(lot, clock + lot.duration) || clock + lot.duration > floor.horizon) this.#strike(lot);
      else if (takes(oven, lot) && !this.#waitsLike(lot, waits.get(lot.board))) {
        const draft = this.#propose(station, [lot]);
        const prompt = clock + floor.changeovers.time[floor.changeovers.pair(recipe, lot.recipe)]!;
        if (draft && draft.trialStart <= prompt) return Math.max(clock, this.#load(station, lot, draft));
        again = Math.min(again, draft?.trialStart ?? Infinity);
        waits.set(lot.board, lot);
      }
    }
    if (!lot) return again;
    // Lots further down come into view as other ovens are loaded.
    return this.#stations.reduce((first, other) => (other.clock > clock ? Math.min(first, other.clock) : first), again);
  }

  #waitsLike(lot: FloorLot, waiter: FloorLot | undefined): boolean {
    return waiter?.recipe === lot.recipe && waiter.size <= lot.size && waiter.duration <= lot.duration;
  }

  /** The batch with its trial times, if it can go next on the oven. */
  #propose({ oven, position }: Station, lots: readonly FloorLot[]): Batch | undefined {
    const change = this.#change;
    change.begin();
    const draft = change.open(oven, position);
    for (const lot of lots) {
      change.lift(lot);
      draft.add(lot);
    }
    return change.evaluate(Infinity) ? draft : undefined;
  }

  /** Fills the oven around the leader, and returns the batch's end. */
  #load(station: Station, leader: FloorLot, alone: Batch): number {
    const { oven } = station;
    const waiting = this.#waitingByRecipe.get(leader.recipe)!;
    const lots = [leader];
    const boardsTaken = new Map([[leader.board, leader.size]]);
    const start = Math.max(station.clock, alone.trialStart);
    let { size, duration: burnIn, maxDuration: maxBurnIn, due: firstDue } = leader;
    this.#strike(leader);

    const joins = (lot: FloorLot): boolean => {
      if (size + lot.size > oven.capacity || !takes(oven, lot) || lot.release > start) return false;
      if (lot.duration > maxBurnIn || burnIn > lot.maxDuration) return false;
      const end = start + oven.overhead + Math.max(burnIn, lot.duration);
      if (cheaperDeferred(lot, end)) return false;
      // A longer lot joins only if it makes no other lot late, or later.
      if (lot.duration > burnIn && (end > firstDue || !this.#startsBy(station, [...lots, lot], start))) return false;
      const boards = (boardsTaken.get(lot.board) ?? 0) + lot.size;
      return lot.board === NO_BOARD || this.#timetable.boards.hasFree(lot.board, boards, oven, start, end);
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
      firstDue = Math.min(firstDue, lot.due);
      boardsTaken.set(lot.board, (boardsTaken.get(lot.board) ?? 0) + lot.size);
      this.#strike(lot);
    }
    // Starting now instead of as early as the leader could may run into a pin. Lots that then stay out are inserted last.
    const draft = this.#propose(station, lots) ?? this.#propose(station, [leader])!;
    this.#change.commit();
    station.position++;
    return draft.end;
  }

  #startsBy(station: Station, lots: readonly FloorLot[], start: number): boolean {
    return (this.#propose(station, lots)?.trialStart ?? Infinity) <= start;
  }
}

/** From the last batch back, defers every batch that costs more to run than to defer. */
function deferLossMakers(timetable: Timetable): void {
  const change = new Change(timetable);
  let stepsLeft = LOTS_PASSED_OVER;
  for (const batch of timetable.lines.flat().sort((a, b) => b.end - a.end)) {
    const lots = batch.lots.slice(0, batch.count);
    if (batch.pin || lots.some((lot) => lot.mustRun)) continue;
    change.begin();
    change.remove(batch);
    for (const lot of lots) change.leaveOut(lot);
    if (change.evaluate(0) && change.cost < 0) change.commit();
    stepsLeft -= change.steps;
    change.steps = 0;
    if (stepsLeft < 0) break;
  }
  change.begin();
}

/** Plans the open lots around what the timetable holds, as a supervisor does by hand. */
export function dispatch(timetable: Timetable, { open }: Prospects): void {
  const lots = open.filter((lot) => timetable.isLeftOut(lot));
  new Dispatcher(timetable, lots).run();
  deferLossMakers(timetable);
  insertLots(
    timetable,
    lots.filter((lot) => lot.mustRun && timetable.isLeftOut(lot)),
  );
  timetable.recount();
}
