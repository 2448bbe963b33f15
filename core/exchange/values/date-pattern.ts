import { DAY_MS, type Instant } from '../../shop/time/instant.js';
import { dayOf, parseTimeOfDay, type DateOrder, type WrittenDate } from './date-text.js';

// A pattern is what a header says of its dates, in the letters y, m, d, w (week), h, n (minute) and s.

const datePart = (pattern: string): string => pattern.replace(/[^a-z]*h.*/, '');

export function orderOf(pattern: string): DateOrder | undefined {
  const letters = datePart(pattern).replace(/[^ymd]|(.)(?=\1)/g, '');
  return (['dmy', 'mdy', 'ymd'] as const).find((order) => order === letters || order === `${letters}y`);
}

export const isWeekPattern = (pattern: string): boolean => pattern.includes('w');

export const lacksYear = (pattern: string): boolean => /[mw]/.test(pattern) && !pattern.includes('y');

/** Cuts digits that nothing parts. A spreadsheet drops the zero in front. */
function cut(digits: string, parts: readonly string[]): string[] | undefined {
  const widths = parts.map((part) => Math.max(2, part.length));
  const length = widths.reduce((sum, width) => sum + width, 0);
  if (digits.length !== length && digits.length !== length - 1) return undefined;
  let rest = digits.padStart(length, '0');
  return widths.map((width) => [rest.slice(0, width), (rest = rest.slice(width))][0]!);
}

/** Week 1 is the one with 4 January in it, and begins on a Monday. */
function dayOfIsoWeek(year: number, week: number, weekday: number): number | undefined {
  const fourth = Date.UTC(year, 0, 4);
  const monday = fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY_MS + (week - 1) * 7 * DAY_MS;
  const isInYear = new Date(monday + 3 * DAY_MS).getUTCFullYear() === year;
  return isInYear && weekday >= 1 && weekday <= 7 ? monday + (weekday - 1) * DAY_MS : undefined;
}

/**
 * Reads digits that are a date only by their header: `041526`, `14.03`, `WW11`, `26073`. With no year, it is the one
 * nearest to `now`. A week with no day stands for its `weekday`.
 */
export function dateByPattern(text: string, pattern: string, now: Instant, weekday: number): WrittenDate | undefined {
  if (text.length > 80) return undefined;
  const isWeek = isWeekPattern(pattern);
  const [, date = '', clock] =
    /^([\d./ -]*?\d)\.?(?: (\d\d?:\d\d(?::\d\d)?|\d{4}|\d{6}))?$/.exec(
      isWeek ? text.replace(/ ?(ww|wk|cw|kw|week|w) ?/, ' ').trim() : text,
    ) ?? [];
  let parts: string[] = datePart(pattern).match(/y+|m+|d+|w+/g) ?? [];
  let numbers: string[] | undefined = date.split(/\D+/);
  let time = clock;
  if (numbers.length === 1 && parts.length > 1) {
    const clockLength = clock ? 0 : pattern.replace(/[^hns]/g, '').length;
    if (clockLength > 0 && date.length > clockLength + 4) time = date.slice(-clockLength);
    numbers = cut(time === clock ? date : date.slice(0, -clockLength), parts);
  } else if (isWeek && numbers.length === parts.length + 1) {
    // `2026-W11` has its year in front, and `WW11.5` its day behind.
    parts = numbers[0]!.length === 4 ? ['y', ...parts] : [...parts, 'd'];
  }
  if (numbers?.length !== parts.length || date === '') return undefined;
  const number = (letter: string): number => Number(numbers[parts.findIndex((part) => part.startsWith(letter))]);
  const thisYear = new Date(now).getUTCFullYear();
  const years =
    pattern.includes('y') || parts.includes('y')
      ? [2000 + (number('y') % 2000)]
      : [-1, 0, 1].map((more) => thisYear + more);
  const dayIn = (year: number): number | undefined => {
    if (isWeek) return dayOfIsoWeek(year, number('w'), Number.isNaN(number('d')) ? weekday : number('d'));
    if (pattern.includes('m')) return dayOf({ parts: [year, number('m'), number('d')] }, 'ymd');
    const day = Date.UTC(year, 0, number('d'));
    return parts.includes('ddd') && new Date(day).getUTCFullYear() === year ? day : undefined;
  };
  const [nearest] = years.flatMap((year) => dayIn(year) || []).sort((a, b) => Math.abs(a - now) - Math.abs(b - now));
  const timeOfDay = time === undefined ? undefined : parseTimeOfDay(time);
  if (nearest === undefined || (time !== undefined && !timeOfDay)) return undefined;
  const day = new Date(nearest);
  return { parts: [day.getUTCFullYear(), day.getUTCMonth() + 1, day.getUTCDate()], order: 'ymd', time: timeOfDay };
}
