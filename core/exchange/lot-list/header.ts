import { InputError } from '../../model/input-error.js';
import { columnLetter, textOf, type Row, type Table } from '../table/table.js';
import { isLowerRow, isUpperRow, isValue, joinedNames } from './header-rows.js';
import { nameKey, type Mapping } from './mapping.js';
import { LONGEST_NAME } from './name-parts.js';
import type { Vocabulary } from './vocabulary.js';

export interface Header {
  /** The row's number in the file, or 0 when the list has no header. */
  readonly row: number;
  /** One for each column, all different. */
  readonly names: readonly string[];
  /** The rows that it takes. A mapping may name a column by its text in any of them. */
  readonly rows: readonly Row[];
  /** The index in the table's rows at which the lots begin. */
  readonly bodyFrom: number;
  /** How surely it is the header of a lot list. */
  readonly score: number;
}

const ROWS_SEARCHED = 100;
const MOST_ROWS = 4;
const MAPPED_SCORE = 1000;

const textsOf = (row: Row): string[] => row.cells.map(textOf);
const filled = (row: Row): number => row.cells.filter((cell) => cell !== '').length;

function scoreOf(
  { names, rows }: Pick<Header, 'names' | 'rows'>,
  vocabulary: Vocabulary,
  mappings: readonly Mapping<string>[],
): number {
  const weights = new Map<string, number>();
  for (const name of names) {
    const { field, isLoose } = vocabulary.recognise(name) ?? {};
    if (field) weights.set(field, Math.max(weights.get(field) ?? 0, (isLoose ? 1 : 2) * (field === 'id' ? 2 : 1)));
  }
  const keys = new Set(mappings.length > 0 ? [...names, ...rows.flatMap(textsOf)].map(nameKey) : []);
  const mapped = mappings.map(({ columns = [] }) =>
    columns.every(({ name }) => keys.has(nameKey(name))) ? MAPPED_SCORE * columns.length : 0,
  );
  return [...weights.values()].reduce((sum, weight) => sum + weight, Math.max(0, ...mapped));
}

function distinct(names: readonly string[], width: number): string[] {
  const counts = new Map<string, number>();
  return Array.from({ length: width }, (_, at) => {
    const name = names[at]?.slice(0, LONGEST_NAME) || `Column ${columnLetter(at)}`;
    const count = (counts.get(nameKey(name)) ?? 0) + 1;
    counts.set(nameKey(name), count);
    return count > 1 ? `${name} (${count})` : name;
  });
}

/** The header that has the row at `at` in it, and as many rows above and below as belong to it. */
function headerAt(
  { rows: all, separator }: Table,
  at: number,
  vocabulary: Vocabulary,
  mappings: readonly Mapping<string>[],
): Header {
  const row = all[at]!;
  const rows = [row];
  let names = textsOf(row);
  const scoreNow = (some: readonly string[]): number => scoreOf({ names: some, rows: [] }, vocabulary, []);
  const above = all[at - 1];
  if (isUpperRow(above, row)) {
    const both = joinedNames(textsOf(above), row, vocabulary);
    const hasId = (some: readonly string[]): boolean => some.some((name) => vocabulary.recognise(name)?.field === 'id');
    // Under a whole header, a row of words is judged from there: it may be the first lot.
    if (hasId(textsOf(above)) ? hasId(names) && hasId(both) : scoreNow(both) > 0) [names] = [both, rows.unshift(above)];
  }
  let bodyFrom = at + 1;
  const canGoOn = filled(row) > 1 && !row.cells.every((cell) => cell === '' || isValue(cell)) && scoreNow(names) > 0;
  for (; canGoOn && rows.length < MOST_ROWS && bodyFrom < all.length; bodyFrom++) {
    const below = all[bodyFrom]!;
    const next = all.slice(bodyFrom + 1, bodyFrom + MOST_ROWS).find(({ cells }) => cells.some(isValue));
    if (below.number > rows.at(-1)!.number + 2 || !isLowerRow(names, below, next, vocabulary)) break;
    names = joinedNames(names, below, vocabulary);
    rows.push(below);
  }
  // In a sheet, cells beside the table are notes. In a text file they are a sign of a stray separator.
  const width = separator ? names.length : names.findLastIndex((name) => name !== '') + 1;
  names = distinct(names, Math.min(width, names.findLastIndex((name) => name !== '') + 50));
  return { row: row.number, names, rows, bodyFrom, score: scoreOf({ names, rows }, vocabulary, mappings) };
}

function headless({ rows }: Table): Header {
  const width = Math.max(
    ...rows.slice(0, ROWS_SEARCHED).map(({ cells }) => cells.findLastIndex((cell) => cell !== '') + 1),
  );
  return { row: 0, names: distinct([], width), rows: [], bodyFrom: 0, score: 0 };
}

/** Finds the header below any titles: the row with the most names that are known, or that one of `mappings` has. */
export function findHeader(table: Table, vocabulary: Vocabulary, mappings: readonly Mapping<string>[] = []): Header {
  const top = table.rows.slice(0, ROWS_SEARCHED);
  if (top.length === 0) return { row: 0, names: [], rows: [], bodyFrom: 0, score: 0 };
  const headers = top.map((_, at) => headerAt(table, at, vocabulary, mappings));
  const widest = Math.max(...top.map(filled));
  const isHeadedBy = (row: Row): boolean => textsOf(row).some((name) => vocabulary.recognise(name)?.field === 'id');
  // `Lot: all` among a report's settings is no match for the header of its wide table.
  const merit = (at: number): number => headers[at]!.score * Math.min(1, (3 * filled(top[at]!)) / widest);
  const best = headers.reduce((first, _, at) => (merit(at) > merit(first) ? at : first), 0);
  // A row may score higher by itself only because the rows that belong with it take a vague name away.
  const whole = headers.find(
    ({ rows }) => rows.length > headers[best]!.rows.length && rows.includes(top[best]!) && isHeadedBy(rows[0]!),
  );
  if (merit(best) >= 2) return whole ?? headers[best]!;
  const firstWide = top.findIndex((row) => filled(row) >= widest * 0.75);
  const holdsValues = top[firstWide]!.cells.some((cell) => typeof cell !== 'string' || /^\d[\d.,:/ -]*$/.test(cell));
  return holdsValues ? headless(table) : headers[firstWide]!;
}

/** The header in the row that the user names. */
export function headerInRow(table: Table, row: number, vocabulary: Vocabulary, fileName: string): Header {
  if (row === 0) return headless(table);
  const at = table.rows.findIndex(({ number }) => number === row);
  if (at < 0) throw new InputError(`Row ${row} of ${fileName} is empty. Name the row that has the column names.`);
  return headerAt(table, at, vocabulary, []);
}
