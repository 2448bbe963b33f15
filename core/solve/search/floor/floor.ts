import { ProblemIndex } from '../../../model/problem-index.js';
import {
  makespanRate,
  ovenTimeRate,
  recipeOf,
  releaseOf,
  sizeOf,
  soonestEndOf,
  type Lot,
  type Problem,
} from '../../../model/problem.js';
import { Calendar, SpanTable } from './calendar.js';
import { Changeovers, NO_RECIPE } from './changeovers.js';
import { linkSteps } from './steps.js';

/** The board type of a lot whose boards cannot run short. */
export const NO_BOARD = -1;

/** What it costs when a lot is late or left out. */
export interface Stake {
  /** Infinity when lateness is free. */
  readonly due: number;
  readonly lateFee: number;
  readonly lateRate: number;
  /** A second rate, from an earlier time. A lot with only one has it as its `lateRate`. */
  readonly waitRate: number;
  readonly waitsFrom: number;
  readonly mustRun: boolean;
  /** 0 for a lot that must run. */
  readonly deferCost: number;
}

/** A lot with every default filled in and every name numbered. */
export interface FloorLot extends Stake {
  readonly index: number;
  readonly id: string;
  readonly duration: number;
  readonly maxDuration: number;
  /** Also no sooner than its earlier steps could be through. */
  readonly release: number;
  readonly size: number;
  readonly recipe: number;
  readonly board: number;
  /** A bit for each qualified oven. None when all are. */
  readonly ovenBits: Int32Array | undefined;
  readonly pinned: boolean;
  /** Its steps, where neither is pinned. A pinned one shows in `release` or `deadline` instead. */
  readonly previous: FloorLot | undefined;
  readonly next: FloorLot | undefined;
  /** After the end of `previous`. */
  readonly gap: number;
  /** Finite only where a later step is pinned. The lot then has to be in the plan, and to end by this time. */
  readonly deadline: number;
  /** About what hangs on it and its later steps together, if it has any. It steers the search, and prices nothing. */
  readonly chain: Stake | undefined;
}

export interface FloorOven {
  readonly index: number;
  readonly id: string;
  readonly capacity: number;
  readonly readyAt: number;
  readonly overhead: number;
  readonly loadTime: number;
  readonly staysHot: boolean;
  readonly recipe: number;
  readonly calendar: Calendar;
}

/** Boards of a type that can run short, while they are out of service. */
export interface Outage {
  readonly board: number;
  readonly boards: number;
  readonly start: number;
  readonly end: number;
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
  readonly outages: readonly Outage[];
  /** Infinity unless they can run short. */
  readonly loaders: number;
  /** Whether any lot has a `previous`. */
  readonly hasSteps: boolean;
  readonly horizon: number;
  readonly makespanRate: number;
  readonly ovenTimeRate: number;
}

export const qualifies = ({ ovenBits }: FloorLot, { index }: FloorOven): boolean =>
  ovenBits === undefined || (ovenBits[index >> 5]! & (1 << index)) !== 0;

/** Whether the oven can hold the lot, time and boards aside. */
export const takes = (oven: FloorOven, lot: FloorLot): boolean => lot.size <= oven.capacity && qualifies(lot, oven);

export const stakeOf = (lot: FloorLot): Stake => lot.chain ?? lot;

/** How much more burn-in the lot tolerates than it needs. */
export const spareHeatOf = (lot: FloorLot): number => lot.maxDuration - lot.duration;

export const lateCostAt = (lot: Stake, end: number): number =>
  (end > lot.due ? lot.lateFee + lot.lateRate * (end - lot.due) : 0) +
  (lot.waitRate > 0 && end > lot.waitsFrom ? lot.waitRate * (end - lot.waitsFrom) : 0);

function delayTerms(lot: Lot): Omit<Stake, 'mustRun' | 'deferCost'> {
  const { due = Infinity, lateFee = 0, lateRate = 0, waitRate = 0 } = lot;
  const waitsFrom = soonestEndOf(lot);
  if (due < Infinity && lateFee + lateRate > 0) return { due, lateFee, lateRate, waitRate, waitsFrom };
  if (waitRate > 0) return { due: waitsFrom, lateFee: 0, lateRate: waitRate, waitRate: 0, waitsFrom };
  return { due: Infinity, lateFee, lateRate, waitRate, waitsFrom };
}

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
  // Boards that are out of service are as good as held by a pin.
  for (const { type, count } of index.problem.boardDowntime ?? []) inPins.set(type, (inPins.get(type) ?? 0) + count);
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
    loadTime: oven.loadTime ?? 0,
    staysHot: oven.staysHot ?? false,
    recipe: oven.recipe === undefined ? NO_RECIPE : recipes.get(oven.recipe)!,
    calendar: new Calendar(windows, index.downtime(oven.id), horizon, oven.staysHot),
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
    ...delayTerms(lot),
    mustRun: lot.deferCost === undefined,
    deferCost: lot.deferCost ?? 0,
    board: lot.board === undefined ? NO_BOARD : (boards.get(lot.board) ?? NO_BOARD),
    ovenBits: ovenBitsOf(lot),
    pinned: pinned.has(lot.id),
    previous: undefined,
    next: undefined,
    gap: 0,
    deadline: Infinity,
    chain: undefined,
  }));
  const lotsById = new Map(lots.map((lot) => [lot.id, lot]));
  linkSteps(index, lotsById);
  const { loaders = Infinity, boardDowntime = [] } = problem;
  return {
    problem,
    lots,
    lotsById,
    ovens,
    ovensById,
    changeovers: new Changeovers(problem.changeovers ?? [], recipes),
    windows,
    boardStock: [...boards.keys()].map((board) => index.boardStock.get(board)!),
    outages: boardDowntime
      .filter(({ type, from, to }) => boards.has(type) && from < to)
      .map(({ type, count, from, to }) => ({ board: boards.get(type)!, boards: count, start: from, end: to })),
    loaders: loaders < ovens.filter((oven) => oven.loadTime > 0).length ? loaders : Infinity,
    hasSteps: lots.some((lot) => lot.previous),
    horizon,
    makespanRate: makespanRate(problem),
    ovenTimeRate: ovenTimeRate(problem),
  };
}
