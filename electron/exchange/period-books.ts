import { promisedBy, type Promised } from '../../core/shop/reports/promises.js';
import type { PeriodBooks } from '../../core/shop/reports/performance.js';
import { runsDuring } from '../../core/shop/reports/spans.js';
import { MINUTE_MS, type Instant, type Period } from '../../core/shop/time/instant.js';
import { applyPatch } from '../../core/shop/workspace/patch.js';
import { emptyWorkspace } from '../../core/shop/workspace/workspace.js';
import type { Plant } from '../../core/shop/plant/plant.js';
import { BookTables } from '../store/book-tables.js';
import { readOnly } from '../store/database.js';
import { RevisionTables } from '../store/revision-tables.js';

export interface PeriodQuery {
  readonly databaseFile: string;
  readonly plant: Plant;
  readonly period: Period;
  readonly now: Instant;
}

/** A revision never changes and is slow to unpack, so what it asked is kept for as long as the process lives. */
const promises = new Map<string, Promised>();

function promisedDuring(tables: RevisionTables, { from, to }: Period): Promised[] {
  const all = tables.list().sort((a, b) => a.at - b.at || a.number - b.number);
  return all
    .filter(({ at }, index) => at < to && (all[index + 1]?.at ?? Infinity) > from)
    .map(({ number, at, cost }) => {
      const key = [number, at, cost].join();
      if (!promises.has(key)) promises.set(key, promisedBy(tables.read(number)!));
      return promises.get(key)!;
    });
}

/** Reads the database itself, beside the main process: a year's lots would hold that up, and with it the window. */
export function readPeriodBooks({ databaseFile, plant, period: asked, now }: PeriodQuery): PeriodBooks {
  return readOnly(databaseFile, (db) =>
    db.transaction((): PeriodBooks => {
      const tables = new BookTables(db);
      // The minute at hand is part of the period, or a load that was just recorded would not show.
      const to = Math.min(asked.to, now + MINUTE_MS);
      const period = { from: Math.min(to, Math.max(asked.from, tables.firstLoadAt() ?? to)), to };
      const { orders, record } = tables.readArchived({ lots: [], since: period.from });
      const current = { ...emptyWorkspace(plant.timeZone), plant, ...tables.readCurrent() };
      const books = applyPatch(current, { orders: { put: orders, remove: [] }, entries: record });
      // A run that the period begins in was loaded under an earlier revision.
      const firstLoad = Math.min(period.from, runsDuring(books, period)[0]?.loadedAt ?? Infinity);
      return { books, promised: promisedDuring(new RevisionTables(db), { from: firstLoad, to }), period, now };
    })(),
  );
}
