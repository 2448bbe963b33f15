import type { ProblemIndex } from '../../model/problem-index.js';
import type { Booking } from './load.js';

export interface Shortage {
  readonly board: string;
  readonly inUse: number;
  readonly stock: number;
  /** When boards of that type next come back; Infinity if the batch alone exceeds the stock. */
  readonly until: number;
}

/** Who holds which boards when. An oven's own batches never overlap, so only the other ovens count against a batch. */
export class BoardUse {
  readonly #holders = new Map<string, Booking[]>();

  constructor(private readonly index: ProblemIndex) {}

  add(booking: Booking): void {
    for (const board of booking.load.boards.keys()) {
      const holders = this.#holders.get(board) ?? [];
      holders.push(booking);
      this.#holders.set(board, holders);
    }
  }

  /** `replaced` holds the new queues of the ovens that a trial has already changed. */
  shortage(wanted: Booking, replaced?: ReadonlyMap<string, readonly Booking[]>): Shortage | undefined {
    if (wanted.end <= wanted.start) return undefined;
    const overlaps = (other: Booking): boolean =>
      other.start < wanted.end && wanted.start < other.end && other.oven !== wanted.oven;
    for (const [board, needed] of wanted.load.boards) {
      const stock = this.index.boardStock.get(board)!;
      if (needed > stock) return { board, inUse: needed, stock, until: Infinity };
      const others = (this.#holders.get(board) ?? []).filter((other) => overlaps(other) && !replaced?.has(other.oven));
      for (const queue of replaced?.values() ?? []) {
        others.push(...queue.filter((other) => overlaps(other) && other.load.boards.has(board)));
      }
      // Use only rises when a batch starts, so those are the moments to look at.
      for (const { start } of others) {
        const moment = Math.max(start, wanted.start);
        let inUse = needed;
        let until = Infinity;
        for (const other of others) {
          if (other.start > moment || other.end <= moment) continue;
          inUse += other.load.boards.get(board)!;
          until = Math.min(until, other.end);
        }
        if (inUse > stock) return { board, inUse, stock, until };
      }
    }
    return undefined;
  }
}
