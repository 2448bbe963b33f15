import type { Database } from 'better-sqlite3';
import type { Downtime, Plant, PlantCosts, PlantOven } from '../../core/shop/plant/plant.js';
import { storageError } from './storage-error.js';
import { byParent, Table } from './table.js';

export const LOT_COST_COLUMNS = { deferCost: 'number', lateFee: 'number', latePerHour: 'number' } as const;

const LISTS = ['recipes', 'changeovers', 'devices', 'boards', 'shifts', 'holidays'] as const;

type List = (typeof LISTS)[number];

export class PlantTables {
  readonly #db: Database;
  readonly #settings: Table<Omit<Plant, List | 'ovens' | 'costs' | 'bareDueDate'>>;
  readonly #costs: Table<PlantCosts>;
  readonly #ovens: Table<Omit<PlantOven, 'downtime'>>;
  readonly #downtime: Table<Downtime & { oven: string }>;
  readonly #lists: { readonly [Name in List]: Table<Plant[Name][number]> };

  constructor(db: Database) {
    this.#db = db;
    this.#settings = new Table(db, 'plant', {
      name: 'text',
      timeZone: 'text',
      currency: 'text',
      freezeHours: 'number',
      testWindowHours: 'number',
    });
    this.#costs = new Table(db, 'plant_costs', {
      finishPerHour: 'number',
      ovenPerHour: 'number',
      hotFactor: 'number',
      ...LOT_COST_COLUMNS,
    });
    this.#ovens = new Table(db, 'ovens', {
      id: 'text',
      slots: 'number',
      handlingMinutes: 'number',
      rampMinutes: 'number',
      recipe: 'text',
      recipes: 'json',
      boardTypes: 'json',
    });
    this.#downtime = new Table(db, 'downtime', { oven: 'text', from: 'number', to: 'number', reason: 'text' });
    this.#lists = {
      recipes: new Table(db, 'recipes', { id: 'text', temperatureC: 'number', note: 'text' }),
      changeovers: new Table(db, 'changeovers', { from: 'text', to: 'text', minutes: 'number', cost: 'number' }),
      devices: new Table(db, 'devices', {
        id: 'text',
        recipe: 'text',
        hours: 'number',
        maxHours: 'number',
        boardType: 'text',
        socketsPerBoard: 'number',
        testWindowHours: 'number',
        ...LOT_COST_COLUMNS,
      }),
      boards: new Table(db, 'board_stock', { id: 'text', count: 'number' }),
      shifts: new Table(db, 'shifts', { name: 'text', days: 'json', start: 'text', end: 'text' }),
      holidays: new Table(db, 'holidays', { date: 'text', name: 'text' }),
    };
  }

  /** Undefined in a new database. */
  read(): Plant | undefined {
    const [settings] = this.#settings.readList();
    const [costs] = this.#costs.readList();
    if (!settings && !costs) return undefined;
    if (!settings || !costs) throw storageError('damaged', this.#db.name);
    const downtime = byParent(this.#downtime.readList(), 'oven');
    return {
      ...settings,
      costs,
      ovens: this.#ovens.readList().map((oven) => ({ ...oven, downtime: downtime.get(oven.id) ?? [] })),
      recipes: this.#lists.recipes.readList(),
      changeovers: this.#lists.changeovers.readList(),
      devices: this.#lists.devices.readList(),
      boards: this.#lists.boards.readList(),
      shifts: this.#lists.shifts.readList(),
      holidays: this.#lists.holidays.readList(),
    };
  }

  /** Skips the lists that `plant` shares with `stored`, the plant that the tables hold now. */
  write(plant: Plant, stored?: Plant): void {
    this.#settings.writeList([plant]);
    this.#costs.writeList([plant.costs]);
    if (plant.ovens !== stored?.ovens) {
      this.#ovens.writeList(plant.ovens);
      this.#downtime.writeList(plant.ovens.flatMap(({ id, downtime }) => downtime.map((it) => ({ ...it, oven: id }))));
    }
    for (const name of LISTS) if (plant[name] !== stored?.[name]) this.#writeList(name, plant[name]);
  }

  #writeList<Name extends List>(name: Name, rows: readonly Plant[Name][number][]): void {
    this.#lists[name].writeList(rows);
  }
}
