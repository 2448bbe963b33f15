import { textOf, type Cell, type Row } from '../table/table.js';
import { readDuration } from '../values/duration.js';
import { isNothing } from '../values/marks.js';
import { isDate, readTimeOfDay } from '../values/moment.js';
import { Unreadable } from '../values/unreadable.js';
import type { Hints } from './hints.js';
import type { Field } from './mapping.js';
import type { Question } from './reading.js';

/** A column while it is being decided what it holds. */
export interface Claim {
  readonly index: number;
  readonly name: string;
  /** Its first cells that hold anything, and the rows that they are in. */
  readonly cells: readonly Cell[];
  readonly rows: readonly Row[];
  field?: Field;
  /** How it came by its field. `loose`: by a name that can also mean something else. `new`: by a word in its name. */
  basis?: 'given' | 'known' | 'loose' | 'new';
  rank: number;
  hints: Hints;
  question?: Question;
  note?: string;
}

const CELLS_SAMPLED = 200;

export function blankClaims(names: readonly string[], body: readonly Row[]): Claim[] {
  const claims = names.map((name, index) => ({
    name,
    index,
    cells: [] as Cell[],
    rows: [] as Row[],
    rank: 0,
    hints: {},
  }));
  for (const row of body) {
    for (let at = Math.min(row.cells.length, claims.length); at--;) {
      const { cells, rows } = claims[at]!;
      if (cells.length < CELLS_SAMPLED && !isNothing(row.cells[at]!)) rows[cells.push(row.cells[at]!) - 1] = row;
    }
  }
  return claims;
}

/** Whether at least half of a column's cells are so. One odd cell does not change what a column is. */
export const mostly = (claim: Claim | undefined, isSo: (cell: Cell) => boolean): boolean =>
  claim !== undefined && claim.cells.length > 0 && claim.cells.filter(isSo).length * 2 >= claim.cells.length;

export const isSpan = (cell: Cell): boolean => !(readDuration(cell, {}, 'point') instanceof Unreadable);

export const isBareNumber = (cell: Cell): boolean =>
  typeof cell === 'string' ? /^[+-]?[\d.,]+$/.test(cell) : cell.kind === 'number' && cell.spelled === undefined;

/** A time that a clock shows, written so that it can be nothing but that or a length of time. */
export function isClock(cell: Cell): boolean {
  if (typeof cell !== 'string' && cell.kind !== 'number') return cell.value <= 1;
  return (
    /[:时時시]|\dh\d|[ap]\.?m|^0\d{3}/i.test(textOf(cell)) &&
    !isDate(cell) &&
    !(readTimeOfDay(cell) instanceof Unreadable)
  );
}

/** Digits that could be a time of day: `1430`, `600`, `14.30`, or a part of a day. */
export const couldBeClock = (cell: Cell): boolean =>
  isClock(cell) ||
  (/^(\d{3,6}|0|\d\d?\.\d\d|0[.,]\d{3,})$/.test(textOf(cell)) &&
    !(readTimeOfDay(cell, textOf(cell).length > 4 ? 6 : 4) instanceof Unreadable));

/** The minutes in each of a column's cells, by its own hints unless others are given. */
export const minutesIn = (claim: Claim, hints = claim.hints): Map<Row, number> =>
  new Map(
    claim.cells.flatMap((cell, at) => {
      const minutes = readDuration(cell, hints, 'point');
      return minutes instanceof Unreadable ? [] : [[claim.rows[at]!, minutes] as const];
    }),
  );

export function drop(claim: Claim, note?: string): void {
  Object.assign(claim, { field: undefined, basis: undefined, hints: {}, note });
}

/** Leaves a column unread until the user says what it holds. Each choice is an answer, with its label. */
export function ask(claim: Claim, message: string, choices: readonly (readonly [string, string])[]): void {
  drop(claim);
  const all = [...choices, ['ignore', 'Do not use it'] as const].map(([value, label]) => ({ value, label }));
  claim.question = { setting: 'columns', column: claim.name, message, choices: all };
}
