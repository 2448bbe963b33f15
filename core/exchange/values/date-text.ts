import { folded } from './unreadable.js';
import { ZONES } from './zones.js';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;

export type DateOrder = (typeof DATE_ORDERS)[number];

export interface TimeOfDay {
  readonly seconds: number;
  /** Minutes east of UTC, where the text says. */
  readonly offsetMinutes?: number;
  /** What reads as its offset could be the end of a span, as in `22:00-06:00`. */
  readonly mayBeSpan?: boolean;
}

/** A date as it is written, before the file's order of day and month is known. */
export interface WrittenDate {
  readonly parts: readonly [number, number, number];
  /** Set when the text leaves no doubt. */
  readonly order?: DateOrder;
  readonly isDotted?: boolean;
  /** Its month is a word in the middle, so only its day and its year can change places. */
  readonly isWorded?: boolean;
  readonly time?: TimeOfDay;
}

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl'];

function namesIn(options: Intl.DateTimeFormatOptions, dates: readonly number[]): [name: string, at: number][] {
  return LANGUAGES.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' });
    return dates.map((date, at): [string, number] => [format.format(date).toLowerCase().replace('.', ''), at + 1]);
  });
}

let calendarWords: { months: Map<string, number>; weekdays: Set<string> } | undefined;

function words(): NonNullable<typeof calendarWords> {
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month));
  const days = Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, day + 1));
  const widths = ['long', 'short'] as const;
  return (calendarWords ??= {
    months: new Map([...widths.flatMap((month) => namesIn({ month }, months)), ['mrz', 3], ['sept', 9]]),
    weekdays: new Set([
      ...widths.flatMap((weekday) => namesIn({ weekday }, days).map(([name]) => name)),
      'tues',
      'thur',
      'thurs',
    ]),
  });
}

const HALF_DAY = String.raw`[ap]\.? ?m\b\.?|上午|下午|午前|午後|오전|오후`;
const ZONE = String.raw`(?: ?(?<zone>${[...ZONES.keys()].join('|')})(?![a-z]))?(?:(?<gap> ?)(?<sign>[+-])(?<east>\d\d?)(?::?(?<eastMinutes>[0-5]\d))?(?![\d/.-]))?(?:\[[\w/+-]+\])?`;
const timePattern = (digits: string): RegExp =>
  new RegExp(
    String.raw`(?:(?<before>${HALF_DAY}) ?)?${digits}(?: ?(?<after>${HALF_DAY}))?(?: ?(?:uhr|hrs|h)\b)?${ZONE}`,
  );

const TIMES = [
  String.raw`(?<!\d)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d+|:\d{3})?))?(?!\d)`,
  String.raw`(?<!\d)(?<hour>\d\d?)[时時点h시] ?(?<minute>\d\d?)(?:[分분] ?(?:(?<second>\d\d?)[秒초])?)?(?!\d)`,
  // Oracle and Finland part the time with points; compact forms do not part it at all.
  String.raw`(?<=\d\d,? )(?<hour>\d\d?)\.(?<minute>\d\d)(?:\.(?<second>\d\d(?:[.,]\d+)?))?(?!\d)`,
  String.raw`(?<=^\d{8}[t _-]?|^\d{4}-\d\d-\d\d[t ]|^\d+/\d+/\d+ )(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d(?:\.\d+|\d{3})?)?(?!\d)`,
  String.raw`(?<![\d/.-])(?<hour>\d\d?)(?= ?[ap]\.?m\b)`,
].map(timePattern);

function timeOf(found: Partial<Record<string, string>>): TimeOfDay | undefined {
  const half = found.before ?? found.after;
  const [minute, second] = [Number(found.minute ?? 0), Number(found.second?.slice(0, 2) ?? 0)];
  let hour = Number(found.hour);
  const isAfternoon = half !== undefined && /^p|下|後|후/.test(half);
  if (half && hour > 12 && !isAfternoon) return undefined;
  if (half && hour <= 12) hour = (hour % 12) + (isAfternoon ? 12 : 0);
  const seconds = hour * 3600 + minute * 60 + second;
  if (minute > 59 || second > 59 || seconds > 86_400 || Number(found.east) > 14) return undefined;
  if (!found.zone && !found.sign) return { seconds };
  const east = (found.sign === '-' ? -1 : 1) * (Number(found.east ?? 0) * 60 + Number(found.eastMinutes ?? 0));
  const isTight = found.sign === '-' && !found.zone && !found.gap && found.second === undefined;
  // `22:00+1` is how timetables write the next day.
  const isNextDay = found.sign === '+' && !found.zone && !found.eastMinutes && found.east === '1';
  const mayBeSpan = east < -720 || isNextDay || (isTight && (2880 - east - seconds / 60) % 1440 <= 720);
  return { seconds, offsetMinutes: found.sign ? east : ZONES.get(found.zone!)! * 60, mayBeSpan };
}

/** Takes the time out of a text. With no result, it has a time that no clock shows. */
function splitTime(text: string): { rest: string; time?: TimeOfDay } | undefined {
  for (const pattern of TIMES) {
    const match = pattern.exec(text);
    if (!match) continue;
    const time = timeOf(match.groups!);
    const rest = `${text.slice(0, match.index).replace(/(?<=\d)[t:_-]$/, '')} ${text.slice(match.index + match[0].length)}`;
    const isIso = text[match.index - 1] === 't' && (time?.offsetMinutes ?? 0) >= -720;
    return time && { rest: rest.trim(), time: isIso ? { ...time, mayBeSpan: false } : time };
  }
  return { rest: text };
}

/** `08:00`, `8:00 PM`, and the `080000` of a column that holds times alone. */
export function parseTimeOfDay(text: string): TimeOfDay | undefined {
  if (text.length > 80) return undefined;
  const split = splitTime(
    folded(text).replace(/^(\d?\d)\.?(\d\d)(?:\.?(\d\d))?$/, (_, h, m, s = '00') => `${h}:${m}:${s}`),
  );
  return split?.rest === '' ? split.time : undefined;
}

/** Taiwan counts years from 1912. */
const REPUBLIC_OF_CHINA_EPOCH = 1911;

function numericDate(text: string): Omit<WrittenDate, 'time'> | undefined {
  const [, first = '', mark, second, third = ''] =
    /^(\d{4})()(\d\d)(\d\d)$/.exec(text) ?? /^(\d{1,4})([-/. ]|\. )(\d\d?)\2(\d{1,4})\.?$/.exec(text) ?? [];
  if (second === undefined) return undefined;
  const parts = [Number(first), Number(second), Number(third)] as const;
  if (first.length === 4) return parts[0] < 100 ? undefined : { parts, order: 'ymd' };
  if (first.length === 3) return { parts: [parts[0] + REPUBLIC_OF_CHINA_EPOCH, parts[1], parts[2]], order: 'ymd' };
  return third.length % 2 === 0 ? { parts, isDotted: mark!.startsWith('.') } : undefined;
}

function wordedDate(text: string): Omit<WrittenDate, 'time'> | undefined {
  const { months, weekdays } = words();
  const tokens: string[] = text.replace(/(?<=\d)(st|nd|rd|th|er)\b/, '').match(/\p{L}+|\d+|[^ ,./()@-]/gu) ?? [];
  // "mar" is also Tuesday in three languages, so the last word that can be a month is the month.
  const monthAt = tokens.findLastIndex((token) => months.has(token));
  const isFiller = (token: string): boolean => weekdays.has(token) || /^(at|of|de|um|à)$/.test(token);
  const [first = '', second = '', ...more] = tokens.filter((token, at) => at !== monthAt && !isFiller(token));
  if (monthAt < 0) {
    const bare = text.replace(/\p{L}+\.?/gu, (word) => (isFiller(word.replace('.', '')) ? '' : word));
    return numericDate(bare.replace(/[,()]/g, '').trim());
  }
  if (more.length > 0 || !/^(\d{4} \d\d?|\d\d? (\d\d){1,2})$/.test(`${first} ${second}`)) return undefined;
  const [year, day] = first.length === 4 ? [first, second] : [second, first];
  const month = months.get(tokens[monthAt]!)!;
  if (year.length === 2 && day.length === 2 && tokens[monthAt - 1] === first)
    return { parts: [Number(day), month, Number(year)], isWorded: true };
  return { parts: [Number(year), month, Number(day)], order: 'ymd' };
}

/** What nearly every list has. It spares the general search below, which is ten times slower. */
const USUAL = /^([12]\d{3}|\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?:[ T]([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?)?$/;

function usualDate(text: string): WrittenDate | undefined {
  const match = USUAL.exec(text);
  if (!match) return undefined;
  const seconds = Number(match[5]) * 3600 + Number(match[6]) * 60 + Number(match[7] ?? 0);
  return {
    parts: [Number(match[1]), Number(match[3]), Number(match[4])],
    order: match[1]!.length === 4 ? 'ymd' : undefined,
    isDotted: match[2] === '.',
    time: match[5] === undefined ? undefined : { seconds },
  };
}

const MOST_REMEMBERED = 5000;
const datesByText = new Map<string, WrittenDate | undefined>();

/** The date in a text with its time taken out. Lists repeat their days, so the answers are remembered. */
function dateAlone(rest: string): WrittenDate | undefined {
  if (datesByText.has(rest)) return datesByText.get(rest);
  if (datesByText.size >= MOST_REMEMBERED) datesByText.clear();
  const text = rest
    .replace(/\(.\)|[星周週]期?[一二三四五六日天]|.曜日/, '')
    .replace(
      /^(\d+) ?[年년] ?(\d+) ?[月월] ?(\d+) ?[日일号]?/,
      (_, year: string, month, day) => `${year.length === 2 ? '20' : ''}${year}-${month}-${day}`,
    )
    .replace(/[ ,-]+$/, '');
  const date = numericDate(text) ?? wordedDate(text);
  datesByText.set(rest, date);
  return date;
}

/** Finds the date, and the time if there is one, in any usual spelling. */
export function parseDateText(source: string): WrittenDate | undefined {
  if (source.length < 6 || source.length > 80) return undefined;
  const usual = usualDate(source);
  if (usual) return usual;
  const split = splitTime(folded(source));
  const date = split && dateAlone(split.rest);
  return date && { ...date, time: split.time };
}

/** Midnight of the date, coded as in UTC, unless the calendar has no such day. */
export function dayOf({ parts, order: ownOrder, isWorded }: WrittenDate, fileOrder: DateOrder): number | undefined {
  const order = ownOrder ?? (isWorded && fileOrder === 'mdy' ? 'dmy' : fileOrder);
  const written = parts[order.indexOf('y')]!;
  const month = parts[order.indexOf('m')]!;
  const day = parts[order.indexOf('d')]!;
  if (month < 1 || month > 12 || day < 1) return undefined;
  const year = written >= 100 ? written : written + (written < 90 ? 2000 : 1900);
  const midnight = Date.UTC(year, month - 1, day);
  return day <= 28 || midnight < Date.UTC(year, month) ? midnight : undefined;
}
