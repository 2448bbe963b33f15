import type { Batch } from './plan.js';
import type { ProblemIndex } from './problem-index.js';
import { burnInTime, delayCost, mostBurnIn, recipeOf, releaseOf, sizeOf, slotsTaken, type Lot } from './problem.js';

/** What follows from a batch's lots, wherever and whenever it runs. */
export interface Load {
  readonly lots: readonly string[];
  readonly members: readonly Lot[];
  readonly recipe: string;
  readonly burnIn: number;
  readonly mostBurnIn: number;
  readonly slots: number;
  readonly lastToArrive: Lot;
  /** Only the types whose stock is limited. */
  readonly boards: ReadonlyMap<string, number>;
  /** The members that pay for being late. */
  readonly dated: readonly Lot[];
  /** The members that have an earlier or a later step. */
  readonly chained: readonly Lot[];
}

/** A load in an oven's queue. */
export interface Booking extends Omit<Batch, 'lots'> {
  readonly load: Load;
  /** A `loaded` batch is a fact. A `pinned` one moves only when the operator moves it, and a `free` one gives way. */
  readonly hold: 'free' | 'pinned' | 'loaded';
}

/** Each oven's bookings, in the order that they run. */
export type Queues = ReadonlyMap<string, readonly Booking[]>;

export function loadOf(index: ProblemIndex, members: readonly Lot[]): Load {
  const boards = new Map<string, number>();
  for (const lot of members) {
    if (lot.board !== undefined && index.boardStock.has(lot.board)) {
      boards.set(lot.board, (boards.get(lot.board) ?? 0) + sizeOf(lot));
    }
  }
  return {
    lots: members.map(({ id }) => id),
    members,
    recipe: recipeOf(members[0]!),
    burnIn: burnInTime(members),
    mostBurnIn: mostBurnIn(members),
    slots: slotsTaken(members),
    lastToArrive: members.reduce((a, b) => (releaseOf(b) > releaseOf(a) ? b : a)),
    boards,
    dated: members.filter((lot) => delayCost(lot, Number.MAX_SAFE_INTEGER) > 0),
    chained: members.filter(({ id, after }) => after ?? index.nextSteps.has(id)),
  };
}

export const batchOf = ({ oven, start, end, load }: Booking): Batch => ({ oven, start, end, lots: load.lots });
