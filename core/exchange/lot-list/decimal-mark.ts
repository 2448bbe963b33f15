import type { Row } from '../table/table.js';
import { countDigits, markShownBy, parseNumber, splitMoney, type DecimalMark } from '../values/number.js';
import { folded } from '../values/unreadable.js';
import { quoted, type Column, type Question } from './reading.js';
import type { Kind, Vocabulary } from './vocabulary.js';

export interface SettledMark {
  /** Absent when no number depends on it, or the question is open. */
  readonly decimalMark?: DecimalMark;
  readonly question?: Question;
}

const spanDigits = (text: string): string => folded(text).replace(/ ?\p{L}+$/u, '');
const moneyDigits = (text: string): string => splitMoney(text).digits;

const DIGITS_OF: Record<Kind, (text: string) => string> = {
  count: countDigits,
  span: spanDigits,
  moment: spanDigits,
  money: moneyDigits,
  rate: moneyDigits,
};

const isPrice = (text: string, kind: Kind): boolean => kind === 'money' && splitMoney(text).currency !== undefined;

/** Whether the one mark in a number such as 1,200 must part its thousands. */
function partsThousands(text: string, digits: string, kind: Kind, columnHasWholeNumbers: boolean): boolean {
  // A format that pads 1.2 to 1.200 would have padded the whole numbers beside it too.
  return (
    isPrice(text, kind) ||
    (kind === 'count' && !digits.endsWith('000')) ||
    (columnHasWholeNumbers && digits.endsWith('0'))
  );
}

/** Settles once for the whole list whether 1,200 and 1.200 are thousands, from the numbers that show their mark. */
export function settleDecimalMark(
  rows: readonly Row[],
  columns: readonly Column<string>[],
  kinds: Vocabulary['kinds'],
  separator?: string,
  usual?: DecimalMark,
): SettledMark {
  const shown = new Set<DecimalMark>();
  const implied = new Set<DecimalMark>();
  let hasPointedThousands = false;
  let open: { digits: string; place: string } | undefined;
  /** By the mark that it implies: a price such as `1.200 €`, which can hardly have three decimals. */
  const prices = new Map<DecimalMark, typeof open>();
  for (const { field, index, name, scale, pattern } of columns) {
    const kind = kinds[field];
    if (!kind || pattern || field.endsWith('Time')) continue;
    const digitsOf = DIGITS_OF[kind];
    const hasWholeNumbers = rows.some(
      ({ cells }) => typeof cells[index] === 'string' && /^[1-9]\d*$/.test(cells[index]),
    );
    for (const { number, cells } of rows) {
      const text = cells[index];
      if (typeof text !== 'string' || text.length > 40 || !/[.,．，]/.test(text)) continue;
      const digits = digitsOf(text);
      const mark = markShownBy(digits);
      if (mark === 'either') {
        const here = { digits, place: `${quoted(text)} (row ${number}, ${name})` };
        open ??= here;
        if (scale || !partsThousands(text, digits, kind, hasWholeNumbers)) continue;
        const own = digits.includes(',') ? 'point' : 'comma';
        implied.add(own);
        if (isPrice(text, kind) && !prices.has(own)) prices.set(own, here);
        if (digits.includes('.') && digitsOf !== spanDigits && !hasPointedThousands)
          [hasPointedThousands, open] = [true, here];
      } else if (mark) shown.add(mark);
    }
  }
  if (shown.size === 1) {
    open = prices.get(shown.has('point') ? 'comma' : 'point');
    if (!open) return { decimalMark: [...shown][0] };
    if (usual && !shown.has(usual)) return { decimalMark: usual };
  }
  if (!open || (usual && shown.size === 0)) return { decimalMark: usual };
  // Where commas part the cells, the decimal mark is the point, unless a price or a count such as 1.200 says otherwise.
  if (shown.size === 0 && separator === ',' && !hasPointedThousands) return { decimalMark: 'point' };
  if (shown.size === 0 && separator !== ',' && implied.size === 1) return { decimalMark: [...implied][0] };
  const { digits, place } = open;
  const choices = (['point', 'comma'] as const).map((value) => ({
    value,
    label: `Decimal ${value}: ${parseNumber(digits, value)}`,
  }));
  const message = `The number ${place} could be read with a decimal point or a decimal comma.`;
  return { question: { setting: 'decimalMark', message, choices } };
}
