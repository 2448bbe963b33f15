import Papa from 'papaparse';
import { checkLimit, LIST_LIMITS } from '../limits.js';
import { alignedTable } from './aligned.js';
import { cleanText, RowCollector, textOf, type Table } from './table.js';
import { countOf, linesOf } from './text.js';

const SEPARATORS = [',', '\t', ';', '|', '，'];
const SEPARATOR_HINT = /^"?sep=(.)"?[,;\t ]*(?=\n)/i;
const SAMPLE_LINES = 150;
const SAMPLE_CHARS = 200_000;

/** How much a table's top looks like that of a lot list. */
export type TableScore = (table: Table) => number;

/** For a file whose quotes do not pair up: no stray one may swallow the lines below it. */
function lineByLine(text: string, separator: string, fileName: string): Table {
  const collector = new RowCollector(fileName);
  const parser = new Papa.Parser({ delimiter: separator, newline: '\n' });
  for (const [number, line] of linesOf(text)) {
    const { data, errors } = parser.parse(line, 0, false) as Papa.ParseResult<string[]>;
    const plain = line.split(separator, LIST_LIMITS.columns + 1);
    const hasOnlyDittos = plain.every((cell) => cell.trim() === '"' || !cell.includes('"'));
    const cells = errors.length > 0 || hasOnlyDittos ? plain : (data[0] ?? []);
    const isOpen = errors.length > 0 && !hasOnlyDittos && countOf(line, '"') % 2 === 1;
    const fault = isOpen ? 'has a quotation mark that is never closed. Close it or remove it' : undefined;
    collector.add(number, cells.map(cleanText), fault);
  }
  return { rows: collector.take(), separator };
}

function separatedTable(source: string, separator: string, fileName: string): Table {
  // Spreadsheets pad with empty cells, which are not kept, so this bound only keeps a single row within memory.
  checkLimit('cells', countOf(source, separator) / 3, fileName);
  const text = source.includes(' "')
    ? source.replace(new RegExp(`([\\n\\u{${separator.charCodeAt(0).toString(16)}}]) {1,40}"(?!")`, 'gu'), '$1"')
    : source;
  const collector = new RowCollector(fileName);
  let number = 1;
  let isWellQuoted = true;
  let width = 0;
  // Two bare ditto marks read as a pair of quotes, and swallow what lies between them.
  const pairsDittos = (cell: string, cellCount: number): boolean =>
    (cell[0] === separator || cell[0] === '\n') &&
    cell.endsWith(separator) &&
    (cell.includes('\n') || cellCount < width);
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    // The fast mode splits the whole text into lines first, which a file of line ends alone would make enormous.
    fastMode: false,
    step({ data, errors }, parser) {
      isWellQuoted &&= errors.length === 0 && !data.some((cell) => pairsDittos(cell, data.length));
      width = Math.max(width, data.length);
      if (!isWellQuoted) return parser.abort();
      collector.add(number, data.map(cleanText));
      number += data.reduce((lines, cell) => lines + countOf(cell, '\n'), 1);
    },
  });
  return isWellQuoted ? { rows: collector.take(), separator } : lineByLine(text, separator, fileName);
}

/** The share of rows that have the most usual number of cells, when that is more than one. */
function evenness({ rows }: Table): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) if (cells.length > 1) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return Math.max(0, ...counts.values()) / (rows.length + 1);
}

function likeliestSeparator(text: string, fileName: string, score: TableScore): string {
  const sample = text.trimStart().slice(0, SAMPLE_CHARS).split('\n', SAMPLE_LINES).join('\n');
  const fits = SEPARATORS.filter((separator) => separator === ',' || sample.includes(separator)).map((separator) => {
    const table = separatedTable(sample, separator, fileName);
    return { separator, score: score(table), evenness: evenness(table) };
  });
  const best = fits.reduce((a, b) => (b.score + b.evenness > a.score + a.evenness ? b : a));
  if (best.score > 0 && best.evenness > 0.5) return best.separator;
  const aligned = alignedTable(sample.replace(/^.{1000,}$/gm, ''), fileName, score);
  const isAligned = score(aligned) > best.score && evenness(aligned) > best.evenness;
  return isAligned ? ' ' : best.separator;
}

/** Reads text whose cells are parted by a separator or lined up with spaces. */
export function delimitedTable(source: string, fileName: string, score: TableScore): Table {
  // Empty rows are not kept, but there must be an end to them, and to the quotes around cells.
  checkLimit('cells', Math.max(countOf(source, '\n'), countOf(source, '\r'), countOf(source, '"') / 2), fileName);
  const lines = source.includes('\r') ? source.replace(/\r{0,2}\n|\r/g, '\n') : source;
  const [hint = '', hinted] = SEPARATOR_HINT.exec(lines) ?? [];
  const text = lines.slice(hint.length);
  const separator = hinted ?? likeliestSeparator(text, fileName, score);
  return separator === ' ' ? alignedTable(text, fileName, score) : separatedTable(text, separator, fileName);
}

/** A spreadsheet that expects another separator puts each whole line in its first column, and saves it so. */
export function splitSingleColumn(table: Table, fileName: string, score: TableScore): Table {
  if (table.rows.some(({ cells }) => cells.some((cell, at) => at > 0 && cell !== ''))) return table;
  const split = delimitedTable(table.rows.map(({ cells }) => textOf(cells[0])).join('\n'), fileName, score);
  if (score(split) <= score(table)) return table;
  const rows = split.rows.map((row) => ({ ...row, number: table.rows[row.number - 1]!.number }));
  return { ...table, separator: split.separator, rows };
}
