import type { Cell } from '../table/table.js';
import { folded, Unreadable, type Read } from './unreadable.js';

export type DecimalMark = 'point' | 'comma';

const FORMS: Record<DecimalMark, RegExp> = {
  // Lakhs are grouped in twos: 1,20,000.
  point: /^[+-]?(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|(?=\.\d))(?:\.\d*)?(?:e[+-]?\d+)?$/,
  comma: /^[+-]?(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+|(?=,\d))(?:,\d*)?(?:e[+-]?\d+)?$/,
};

function readAs(mark: DecimalMark, digits: string): number | undefined {
  if (!FORMS[mark].test(digits)) return undefined;
  return Number(mark === 'point' ? digits.replace(/[, '’]/g, '') : digits.replace(/[. '’]/g, '').replace(',', '.'));
}

/** The decimal mark that a number shows by itself: `either` for 1,200 and 1.200, and none for 12 or for text. */
export function markShownBy(digits: string): DecimalMark | 'either' | undefined {
  const [point, comma] = [readAs('point', digits), readAs('comma', digits)];
  if (point === comma) return undefined;
  return point === undefined ? 'comma' : comma === undefined ? 'point' : 'either';
}

/** Reads bare digits. The file's `mark` matters only where they could be read both ways. */
export const parseNumber = (digits: string, mark: DecimalMark): number | undefined =>
  /^\d+$/.test(digits)
    ? Number(digits)
    : (readAs(mark, digits) ?? readAs(mark === 'point' ? 'comma' : 'point', digits));

const CODES = Intl.supportedValuesOf('currency').join('|').toLowerCase();
const CURRENCY = `(?:[a-z]{0,3}\\p{Sc}|${CODES}|rmb|ntd|rm|rs\\.?|kr\\.?|fr\\.?|zł|kč|euros?|元|円|원|\\\\)`;
const SIGNED = new RegExp(`^(?:(${CURRENCY}) ?)?(.*?)(?: ?(${CURRENCY}))?$`, 'u');
const COUNTED = / ?(?:pcs?|pieces?|ea|each|units?|stk?|stück|boards?|bibs?|slots?|个|個|颗|顆|片|枚|块|개)\.?$/;

const CURRENCY_ALONE = new RegExp(`^${CURRENCY}$`, 'u');
export const isCurrency = (text: string): boolean => CURRENCY_ALONE.test(folded(text));

/** `$1,200.50` as its digits and its currency. */
export function splitMoney(text: string): { digits: string; currency?: string } {
  if (/^[\d.,]+$/.test(text)) return { digits: text };
  const [, before, digits = '', after] = SIGNED.exec(folded(text).replace(/ ?(\/|per ) ?(h|hr|hour)$/, '')) ?? [];
  return { digits: digits.replace(/(?<=\d)[.,]-$/, ''), currency: before ?? after };
}

export const countDigits = (text: string): string => folded(text).replace(COUNTED, '');

const NOT_A_NUMBER = new Unreadable('is not a number. Write digits alone, such as 12 or 12.5');

function readNumber(cell: Cell, digitsOf: (text: string) => string, mark: DecimalMark): Read<number> {
  if (typeof cell === 'string') return parseNumber(digitsOf(cell), mark) ?? NOT_A_NUMBER;
  return cell.kind === 'number' ? cell.value : new Unreadable('is a date or a time. Format the cell as a number');
}

export function readMoney(cell: Cell, mark: DecimalMark): Read<number> {
  const digitsOf = (text: string): string => {
    const { digits, currency } = splitMoney(text);
    // The accounting format shows zero as a dash, and a negative amount in brackets.
    return currency && digits === '-' ? '0' : digits.replace(/^\((.*)\)$/, '-$1');
  };
  return readNumber(cell, digitsOf, mark);
}

export function readCount(cell: Cell, mark: DecimalMark): Read<number> {
  const count = readNumber(cell, countDigits, mark);
  if (count instanceof Unreadable) return count;
  return Math.abs(count - Math.round(count)) < 1e-9
    ? Math.round(count)
    : new Unreadable('is not a whole number. Round it');
}
