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
const CURRENCY = `(?:(?![kmt]\\p{Sc})[a-z]{0,3}\\p{Sc}|${CODES}|rmb|ntd|rm|rs\\.?|kr\\.?|fr\\.?|zł|kč|euros?|元|円|원|\\\\)`;
const SIGNED = new RegExp(`^(?:(${CURRENCY}) ?)?(.*?)(?: ?(${CURRENCY}))?$`, 'u');
const COUNTED =
  / ?(?:pcs?|pieces?|ea|each|units?|stk?|stück|boards?|brds?|bibs?|slots?|devices?|duts?|pzs?|uds?|台|个|個|颗|顆|片|枚|块|개)\.?$/;

const CURRENCY_ALONE = new RegExp(`^${CURRENCY}$`, 'u');
export const isCurrency = (text: string): boolean => CURRENCY_ALONE.test(folded(text));

/** `$1,200.50` as its digits and its currency. */
export function splitMoney(text: string): { digits: string; currency?: string } {
  if (/^[\d.,]+$/.test(text)) return { digits: text };
  const [, before, digits = '', after] = SIGNED.exec(folded(text).replace(/ ?(\/|per ) ?(h|hr|hour)$/, '')) ?? [];
  return { digits: digits.replace(/(?<=\d)[.,]-$/, ''), currency: before ?? after };
}

export const countDigits = (text: string): string => folded(text).replace(COUNTED, '');

export const isCountWord = (word: string): boolean => word !== '' && countDigits(word) === '';

const SCALES = new Map(
  Object.entries({
    1e3: 'k thousand thousands tsd tausend mil miles milliers migliaia 千 천 тыс',
    1e4: '万 萬 만',
    1e5: 'lakh lakhs',
    1e6: 'm mm mn mio million millions millionen 百万 百萬 백만 млн',
    0.01: 'cent cents ct',
  }).flatMap(([scale, words]) => words.split(' ').map((word) => [word, Number(scale)] as const)),
);

/** The scale in a word such as `k`, `kpcs`, `TEUR` or `万`. */
export function scaleNamed(word: string): number | undefined {
  if (isCurrency(word) || isCountWord(word)) return undefined;
  const [, prefix = '', rest = ''] = /^(百[万萬]|.)(.+)$/u.exec(word) ?? [];
  const isPrefixed = isCurrency(rest) || isCountWord(rest);
  return SCALES.get(word) ?? (isPrefixed ? SCALES.get(prefix === 't' ? 'k' : prefix) : undefined);
}

const NOT_A_NUMBER = new Unreadable('is not a number. Write digits alone, such as 12 or 12.5');

/** Decimal fractions are a hair off in binary, which a scale would make visible. */
const scaled = (value: number, scale: number): number =>
  scale === 1 ? value : Number((value * scale).toPrecision(15));

function readNumber(cell: Cell, digitsOf: (text: string) => string, mark: DecimalMark, scale: number): Read<number> {
  if (typeof cell === 'string') {
    const number = parseNumber(digitsOf(cell), mark);
    return number === undefined ? NOT_A_NUMBER : scaled(number, scale);
  }
  if (cell.kind !== 'number') return new Unreadable('is a date or a time. Format the cell as a number');
  if (cell.isShownScaled) return cell.value;
  // What the cell's format adds to the digits must be a currency, a word for pieces, or a scale.
  const words = folded(cell.spelled ?? '').match(/\p{L}+|%/gu) ?? [];
  const own = words.map(scaleNamed).find((found) => found !== undefined);
  const isKnown = (word: string): boolean => scaleNamed(word) !== undefined || digitsOf(`1 ${word}`) === '1';
  const isPlain =
    cell.spelled === undefined || words.every(isKnown) || parseNumber(digitsOf(cell.spelled), 'point') !== undefined;
  return isPlain ? scaled(cell.value, own ?? scale) : NOT_A_NUMBER;
}

function moneyDigits(text: string): string {
  const { digits, currency } = splitMoney(text);
  // The accounting format shows zero as a dash, and a negative amount in brackets.
  return currency && digits === '-' ? '0' : digits.replace(/^\((.*)\)$/, '-$1');
}

/** `scale` is the header's, as in `Penalty ($K)`. */
export const readMoney = (cell: Cell, mark: DecimalMark, scale = 1): Read<number> =>
  readNumber(cell, moneyDigits, mark, scale);

export function readCount(cell: Cell, mark: DecimalMark, scale = 1): Read<number> {
  const count = readNumber(cell, countDigits, mark, scale);
  if (count instanceof Unreadable) return count;
  return Math.abs(count - Math.round(count)) < 1e-9
    ? Math.round(count)
    : new Unreadable('is not a whole number. Round it');
}
