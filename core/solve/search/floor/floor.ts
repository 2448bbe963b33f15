import { ProblemIndex } from '../../../model/problem-index.js';
import {
  makespanRate,
  ovenTimeRate,
  recipeOf,
  releaseOf,
  sizeOf,
  type Lot,
  type Problem,
} from '../../../model/problem.js';
import { Calendar, SpanTable } from './calendar.js';
import { Changeovers, NO_RECIPE } from './changeovers.js';

/** The board type of a lot whose boards cannot run short. */
export const NO_BOARD = -1;

/** A lot with every default filled in and every name numbered. */
export interface FloorLot {
  readonly index: number;
  readonly id: string;
  readonly duration: number;
  readonly maxDuration: number;
  readonly release: number;
  readonly size: number;
  readonly recipe: number;
  /** Infinity when lateness is free. */
  readonly due: number;
  readonly lateFee: number;
  readonly lateRate: number;
  readonly mustRun: boolean;
  /** 0 for a lot that must run. */
  readonly deferCost: number;
  readonly board: number;
  /** A bit for each qualified oven. None when all are. */
  readonly ovenBits: Int32Array | undefined;
  readonly pinned: boolean;
}

export interface FloorOven {
  readonly index: number;
  readonly id: string;
  readonly capacity: number;
  readonly readyAt: number;
  readonly overhead: number;
  readonly recipe: number;
  readonly calendar: Calendar;
}

/** A problem in the form that the search reads fastest. */
export interface Floor {
  readonly problem: Problem;
  readonly lots: readonly FloorLot[];
  readonly lotsById: ReadonlyMap<string, FloorLot>;
  readonly ovens: readonly FloorOven[];
  readonly ovensById: ReadonlyMap<string, FloorOven>;
  readonly changeovers: Changeovers;
  readonly windows: SpanTable;
  /** By board type, of those that can run short. */
  readonly boardStock: readonly number[];
  readonly horizon: number;
  readonly makespanRate: number;
  readonly ovenTimeRate: number;
}

export const qualifies = ({ ovenBits }: FloorLot, { index }: FloorOven): boolean =>
  ovenBits === undefined || (ovenBits[index >> 5]! & (1 << index)) !== 0;

/** Whether the oven can hold the lot, time and boards aside. */
export const takes = (oven: FloorOven, lot: FloorLot): boolean => lot.size <= oven.capacity && qualifies(lot, oven);

export const lateCostAt = (lot: FloorLot, end: number): number =>
  end > lot.due ? lot.lateFee + lot.lateRate * (end - lot.due) : 0;

/** The board types of which the ovens could hold more at once than are in stock. */
function scarceBoards(index: ProblemIndex, pinned: ReadonlySet<string>): string[] {
  const slots = index.problem.ovens.reduce((sum, oven) => sum + oven.capacity, 0);
  const wanted = new Map<string | undefined, number>();
  // A running batch may be over its oven's capacity.
  const inPins = new Map<string | undefined, number>();
  for (const lot of index.problem.lots) {
    const tally = pinned.has(lot.id) ? inPins : wanted;
    tally.set(lot.board, (tally.get(lot.board) ?? 0) + sizeOf(lot));
  }
  const mostInUse = (board: string): number => Math.min(slots, wanted.get(board) ?? 0) + (inPins.get(board) ?? 0);
  return [...index.boardStock].filter(([board, stock]) => mostInUse(board) > stock).map(([board]) => board);
}

/** Lots with the same list of ovens share their bits. */
function ovenBitsReader(ovensById: ReadonlyMap<string, FloorOven>): (lot: Lot) => Int32Array | undefined {
  const known = new Map<string, Int32Array>();
  return ({ ovens }) => {
    if (!ovens) return undefined;
    const indexes = ovens.map((id) => ovensById.get(id)!.index);
    const key = indexes.join();
    if (!known.has(key)) {
      const bits = new Int32Array((ovensById.size + 31) >> 5);
      for (const index of indexes) bits[index >> 5]! |= 1 << index;
      known.set(key, bits);
    }
    return known.get(key);
  };
}

const numbered = (names: Iterable<string>, first: number): Map<string, number> =>
  new Map([...new Set(names)].map((name, at) => [name, first + at]));

export function toFloor(problem: Problem): Floor {
  const index = ProblemIndex.of(problem);
  const horizon = problem.horizon ?? Infinity;
  const pinned = new Set(problem.pinned?.flatMap((pin) => pin.lots));
  const recipes = numbered([...problem.lots.map(recipeOf), ...problem.ovens.flatMap(({ recipe }) => recipe ?? [])], 1);
  const boards = numbered(scarceBoards(index, pinned), 0);
  const windows = new SpanTable(
    index.loadWindows.filter(([, to]) => to > 0).map(([from, to]) => [Math.max(0, from), to]),
  );
  const ovens = problem.ovens.map((oven, at): FloorOven => ({
    index: at,
    id: oven.id,
    capacity: oven.capacity,
    readyAt: oven.readyAt ?? 0,
    overhead: oven.overhead ?? 0,
    recipe: oven.recipe === undefined ? NO_RECIPE : recipes.get(oven.recipe)!,
    calendar: new Calendar(windows, index.downtime(oven.id), horizon),
  }));
  const ovensById = new Map(ovens.map((oven) => [oven.id, oven]));
  const ovenBitsOf = ovenBitsReader(ovensById);
  const lots = problem.lots.map((lot, at): FloorLot => ({
    index: at,
    id: lot.id,
    duration: lot.duration,
    maxDuration: lot.maxDuration ?? Infinity,
    release: Math.max(0, releaseOf(lot)),
    size: sizeOf(lot),
    recipe: recipes.get(recipeOf(lot))!,
    due: lot.lateFee || lot.lateRate ? (lot.due ?? Infinity) : Infinity,
    lateFee: lot.lateFee ?? 0,
    lateRate: lot.lateRate ?? 0,
    mustRun: lot.deferCost === undefined,
    deferCost: lot.deferCost ?? 0,
    board: lot.board === undefined ? NO_BOARD : (boards.get(lot.board) ?? NO_BOARD),
    ovenBits: ovenBitsOf(lot),
    pinned: pinned.has(lot.id),
  }));
  return {
    problem,
    lots,
    lotsById: new Map(lots.map((lot) => [lot.id, lot])),
    ovens,
    ovensById,
    changeovers: new Changeovers(problem.changeovers ?? [], recipes),
    windows,
    boardStock: [...boards.keys()].map((board) => index.boardStock.get(board)!),
    horizon,
    makespanRate: makespanRate(problem),
    ovenTimeRate: ovenTimeRate(problem),
  };
}
