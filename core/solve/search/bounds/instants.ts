import { NO_BOARD } from '../floor/floor.js';
import { greatestCommonDivisor, type Basis } from './basis.js';

const MOST_INSTANTS = 400;
const FEWEST_INSTANTS = 30;
/** Lots times instants: the most work of one pricing. */
const MOST_PAIRS = 500_000;
const MOST_BOARD_TYPES = 300;

/** Resource 0 is the slots of all ovens together. The others are board types. */
export const SLOTS = 0;

/** Evenly spaced instants from 0 on, and what the floor has free at each. */
export interface Instants {
  readonly count: number;
  readonly stepTicks: number;
  readonly resources: number;
  /** The board types that have a resource, in its order. */
  readonly boards: readonly number[];
  /** By board type: its resource, or `SLOTS` if it has none. */
  readonly resourceOfBoard: Int32Array;
  /** By resource, then instant: what the pins and outages leave. */
  readonly supply: Float64Array;
  /** By instant, and one more: the first start in a load window after the instant before. */
  readonly firstStart: Float64Array;
}

/** A batch covers whole steps only, so a step that divides every length loses nothing. */
function stepFor({ demands }: Basis, spanTicks: number): number {
  const count = Math.max(FEWEST_INSTANTS, Math.min(MOST_INSTANTS, MOST_PAIRS / demands.length));
  const wanted = Math.ceil(spanTicks / count);
  const divisor = demands.reduce((common, { length }) => greatestCommonDivisor(common, length), 0);
  for (let step = wanted; step <= 2 * wanted && step < wanted + 10_000; step++) if (divisor % step === 0) return step;
  return wanted;
}

export function instantsOver(basis: Basis, spanTicks: number): Instants {
  const { floor, pins, blocked } = basis.prospects;
  const stepTicks = stepFor(basis, spanTicks);
  const count = Math.ceil(spanTicks / stepTicks);
  const pressure = floor.boardStock.map(() => 0);
  for (const { lot, length } of basis.demands) {
    if (lot.board !== NO_BOARD) pressure[lot.board]! += (lot.size * length) / (floor.boardStock[lot.board]! + 1);
  }
  const boards = [...pressure.keys()].sort((a, b) => pressure[b]! - pressure[a]!).slice(0, MOST_BOARD_TYPES);
  const resourceOfBoard = new Int32Array(pressure.length);
  const supply = new Float64Array((boards.length + 1) * count);
  const add = (resource: number, from: number, to: number, amount: number): void => {
    const last = Math.min(count, Math.ceil(to / stepTicks));
    for (let at = Math.max(0, Math.ceil(from / stepTicks)); at < last; at++) supply[resource * count + at]! += amount;
  };
  for (const { index, readyAt, capacity } of floor.ovens) {
    add(SLOTS, readyAt, Infinity, capacity);
    for (const [from, to] of blocked[index]!) add(SLOTS, Math.max(from, readyAt), to, -capacity);
  }
  boards.forEach((board, at) => {
    resourceOfBoard[board] = at + 1;
    add(at + 1, 0, Infinity, floor.boardStock[board]!);
  });
  for (const { board, boards: count, start, end } of floor.outages) {
    if (resourceOfBoard[board] !== SLOTS) add(resourceOfBoard[board]!, start, end, -count);
  }
  for (const { start, end, lots } of pins) {
    for (const { board, size } of lots) {
      if (board !== NO_BOARD && resourceOfBoard[board] !== SLOTS) add(resourceOfBoard[board]!, start, end, -size);
    }
  }
  return {
    count,
    stepTicks,
    resources: boards.length + 1,
    boards,
    resourceOfBoard,
    supply: supply.map((amount) => Math.max(0, amount)),
    firstStart: Float64Array.from({ length: count + 1 }, (_, at) => floor.windows.nextInside((at - 1) * stepTicks + 1)),
  };
}
