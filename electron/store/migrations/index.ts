import type { Database } from 'better-sqlite3';
import { initial } from './001-initial.js';
import { separateTheRecord } from './002-record.js';

/** Takes a database from one format version to the next. It runs inside a transaction. */
export type Migration = (db: Database) => void;

/**
 * Entry `n` makes format version `n + 1`. A released migration never changes, and each version has a database in
 * test/electron/store/fixtures that must open whole.
 */
export const MIGRATIONS: readonly Migration[] = [(db) => db.exec(initial), separateTheRecord];
