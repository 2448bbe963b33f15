import { LIMITS } from '../../model/limits.js';
import { SHOP_LIMITS } from '../../shop/common/fields.js';
import { duration, figure, type Format } from '../../shop/common/format.js';
import { newOven, type BoardStock, type Device, type PlantOven } from '../../shop/plant/plant.js';
import { minutesUp } from '../../shop/time/instant.js';
import { CellReader } from '../lot-list/cell-reader.js';
import { withoutUnset } from '../lot-list/mapping.js';
import type { Column, Issue } from '../lot-list/reading.js';
import type { Row } from '../table/table.js';
import type { DecimalMark } from '../values/number.js';
import { PLANT_TABLES, type PlantField, type PlantRow, type PlantTable } from './tables.js';

type PlantColumn = Column<PlantField>;
type Key = keyof (Device & PlantOven & BoardStock);

/** How one kind of cell is read, and how its value is shown. */
interface Form<Value> {
  read(cells: CellReader<PlantColumn>, column: PlantColumn): Value | undefined;
  show(value: Value, format: Format): string;
}

const NAME: Form<string> = { read: (cells, column) => cells.name(column), show: String };
const MONEY: Form<number> = {
  read: (cells, column) => cells.money(column),
  show: (value, format) => format.money(value),
};
const RATE: Form<number> = {
  read: (cells, column) => cells.rate(column),
  show: (value, format) => `${format.money(value)} an hour`,
};
const MINUTES: Form<number> = { read: (cells, column) => minutesUp(cells.minutes(column) ?? 0), show: duration };
const HOURS: Form<number> = {
  read(cells, column) {
    const minutes = cells.minutes(column);
    return minutes && Number((minutes / 60).toPrecision(12));
  },
  show: (hours) => duration(minutesUp(hours * 60)),
};
const count = (least: number): Form<number> => ({
  read: (cells, column) => cells.count(column, least, LIMITS.slots),
  show: figure,
});
const names = (what: string): Form<readonly string[]> => ({
  read: (cells, column) => cells.names(column, what, SHOP_LIMITS.recipes),
  show: (value) => value.join(', '),
});

const FORMS: Record<Exclude<PlantField, 'id'>, readonly [Key, Form<unknown>]> = {
  recipe: ['recipe', NAME],
  duration: ['hours', HOURS],
  maxDuration: ['maxHours', HOURS],
  boardType: ['boardType', NAME],
  sockets: ['socketsPerBoard', count(1)],
  deferCost: ['deferCost', MONEY],
  lateFee: ['lateFee', MONEY],
  lateRate: ['latePerHour', RATE],
  testWindow: ['testWindowHours', HOURS],
  cycle: ['targetCycleHours', HOURS],
  slots: ['slots', count(1)],
  handling: ['handlingMinutes', MINUTES],
  ramp: ['rampMinutes', MINUTES],
  recipes: ['recipes', names('recipes')],
  boardTypes: ['boardTypes', names('board types')],
  stock: ['count', count(0)],
};

/** What a row of each table cannot be without. */
const NEEDED: Partial<Record<PlantTable, 'slots' | 'stock'>> = { ovens: 'slots', boards: 'stock' };

/** A field of a row in the operator's words, or nothing when it is not set. */
export function showPlantField(row: PlantRow, field: PlantColumn['field'], format: Format): string | undefined {
  if (field === 'id' || field === 'ignore') return undefined;
  const [key, form] = FORMS[field];
  const value = (row as Partial<Record<Key, unknown>>)[key];
  return value === undefined ? undefined : form.show(value, format);
}

export interface ListedRow {
  readonly id: string;
  readonly row: number;
  readonly before?: PlantRow;
  readonly after: PlantRow;
}

/** Reads rows into the plant's own. A row keeps what the table has no column for, and loses what an empty cell leaves out. */
export class PlantRowReader {
  readonly #cells: CellReader<PlantColumn>;

  constructor(
    private readonly table: PlantTable,
    private readonly columns: readonly PlantColumn[],
    private readonly known: ReadonlyMap<string, PlantRow>,
    mark: DecimalMark,
  ) {
    this.#cells = new CellReader(mark);
  }

  get issues(): Issue[] {
    return this.#cells.issues;
  }

  read(row: Row): ListedRow | undefined {
    const { table, columns } = this;
    const columnOf = (wanted: PlantField): PlantColumn | undefined => columns.find(({ field }) => field === wanted);
    const id = this.#cells.begin(row, columnOf('id'), PLANT_TABLES[table].noun);
    if (id === undefined) return undefined;
    const before = this.known.get(id);
    const issueCount = this.issues.length;
    const values: Partial<Record<Key, unknown>> = {
      ...(before ?? (table === 'ovens' ? { ...newOven(id, 1), slots: undefined } : { id })),
    };
    for (const column of columns) {
      if (column.field === 'id' || column.field === 'ignore') continue;
      const [key, form] = FORMS[column.field];
      values[key] = form.read(this.#cells, column);
    }
    const needed = NEEDED[table];
    const { hours = 0, maxHours = Infinity } = values as Device;
    if (needed && values[FORMS[needed][0]] === undefined && this.issues.length === issueCount) {
      this.#cells.report(columnOf(needed), `It has no ${needed}. Give a number, or skip the row.`);
    } else if (maxHours < hours) {
      const reason = `It needs ${duration(minutesUp(hours * 60))}, but tolerates at most ${duration(Math.floor(maxHours * 60))}. Mend one of the two.`;
      this.#cells.report(columnOf('maxDuration') ?? columnOf('duration'), reason);
    }
    return { id, row: row.number, before, after: withoutUnset(values) as PlantRow };
  }
}
