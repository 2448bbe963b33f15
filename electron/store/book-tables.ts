import type { Database, Statement } from 'better-sqlite3';
import { byId, type RowsPatch } from '../../core/shop/common/rows.js';
import type { Books } from '../../core/shop/floor/floor-now.js';
import { dataOf, type Order } from '../../core/shop/orders/order.js';
import { searchText } from '../../core/shop/orders/search.js';
import { lotsOf, runOf, type Entry } from '../../core/shop/record/entry.js';
import type { Instant } from '../../core/shop/time/instant.js';
import type { Reach } from '../../core/shop/workspace/archive.js';
import { Table } from './table.js';

export type LotBooks = Omit<Books, 'plant'>;

/** An id as the tables hold it. JSON's escapes keep apart ids that UTF-8 cannot hold, and leave ordinary ones alone. */
const keyOf = (id: string): string => JSON.stringify(id).slice(1, -1);

const keyList = (ids: readonly string[]): string => JSON.stringify(ids.map(keyOf));

/** Stands for a lot in the entries that are about none, and so matter to all. */
const EVERY_LOT = '';

const LISTED = '(SELECT value FROM json_each(?))';

const entriesOf = (lots: string): string => `WHERE number IN (
  WITH named AS MATERIALIZED (SELECT entry FROM entry_lots WHERE lot IN (${lots} UNION ALL SELECT '${EVERY_LOT}'))
  SELECT entry FROM named
  UNION SELECT number FROM entries WHERE run IN (SELECT run FROM entries WHERE number IN named)
) ORDER BY number`;

/** Takes lots, runs, entries, a time, and the entries again. */
const ARCHIVED_IN_REACH = `WHERE archived AND id IN (
  WITH RECURSIVE reached (id) AS (
    SELECT id FROM orders WHERE archived AND id IN (
      SELECT value FROM json_each(?)
      UNION ALL SELECT lot FROM entry_lots WHERE entry IN (
        SELECT number FROM entries WHERE run IN (
          SELECT value FROM json_each(?)
          UNION ALL SELECT run FROM entries WHERE number IN ${LISTED}
          UNION ALL SELECT run FROM entries WHERE run IS NOT NULL AND at >= ?
        )
        UNION ALL SELECT value FROM json_each(?)
      )
    )
    UNION SELECT part_of FROM orders JOIN reached USING (id) WHERE part_of IS NOT NULL
    UNION SELECT orders.id FROM orders JOIN reached ON part_of = reached.id
  )
  SELECT id FROM reached
)`;

/** The orders and the record. Which lots are archived only decides what is read at launch, and changes no answer. */
export class BookTables {
  readonly #orderRows: Table<{ id: string; partOf?: string; words: string; body: Order }>;
  readonly #orders: Table<{ body: Order }>;
  readonly #entryRows: Table<{ number: number; kind: string; run?: string; at: number; body: Entry }>;
  readonly #entries: Table<{ body: Entry }>;
  readonly #entryLots: Table<{ lot: string; entry: number }>;
  readonly #setArchived: Statement;

  constructor(db: Database) {
    const replacing = { replacing: true };
    this.#orderRows = new Table(db, 'orders', { id: 'text', partOf: 'text', words: 'text', body: 'json' }, replacing);
    this.#orders = new Table(db, 'orders', { body: 'json' });
    this.#entryRows = new Table(db, 'entries', {
      number: 'number',
      kind: 'text',
      run: 'text',
      at: 'number',
      body: 'json',
    });
    this.#entries = new Table(db, 'entries', { body: 'json' });
    this.#entryLots = new Table(db, 'entry_lots', { lot: 'text', entry: 'number' });
    this.#setArchived = db.prepare(`UPDATE orders SET archived = ? WHERE id IN ${LISTED}`);
  }

  /** Of the lots that are not archived. */
  readCurrent(): LotBooks {
    return this.#books(
      this.#orders.select('WHERE archived = 0'),
      entriesOf('SELECT id FROM orders WHERE archived = 0'),
    );
  }

  readAll(): LotBooks {
    return this.#books(this.#orders.select(''), 'ORDER BY number');
  }

  /** Of the archived lots within reach and their relatives. A lot of `reach.lots` brings its entries even with no order. */
  readArchived({ lots, runs = [], entries = [], since = Infinity }: Reach): LotBooks {
    const numbers = JSON.stringify(entries);
    const orders = this.#orders.select(ARCHIVED_IN_REACH, keyList(lots), keyList(runs), numbers, since, numbers);
    const ids = [...lots, ...orders.map(({ body }) => body.id)];
    return ids.length > 0
      ? this.#books(orders, entriesOf(LISTED.slice(1, -1)), keyList(ids))
      : { orders: [], record: [] };
  }

  entries(numbers: readonly number[]): Entry[] {
    return this.#entries
      .select(`WHERE number IN ${LISTED} ORDER BY number`, JSON.stringify(numbers))
      .map(({ body }) => body);
  }

  /** When the first run on record began. */
  firstLoadAt(): Instant | undefined {
    return this.#entries.select(`WHERE kind = 'loaded' ORDER BY at LIMIT 1`)[0]?.body.at;
  }

  /** The ids of the archived lots that have every one of the words, which are in lower case. */
  search(words: readonly string[], most: number): string[] {
    const clause = `WHERE archived ${words.map(() => 'AND instr(words, ?)').join(' ')} LIMIT ?`;
    return this.#orders.select(clause, ...words, most).map(({ body }) => body.id);
  }

  write(orders: RowsPatch<Order> | undefined, entries: readonly Entry[] = []): void {
    if (orders?.remove.length) this.#orderRows.delete(`WHERE id IN ${LISTED}`, keyList(orders.remove));
    for (const order of orders?.put ?? []) {
      const partOf = order.partOf && keyOf(order.partOf);
      this.#orderRows.insert({
        id: keyOf(order.id),
        partOf,
        words: searchText({ id: order.id, ...dataOf(order) }),
        body: order,
      });
    }
    for (const entry of entries) {
      const { number, kind, at } = entry;
      const run = runOf(entry);
      this.#entryRows.insert({ number, kind, run: run && keyOf(run), at, body: entry });
      const lots = lotsOf(entry).length === 0 && run === undefined ? [EVERY_LOT] : lotsOf(entry);
      for (const lot of new Set(lots)) this.#entryLots.insert({ lot: keyOf(lot), entry: number });
    }
  }

  setArchived(ids: readonly string[], archived: boolean): void {
    this.#setArchived.run(Number(archived), keyList(ids));
  }

  #books(orders: readonly { body: Order }[], clause: string, ...parameters: string[]): LotBooks {
    return {
      orders: orders.map(({ body }) => body).sort(byId),
      record: this.#entries.select(clause, ...parameters).map(({ body }) => body),
    };
  }
}
