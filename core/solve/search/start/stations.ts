import type { FloorOven } from '../floor/floor.js';
import type { Batch } from '../state/batch.js';
import type { Timetable } from '../state/timetable.js';

/** An oven, as a dispatching rule sees it while it works forward in time. */
export class Station {
  /** When it is next looked at. */
  clock: number;
  /** Where its next batch goes. What stands from there on is pinned, or serves a pin. */
  position = 0;
  readonly #timetable: Timetable;
  /** It is not looked at before this, whatever happens. */
  #busyUntil: number;

  constructor(
    readonly oven: FloorOven,
    timetable: Timetable,
  ) {
    this.#timetable = timetable;
    this.clock = this.#busyUntil = timetable.floor.windows.nextInside(oven.readyAt);
  }

  /** Looks at it again at `time`, or as soon after as a crew is there. */
  sleepUntil(time: number): void {
    this.clock = this.#timetable.floor.windows.nextInside(Math.max(this.clock, time));
  }

  /** Goes on past a batch that stands at its position and ends at `end`. */
  pass(end: number): void {
    this.position++;
    this.sleepUntil(end);
    this.#busyUntil = this.clock;
  }

  /** Looks at it again by `time` if it is idle, since a lot will be ready then. */
  wakeBy(time: number): void {
    this.clock = Math.min(this.clock, this.#timetable.floor.windows.nextInside(Math.max(time, this.#busyUntil)));
  }

  /** Sleeps until a loader is free, if none is now. */
  waitsForLoader(): boolean {
    const free = this.#timetable.boards.noLoaderUntil(this.oven, this.clock);
    if (free === this.clock) return false;
    this.sleepUntil(free);
    return true;
  }

  /** The batch that the next one must come before, if any. */
  get fixed(): Batch | undefined {
    return this.#timetable.lines[this.oven.index]![this.position];
  }

  /** The changeover into a recipe, as an index to `Changeovers`. */
  changeoverTo(recipe: number): number {
    const previous = this.#timetable.lines[this.oven.index]![this.position - 1];
    return this.#timetable.floor.changeovers.pair(previous?.recipe ?? this.oven.recipe, recipe);
  }

  /** The first start from now on, boards and pins aside. */
  startOf(changeoverTicks: number, length: number, spareHeat = Infinity): number {
    const { oven } = this;
    const free = Math.max(this.#timetable.lines[oven.index]![this.position - 1]?.end ?? -Infinity, oven.readyAt);
    for (let time = Math.max(this.clock, free + changeoverTicks); ;) {
      const start = oven.calendar.earliestStart(time, changeoverTicks, length, spareHeat);
      time = this.#timetable.boards.noLoaderUntil(oven, start);
      if (time === start) return start;
    }
  }
}

/** The first time after `now` at which one of them is looked at. */
export const nextClock = (stations: readonly Station[], now = -Infinity): number =>
  stations.reduce((first, { clock }) => (clock > now ? Math.min(first, clock) : first), Infinity);

/** Each oven as it comes free, in order of time. The caller loads it or puts it to sleep. */
export function* freeStations(stations: readonly Station[]): Generator<Station, void> {
  for (let now = nextClock(stations); now < Infinity; now = nextClock(stations)) {
    for (const station of stations) {
      while (station.clock === now && station.fixed && station.fixed.start <= now) station.pass(station.fixed.end);
    }
    for (const station of stations) if (station.clock === now && !station.waitsForLoader()) yield station;
  }
}
