import type { Database, Statement } from 'better-sqlite3';
import type { ShopLot } from '../../core/shop/orders/lot-data.js';
import { keyedById, type RowsPatch } from '../../core/shop/workspace/patch.js';
import type { Instant } from '../../core/shop/time/instant.js';
import { byId } from '../../core/shop/workspace/workspace.js';
import { LOT_COST_COLUMNS } from './plant-tables.js';
import { Table, textCell, type Columns } from './table.js';

const COLUMNS: Columns<Omit<ShopLot, 'extra'>> = {
  id: 'text',
  stage: 'text',
  origin: 'text',
  device: 'text',
  quantity: 'number',
  boards: 'number',
  boardType: 'text',
  recipe: 'text',
  minutes: 'number',
  maxMinutes: 'number',
  readyAt: 'number',
  dueAt: 'number',
  ...LOT_COST_COLUMNS,
  mustRun: 'flag',
  urgency: 'number',
  ovens: 'json',
  held: 'flag',
  note: 'text',
  edited: 'json',
  keptDeferred: 'flag',
  servedMinutes: 'number',
  creditedMinutes: 'number',
  splitFrom: 'text',
  finishedAt: 'number',
};

export class LotTable {
  readonly #lots: Table<Omit<ShopLot, 'extra'>>;
  readonly #isFinished: Statement;

  constructor(db: Database) {
    this.#lots = new Table(db, 'lots', COLUMNS, { replacing: true });
    this.#isFinished = db.prepare(`SELECT 1 FROM lots WHERE id = ? AND stage IN ('done', 'split')`).pluck();
  }

  /** The open lots, those finished from `since` on, and the lots that any of them was split from. */
  read(since: Instant): ShopLot[] {
    // Three queries, because each is one range of the index: the older lots are never touched.
    const lots = keyedById([
      ...this.#lots.select(`WHERE stage IN ('waiting', 'running')`),
      ...this.#lots.select(`WHERE stage = 'done' AND finished_at IS NULL`),
      ...this.#lots.select(`WHERE stage = 'done' AND finished_at >= ?`, since),
    ]);
    // A Map's iterator also visits what is added meanwhile, which brings in the parents of parents.
    for (const { splitFrom } of lots.values()) {
      if (splitFrom === undefined || lots.has(splitFrom)) continue;
      const [parent] = this.#lots.select(`WHERE id = ? AND stage = 'split'`, textCell(splitFrom));
      if (parent) lots.set(parent.id, parent);
    }
    return [...lots.values()].sort(byId);
  }

  write({ put, remove }: RowsPatch<ShopLot>): void {
    for (const id of remove) this.#lots.delete('WHERE id = ?', textCell(id));
    for (const lot of put) this.#lots.insert(lot);
  }

  finishedIds(ids: Iterable<string>): Set<string> {
    const finished = new Set<string>();
    for (const id of ids) if (this.#isFinished.get(textCell(id))) finished.add(id);
    return finished;
  }
}
