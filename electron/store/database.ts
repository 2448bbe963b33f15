import { statSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { onceFreeSync } from '../../core/node/held-file.js';
import type { Migration } from './migrations/index.js';
import { isHeld, storageError, withPlainErrors } from './storage-error.js';

/** "OvBd", in the file's header. */
const APPLICATION_ID = 0x4f764264;

export const sizeOnDisk = (file: string): number => statSync(file, { throwIfNoEntry: false })?.size ?? 0;

/** On a file that another program holds, SQLite would fail, or settle for reading without a word. */
function waitUntilFree(file: string, use: 'r' | 'r+'): void {
  onceFreeSync(file, () => {
    if (isHeld(file, use)) throw Object.assign(new Error(`${file} is in use`), { code: 'EBUSY' });
  });
}

/** Runs `read` on a connection that cannot change the file, not even by folding in its write-ahead log. */
export function readOnly<Result>(file: string, read: (db: Database) => Result): Result {
  return withPlainErrors(file, () => {
    // Of a file that has gone, SQLite says the same as of one that it may not open.
    statSync(file);
    waitUntilFree(file, 'r');
    const db = new Sqlite(file, { readonly: true, fileMustExist: true });
    try {
      return read(db);
    } finally {
      db.close();
    }
  });
}

/** 0 for a database with nothing in it. Refuses one that is not Ovenbird's. */
export function formatVersion(db: Database): number {
  const version = db.pragma('user_version', { simple: true }) as number;
  const isOurs = db.pragma('application_id', { simple: true }) === APPLICATION_ID && version > 0;
  if (isOurs) return version;
  if (db.prepare('SELECT 1 FROM sqlite_schema').get()) throw storageError('damaged', db.name);
  return 0;
}

/** Reads every page, so it takes time in step with the file's size. */
export function checkIntegrity(db: Database): void {
  const verdict = db.pragma('integrity_check(1)', { simple: true });
  if (verdict !== 'ok') throw storageError('damaged', db.name, verdict);
}

export interface OpenOptions {
  readonly migrations: readonly Migration[];
  /** Called before a database of an older format is changed. If it throws, nothing is. */
  readonly beforeMigrating: (version: number) => void;
}

/** A larger file would delay the launch, and is checked by the daily backup instead. */
const CHECKED_AT_LAUNCH_BYTES = 16 * 2 ** 20;

function inspect(file: string, newestVersion: number): number {
  const bytes = withPlainErrors(file, () => sizeOnDisk(file));
  if (bytes === 0) return 0;
  return readOnly(file, (db) => {
    const version = formatVersion(db);
    if (version > newestVersion) throw storageError('newer', file);
    if (bytes <= CHECKED_AT_LAUNCH_BYTES) checkIntegrity(db);
    return version;
  });
}

/** All steps are one transaction, so after a failure the version that wrote the file can still open it. */
function migrate(db: Database, from: number, migrations: readonly Migration[]): void {
  db.transaction(() => {
    for (const migration of migrations.slice(from)) migration(db);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  })();
}

/** Opens or creates the database, in the newest format. A newer or damaged one is refused untouched. */
export function openDatabase(file: string, { migrations, beforeMigrating }: OpenOptions): Database {
  const version = inspect(file, migrations.length);
  if (version > 0 && version < migrations.length) beforeMigrating(version);
  return withPlainErrors(file, () => {
    waitUntilFree(file, 'r+');
    // The wait for another program's lock blocks the main process, so it is short.
    const db = new Sqlite(file, { timeout: 1000 });
    try {
      db.pragma('journal_mode = WAL');
      // Under WAL the library's default is NORMAL, which can lose the last commits in a power cut.
      db.pragma('synchronous = FULL');
      // On macOS a plain fsync stops at the drive's cache.
      db.pragma('fullfsync = ON');
      db.pragma(`journal_size_limit = ${8 * 2 ** 20}`);
      // Off while migrating, so that rebuilding a table does not cascade into its children.
      db.pragma('foreign_keys = OFF');
      if (version < migrations.length) migrate(db, version, migrations);
      db.pragma('foreign_keys = ON');
      return db;
    } catch (error) {
      db.close();
      throw error;
    }
  });
}
