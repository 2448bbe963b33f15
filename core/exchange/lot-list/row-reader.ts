import { LIMITS } from '../../model/limits.js';
import { SHOP_LIMITS } from '../../shop/common/fields.js';
import type { LotData, LotField } from '../../shop/orders/lot-data.js';
import { DAY_MS, MINUTE_MS, minutesDown, minutesUp, type Instant } from '../../shop/time/instant.js';
import { Zone } from '../../shop/time/zone.js';
import { textOf, type Row } from '../table/table.js';
import { orderOf } from '../values/date-pattern.js';
import { readUnit } from '../values/duration.js';
import { readMoment, readTimeOfDay, type MomentContext } from '../values/moment.js';
import { Unreadable, type Read } from '../values/unreadable.js';
import {
  readFlag,
  readHold,
  readHoldReason,
  readHot,
  readState,
  saysTested,
  type ListedState,
} from '../values/words.js';
import { CellReader } from './cell-reader.js';
import { CLOCK_FIELDS } from './column-names.js';
import { hintedOrders } from './date-order.js';
import { withoutUnset, type Field } from './mapping.js';
import { quoted, type Column, type ColumnsByField, type Issue, type ListedLot } from './reading.js';
import { readStep } from './step-rows.js';

/** The lot's field that each kind of column fills. */
export const LOT_FIELDS: Record<Field, readonly LotField[]> = {
  id: [],
  device: ['device'],
  quantity: ['quantity'],
  boards: ['boards'],
  boardType: ['boardType'],
  recipe: ['recipe'],
  duration: ['minutes'],
  durationUnit: [],
  maxDuration: ['maxMinutes'],
  maxDurationUnit: [],
  step: [],
  gap: [],
  ready: ['readyAt'],
  readyTime: [],
  due: ['dueAt'],
  dueTime: [],
  deferCost: ['deferCost', 'mustRun'],
  lateFee: ['lateFee'],
  lateRate: ['latePerHour'],
  mustRun: ['mustRun'],
  priority: ['urgency'],
  hot: ['urgency'],
  status: ['held'],
  held: ['held'],
  holdReason: ['held'],
  ovens: ['ovens'],
  oven: [],
  loaded: [],
  loadedTime: [],
  unloaded: [],
  unloadedTime: [],
  tested: [],
  note: ['note'],
};

export interface RowContext extends Pick<MomentContext, 'zone' | 'startAt' | 'dateOrder' | 'mark' | 'endsDay'> {
  readonly columns: readonly Column[];
  readonly byField: ColumnsByField;
  readonly kept: readonly Column[];
  readonly urgencyOf: (text: string) => Read<number>;
}

type Stay = Pick<ListedLot, 'oven' | 'loadedAt' | 'unloadedAt' | 'tested'>;

/** Of the text of a kept column. */
const LONGEST_KEPT = 200;
const OUT_OF_RANGE = new Unreadable('is not between the years 1990 and 2200. Give the real date, or none');
const ZERO_AMONG_DATES = new Unreadable('could be now, or no date at all. Write the date, or leave the cell empty');

/** A list repeats its few statuses in every row. */
function remembering<Value>(read: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) =>
    known.has(text) || known.size > 1000 ? (known.get(text) ?? read(text)) : known.set(text, read(text)).get(text)!;
}

/** Reads one row after another into lots. */
export class RowReader {
  /** The first due date of a waiting or held lot that has no time of day. */
  bareDueDate?: string;
  readonly #cells: CellReader<Column>;
  readonly #by: ColumnsByField;
  readonly #holdFlags: readonly Column[];
  readonly #moments = new Map<Column, MomentContext>();
  readonly #readState = remembering(readState);
  readonly #readHold = remembering(readHold);

  constructor(private readonly context: RowContext) {
    const { columns, byField, zone, startAt, dateOrder, mark } = context;
    this.#cells = new CellReader(mark);
    this.#by = byField;
    this.#holdFlags = columns.filter(({ field }) => field === 'held');
    const hasOwnOrders = hintedOrders(columns).length > 1;
    for (const column of columns) {
      const { field, unit, pattern, isDated } = column;
      const clockField = CLOCK_FIELDS[field];
      if (!clockField && field !== 'tested') continue;
      const ownZone = column.zone ?? (clockField && byField[clockField]?.zone);
      this.#moments.set(column, {
        ...{ startAt, mark, unit, pattern, isDated, isDeadline: field === 'due' },
        zone: ownZone === undefined ? zone : Zone.named(ownZone),
        dateOrder: (hasOwnOrders && orderOf(pattern ?? '')) || dateOrder,
        endsDay: field === 'due' && context.endsDay,
      });
    }
  }

  get issues(): Issue[] {
    return this.#cells.issues;
  }

  read(row: Row): ListedLot | undefined {
    const lot = this.#lot(row);
    const number = lot && readStep(this.#cells.text(this.#by.step));
    if (!lot || number === undefined) return lot;
    const gap = lot.state === 'waiting' || lot.state === 'held' ? this.#cells.minutes(this.#by.gap) : undefined;
    return { ...lot, step: { number, ...(gap !== undefined && { gapMinutes: minutesUp(gap) }) } };
  }

  #lot(row: Row): ListedLot | undefined {
    const id = this.#cells.begin(row, this.#by.id, 'lot');
    if (id === undefined) return undefined;
    const status = this.#cells.word(this.#by.status, this.#readState) ?? 'waiting';
    if (status === 'waiting' || status === 'held') {
      const isHeld = status === 'held' || this.#isHeld();
      const data = this.#data(isHeld);
      if (data.dueAt !== undefined) this.#noteBareDue(data.dueAt);
      return { id, row: row.number, state: isHeld ? 'held' : 'waiting', data };
    }
    const known = this.issues.length;
    const stay = this.#stay(status);
    const withStay = this.issues.length;
    const data = this.#data(status === 'running' && this.#isHeld());
    // A lot in a known oven shapes the plan, so its faults count. No other lot here will be planned.
    if (status !== 'running') this.issues.length = known;
    else if (stay.oven === undefined || stay.loadedAt === undefined) this.issues.length = withStay;
    return { id, row: row.number, state: status, data, ...stay };
  }

  /** Where and when a lot is or was in an oven. */
  #stay(state: ListedState): Stay {
    const [cells, by] = [this.#cells, this.#by];
    const stay: Stay = { oven: cells.name(by.oven), loadedAt: this.#moment(by.loaded) };
    const tested = cells.text(by.tested);
    const isTested = readFlag(tested) === true || saysTested(cells.text(by.status)) || undefined;
    const ended: Stay =
      state === 'running'
        ? {}
        : {
            unloadedAt: this.#moment(by.unloaded),
            tested: (/^[01]$|^\D*$/.test(tested) ? undefined : this.#moment(by.tested)) ?? isTested,
          };
    return withoutUnset({ ...stay, ...ended });
  }

  #isHeld(): boolean {
    const flags = this.#holdFlags.map((column) => this.#cells.word(column, this.#readHold));
    // A code can outlive its hold, so a flag has the last word.
    if (flags.some((flag) => flag !== undefined)) return flags.includes(true);
    return this.#cells.word(this.#by.holdReason, readHoldReason) ?? false;
  }

  #data(isHeld: boolean): LotData {
    const [cells, by] = [this.#cells, this.#by];
    const data: { -readonly [Key in LotField]?: LotData[Key] } = {};
    const set = <Key extends LotField>(key: Key, value: LotData[Key] | undefined): void => {
      if (value !== undefined) data[key] = value;
    };
    set('device', cells.name(by.device));
    set('quantity', cells.count(by.quantity, 1, SHOP_LIMITS.quantity));
    set('boards', cells.count(by.boards, 1, LIMITS.slots));
    set('boardType', cells.name(by.boardType));
    set('recipe', cells.name(by.recipe));
    const unit = cells.value(by.durationUnit, readUnit);
    const mostUnit = by.maxDurationUnit
      ? cells.value(by.maxDurationUnit, readUnit)
      : by.maxDuration?.unit
        ? undefined
        : unit;
    const least = cells.minutes(by.duration, unit && { unit });
    const most = cells.minutes(by.maxDuration, mostUnit && { unit: mostUnit });
    set('minutes', least && minutesUp(least));
    set('maxMinutes', most && minutesDown(most));
    set('readyAt', this.#moment(by.ready));
    set('dueAt', this.#moment(by.due));
    const saysMust = cells.cell(by.deferCost) === '' || /^must([ -]?run)?$/i.test(cells.text(by.deferCost));
    set('deferCost', saysMust ? undefined : cells.money(by.deferCost));
    set('lateFee', cells.money(by.lateFee));
    set('latePerHour', cells.rate(by.lateRate));
    const mustRun = cells.word(by.mustRun, readFlag);
    set('mustRun', (mustRun ?? false) || (saysMust && mustRun === undefined) || undefined);
    const hot = cells.word(by.hot, readHot) ?? 0;
    set('urgency', Math.max(hot, cells.word(by.priority, this.context.urgencyOf) ?? 0) || undefined);
    set('ovens', cells.names(by.ovens, 'ovens', LIMITS.ovens));
    set('held', isHeld || undefined);
    set('note', cells.text(by.note).slice(0, SHOP_LIMITS.noteLength) || undefined);
    const kept = this.context.kept
      .map((column) => [column.name, cells.text(column).slice(0, LONGEST_KEPT)] as const)
      .filter(([, text]) => text);
    set('extra', kept.length > 0 ? Object.fromEntries(kept) : undefined);
    return data;
  }

  #moment(column: Column | undefined, context = column && this.#moments.get(column)): Instant | undefined {
    if (!column || !context) return undefined;
    const clockField = CLOCK_FIELDS[column.field];
    const clock = clockField && this.#by[clockField];
    if (clock && this.#cells.cell(column) === '' && /[1-9]/.test(this.#cells.text(clock))) {
      this.#cells.report(
        column,
        `It is empty, but ${clock.name} is ${quoted(this.#cells.text(clock))}. Give the date too.`,
      );
    }
    return this.#cells.value(column, (cell) => {
      const time = clock && this.#cells.value(clock, (own) => readTimeOfDay(own, clock.clockDigits));
      if (context.isDeadline && column.hasDates && /^(0|-1)$/.test(textOf(cell))) return ZERO_AMONG_DATES;
      // A lot that is ready at 0 is ready, whether that means now or no date.
      if (column.field === 'ready' && column.hasDates && textOf(cell) === '0') return context.startAt;
      const instant = readMoment(cell, time, context);
      const isOut = typeof instant === 'number' && (instant < SHOP_LIMITS.earliest || instant > SHOP_LIMITS.latest);
      return isOut ? OUT_OF_RANGE : instant;
    });
  }

  /** A due date is bare when it matters which end of the day is meant. */
  #noteBareDue(dueAt: Instant): void {
    const column = this.#by.due!;
    const context = this.#moments.get(column)!;
    if (this.bareDueDate !== undefined) return;
    if (context.zone.wall(dueAt + (context.endsDay ? MINUTE_MS : 0)) % DAY_MS !== 0) return;
    const known = this.issues.length;
    if (this.#moment(column, { ...context, endsDay: !context.endsDay }) !== dueAt)
      this.bareDueDate = this.#cells.text(column);
    this.issues.length = known;
  }
}
