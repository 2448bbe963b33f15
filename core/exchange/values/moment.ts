import { SHOP_LIMITS } from '../../shop/common/fields.js';
import { DAY_MS, MINUTE_MS, type Instant } from '../../shop/time/instant.js';
import type { WallTime, Zone } from '../../shop/time/zone.js';
import type { Cell } from '../table/table.js';
import { dayOf, parseDateText, parseTimeOfDay, type DateOrder, type TimeOfDay } from './date-text.js';
import { minutesInDays, MINUTES_IN, parseSpan, type TimeUnit } from './duration.js';
import { parseNumber, type DecimalMark } from './number.js';
import { folded, Unreadable, type Read } from './unreadable.js';

export interface MomentContext {
  readonly zone: Zone;
  /** What plain hours count from. */
  readonly startAt: Instant;
  readonly dateOrder: DateOrder;
  readonly mark: DecimalMark;
  /** Set when the header says that bare numbers are lengths of time. */
  readonly unit?: TimeUnit;
}

export const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
/** As day numbers these are the years 2000 to 2099. As hours they would be over four years away. */
const DAY_NUMBERS = { least: 36_526, most: 73_050 };
/** What databases put where there is no date. */
const NO_DATE = /^(0{8}|0000-00-00.*|00[./]00[./]0000.*|(9999.?12.?31|31.12.9999|12.31.9999)(\D.*)?)$/;
const LAST_DAY_NUMBER = 2_958_465;

const NOT_A_DATE = new Unreadable('is not a date. Write it as 2026-03-02 08:00, or as hours from now');
const NO_DAY = new Unreadable('is a time with no date. Write it as 2026-03-02 08:00, or as hours from now');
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

function onDay(midnight: WallTime, time: TimeOfDay | undefined, zone: Zone): Read<Instant> {
  // Some zones change their clocks at midnight, and a date alone is still a good date there.
  if (!time)
    return midnight > SHOP_LIMITS.earliest && midnight < SHOP_LIMITS.latest ? zone.instant(midnight) : midnight;
  const wall = midnight + time.seconds * 1000;
  return time.offsetMinutes === undefined ? onTheWall(wall, zone) : wall - time.offsetMinutes * MINUTE_MS;
}

function fromDayNumber(days: number, time: TimeOfDay | undefined, zone: Zone): Read<Instant> {
  const seconds = Math.round(minutesInDays(days % 1) * 60);
  return onDay(SPREADSHEET_EPOCH + Math.floor(days) * DAY_MS, time ?? (seconds > 0 ? { seconds } : undefined), zone);
}

function fromNumber(value: number, time: TimeOfDay | undefined, context: MomentContext): Read<Instant> {
  if (!context.unit) {
    if (value >= DAY_NUMBERS.least && value <= DAY_NUMBERS.most) return fromDayNumber(value, time, context.zone);
    // Seconds or milliseconds since 1970, for the years 2001 to 2033.
    if (value >= 1e9 && value < 2e9) return Math.round(value * 1000);
    if (value >= 1e12 && value < 2e12) return Math.round(value);
  }
  const minutes = value * MINUTES_IN[context.unit ?? 'hours'];
  return Math.abs(minutes) > SHOP_LIMITS.hours * 60 ? NOT_A_DATE : context.startAt + Math.round(minutes * MINUTE_MS);
}

/** Reads a date, or hours from the start. `time` comes from a column of its own. With no result, there is no date. */
export function readMoment(cell: Cell, time: TimeOfDay | undefined, context: MomentContext): Read<Instant> | undefined {
  if (typeof cell !== 'string') {
    if (cell.kind === 'elapsed' && cell.value < DAY_NUMBERS.least)
      return context.startAt + Math.round(minutesInDays(cell.value) * MINUTE_MS);
    if (cell.kind === 'number') return readMoment(String(cell.value), time, { ...context, mark: 'point' });
    if (cell.value >= LAST_DAY_NUMBER) return undefined;
    return cell.value < 2 ? NO_DAY : fromDayNumber(cell.value, time, context.zone);
  }
  if (NO_DATE.test(cell)) return undefined;
  const date = parseDateText(cell);
  const midnight = date && dayOf(date, context.dateOrder);
  if (date && midnight !== undefined) return onDay(midnight, time ?? date.time, context.zone);
  const text = folded(cell);
  if (text === 'now') return context.startAt;
  const number = parseNumber(text, context.mark);
  if (number !== undefined) return fromNumber(number, time, context);
  if (date) {
    const how = date.order ? '' : `, read ${ORDER_WORDS[context.dateOrder]} like the rest of the list`;
    return new Unreadable(`is not a day of the calendar${how}. Write it as 2026-03-02 08:00`);
  }
  const minutes = parseSpan(text, 'hours', context.mark);
  if (minutes !== undefined) return context.startAt + Math.round(minutes * MINUTE_MS);
  return parseTimeOfDay(cell) ? NO_DAY : NOT_A_DATE;
}

export function readTimeOfDay(cell: Cell): Read<TimeOfDay> {
  const isFraction = typeof cell !== 'string' && (cell.kind !== 'number' || cell.value < 1);
  if (isFraction) return { seconds: Math.round((cell.value === 1 ? 1 : cell.value % 1) * 86_400) };
  const text = typeof cell === 'string' ? cell : cell.text;
  return parseTimeOfDay(text) ?? new Unreadable('is not a time of day. Write it as 14:30');
}
