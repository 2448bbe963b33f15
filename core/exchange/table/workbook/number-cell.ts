import { SSF } from '@e965/xlsx';
import { cleanText, type Cell, type NumberCell } from '../table.js';

const DAYS_FROM_1900_TO_1904 = 1462;
const GENERAL = 'General';

const formats = SSF as { format(code: string, value: number): string; get_table(): Record<number, string> };

/** The format that a workbook means by a number alone. Those for East Asian dates differ by country, and are dates. */
export function builtInFormat(id: number): string {
  if (id === 32 || id === 33) return 'h:mm:ss';
  if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)) return 'yyyy-mm-dd';
  return formats.get_table()[id] ?? GENERAL;
}

function kindOf(code: string): NumberCell['kind'] {
  if (/\[(h+|m+|s+)\]/i.test(code)) return 'elapsed';
  const letters = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard|am\/pm|e[+-]/gi, '');
  // Some scripts write a unit after the digits without quoting it: `0.0 h`.
  if (/^[^ymdhs]*[0#]/i.test(letters)) return 'number';
  if (/^\s*general/i.test(code)) return 'number';
  if (/^[^ym]*d[^ym]*h/i.test(letters) && !/y|mmm|ddd/i.test(letters)) return 'elapsed';
  if (/[hs]/i.test(letters) && !/[yd]/i.test(letters)) return 'clock';
  return /[ymd]/i.test(letters) ? 'date' : 'number';
}

const DIGITS = '\0';
const FORMAT_PART =
  /"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|(general|standard|@|[#0?][#0?,.]*(?: \?+\/[?\d]+|e[+-]0+)?)|(;.*)/gi;

/** What a number's format puts around its digits, for a number that is not negative. */
function wordingOf(code: string): Pick<Style, 'wording' | 'isScaled'> {
  let isScaled = false;
  const wording = code
    .replace(FORMAT_PART, (_, quoted?: string, escaped?: string, digits?: string) => {
      isScaled ||= digits?.endsWith(',') ?? false;
      return digits ? DIGITS : (quoted ?? escaped ?? '');
    })
    .replace(/\0(?:[\s.,'’]?\0)+/g, DIGITS)
    .trim();
  // The `k` of `0.0,"k"` only tells how the number is shown.
  return { isScaled, wording: isScaled || wording === DIGITS || !wording.includes(DIGITS) ? undefined : wording };
}

interface Style {
  readonly code: string;
  readonly kind: NumberCell['kind'];
  readonly wording?: string;
  readonly isScaled?: boolean;
}

function styleOf(code: string): Style {
  const kind = kindOf(code);
  return { code, kind, ...(kind === 'number' && wordingOf(code)) };
}

class FormattedNumber implements NumberCell {
  constructor(
    readonly value: number,
    private readonly style: Style,
  ) {}

  get kind(): NumberCell['kind'] {
    return this.style.kind;
  }

  get format(): string {
    return this.style.code;
  }

  get isShownScaled(): boolean | undefined {
    return this.style.isScaled;
  }

  get spelled(): string | undefined {
    const { wording, code } = this.style;
    if (wording === undefined) return undefined;
    const [before, after, ...more] = wording.split(DIGITS);
    const isPlain = more.length === 0 && !/%|\[[<>=]/.test(code);
    return isPlain ? cleanText(`${before}${this.value}${after}`) : this.text;
  }

  /** Formatting is slow, and few cells are wanted as text. */
  get text(): string {
    // General would show a long lot number as 1.23457E+11.
    const plain = String(Number.isInteger(this.value) ? this.value : Number(this.value.toPrecision(15)));
    try {
      return this.style.code === GENERAL ? plain : cleanText(formats.format(this.style.code, this.value)) || plain;
    } catch {
      return plain;
    }
  }
}

export type NumberCells = (value: number, formatCode: string | undefined) => Cell;

/** Makes the number cells of one workbook. Old Macs count its dates from 1904. */
export function numberCells(is1904: boolean): NumberCells {
  const styles = new Map<string, Style>();
  return (value, code = GENERAL) => {
    if (!Number.isFinite(value)) return '#NUM!';
    let style = styles.get(code);
    if (!style) styles.set(code, (style = styleOf(code.slice(0, 255))));
    // The first days of a count are a length of time that a spreadsheet has dressed as a date.
    const isShifted = is1904 && style.kind === 'date' && value > 366;
    return new FormattedNumber(isShifted ? value + DAYS_FROM_1900_TO_1904 : value, style);
  };
}

const ERRORS = new Map([
  [0x07, '#DIV/0!'],
  [0x0f, '#VALUE!'],
  [0x17, '#REF!'],
  [0x1d, '#NAME?'],
  [0x2a, '#N/A'],
]);

/** A cell of a binary workbook that holds yes or no, or the code of an error. */
export const flagOrError = (value: number, isError: boolean): string =>
  isError ? (ERRORS.get(value) ?? '#ERROR') : value ? 'TRUE' : 'FALSE';
