import { Format } from '../common/format.js';
import type { Books } from '../floor/floor-now.js';
import type { Plant } from '../plant/plant.js';
import { replayOf } from '../record/replay.js';
import type { Run } from '../record/run.js';
import { DAY_MS, type Instant, type Period } from '../time/instant.js';

/** One bar of a chart: a day, week or month of the plant's calendar, cut to the period. */
export interface Span extends Period {
  readonly label: string;
}

export type SpanUnit = 'day' | 'week' | 'month' | 'year';

/** The finest unit that gives no more than about sixty bars. */
export function unitFor({ from, to }: Period): SpanUnit {
  const days = (to - from) / DAY_MS;
  return days <= 46 ? 'day' : days <= 200 ? 'week' : days <= 1900 ? 'month' : 'year';
}

/** The wall time at which the next unit begins. Weeks begin on Monday. */
function nextStart(wall: number, unit: SpanUnit): number {
  const date = new Date(wall);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()];
  if (unit === 'year' || unit === 'month') return Date.UTC(year, unit === 'year' ? 12 : month + 1);
  return Date.UTC(year, month, day + (unit === 'day' ? 1 : 8 - (date.getUTCDay() || 7)));
}

export function spansOf(period: Period, plant: Pick<Plant, 'timeZone'>): Span[] {
  const format = new Format(plant);
  const { zone } = format;
  const unit = unitFor(period);
  const labelOf = (at: Instant): string => {
    const [, day, month, year] = format.full(at).split(' ');
    return { day: `${day} ${month}`, week: `${day} ${month}`, month: `${month} ${year}`, year: year! }[unit];
  };
  const spans: Span[] = [];
  for (let from = period.from; from < period.to; from = spans.at(-1)!.to) {
    spans.push({ from, to: Math.min(period.to, zone.instant(nextStart(zone.wall(from), unit))), label: labelOf(from) });
  }
  return spans;
}

/** The runs that were in an oven at any time of the period, by load time. */
export const runsDuring = ({ record }: Books, { from, to }: Period): Run[] =>
  replayOf(record).runs.filter(
    ({ loadedAt, endedAt, outBy }) => loadedAt < to && (endedAt ?? outBy ?? Infinity) >= from,
  );

export const isWithin = ({ from, to }: Period, at: Instant | undefined): boolean =>
  at !== undefined && from <= at && at < to;

export const overlapMs = (a: Period, b: Period): number => Math.max(0, Math.min(a.to, b.to) - Math.max(a.from, b.from));

export const sumOf = <Item>(items: readonly Item[], of: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + of(item), 0);

export function medianOf(values: readonly number[]): number | undefined {
  const sorted = Float64Array.from(values).sort();
  const middle = (sorted.length - 1) / 2;
  return sorted.length > 0 ? (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2 : undefined;
}
