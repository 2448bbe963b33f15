import { DAY_MS, type Instant } from '../../shop/time/instant.js';
import type { Row } from '../table/table.js';
import { orderOf } from '../values/date-pattern.js';
import { dayOf, parseDateText, type DateOrder, type WrittenDate } from '../values/date-text.js';
import { KINDS } from './column-names.js';
import { quoted, type Column, type Question } from './reading.js';

export interface SettledOrder {
  /** Absent when no date depends on it, or the question is open. */
  readonly dateOrder?: DateOrder;
  readonly question?: Question;
  readonly note?: string;
}

interface Found {
  readonly date: WrittenDate;
  readonly place: () => string;
}

const YEAR_MS = 366 * DAY_MS;
const ORDER_LABELS = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' };
const LONG_DATE = { dateStyle: 'long', timeZone: 'UTC' } as const;

/** Only a date that does not begin with its full year can be in doubt. */
const IN_DOUBT =
  /(?<![\d/.-])\d\d?([-/. ]|\. )\d\d?\1\d+|^\d\d[-/. ]?\p{L}{3,9}[-/. ]{0,2}\d\d(?!\d)|[０-９]+[／．－][０-９／．－]+/u;

/** One of each. */
function datesIn(rows: readonly Row[], columns: readonly Column[]): Found[] {
  const found = new Map<string, Found>();
  for (const { number, cells } of rows) {
    for (const { index, name } of columns) {
      const cell = cells[index];
      const digits = typeof cell === 'string' ? IN_DOUBT.exec(cell)?.[0] : undefined;
      if (digits === undefined || found.has(digits)) continue;
      const date = parseDateText(cell as string);
      if (date && !date.order)
        found.set(digits, { date, place: () => `${quoted(cell as string)} (row ${number}, ${name})` });
    }
  }
  return [...found.values()];
}

const onlyAs = (order: DateOrder, other: DateOrder, dates: readonly Found[]): Found | undefined =>
  dates.find(({ date }) => dayOf(date, order) !== undefined && dayOf(date, other) === undefined);

function asking(message: string, { date }: Found, orders: readonly DateOrder[]): SettledOrder {
  const choices = orders.map((value) => {
    const day = dayOf(date, value);
    const example = day === undefined ? '' : `: ${new Date(day).toLocaleDateString('en-GB', LONG_DATE)}`;
    return { value, label: ORDER_LABELS[value] + example };
  });
  return { question: { setting: 'dateOrder', message, choices } };
}

/** The different orders that the headers give. */
export const hintedOrders = (columns: readonly Column[]): DateOrder[] => [
  ...new Set(columns.flatMap(({ pattern = '' }) => orderOf(pattern) ?? [])),
];

/** Settles the order of day and month once for the whole list, from the dates that can be read only one way. */
export function settleDateOrder(
  rows: readonly Row[],
  columns: readonly Column[],
  now: Instant,
  usual?: DateOrder,
): SettledOrder {
  const dated = columns.filter(({ field }) => KINDS[field] === 'moment');
  const all = datesIn(rows, dated);
  if (all.length === 0) return { dateOrder: usual };
  // A header's pattern speaks for the columns that have none, unless two headers differ.
  const hinted = hintedOrders(dated);
  if (hinted.length === 1) return { dateOrder: hinted[0] };
  const dates =
    hinted.length === 0
      ? all
      : datesIn(
          rows,
          dated.filter(({ pattern = '' }) => !orderOf(pattern)),
        );
  if (dates.length === 0) return {};

  if (usual && dates.every(({ date }) => dayOf(date, usual) !== undefined)) return { dateOrder: usual };

  // 26/03/02 is a day in 2002 in most of the world, but in 2026 in East Asia.
  const isNear = (order: DateOrder): boolean =>
    dates.every(({ date }) => Math.abs((dayOf(date, order) ?? Infinity) - now) < YEAR_MS);
  if (isNear('ymd') && !isNear('dmy') && !isNear('mdy')) {
    const orders = ['ymd', 'dmy', ...(dates[0]!.date.isWorded ? [] : ['mdy' as const])] as const;
    return asking(`The date ${dates[0]!.place()} may begin with its year.`, dates[0]!, orders);
  }

  const [dayFirst, monthFirst] = [onlyAs('dmy', 'mdy', dates), onlyAs('mdy', 'dmy', dates)];
  if (dayFirst && monthFirst) {
    const message = `The date ${dayFirst.place()} has its day first, but ${monthFirst.place()} has its month first.`;
    return asking(message, dayFirst, ['dmy', 'mdy']);
  }
  if (dayFirst || monthFirst) return { dateOrder: dayFirst ? 'dmy' : 'mdy' };
  const open = dates.find(({ date }) => dayOf(date, 'dmy') !== dayOf(date, 'mdy'));
  if (!open) return {};

  const others = datesIn(
    rows.slice(0, 5000),
    columns.filter(({ field }) => field === 'ignore'),
  ).filter(({ date }) => date.time || date.parts[2] > 1900);
  const [dayFirstBeside, monthFirstBeside] = [onlyAs('dmy', 'mdy', others), onlyAs('mdy', 'dmy', others)];
  if (!dayFirstBeside !== !monthFirstBeside) return { dateOrder: dayFirstBeside ? 'dmy' : 'mdy' };
  // No country that writes dates with points puts the month first.
  if (dates.every(({ date }) => date.isDotted)) {
    return { dateOrder: 'dmy', note: `Dates with points, such as ${open.place()}, are read day first.` };
  }
  return asking(`The date ${open.place()} could have its day or its month first.`, open, ['dmy', 'mdy']);
}
