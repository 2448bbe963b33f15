import type { Database } from 'better-sqlite3';
import { BookTables } from '../book-tables.js';
import { Documents } from '../documents.js';
import { booksOf } from './version-1/books.js';
import { planOf, releaseOf } from './version-1/plans.js';
import { OLD_TABLES, readVersion1 } from './version-1/tables.js';

// A body is JSON, and the other columns are only there to find it by. Ids are escaped as in JSON (see book-tables.ts).

const TABLES = `
CREATE TABLE plant_parts (
  key TEXT NOT NULL PRIMARY KEY,
  value TEXT NOT NULL -- JSON
) WITHOUT ROWID;
CREATE TABLE documents (
  key TEXT NOT NULL PRIMARY KEY,
  body BLOB NOT NULL -- gzipped
);
CREATE TABLE orders (
  id TEXT NOT NULL PRIMARY KEY,
  part_of TEXT,
  archived INTEGER NOT NULL DEFAULT 0,
  words TEXT NOT NULL, -- what a search looks at
  body TEXT NOT NULL
) WITHOUT ROWID;
CREATE INDEX current_orders ON orders (archived) WHERE archived = 0;
CREATE INDEX orders_by_whole ON orders (part_of) WHERE part_of IS NOT NULL;
CREATE TABLE entries (
  number INTEGER PRIMARY KEY,
  kind TEXT NOT NULL,
  run TEXT,
  at INTEGER NOT NULL,
  body TEXT NOT NULL
);
CREATE INDEX entries_by_run ON entries (run) WHERE run IS NOT NULL;
CREATE INDEX entries_by_time ON entries (at);
CREATE TRIGGER entries_stay BEFORE DELETE ON entries BEGIN SELECT raise(ABORT, 'The record is append-only.'); END;
CREATE TRIGGER entries_stay_whole BEFORE UPDATE ON entries BEGIN SELECT raise(ABORT, 'The record is append-only.'); END;
CREATE TABLE entry_lots (
  lot TEXT NOT NULL,
  entry INTEGER NOT NULL REFERENCES entries (number),
  PRIMARY KEY (lot, entry)
) WITHOUT ROWID;
CREATE INDEX entry_lots_by_entry ON entry_lots (entry);
-- Its steps put rows back as they were, which a record does not allow.
DELETE FROM undo_steps;
ALTER TABLE undo_steps ADD COLUMN entries TEXT NOT NULL DEFAULT '[]'; -- JSON list`;

/** Parts each lot's row into its order and entries of the record. Revisions and preferences stay as they are. */
export function separateTheRecord(db: Database): void {
  const old = readVersion1(db);
  db.exec(TABLES + OLD_TABLES.map((table) => `\nDROP TABLE ${table};`).join(''));
  if (!old) return;
  const { workspace, lastReleased, mostBatches } = old;
  const { orders, record } = booksOf(workspace);
  const plan = workspace.plan && planOf({ ...workspace, plan: workspace.plan });
  new BookTables(db).write({ put: orders, remove: [] }, record);
  new Documents(db).write({
    plant: workspace.plant,
    plan,
    release: releaseOf(workspace, lastReleased, record.length),
    // Version 1 numbered the batches of every plan from 1, so new ids begin above any that it can have printed.
    issued: { entry: record.length, batch: Math.max(mostBatches, plan?.ids.length ?? 0), plan: plan?.serial ?? 0 },
  });
}
