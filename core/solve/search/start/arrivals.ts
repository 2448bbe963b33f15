import { firstWhere } from '../../../model/spans.js';
import type { FloorLot } from '../floor/floor.js';
import type { Timetable } from '../state/timetable.js';
import type { Station } from './stations.js';

/** The lots that a dispatching rule is yet to see. One with a previous step comes only when that has been loaded. */
export class Arrivals {
  /** Latest first. */
  readonly #queue: { readonly lot: FloorLot; readonly time: number }[];
  readonly #held: ReadonlySet<FloorLot>;

  constructor(
    private readonly timetable: Timetable,
    private readonly stations: readonly Station[],
    lots: readonly FloorLot[],
  ) {
    this.#held = new Set(lots.filter((lot) => timetable.readyAt(lot) === Infinity));
    this.#queue = lots
      .map((lot) => ({ lot, time: timetable.readyAt(lot) }))
      .filter(({ time }) => time < Infinity)
      .sort((a, b) => b.time - a.time);
  }

  /** When the next one comes after `skipped` others, or else the last. Infinity if there is none. */
  nextTime(skipped = 0): number {
    return this.#queue[Math.max(0, this.#queue.length - 1 - skipped)]?.time ?? Infinity;
  }

  pop(): FloorLot {
    return this.#queue.pop()!.lot;
  }

  add(lot: FloorLot, time: number): void {
    const place = firstWhere(this.#queue, (arrival) => arrival.time < time);
    this.#queue.splice(place, 0, { lot, time });
  }

  /** Expects the next steps of lots that have just been loaded. */
  follow(loaded: readonly FloorLot[]): void {
    for (const { next } of loaded) {
      if (!next || !this.#held.has(next)) continue;
      const time = this.timetable.readyAt(next);
      if (time === Infinity) continue;
      this.add(next, time);
      for (const station of this.stations) station.wakeBy(time);
    }
  }
}
