import { textOf, type Cell } from '../table/table.js';
import { parseNumber, type DecimalMark } from './number.js';
import { folded, Unreadable, type Read } from './unreadable.js';

export const MINUTES_IN = { seconds: 1 / 60, minutes: 1, hours: 60, days: 1440, weeks: 10_080 } as const;

export type TimeUnit = keyof typeof MINUTES_IN;

const UNIT_WORDS: Record<TimeUnit, string> = {
  seconds: 's sec secs second seconds sek sekunden 秒 초',
  minutes: 'm mn min mins minute minutes minuten minutos minuti 分 分钟 分鐘 분 мин',
  hours: 'h hr hrs hur hour hours std stunde stunden heure heures hora horas ore uur 小时 小時 時間 时 時 시간 ч',
  days: 'd day days tag tage jour jours dia dias días giorni 天 日 일',
  weeks: 'w wk wks week weeks woche wochen 周 週',
};

const UNITS = new Map(
  Object.entries(UNIT_WORDS).flatMap(([unit, words]) => words.split(' ').map((word) => [word, unit as TimeUnit])),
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

/** Minutes, not rounded. */
export function readDuration(cell: Cell, unit: TimeUnit, mark: DecimalMark): Read<number> {
  if (typeof cell !== 'string') {
    if (cell.kind === 'date') return new Unreadable('is a date, not a length of time. Format the cell as a number');
    return cell.kind === 'number' ? cell.value * MINUTES_IN[unit] : minutesInDays(cell.value);
  }
  const text = folded(cell);
  const [, days = 0, hours, minutes, seconds] = CLOCK.exec(text) ?? [];
  if (hours === undefined) {
    return parseSpan(text, unit, mark) ?? new Unreadable('is not a length of time. Write it as 24, 36:30 or 1h 30m');
  }
  if (seconds === undefined && MINUTES_IN[unit] < MINUTES_IN.hours) {
    return new Unreadable(`could be hours and minutes, or minutes and seconds. Write it as a number of ${unit}`);
  }
  return Number(days) * MINUTES_IN.days + Number(hours) * 60 + Number(minutes) + Number(seconds ?? 0) / 60;
}
