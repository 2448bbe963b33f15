import { existsSync, mkdirSync, mkdtempSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { HOUR_MS, type Instant } from '../../core/shop/time/instant.js';
import { copyDatabase, PARTIAL_SUFFIX } from './copy-database.js';
import { openDatabase, readOnly, sizeOnDisk } from './database.js';
import { IssueMarks } from './issue-marks.js';
import { MIGRATIONS, type Migration } from './migrations/index.js';
import { discard, moveFile } from './move-file.js';
import { lastRevisionNumber } from './revision-tables.js';
import { storageError, StorageError, withPlainErrors } from './storage-error.js';
import { Store } from './store.js';
import { replaceUnknownZone, type ZoneChange } from './unknown-zone.js';

/** How many backups of each kind are kept. */
export const BACKUPS_KEPT = { daily: 14, 'before-upgrade': 5, 'before-restore': 5 } as const;

export type BackupKind = keyof typeof BACKUPS_KEPT;

export interface Backup {
  readonly file: string;
  readonly kind: BackupKind;
  readonly at: Instant;
}

/** Nothing has been changed, and the database can still be opened with the backup put elsewhere, or with none. */
export class UpgradeBackupError extends StorageError {}

export const DATABASE = 'ovenbird.sqlite';

/** The write-ahead log goes first: left behind, it would be replayed into the next database of that name. */
export const DATABASE_FILES = [`${DATABASE}-wal`, `${DATABASE}-shm`, DATABASE];

const BACKUP_NAME = /^([a-z-]+)-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d)Z\.sqlite$/;

/** `2026-03-02T060000Z`: Windows allows no colon in a name. */
export const stampOf = (at: Instant): string => new Date(at).toISOString().replace(/:|\.\d+/g, '');

/** The folder that holds the database and its backups. */
export class DataFolder {
  #path: string;
  readonly #migrations: readonly Migration[];
  #store?: Store;
  #replacedZone?: ZoneChange;

  constructor(path: string, migrations = MIGRATIONS) {
    this.#path = path;
    this.#migrations = migrations;
  }

  /** The folder can be moved while the app runs, so ask for this and the other paths at each use. */
  get path(): string {
    return this.#path;
  }

  get databaseFile(): string {
    return join(this.path, DATABASE);
  }

  get backupFolder(): string {
    return join(this.path, 'backups');
  }

  /** Where a checked copy waits to become the database. */
  get incomingFile(): string {
    return join(this.path, 'restoring.sqlite');
  }

  get newestVersion(): number {
    return this.#migrations.length;
  }

  /** A restore replaces the store, so ask for it at each use. */
  get store(): Store {
    if (!this.#store)
      throw new StorageError('busy', 'A backup is being restored, or the data moved. Try again when that is done.');
    return this.#store;
  }

  /** Set if opening found the plant in a time zone that is not known here. */
  get replacedZone(): ZoneChange | undefined {
    return this.#replacedZone;
  }

  /** Creates the folder, and throws a StorageError unless it can be written to. */
  prepare(): void {
    withPlainErrors(this.path, () => {
      mkdirSync(this.path, { recursive: true });
      // Only trying tells: on Windows, `access` ignores the folder's permissions.
      discard(mkdtempSync(join(this.path, 'probe-')));
    });
  }

  /** True when there are backups but no database, which is not how a first launch looks. */
  hasLostDatabase(): boolean {
    return withPlainErrors(this.path, () => sizeOnDisk(this.databaseFile) === 0) && this.backups().length > 0;
  }

  /** `backUp` stands in for the usual backup before an upgrade. */
  open(now: Instant, backUp = (): void => this.#backUpBeforeUpgrade(now)): void {
    const db = openDatabase(this.databaseFile, {
      migrations: this.#migrations,
      beforeMigrating: () => {
        try {
          backUp();
        } catch (error) {
          if (!(error instanceof StorageError) || error.fault === 'damaged') throw error;
          throw new UpgradeBackupError(error.fault, error.message, { cause: error });
        }
      },
    });
    try {
      const store = new Store(db);
      this.#replacedZone = replaceUnknownZone(db);
      this.#store = store;
    } catch (error) {
      db.close();
      if (error instanceof StorageError) throw error;
      // The format version promises tables and columns that are not there.
      throw storageError('damaged', this.databaseFile, error);
    }
  }

  close(): void {
    this.#store?.close();
    this.#store = undefined;
  }

  /** Closes the database, and from now on means the folder at `path`. */
  pointAt(path: string): void {
    this.close();
    this.#path = path;
  }

  /** Newest first. */
  backups(): Backup[] {
    if (!existsSync(this.backupFolder) || !statSync(this.backupFolder).isDirectory()) return [];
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
      // One that is held now goes at the next rotation.
      for (const { file } of surplus) discard(file);
      for (const name of readdirSync(this.backupFolder)) {
        const file = join(this.backupFolder, name);
        if (name.endsWith(PARTIAL_SUFFIX) && statSync(file).mtimeMs < Date.now() - HOUR_MS) discard(file);
      }
    });
  }

  /** Moves whatever is left of the database into a new folder: all of its files, or none. */
  setAside(now: Instant, why: 'damaged' | 'moved' = 'damaged'): void {
    this.#retire();
    const names = DATABASE_FILES.filter((name) => existsSync(join(this.path, name)));
    if (names.length === 0) return;
    const folder = withPlainErrors(this.path, () => mkdtempSync(join(this.path, `${why}-${stampOf(now)}-`)));
    const moved: string[] = [];
    try {
      for (const name of names) {
        moveFile(join(this.path, name), join(folder, name));
        moved.push(name);
      }
    } catch (error) {
      // Parted from its log, the database would lack its newest changes.
      for (const name of moved) moveFile(join(folder, name), join(this.path, name));
      discard(folder);
      throw error;
    }
  }

  /** Makes {@link incomingFile} the database, in one rename. The old one must have been backed up or set aside. */
  takeIncoming(): void {
    this.#retire();
    withPlainErrors(this.path, () => {
      // With another program's connection open, closing ours has not folded the log in.
      if (sizeOnDisk(`${this.databaseFile}-wal`) > 0) throw storageError('busy', this.databaseFile);
      moveFile(this.incomingFile, this.databaseFile);
    });
  }

  dropIncoming(): void {
    discard(this.incomingFile);
  }

  #backUpBeforeUpgrade(now: Instant): void {
    copyDatabase(this.databaseFile, this.newBackupFile('before-upgrade', now), this.newestVersion);
    this.rotate('before-upgrade', now);
  }

  #retire(): void {
    this.close();
    try {
      // One of format version 1 has left no mark of its own.
      new IssueMarks(this.path).raise({ revision: readOnly(this.databaseFile, lastRevisionNumber) });
    } catch {
      // It is gone, or too damaged to say.
    }
  }
}
