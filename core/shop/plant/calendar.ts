import { mergeWindows } from '../../model/spans.js';
import type { Plant, Shift } from './plant.js';
import { DAY_MS, HOUR_MS, MINUTE_MS, type Instant, type Period } from '../time/instant.js';
import { Zone } from '../time/zone.js';

export type Calendar = Pick<Plant, 'timeZone' | 'shifts' | 'holidays'>;

export interface ShiftPeriod extends Period {
  readonly name: string;
}

const ALL_DAY: Shift = { name: '', days: [1, 2, 3, 4, 5, 6, 7], start: '00:00', end: '24:00' };
const USUAL_SHIFT_MS = 8 * HOUR_MS;
/** Operators plan just before their shift starts, so a shift this near counts as the current one. */
const HANDOVER_MS = HOUR_MS;

const clockMs = (time: string): number => Number(time.slice(0, 2)) * HOUR_MS + Number(time.slice(3)) * MINUTE_MS;

export const crewIsAlwaysThere = ({ shifts, holidays }: Calendar): boolean => shifts.length + holidays.length === 0;

/** Every shift that overlaps the period, by start. Shifts follow the wall clock, so one may last 7 or 9 hours. */
export function shiftsDuring(calendar: Calendar, { from, to }: Period): ShiftPeriod[] {
  const zone = Zone.named(calendar.timeZone);
  const holidays = new Set(calendar.holidays.map(({ date }) => Date.parse(date)));
  const found: ShiftPeriod[] = [];
  const lastWall = zone.wall(to);
  for (let midnight = (Math.floor(zone.wall(from) / DAY_MS) - 2) * DAY_MS; midnight <= lastWall; midnight += DAY_MS) {
    if (holidays.has(midnight)) continue;
    const weekday = new Date(midnight).getUTCDay() || 7;
    for (const { name, days, start, end } of calendar.shifts.length > 0 ? calendar.shifts : [ALL_DAY]) {
      if (!days.includes(weekday)) continue;
      const endMs = clockMs(end) + (clockMs(end) > clockMs(start) ? 0 : DAY_MS);
      const shift = { name, from: zone.instant(midnight + clockMs(start)), to: zone.instant(midnight + endMs) };
      if (shift.to > from && shift.from < to) found.push(shift);
    }
  }
  return found.sort((a, b) => a.from - b.from);
}

/** When a crew is there, merged, and cut to the period. */
export function crewPeriods(calendar: Calendar, period: Period): Period[] {
  if (crewIsAlwaysThere(calendar)) return [period];
  return mergeWindows(shiftsDuring(calendar, period).map(({ from, to }) => [from, to])).map(([from, to]) => ({
    from: Math.max(from, period.from),
    to: Math.min(to, period.to),
  }));
}

export function offShiftPeriods(calendar: Calendar, period: Period): Period[] {
  const crew = crewPeriods(calendar, period);
  return [period.from, ...crew.map(({ to }) => to)]
    .map((from, at) => ({ from, to: crew[at]?.from ?? period.to }))
    .filter(({ from, to }) => from < to);
}

/** From the start of the shift at work, or now, to the end of that shift or of the one about to begin. */
export function currentShift(calendar: Calendar, now: Instant): ShiftPeriod {
  const shifts = calendar.shifts.length > 0 ? shiftsDuring(calendar, { from: now, to: now + 21 * DAY_MS }) : [];
  const shift = shifts.find(({ to }) => to > now + HANDOVER_MS);
  return shift ? { ...shift, from: Math.min(shifts[0]!.from, now) } : { name: '', from: now, to: now + USUAL_SHIFT_MS };
}

/** Long enough to find the next crew across a holiday shutdown. */
export const CREW_SEARCH_MS = 45 * DAY_MS;

/** The first moment from `at` on when a crew is there. */
export const crewFrom = (calendar: Calendar, at: Instant): Instant =>
  crewPeriods(calendar, { from: at, to: at + CREW_SEARCH_MS })[0]?.from ?? at + CREW_SEARCH_MS;
