import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { HOUR_MS, type Instant } from '../../core/shop/time/instant.js';
import { copyDatabase, PARTIAL_SUFFIX } from './copy-database.js';
import { openDatabase, readOnly, sizeOnDisk } from './database.js';
import { MIGRATIONS, type Migration } from './migrations/index.js';
import { lastRevisionNumber } from './revision-tables.js';
import { storageError, StorageError, withPlainErrors } from './storage-error.js';
import { Store } from './store.js';

/** How many backups of each kind are kept. */
export const BACKUPS_KEPT = { daily: 14, 'before-upgrade': 5, 'before-restore': 5 } as const;

export type BackupKind = keyof typeof BACKUPS_KEPT;

export interface Backup {
  readonly file: string;
  readonly kind: BackupKind;
  readonly at: Instant;
}

const DATABASE = 'ovenbird.sqlite';

/** The write-ahead log goes first: left behind, it would be replayed into the next database of that name. */
const DATABASE_FILES = [`${DATABASE}-wal`, `${DATABASE}-shm`, DATABASE];

const BACKUP_NAME = /^([a-z-]+)-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d)Z\.sqlite$/;

/** `2026-03-02T060000Z`: Windows allows no colon in a name. */
const stampOf = (at: Instant): string => new Date(at).toISOString().replace(/:|\.\d+/g, '');

/** The folder that holds the database and its backups. */
export class DataFolder {
  readonly path: string;
  readonly databaseFile: string;
  readonly backupFolder: string;
  /** Where a checked copy waits to become the database. */
  readonly incomingFile: string;
  readonly #migrations: readonly Migration[];
  #store?: Store;
  /** Of a database that has been replaced. The next one goes on from it, so that no number is on two plans. */
  #lastRevisionNumber = 0;

  constructor(path: string, migrations = MIGRATIONS) {
    this.path = path;
    this.databaseFile = join(path, DATABASE);
    this.backupFolder = join(path, 'backups');
    this.incomingFile = join(path, 'restoring.sqlite');
    this.#migrations = migrations;
  }

  get newestVersion(): number {
    return this.#migrations.length;
  }

  /** A restore replaces the store, so ask for it at each use. */
  get store(): Store {
    if (!this.#store) throw new StorageError('busy', 'A backup is being restored. Try again when that is done.');
    return this.#store;
  }

  /** Creates the folder, and throws a StorageError unless it can be written to. */
  prepare(): void {
    withPlainErrors(this.path, () => {
      mkdirSync(this.path, { recursive: true });
      // Only trying tells: on Windows, `access` ignores the folder's permissions.
      rmdirSync(mkdtempSync(join(this.path, 'probe-')));
    });
  }

  /** True when there are backups but no database, which is not how a first launch looks. */
  hasLostDatabase(): boolean {
    return withPlainErrors(this.path, () => sizeOnDisk(this.databaseFile) === 0) && this.backups().length > 0;
  }

  open(now: Instant): void {
    const db = openDatabase(this.databaseFile, {
      migrations: this.#migrations,
      beforeMigrating: () => {
        copyDatabase(this.databaseFile, this.newBackupFile('before-upgrade', now), this.newestVersion);
        this.rotate('before-upgrade', now);
      },
    });
    try {
      this.#store = new Store(db);
    } catch (error) {
      // The format version promises tables and columns that are not there.
      db.close();
      throw storageError('damaged', this.databaseFile, error);
    }
    this.#store.skipRevisionNumbersUpTo(this.#lastRevisionNumber);
  }

  close(): void {
    this.#store?.close();
    this.#store = undefined;
  }

  /** Newest first. */
  backups(): Backup[] {
    if (!existsSync(this.backupFolder)) return [];
    return withPlainErrors(this.backupFolder, () => readdirSync(this.backupFolder))
      .flatMap((name) => {
        const [, kind = '', hour, minute, second] = BACKUP_NAME.exec(name) ?? [];
        const at = Date.parse(`${hour}:${minute}:${second}Z`);
        const isOurs = Object.hasOwn(BACKUPS_KEPT, kind) && !Number.isNaN(at);
        return isOurs ? [{ file: join(this.backupFolder, name), kind: kind as BackupKind, at }] : [];
      })
      .sort((a, b) => b.at - a.at);
  }

  /** A name that no backup has yet. */
  newBackupFile(kind: BackupKind, now: Instant): string {
    withPlainErrors(this.backupFolder, () => mkdirSync(this.backupFolder, { recursive: true }));
    const file = join(this.backupFolder, `${kind}-${stampOf(now)}.sqlite`);
    return existsSync(file) ? this.newBackupFile(kind, now + 1000) : file;
  }

  /** Call it only after a new backup is whole. Backups dated well after `now` come of a wrong clock, and do not count. */
  rotate(kind: BackupKind, now: Instant): void {
    const surplus = this.backups()
      .filter((backup) => backup.kind === kind && backup.at <= now + HOUR_MS)
      .slice(BACKUPS_KEPT[kind]);
    withPlainErrors(this.backupFolder, () => {
      for (const { file } of surplus) rmSync(file, { force: true });
      for (const name of readdirSync(this.backupFolder)) {
        const file = join(this.backupFolder, name);
        if (name.endsWith(PARTIAL_SUFFIX) && statSync(file).mtimeMs < Date.now() - HOUR_MS) rmSync(file);
      }
    });
  }

  /** Moves whatever is left of the database into a new folder. */
  setAside(now: Instant): void {
    this.#retire();
    const names = DATABASE_FILES.filter((name) => existsSync(join(this.path, name)));
    if (names.length === 0) return;
    withPlainErrors(this.path, () => {
      const folder = mkdtempSync(join(this.path, `damaged-${stampOf(now)}-`));
      for (const name of names) renameSync(join(this.path, name), join(folder, name));
    });
  }

  /** Makes {@link incomingFile} the database, in one rename. The old one must have been backed up or set aside. */
  takeIncoming(): void {
    this.#retire();
    withPlainErrors(this.path, () => {
      // With another program's connection open, closing ours has not folded the log in.
      if (sizeOnDisk(`${this.databaseFile}-wal`) > 0) throw storageError('busy', this.databaseFile);
      renameSync(this.incomingFile, this.databaseFile);
    });
  }

  dropIncoming(): void {
    withPlainErrors(this.path, () => rmSync(this.incomingFile, { force: true }));
  }

  #retire(): void {
    this.close();
    try {
      this.#lastRevisionNumber = readOnly(this.databaseFile, lastRevisionNumber);
    } catch {
      // It is gone, or too damaged to say.
    }
  }
}
