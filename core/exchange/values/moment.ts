import { SHOP_LIMITS } from '../../shop/common/fields.js';
import { DAY_MS, MINUTE_MS, type Instant } from '../../shop/time/instant.js';
import { Zone, type WallTime } from '../../shop/time/zone.js';
import { textOf, type Cell, type NumberCell } from '../table/table.js';
import { dateByPattern, isWeekPattern } from './date-pattern.js';
import { dayOf, parseDateText, parseTimeOfDay, type DateOrder, type TimeOfDay } from './date-text.js';
import { minutesInDays, MINUTES_IN, parseSpan, type TimeUnit } from './duration.js';
import { parseNumber, type DecimalMark } from './number.js';
import { folded, Unreadable, type Read } from './unreadable.js';
import { offsetNamed } from './zones.js';

export interface MomentContext {
  readonly zone: Zone;
  /** What plain hours count from. */
  readonly startAt: Instant;
  readonly dateOrder: DateOrder;
  readonly mark: DecimalMark;
  /** Set when the header says that bare numbers are lengths of time. */
  readonly unit?: TimeUnit;
  /** Set when the header says how dates are written. */
  readonly pattern?: string;
  /** The column is one of dates, so a small number in it is a fault, and not hours from the start. */
  readonly isDated?: boolean;
  /** A week stands for its last day, not its first. */
  readonly isDeadline?: boolean;
  /** A date with no time stands for its last minute, not its first. */
  readonly endsDay?: boolean;
}

export const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
/** As day numbers these are the years 2000 to 2099. As hours they would be over four years away. */
const DAY_NUMBERS = { least: 36_526, most: 73_050 };
/** What databases put where there is no date. */
const NO_DATE = /^(0{8}|0000-00-00.*|00[./]00[./]0000.*|(9999.?12.?31|31.12.9999|12.31.9999)(\D.*)?)$/;
const LAST_DAY_NUMBER = 2_958_465;

const NOT_A_DATE = new Unreadable('is not a date. Write it as 2026-03-02 08:00, or as hours from now');
const NO_DAY = new Unreadable('is a time with no date. Write it as 2026-03-02 08:00, or as hours from now');
const AMONG_DATES = new Unreadable(
  'is not a date, in a column of dates. Write it as 2026-03-02 08:00, or leave it empty',
);
const A_SPAN = new Unreadable('looks like a span of time. Give one time, or write its offset as UTC-05:00');
const ORDER_WORDS = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

function onTheWall(wall: WallTime, zone: Zone): Read<Instant> {
  if (!(wall > SHOP_LIMITS.earliest - DAY_MS && wall < SHOP_LIMITS.latest + DAY_MS)) return wall;
  const [first, second] = zone.instants(wall);
  if (first === undefined) {
    return new Unreadable(`is skipped when the clocks go forward in ${zone.name}. Give a time before or after that`);
  }
  if (second === undefined) return first;
  const offsets = `${zone.offset(first)} or ${zone.offset(second)}`;
  return new Unreadable(`comes twice in ${zone.name}, as the clocks go back. Add ${offsets} to it`);
}

function onDay(midnight: WallTime, time: TimeOfDay | undefined, { zone, endsDay }: MomentContext): Read<Instant> {
  const isInRange = midnight > SHOP_LIMITS.earliest && midnight < SHOP_LIMITS.latest;
  if (!isInRange) return midnight + (time?.seconds ?? 0) * 1000;
  // Some zones change their clocks at midnight, and a date alone is still a good date there.
  if (!time) return endsDay ? zone.instant(midnight + DAY_MS) - MINUTE_MS : zone.instant(midnight);
  const wall = midnight + time.seconds * 1000;
  if (time.offsetMinutes === undefined) return onTheWall(wall, zone);
  const instant = wall - time.offsetMinutes * MINUTE_MS;
  return time.mayBeSpan && zone.wall(instant) !== wall ? A_SPAN : instant;
}

function fromDayNumber(days: number, time: TimeOfDay | undefined, context: MomentContext): Read<Instant> {
  const seconds = Math.round(minutesInDays(days % 1) * 60);
  return onDay(SPREADSHEET_EPOCH + Math.floor(days) * DAY_MS, time ?? (seconds > 0 ? { seconds } : undefined), context);
}

const isDayNumber = (value: number): boolean => value >= DAY_NUMBERS.least && value <= DAY_NUMBERS.most;

function fromNumber(text: string, value: number, time: TimeOfDay | undefined, context: MomentContext): Read<Instant> {
  if (!context.unit) {
    if (/^0\d\d/.test(text)) return NOT_A_DATE;
    if (isDayNumber(value)) return fromDayNumber(value, time, context);
    // Seconds or milliseconds since 1970, for the years 2001 to 2033.
    if (value >= 1e9 && value < 2e9) return Math.round(value * 1000);
    if (value >= 1e12 && value < 2e12) return Math.round(value);
    if (context.isDated || context.pattern || time) return AMONG_DATES;
  }
  const minutes = value * MINUTES_IN[context.unit ?? 'hours'];
  return Math.abs(minutes) > SHOP_LIMITS.hours * 60 ? NOT_A_DATE : context.startAt + Math.round(minutes * MINUTE_MS);
}

const zonesOfFormats = new Map<string, string | undefined>();

/** The zone that a format writes after the time, as in `yyyy-mm-dd hh:mm "UTC"`. */
function zoneInFormat(format: string): string | undefined {
  if (zonesOfFormats.size > 1000) zonesOfFormats.clear();
  if (!zonesOfFormats.has(format)) {
    const [literal = ''] = /(?:"[^"]*"|\\.|[ ()+]|Z$)+$/.exec(format.replace(/;@?$/, '')) ?? [];
    zonesOfFormats.set(format, offsetNamed(folded(literal.replace(/["\\()]/g, '').trim())));
  }
  return zonesOfFormats.get(format);
}

function fromDateCell(
  { value, format = '' }: NumberCell,
  time: TimeOfDay | undefined,
  context: MomentContext,
): Read<Instant> {
  if (value < 2) return NO_DAY;
  const zone = zoneInFormat(format);
  const own =
    time ?? (value % 1 === 0 && /h/i.test(format.replace(/"[^"]*"|\[[^\]]*\]/g, '')) ? { seconds: 0 } : undefined);
  return fromDayNumber(value, own, zone === undefined ? context : { ...context, zone: Zone.named(zone) });
}

/** Reads a date, or hours from the start. `time` comes from a column of its own. With no result, there is no date. */
export function readMoment(cell: Cell, time: TimeOfDay | undefined, context: MomentContext): Read<Instant> | undefined {
  const { pattern, startAt } = context;
  if (typeof cell !== 'string') {
    if (cell.kind === 'elapsed' && cell.value < DAY_NUMBERS.least)
      return startAt + Math.round(minutesInDays(cell.value) * MINUTE_MS);
    if (cell.kind !== 'number') return cell.value >= LAST_DAY_NUMBER ? undefined : fromDateCell(cell, time, context);
    const isPadded =
      /^0{2,}$/.test(cell.format ?? '') || (pattern !== undefined && cell.value % 1 !== 0 && !isDayNumber(cell.value));
    return readMoment(cell.spelled ?? (isPadded ? cell.text : String(cell.value)), time, { ...context, mark: 'point' });
  }
  if (NO_DATE.test(cell)) return undefined;
  const weekday = context.isDeadline ? 7 : 1;
  const patterned = pattern && (isWeekPattern(pattern) || /^\d+( |$)/.test(cell) || !parseDateText(cell));
  const date = (patterned && dateByPattern(folded(cell), pattern, startAt, weekday)) || parseDateText(cell);
  const midnight = date && dayOf(date, context.dateOrder);
  if (date && midnight !== undefined) return onDay(midnight, time ?? date.time, context);
  const text = folded(cell);
  if (text === 'now') return startAt;
  const number = parseNumber(text, context.mark);
  if (number !== undefined) return fromNumber(text, number, time, context);
  if (date) {
    const how = date.order ? '' : `, read ${ORDER_WORDS[context.dateOrder]} like the rest of the list`;
    return new Unreadable(`is not a day of the calendar${how}. Write it as 2026-03-02 08:00`);
  }
  const minutes = parseSpan(text, 'hours', context.mark);
  // Among dates, `14h30` is a time of day.
  if (parseTimeOfDay(cell) && (minutes === undefined || context.isDated)) return NO_DAY;
  return minutes === undefined ? NOT_A_DATE : startAt + Math.round(minutes * MINUTE_MS);
}

/** Whether a cell is a date by itself, whatever its header says. */
export function isDate(cell: Cell): boolean {
  if (typeof cell !== 'string')
    return (cell.kind === 'date' && cell.value >= 2) || isDate(cell.spelled ?? String(cell.value));
  return (
    parseDateText(cell) !== undefined || (/^\d{5}([.,]\d+)?$/.test(cell) && isDayNumber(Number.parseInt(cell, 10)))
  );
}

/** `digits` is the length of the column's times where nothing parts them, so that `600` can be `0600` or `000600`. */
export function readTimeOfDay(cell: Cell, digits = 4): Read<TimeOfDay> {
  const isFraction = typeof cell !== 'string' && (cell.kind !== 'number' || cell.value < 1);
  if (isFraction) return { seconds: Math.round((cell.value === 1 ? 1 : cell.value % 1) * 86_400) };
  const text = textOf(cell);
  if (/^0[.,]\d{3,}$/.test(text)) return { seconds: Math.round(Number(text.replace(',', '.')) * 86_400) };
  const time = parseTimeOfDay(/^\d+$/.test(text) ? text.padStart(text === '0' ? 4 : digits, '0') : text);
  return time ?? new Unreadable('is not a time of day. Write it as 14:30');
}
