import { someOf } from '../../shop/common/format.js';
import { checkLimit } from '../limits.js';

/** A number in a workbook, whose meaning its cell's format tells. */
export interface NumberCell {
  /** A `date` counts days from 30 December 1899; a `clock` time and an `elapsed` time are in days too. */
  readonly value: number;
  /** A `formula` has no value: its result was never saved. */
  readonly kind: 'number' | 'date' | 'clock' | 'elapsed' | 'formula';
  /** As the spreadsheet shows it. */
  readonly text: string;
  /** A number whose format adds words or signs to it, with those and with all its digits: `90.5 min`. */
  readonly spelled?: string;
  /** Its format shows it in thousands or millions, but the value is whole. */
  readonly isShownScaled?: boolean;
  /** The format of a date or a clock time. */
  readonly format?: string;
}

/** Text is trimmed, and an empty cell is `''`. */
export type Cell = string | NumberCell;

export interface Row {
  /** From 1: the line of a text file, or the row of a sheet. */
  readonly number: number;
  readonly cells: readonly Cell[];
  /** Why its cells cannot be trusted to be in the right columns. */
  readonly fault?: string;
}

/** The rows of a file or sheet that hold anything. */
export interface Table {
  /** The sheet's name. Absent for a file without sheets. */
  readonly sheet?: string;
  readonly rows: readonly Row[];
  /** What parts the cells of a text file. A space stands for any run of them. */
  readonly separator?: string;
  /** What the user should know of rows that they may not see as they are read. */
  readonly notes?: readonly string[];
}

export const textOf = (cell: Cell | undefined): string => (typeof cell === 'object' ? cell.text : (cell ?? ''));

export const unsavedFormula = (formula: string): NumberCell => ({ kind: 'formula', value: NaN, text: `=${formula}` });

/** What stays of raised text after `before`: nothing of a footnote's mark, but what could be a power or cents stays in sight. */
export function raisedText(before: string, raised: string): string {
  if (/^[oº°]$/.test(raised)) return '°';
  const isPower = /[x×*] ?10$/.test(before.slice(-4)) && /^-?\d+$/.test(raised);
  return isPower || (/\d$/.test(before.slice(-1)) && /^\d\d$/.test(raised)) ? `^${raised}` : '';
}

/** Of the rows that look otherwise than they are read. */
export const rowsNote = (what: string, numbers: readonly number[]): string[] =>
  numbers.length > 0 ? [`${what}: ${someOf(numbers.map((number) => `row ${number}`))}.`] : [];

/** A tick box as text. */
export const tickBox = (isTicked: boolean): string => (isTicked ? '☑' : '☐');

/** `A`, `B`, … `AA`, as a spreadsheet names the column at this index. */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** Excel's own limit. Any longer text is cut off there. */
export const LONGEST_CELL = 32_767;

const PLAIN = /^[ -~]*$/;
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\u00ad]|(?![\t\n\r])\p{Cc}/gu;
/** `="00123"` is how exports stop Excel from dropping zeros. */
const TEXT_FORMULA = /^="([^"]*)"$/;

/** A cell's text as a person sees it: without padding, invisible characters or odd kinds of space. */
export function cleanText(whole: string): string {
  const raw = whole.length > LONGEST_CELL ? whole.slice(0, LONGEST_CELL) : whole;
  const text = (PLAIN.test(raw) ? raw : raw.replace(INVISIBLE, '').replace(/\s+/g, ' ').normalize()).trim();
  return text.startsWith('="') ? (TEXT_FORMULA.exec(text)?.[1]?.trim() ?? text) : text;
}

/** Gathers the rows of a file's tables, leaves out the empty ones, and refuses as soon as a limit is passed. */
export class RowCollector {
  readonly #rows: Row[] = [];
  #rowCount = 0;
  #cellCount = 0;

  constructor(readonly fileName: string) {}

  add(number: number, cells: Cell[], fault?: string): void {
    let filled = cells.length;
    while (filled > 0 && cells[filled - 1] === '') filled--;
    if (filled === 0) return;
    checkLimit('columns', filled, this.fileName);
    checkLimit('cells', (this.#cellCount += cells.length), this.fileName);
    checkLimit('rows', ++this.#rowCount, this.fileName);
    // Corrections name a row by its number, so even in a damaged workbook no two rows may share one.
    this.#rows.push({ number: Math.max(number, (this.#rows.at(-1)?.number ?? 0) + 1), cells, fault });
  }

  /** Ends a table. The limits go on counting. */
  take(): Row[] {
    return this.#rows.splice(0);
  }
}
