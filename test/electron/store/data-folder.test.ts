import Sqlite from 'better-sqlite3';
import { existsSync, readdirSync, readFileSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DAY_MS } from '../../../core/shop/time/instant.js';
import { copyDatabase } from '../../../electron/store/copy-database.js';
import { BACKUPS_KEPT } from '../../../electron/store/data-folder.js';
import { formatVersion, readOnly } from '../../../electron/store/database.js';
import { MIGRATIONS, type Migration } from '../../../electron/store/migrations/index.js';
import {
  breakPage,
  dataFolder,
  NOW,
  openedFolder,
  scribbleOn,
  temporaryFolder,
  whileReadOnly,
} from '../support/folders.js';
import { lot, lotIds, save } from '../support/workspaces.js';

const NEWEST = MIGRATIONS.length;
const fault = (fault: string) => expect.objectContaining({ name: 'StorageError', fault });
const versionOf = (file: string) => readOnly(file, formatVersion);
const addColumn: Migration = (db) => db.exec('ALTER TABLE orders ADD COLUMN colour TEXT');
const fillColumn: Migration = (db) => db.exec(`UPDATE orders SET colour = 'red'`);

function closedFolderWithALot() {
  const data = openedFolder();
  save(data.store, { orders: [lot('L1')] });
  data.close();
  return data;
}

describe('migrating', () => {
  it('backs up first, then runs each missing step once and in order', () => {
    const data = dataFolder(closedFolderWithALot().path, [...MIGRATIONS, addColumn, fillColumn]);
    for (let launch = 0; launch < 2; launch++) {
      data.open(NOW);
      expect(lotIds(data.store)).toEqual(['L1']);
      data.close();
    }
    expect(versionOf(data.databaseFile)).toBe(NEWEST + 2);
    expect(readOnly(data.databaseFile, (db) => db.prepare('SELECT colour FROM orders').pluck().get())).toBe('red');
    expect(data.backups().map(({ kind, file }) => [kind, versionOf(file)])).toEqual([['before-upgrade', NEWEST]]);
  });

  it('makes no backup of a new database', () => {
    expect(openedFolder().backups()).toEqual([]);
  });

  it('leaves the old format whole when a step fails', () => {
    const old = closedFolderWithALot();
    const broken: Migration = (db) => db.exec('DELETE FROM orders; DROP TABLE missing');
    expect(() => dataFolder(old.path, [...MIGRATIONS, addColumn, broken]).open(NOW)).toThrow(/missing/);
    old.open(NOW);
    expect([versionOf(old.databaseFile), lotIds(old.store)]).toEqual([NEWEST, ['L1']]);
  });

  it('does not begin when the backup cannot be made', () => {
    const old = closedFolderWithALot();
    writeFileSync(old.backupFolder, 'in the way');
    expect(() => dataFolder(old.path, [...MIGRATIONS, addColumn]).open(NOW)).toThrow(fault('unreachable'));
    expect(versionOf(old.databaseFile)).toBe(NEWEST);
  });
});

describe('opening', () => {
  it('refuses a newer database untouched', () => {
    const newer = dataFolder(undefined, [...MIGRATIONS, addColumn]);
    newer.open(NOW);
    newer.close();
    const bytes = readFileSync(newer.databaseFile);
    expect(() => dataFolder(newer.path).open(NOW)).toThrow(/newer version of Ovenbird.*Update Ovenbird/);
    expect(readFileSync(newer.databaseFile).equals(bytes)).toBe(true);
  });

  const change = (sql: string) => (file: string) => void new Sqlite(file).exec(sql).close();

  it.each<[string, (file: string) => void]>([
    ['a broken header', (file) => scribbleOn(file, 0, 50)],
    ['a broken page', breakPage],
    ['a lost end', (file) => truncateSync(file, 10 * 4096)],
    ['a lost table', change('DROP TABLE entry_lots')],
    ["another program's mark", change('PRAGMA application_id = 1')],
  ])('refuses a database with %s untouched', (_, damage) => {
    const data = closedFolderWithALot();
    damage(data.databaseFile);
    const bytes = readFileSync(data.databaseFile);
    expect(() => data.open(NOW)).toThrow(fault('damaged'));
    expect(readFileSync(data.databaseFile).equals(bytes)).toBe(true);
  });

  it('says plainly that the folder is read-only, and loses nothing', async () => {
    const data = closedFolderWithALot();
    const launchAndEdit = () => {
      data.prepare();
      data.open(NOW);
      save(data.store, { orders: [] });
    };
    await expect(whileReadOnly(data.path, launchAndEdit)).rejects.toThrow(/^Ovenbird may not write to .*write access/);
    data.close();
    data.open(NOW);
    expect(lotIds(data.store)).toEqual(['L1']);
  });
});

describe('a copy', () => {
  it('holds what is still in the write-ahead log, in one file', () => {
    const data = openedFolder();
    save(data.store, { orders: [lot('L1')] });
    const elsewhere = dataFolder();
    copyDatabase(data.databaseFile, elsewhere.databaseFile, NEWEST);
    expect(readdirSync(elsewhere.path)).toEqual([basename(elsewhere.databaseFile)]);
    elsewhere.open(NOW);
    expect(lotIds(elsewhere.store)).toEqual(['L1']);
  });

  it('of a damaged database never replaces a good one', () => {
    const { databaseFile } = closedFolderWithALot();
    const target = join(temporaryFolder(), 'backup.sqlite');
    copyDatabase(databaseFile, target, NEWEST);
    const bytes = readFileSync(target);
    breakPage(databaseFile);
    expect(() => copyDatabase(databaseFile, target, NEWEST)).toThrow(fault('damaged'));
    expect(readFileSync(target).equals(bytes)).toBe(true);
  });

  it('names the folder that cannot be reached', () => {
    const gone = join(temporaryFolder(), 'gone');
    expect(() => copyDatabase(closedFolderWithALot().databaseFile, join(gone, 'backup.sqlite'), NEWEST)).toThrow(
      `${gone} could not be read or written`,
    );
  });
});

describe('rotation', () => {
  it('keeps the newest of each kind, and leaves other files alone', () => {
    const data = dataFolder();
    const touch = (file: string) => (writeFileSync(file, ''), file);
    const upgrade = touch(data.newBackupFile('before-upgrade', NOW - 99 * DAY_MS));
    const fromWrongClock = touch(data.newBackupFile('daily', NOW + 999 * DAY_MS));
    const daily = Array.from({ length: 20 }, (_, age) => touch(data.newBackupFile('daily', NOW - age * DAY_MS)));
    const own = touch(join(data.backupFolder, 'before-the-audit.sqlite'));
    const abandoned = touch(join(data.backupFolder, 'daily.sqlite.1234.partial'));
    utimesSync(abandoned, 0, 0);
    data.rotate('daily', NOW);
    expect(data.backups().map(({ file }) => file)).toEqual([
      fromWrongClock,
      ...daily.slice(0, BACKUPS_KEPT.daily),
      upgrade,
    ]);
    expect([existsSync(own), existsSync(abandoned)]).toEqual([true, false]);
  });
});
