import { InputError } from '../../model/input-error.js';
import { columnLetter, textOf, type Row, type Table } from '../table/table.js';
import { unitNamed } from '../values/duration.js';
import { isCurrency } from '../values/number.js';
import { folded } from '../values/unreadable.js';
import { nameKey, type Field, type Mapping } from './mapping.js';
import { recognise } from './recognise.js';

export interface Header {
  /** The row's number in the file, or 0 when the list has no header. */
  readonly row: number;
  /** One for each column, all different. */
  readonly names: readonly string[];
  /** The index in the table's rows at which the lots begin. */
  readonly bodyFrom: number;
  /** How surely it is the header of a lot list. */
  readonly score: number;
}

const ROWS_SEARCHED = 100;
const MAPPED_SCORE = 1000;

const textsOf = (row: Row): string[] => row.cells.map(textOf);
const filled = (row: Row): number => row.cells.filter((cell) => cell !== '').length;

function scoreOf(names: readonly string[], mappings: readonly Mapping[]): number {
  const weights = new Map<Field, number>();
  for (const name of names) {
    const { field, isLoose } = recognise(name) ?? {};
    if (field) weights.set(field, Math.max(weights.get(field) ?? 0, (isLoose ? 1 : 2) * (field === 'id' ? 2 : 1)));
  }
  const keys = new Set(mappings.length > 0 ? names.map(nameKey) : []);
  const mapped = mappings.map(({ columns = [] }) =>
    columns.every(({ name }) => keys.has(nameKey(name))) ? MAPPED_SCORE * columns.length : 0,
  );
  return [...weights.values()].reduce((sum, weight) => sum + weight, Math.max(0, ...mapped));
}

/** The names of a header that takes two rows: `Max` over `Hours`, or `Due` over both `Date` and `Time`. */
function joined(upper: readonly string[], lower: readonly string[]): string[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [above = '', below = ''] = [upper[at], lower[at]];
    group = above || group;
    if (below === '' || above === below) return above;
    const both = `${recognise(below) && !recognise(below)?.isLoose ? above : group} ${below}`.trim();
    return recognise(both) ? both : recognise(below) || !recognise(above) ? below : above;
  });
}

const UNIT =
  /^([-–—_]+|pcs?|ea|units?|boards?|slots?|stk|°?c|deg ?c|%|#|text|date|time|utc|y\/n|[dmy]{1,4}[-/.][dmyhs:/. -]+|h+:mm(:ss)?|(.{1,3})?\/ ?(h|hr|hour|d|day))$/;
const unbracketed = (text: string): string => text.replace(/^[([]|[)\]]$/g, '').replace(/^in /, '');

function isUnitsRow(row: Row, names: readonly string[]): boolean {
  return textsOf(row).every((text, at) => {
    const word = unbracketed(folded(text));
    if (recognise(names[at] ?? '')?.field === 'id') return /^([-–—_#]*|text|units?:?)$/.test(word);
    return word === '' || UNIT.test(word) || unitNamed(word) !== undefined || isCurrency(word);
  });
}

function distinct(names: readonly string[], width: number): string[] {
  const counts = new Map<string, number>();
  return Array.from({ length: width }, (_, at) => {
    const name = names[at]?.slice(0, 200) || `Column ${columnLetter(at)}`;
    const count = (counts.get(nameKey(name)) ?? 0) + 1;
    counts.set(nameKey(name), count);
    return count > 1 ? `${name} (${count})` : name;
  });
}

function headerAt({ rows, separator }: Table, at: number, mappings: readonly Mapping[]): Header {
  const row = rows[at]!;
  const above = rows[at - 1];
  let names = textsOf(row);
  // Both rows must add something: else this is a title over the header, or the header over the first lot.
  if (above?.number === row.number - 1 && filled(above) > 1 && !names.some((name) => /^[\d.,:/ -]+$/.test(name))) {
    const both = joined(textsOf(above), names);
    if (scoreOf(both, mappings) > Math.max(scoreOf(names, mappings), scoreOf(textsOf(above), mappings))) names = both;
  }
  const below = rows[at + 1];
  const hasUnits = below !== undefined && isUnitsRow(below, names);
  if (hasUnits) {
    const units = textsOf(below).map(unbracketed);
    names = names.map((name, column) =>
      /[\p{L}\p{Sc}]/u.test(units[column] ?? '') ? `${name} (${units[column]})` : name,
    );
  }
  // In a sheet, cells beside the table are notes. In a text file they are a sign of a stray separator.
  const width = separator ? names.length : names.findLastIndex((name) => name !== '') + 1;
  names = distinct(names, Math.min(width, names.findLastIndex((name) => name !== '') + 50));
  return { row: row.number, names, bodyFrom: at + (hasUnits ? 2 : 1), score: scoreOf(names, mappings) };
}

function headless({ rows }: Table): Header {
  const width = Math.max(
    ...rows.slice(0, ROWS_SEARCHED).map(({ cells }) => cells.findLastIndex((cell) => cell !== '') + 1),
  );
  return { row: 0, names: distinct([], width), bodyFrom: 0, score: 0 };
}

/** Finds the header below any titles: the row with the most names that are known, or that one of `mappings` has. */
export function findHeader(table: Table, mappings: readonly Mapping[]): Header {
  const top = table.rows.slice(0, ROWS_SEARCHED);
  if (top.length === 0) return { row: 0, names: [], bodyFrom: 0, score: 0 };
  const headers = top.map((_, at) => headerAt(table, at, mappings));
  const widest = Math.max(...top.map(filled));
  // `Lot: all` among a report's settings is no match for the header of its wide table.
  const merit = (at: number): number => headers[at]!.score * Math.min(1, (3 * filled(top[at]!)) / widest);
  const best = headers.reduce((first, _, at) => (merit(at) > merit(first) ? at : first), 0);
  if (merit(best) >= 2) return headers[best]!;
  const firstWide = top.findIndex((row) => filled(row) >= widest * 0.75);
  const holdsValues = top[firstWide]!.cells.some((cell) => typeof cell !== 'string' || /^\d[\d.,:/ -]*$/.test(cell));
  return holdsValues ? headless(table) : headers[firstWide]!;
}

/** The header in the row that the user names. */
export function headerInRow(table: Table, row: number, fileName: string): Header {
  if (row === 0) return headless(table);
  const at = table.rows.findIndex(({ number }) => number === row);
  if (at < 0) throw new InputError(`Row ${row} of ${fileName} is empty. Name the row that has the column names.`);
  return headerAt(table, at, []);
}
