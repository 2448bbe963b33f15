import { LIMITS } from '../../model/limits.js';
import { SHOP_LIMITS } from '../../shop/common/fields.js';
import { figure } from '../../shop/common/format.js';
import type { LotData, LotField } from '../../shop/orders/lot-data.js';
import { minutesDown, minutesUp, type Instant } from '../../shop/time/instant.js';
import { Zone } from '../../shop/time/zone.js';
import { textOf, type Cell, type Row } from '../table/table.js';
import { MINUTES_IN, readDuration, readUnit, type TimeUnit } from '../values/duration.js';
import { readMoment, readTimeOfDay, type MomentContext } from '../values/moment.js';
import { readCount, readMoney } from '../values/number.js';
import { Unreadable, type Read } from '../values/unreadable.js';
import { readFlag, readHold, readHot, readState, saysTested, type ListedState } from '../values/words.js';
import type { Field } from './mapping.js';
import { quoted, type Column, type ColumnsByField, type Issue, type ListedLot } from './reading.js';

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
  unloaded: [],
  tested: [],
  note: ['note'],
};

export interface RowContext extends Omit<MomentContext, 'unit'> {
  readonly columns: ColumnsByField;
  readonly urgencyOf: (text: string) => Read<number>;
}

type Stay = Pick<ListedLot, 'oven' | 'loadedAt' | 'unloadedAt' | 'tested'>;

/** How reports and databases write that there is no value. */
const NOTHING = /^(?:[-–—]{1,3}|\(?null\)?|<null>|\\N|\(blank\))$/i;
const SHEET_ERROR = /^#(?:N\/A|NV|(?:REF|VALUE|DIV\/0|NULL|NUM|SPILL|CALC|BEZUG|WERT)!|NAME\?|ERROR!?|#{2,})$/;
const FORMULA_FAULT = new Unreadable("is a spreadsheet's error. Mend the cell there, or type the value");

const within = (value: Read<number>, least: number, most: number, unit = ''): Read<number> =>
  value instanceof Unreadable || (value >= least && value <= most)
    ? value
    : new Unreadable(`is out of range. Give ${figure(least)} to ${figure(unit ? most / 60 : most)}${unit}`);

function readName(cell: Cell): Read<string> {
  const text = textOf(cell);
  if (text.length <= LIMITS.textLength) return text;
  return new Unreadable(`is too long. Use at most ${LIMITS.textLength} characters`);
}

/** Reads the cells of one row after another into lots, and keeps an issue for each cell that it cannot read. */
export class RowReader {
  readonly issues: Issue[] = [];
  #row!: Row;
  #id: string | undefined;

  constructor(private readonly context: RowContext) {}

  read(row: Row): ListedLot | undefined {
    this.#row = row;
    this.#id = undefined;
    const id = (this.#id = this.#value('id', readName));
    if (id === undefined) {
      if (this.#isEmpty('id')) this.#report('id', 'The lot has no id. Give it one, or remove the row.');
      return undefined;
    }
    const status = this.#value('status', (cell) => readState(textOf(cell))) ?? 'waiting';
    const lot = { id, row: row.number };
    if (status === 'waiting' || status === 'held') {
      const isHeld = status === 'held' || this.#isHeld();
      return { ...lot, state: isHeld ? 'held' : 'waiting', data: this.#data(isHeld) };
    }
    const known = this.issues.length;
    const stay = this.#stay(status);
    const withStay = this.issues.length;
    const data = this.#data(status === 'running' && this.#isHeld());
    // A lot in a known oven shapes the plan, so its faults count. No other lot here will be planned.
    if (status !== 'running') this.issues.length = known;
    else if (stay.oven === undefined || stay.loadedAt === undefined) this.issues.length = withStay;
    return { ...lot, state: status, data, ...stay };
  }

  /** Where and when a lot is or was in an oven. */
  #stay(state: ListedState): Stay {
    const stay: Stay = { oven: this.#value('oven', readName), loadedAt: this.#moment('loaded') };
    const flag = readFlag(this.#text('tested'));
    const isTested = flag === true || saysTested(this.#text('status')) || undefined;
    const ended: Stay =
      state === 'running'
        ? {}
        : {
            unloadedAt: this.#moment('unloaded'),
            tested: (/^[01]$|^\D*$/.test(this.#text('tested')) ? undefined : this.#moment('tested')) ?? isTested,
          };
    return Object.fromEntries(Object.entries({ ...stay, ...ended }).filter(([, value]) => value !== undefined));
  }

  #isHeld(): boolean {
    const isFlagged = this.#value('held', (cell) => readHold(textOf(cell)));
    const hasCode = this.#value(
      'holdReason',
      (cell) => readFlag(textOf(cell)) !== false && !/^n\/?a$/i.test(textOf(cell)),
    );
    // A code can outlive its hold, so a flag has the last word.
    return isFlagged ?? hasCode ?? false;
  }

  #data(isHeld: boolean): LotData {
    const { mark, urgencyOf } = this.context;
    const data: { -readonly [Key in LotField]?: LotData[Key] } = {};
    const set = <Key extends LotField>(key: Key, value: LotData[Key] | undefined): void => {
      if (value !== undefined) data[key] = value;
    };
    const money = (cell: Cell): Read<number> => within(readMoney(cell, mark), 0, SHOP_LIMITS.money);
    set('device', this.#value('device', readName));
    set(
      'quantity',
      this.#value('quantity', (cell) => within(readCount(cell, mark), 1, SHOP_LIMITS.quantity)),
    );
    set(
      'boards',
      this.#value('boards', (cell) => within(readCount(cell, mark), 1, LIMITS.slots)),
    );
    set('boardType', this.#value('boardType', readName));
    set('recipe', this.#value('recipe', readName));
    const unit = this.#value('durationUnit', readUnit);
    set('minutes', this.#minutes('duration', unit, minutesUp));
    set('maxMinutes', this.#minutes('maxDuration', unit, minutesDown));
    set('readyAt', this.#moment('ready', 'readyTime'));
    set('dueAt', this.#moment('due', 'dueTime'));
    const saysMust = this.#isEmpty('deferCost') || /^must([ -]?run)?$/i.test(this.#text('deferCost'));
    set('deferCost', saysMust ? undefined : this.#value('deferCost', money));
    set('lateFee', this.#value('lateFee', money));
    set(
      'latePerHour',
      this.#value('lateRate', (cell, { unit = 'hours' }) => {
        const rate = money(cell);
        return rate instanceof Unreadable ? rate : within(rate / (MINUTES_IN[unit] / 60), 0, SHOP_LIMITS.money);
      }),
    );
    const mustRun = this.#value('mustRun', (cell) => readFlag(textOf(cell)));
    set('mustRun', (mustRun ?? false) || (saysMust && mustRun === undefined) || undefined);
    const hot = this.#value('hot', (cell) => readHot(textOf(cell))) ?? 0;
    set('urgency', Math.max(hot, this.#value('priority', (cell) => urgencyOf(textOf(cell))) ?? 0) || undefined);
    set('ovens', this.#value('ovens', readOvens));
    set('held', isHeld || undefined);
    set('note', this.#text('note').slice(0, SHOP_LIMITS.noteLength) || undefined);
    return data;
  }

  #minutes(field: Field, rowUnit: TimeUnit | undefined, round: (minutes: number) => number): number | undefined {
    const minutes = this.#value(field, (cell, { unit = 'hours' }) =>
      within(readDuration(cell, rowUnit ?? unit, this.context.mark), 0, SHOP_LIMITS.hours * 60, ' hours'),
    );
    return minutes === undefined ? undefined : round(minutes);
  }

  #moment(field: Field, timeField?: Field): Instant | undefined {
    return this.#value(field, (cell, { unit, isUtc }) => {
      const { zone, startAt, dateOrder, mark } = this.context;
      const context = { zone: isUtc ? Zone.named('UTC') : zone, startAt, dateOrder, mark, unit };
      const instant = readMoment(cell, timeField && this.#value(timeField, readTimeOfDay), context);
      if (typeof instant !== 'number' || (instant >= SHOP_LIMITS.earliest && instant <= SHOP_LIMITS.latest))
        return instant;
      return new Unreadable('is not between the years 1990 and 2200. Give the real date, or none');
    });
  }

  #cell(field: Field): Cell | undefined {
    const column = this.context.columns[field];
    if (!column) return undefined;
    const cell = this.#row.cells[column.index] ?? '';
    // A dash for a penalty could be none, so that the lot must run, or the zero of an accounting format.
    const isNothing = typeof cell === 'string' && NOTHING.test(cell) && (field !== 'deferCost' || cell.length > 1);
    return isNothing ? '' : cell;
  }

  #text(field: Field): string {
    return textOf(this.#cell(field));
  }

  #isEmpty(field: Field): boolean {
    return this.#cell(field) === '';
  }

  #value<Value>(field: Field, read: (cell: Cell, column: Column) => Read<Value> | undefined): Value | undefined {
    const cell = this.#cell(field);
    if (cell === undefined || cell === '') return undefined;
    const isError = typeof cell === 'string' && cell.startsWith('#') && SHEET_ERROR.test(cell);
    const value = isError ? FORMULA_FAULT : read(cell, this.context.columns[field]!);
    if (!(value instanceof Unreadable)) return value;
    this.#report(field, `${quoted(textOf(cell))} ${value.reason}.`);
    return undefined;
  }

  #report(field: Field, reason: string): void {
    this.issues.push({ row: this.#row.number, column: this.context.columns[field]!.index, lot: this.#id, reason });
  }
}

function readOvens(cell: Cell): Read<string[]> | undefined {
  if (/^(all|any|\*)$/i.test(textOf(cell))) return undefined;
  const ovens = textOf(cell)
    .split(/ ?[,;|/] ?/, LIMITS.ovens)
    .filter((oven) => oven.trim() !== '');
  const fits = ovens.length > 0 && ovens.every((oven) => oven.length <= LIMITS.textLength);
  return fits ? ovens : new Unreadable('is not a list of ovens. Write it as A; B');
}
