import type { Shift } from './plant.js';

/** The usual ways to staff a day: shifts of equal length, one after another. */
export const SHIFT_PATTERNS = [
  { label: 'Three shifts of 8 h', hours: 8, names: ['Early', 'Late', 'Night'] },
  { label: 'Two shifts of 12 h', hours: 12, names: ['Day', 'Night'] },
  { label: 'Two shifts of 8 h', hours: 8, names: ['Early', 'Late'] },
  { label: 'One shift of 12 h', hours: 12, names: ['Day'] },
  { label: 'One shift of 8 h', hours: 8, names: ['Day'] },
] as const;

export type ShiftPattern = (typeof SHIFT_PATTERNS)[number];

/** `start` is such as `06:00`. A shift that begins after midnight falls on the day after each of `days`. */
export function shiftsOf({ hours, names }: ShiftPattern, start: string, days: readonly number[]): Shift[] {
  const hourOf = (nth: number): number => Number(start.slice(0, 2)) + nth * hours;
  const clock = (nth: number): string => String(hourOf(nth) % 24).padStart(2, '0') + start.slice(2);
  return names.map((name, nth) => ({
    name,
    days: hourOf(nth) < 24 ? days : days.map((day) => (day % 7) + 1).sort(),
    start: clock(nth),
    end: clock(nth + 1),
  }));
}
