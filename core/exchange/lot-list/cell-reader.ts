import { LIMITS } from '../../model/limits.js';
import { SHOP_LIMITS } from '../../shop/common/fields.js';
import { figure } from '../../shop/common/format.js';
import { textOf, type Cell, type Row } from '../table/table.js';
import { MINUTES_IN, readDuration, type SpanForm } from '../values/duration.js';
import { faultIn, isNoName, isNothing, isNotYetKnown, withoutFootnote } from '../values/marks.js';
import { readCount, readMoney, type DecimalMark } from '../values/number.js';
import { Unreadable, type Read } from '../values/unreadable.js';
import type { Hints } from './hints.js';
import { quoted, type Issue } from './reading.js';

export interface ReadColumn extends Hints {
  readonly index: number;
  readonly field: string;
}

const within = (value: Read<number>, least: number, most: number, unit = ''): Read<number> =>
  value instanceof Unreadable || (value >= least && value <= most)
    ? value
    : new Unreadable(`is out of range. Give ${figure(least)} to ${figure(unit ? most / 60 : most)}${unit}`);

function readId(cell: Cell): Read<string> {
  const text = textOf(cell);
  if (text.length <= LIMITS.textLength) return text;
  return new Unreadable(`is too long. Use at most ${LIMITS.textLength} characters`);
}

function readName(cell: Cell): Read<string> | undefined {
  if (isNotYetKnown(textOf(cell))) return new Unreadable('is not a name. Give the name, or leave the cell empty');
  return isNoName(textOf(cell)) ? undefined : readId(cell);
}

/** Reads the cells of one row after another as values, and keeps an issue for each cell that it cannot read. */
export class CellReader<Column extends ReadColumn> {
  readonly issues: Issue[] = [];
  #row!: Row;
  #id: string | undefined;

  constructor(private readonly mark: DecimalMark) {}

  /** Moves to a row, and returns its id. `what` is what a row stands for. */
  begin(row: Row, idColumn: Column | undefined, what: string): string | undefined {
    this.#row = row;
    this.#id = undefined;
    if (idColumn && this.cell(idColumn) === '')
      this.report(idColumn, `The ${what} has no id. Give it one, or remove the row.`);
    return (this.#id = this.value(idColumn, readId));
  }

  cell(column: Column | undefined): Cell | undefined {
    if (!column) return undefined;
    const cell = this.#row.cells[column.index] ?? '';
    // A dash for a penalty could be none, so that the lot must run, or the zero of an accounting format.
    const isDash = column.field === 'deferCost' && typeof cell === 'string' && cell.length === 1;
    return isNothing(cell) && !isDash ? '' : withoutFootnote(cell);
  }

  text(column: Column | undefined): string {
    return textOf(this.cell(column));
  }

  value<Value>(
    column: Column | undefined,
    read: (cell: Cell, column: Column) => Read<Value> | undefined,
  ): Value | undefined {
    const cell = this.cell(column);
    if (!column || cell === undefined || cell === '') return undefined;
    // An id such as `#AB` is no error.
    const isId = column.field === 'id' && typeof cell === 'string' && /^#(?!NV$)[a-z]+$/i.test(cell);
    const value = (isId ? undefined : faultIn(cell)) ?? read(cell, column);
    if (!(value instanceof Unreadable)) return value;
    this.report(column, `${quoted(textOf(cell))} ${value.reason}.`);
    return undefined;
  }

  word<Value>(column: Column | undefined, read: (text: string) => Read<Value>): Value | undefined {
    return column && this.value(column, (cell) => read(textOf(cell)));
  }

  name(column: Column | undefined): string | undefined {
    return this.value(column, readName);
  }

  /** Names parted by semicolons. With no result, any will do. */
  names(column: Column | undefined, what: string, most: number): string[] | undefined {
    return this.value(column, (cell) => {
      const text = textOf(cell);
      if (/^(all|any|\*|n\/a)$/i.test(text)) return undefined;
      const names = text.split(/ ?[,;|/] ?/, most).filter((name) => name.trim() !== '');
      const fits = names.length > 0 && names.every((name) => name.length <= LIMITS.textLength);
      return fits ? names : new Unreadable(`is not a list of ${what}. Write it as A; B`);
    });
  }

  count(column: Column | undefined, least: number, most: number): number | undefined {
    return column && this.value(column, (cell) => within(readCount(cell, this.mark, column.scale), least, most));
  }

  money(column: Column | undefined): number | undefined {
    return (
      column && this.value(column, (cell) => within(readMoney(cell, this.mark, column.scale), 0, SHOP_LIMITS.money))
    );
  }

  /** For an hour, whatever the header's unit. */
  rate(column: Column | undefined): number | undefined {
    return this.value(column, (cell, { unit = 'hours', scale }) => {
      const rate = readMoney(cell, this.mark, scale);
      return within(rate instanceof Unreadable ? rate : rate / (MINUTES_IN[unit] / 60), 0, SHOP_LIMITS.money);
    });
  }

  /** Not rounded. */
  minutes(column: Column | undefined, form: SpanForm | undefined = column): number | undefined {
    return (
      column &&
      this.value(column, (cell) => within(readDuration(cell, form!, this.mark), 0, SHOP_LIMITS.hours * 60, ' hours'))
    );
  }

  report(column: Column | undefined, reason: string): void {
    this.issues.push({ row: this.#row.number, column: column?.index, lot: this.#id, reason });
  }
}
