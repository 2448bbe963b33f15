import { textOf, type Cell } from '../table/table.js';
import { parseNumber, type DecimalMark } from './number.js';
import { folded, Unreadable, type Read } from './unreadable.js';

export const MINUTES_IN = { seconds: 1 / 60, minutes: 1, hours: 60, days: 1440, weeks: 10_080 } as const;

export type TimeUnit = keyof typeof MINUTES_IN;

const UNIT_WORDS: Record<TimeUnit, string> = {
  seconds: 's sec secs second seconds sek sekunde sekunden seconde secondes seg segundos secondi 秒 초 сек',
  minutes:
    'm mn min mins minute minutes minuten minuto minutos minuti minut phút 分 分钟 分鐘 分間 분 мин минут минуты',
  hours: `h hr hrs hur hour hours std stunde stunden heure heures hora horas ore uur uren godz hod giờ jam
    小时 小時 時間 时 時 시간 ч час часов часы`,
  days: 'd day days tag tage tagen j jour jours dia dias día días giorni gg dagen dni ngày hari 天 日 日間 일 дн дней дни сут',
  weeks: 'w wk wks week weeks woche wochen semaine semaines semana semanas settimane 周 週 週間 주 нед',
};

const UNITS = new Map(
  Object.entries(UNIT_WORDS).flatMap(([unit, words]) => words.split(/\s+/).map((word) => [word, unit as TimeUnit])),
);

export const unitNamed = (word: string): TimeUnit | undefined => UNITS.get(word);

export const readUnit = (cell: Cell): Read<TimeUnit> =>
  unitNamed(folded(textOf(cell)).replace(/\.$/, '')) ?? new Unreadable('is not a unit of time. Write h, min or d');

/** `36:30`, `168:00:00`, and with days: `1.12:00:00`, `1:12:00:00`, `1 day, 12:00:00`. */
const CLOCK =
  /^(?:(\d+)(?: ?d(?:ays?)?,? ?|[ .:](?=\d+:\d\d:\d\d)))?(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(?: ?(?:h|hrs?|hours))?$/;
const ISO = /^p(?=.*\d)((?:[\d.,]+[wd])*)(?:t((?:[\d.,]+[hms])+))?$/;
const PART = /(\d[\d.,]*|[.,]\d+) ?-?(\p{L}*)\.?(?:,? and |,? )?/uy;

/** `1h 30m`, `2 days`, `1h30`. Units must fall, so that `24h 48h` is not taken for a sum. */
function sumOfParts(text: string, mark: DecimalMark): number | undefined {
  let minutes = 0;
  let previous = Infinity;
  for (PART.lastIndex = 0; PART.lastIndex < text.length;) {
    const [, digits = '', word = ''] = PART.exec(text) ?? [];
    const unit = word === '' && previous === MINUTES_IN.hours && /^[0-5]\d$/.test(digits) ? 'minutes' : unitNamed(word);
    const amount = parseNumber(digits, mark);
    if (!unit || amount === undefined || MINUTES_IN[unit] >= previous) return undefined;
    previous = MINUTES_IN[unit];
    minutes += amount * previous;
  }
  return text === '' ? undefined : minutes;
}

/** Minutes, not rounded, from a bare number in `unit` or from an amount that names its own units. */
export function parseSpan(text: string, unit: TimeUnit, mark: DecimalMark): number | undefined {
  const bare = parseNumber(text, mark);
  if (bare !== undefined) return bare * MINUTES_IN[unit];
  const minutes = sumOfParts(text.replace(/^[+-] ?/, '').replace(ISO, '$1$2'), mark);
  return minutes !== undefined && text.startsWith('-') ? -minutes : minutes;
}

/** A spreadsheet's days are binary fractions, a hair off the second that was typed. */
export const minutesInDays = (days: number): number => Math.round(days * 86_400) / 60;

/** How the bare numbers of a column are written. */
export interface SpanForm {
  readonly unit?: TimeUnit;
  readonly scale?: number;
  /** In the letters d, h, n and s, such as `nn:ss`. */
  readonly pattern?: string;
}

const NOT_A_SPAN = new Unreadable('is not a length of time. Write it as 24, 36:30 or 1h 30m');
const MINUTES_OF_LETTER: Partial<Record<string, number>> = { d: MINUTES_IN.days, h: 60, n: 1, s: 1 / 60 };

/** Reads digits by a header's pattern: `90:30` as `nn:ss`, `1.30` as `h.nn`, `0130` as `hhnn`. */
function byPattern(text: string, pattern: string): number | undefined {
  const sizes = (pattern.match(/d+|h+|n+|s+/g) ?? []).map((part) => MINUTES_OF_LETTER[part[0]!]!);
  let parts = text.split(/[ :.,]/);
  if (/^[a-z]+$/.test(pattern) && parts.length === 1) {
    parts = text.padStart(2 * sizes.length, '0').split(new RegExp(`(?=(?:\\d\\d){1,${sizes.length - 1}}$)`));
  } else if (/^\w+[.,]\w+$/.test(pattern) && !text.includes(':') && parts.length === 2) {
    // A spreadsheet drops the zero of 1.30.
    parts[1] = parts[1]!.padEnd(2, '0');
  } else if (!text.includes(':'))
    return parts.length === 1 && /^\d+$/.test(text) ? Number(text) * sizes[0]! : undefined;
  const fits = (part: string, at: number): boolean =>
    /^\d+$/.test(part) && (at === 0 || Number(part) * sizes[at]! < sizes[at - 1]!);
  if (parts.length !== sizes.length || !parts.every(fits)) return undefined;
  return parts.reduce((sum, part, at) => sum + Number(part) * sizes[at]!, 0);
}

/** Minutes, not rounded. A unit in the cell or in its format comes before the column's. */
export function readDuration(cell: Cell, form: SpanForm, mark: DecimalMark): Read<number> {
  const { unit = 'hours', scale = 1, pattern } = form;
  if (typeof cell !== 'string') {
    if (cell.kind === 'date') return new Unreadable('is a date, not a length of time. Format the cell as a number');
    // What is typed as minutes and seconds, a spreadsheet takes for hours and minutes.
    if (cell.kind !== 'number')
      return (pattern?.startsWith('n') && byPattern(cell.text, pattern)) || minutesInDays(cell.value);
    if (cell.spelled === undefined && !pattern) return cell.value * scale * MINUTES_IN[unit];
    return readDuration(cell.spelled ?? String(cell.value), form, 'point');
  }
  const text = folded(cell);
  const patterned = pattern === undefined ? undefined : byPattern(text, pattern);
  if (patterned !== undefined) return patterned;
  const bare = parseNumber(text, mark);
  if (bare !== undefined) {
    const isDecimal = pattern === undefined || (pattern.startsWith('h') && pattern.includes(':'));
    return isDecimal
      ? bare * scale * MINUTES_IN[unit]
      : new Unreadable('is not written as its header says. Write it as 1h 30m');
  }
  const [, days = 0, hours, minutes, seconds] = CLOCK.exec(text) ?? [];
  if (hours === undefined) return parseSpan(text, unit, mark) ?? NOT_A_SPAN;
  if (seconds === undefined && unit !== 'hours' && !/\p{L}/u.test(text)) {
    return new Unreadable(`need not be hours and minutes, in a column of ${unit}. Write it as a number of ${unit}`);
  }
  return Number(days) * MINUTES_IN.days + Number(hours) * 60 + Number(minutes) + Number(seconds ?? 0) / 60;
}
