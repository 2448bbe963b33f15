import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DAY_MS } from '../../../core/shop/time/instant.js';
import { openOrRecover } from '../../../electron/main/recovery.js';
import { copyDatabase } from '../../../electron/store/copy-database.js';
import type { DataFolder } from '../../../electron/store/data-folder.js';
import { formatVersion, readOnly } from '../../../electron/store/database.js';
import { MIGRATIONS } from '../../../electron/store/migrations/index.js';
import { breakPage, dataFolder, NOW, openedFolder, temporaryFolder } from '../support/folders.js';
import { launchNeeds } from '../support/logins.js';
import { lot, lotIds, save } from '../support/workspaces.js';

/** Each backup holds one lot, of the given id. The database holds the lot "latest". */
function folderWithBackups(...ids: string[]) {
  const data = openedFolder();
  ids.forEach((id, at) => {
    save(data.store, { orders: [lot(id)] });
    copyDatabase(data.databaseFile, data.newBackupFile('daily', NOW + at * DAY_MS), data.newestVersion);
  });
  save(data.store, { orders: [lot('latest')] });
  data.close();
  return data;
}

function damage(file: string) {
  breakPage(file);
  return readFileSync(file);
}

async function launch(data: DataFolder, ...answers: string[]) {
  const { needs, questions } = launchNeeds(data, ...answers);
  return { lots: await openOrRecover(needs, () => lotIds(data.store)), questions };
}

const setAside = (data: DataFolder) =>
  readdirSync(data.path)
    .filter((name) => name.startsWith('damaged-'))
    .map((name) => readFileSync(join(data.path, name, basename(data.databaseFile))));

describe('at launch', () => {
  it('a sound database opens with no question', async () => {
    expect(await launch(folderWithBackups('first'), 'Quit')).toEqual({ lots: ['latest'], questions: [] });
  });

  it('a damaged database is set aside for the newest backup that is good', async () => {
    const data = folderWithBackups('first', 'second', 'third');
    damage(data.backups()[0]!.file);
    const damaged = damage(data.databaseFile);
    const { lots, questions } = await launch(data, 'Restore Backup');
    expect(lots).toEqual(['second']);
    expect(questions).toMatchObject([{ detail: expect.stringMatching(/newest good backup is from .* Mar 2026/) }]);
    expect(setAside(data).map((bytes) => bytes.equals(damaged))).toEqual([true]);
  });

  it('revision numbers go on from those of the damaged database', async () => {
    const data = folderWithBackups('first');
    data.open(NOW);
    data.store.skipRevisionNumbersUpTo(12);
    data.close();
    damage(data.databaseFile);
    await launch(data, 'Restore Backup');
    expect(data.store.lastRevisionNumber()).toBe(12);
  });

  it('quitting leaves the damaged database where it is', async () => {
    const data = folderWithBackups('first');
    const damaged = damage(data.databaseFile);
    expect((await launch(data, 'Quit')).lots).toBeUndefined();
    expect(readFileSync(data.databaseFile).equals(damaged)).toBe(true);
    expect(readdirSync(data.path)).not.toContain(basename(data.incomingFile));
  });

  it('with no backup, the offer is to start empty, and each damaged database is kept', async () => {
    const data = folderWithBackups();
    for (const count of [1, 2]) {
      data.close();
      damage(data.databaseFile);
      const { lots, questions } = await launch(data, 'Start Empty');
      expect([lots, questions[0]!.buttons]).toEqual([[], ['Start Empty', 'Quit']]);
      expect(setAside(data)).toHaveLength(count);
    }
  });

  it('a database that has vanished is not taken for a first launch', async () => {
    const data = folderWithBackups('first');
    rmSync(data.databaseFile);
    const { lots, questions } = await launch(data, 'Restore Backup');
    expect([lots, questions[0]!.message]).toEqual([['first'], "Ovenbird's database is missing."]);
  });
});

describe('when the backup before an upgrade fails', () => {
  const OLD = MIGRATIONS.length;
  const versionOf = (file: string) => readOnly(file, formatVersion);

  function folderToUpgrade() {
    const { path, backupFolder } = folderWithBackups();
    writeFileSync(backupFolder, 'in the way');
    return dataFolder(path, [...MIGRATIONS, (db) => db.exec('CREATE TABLE more (id TEXT)')]);
  }

  it('nothing changes while the operator only tries again or quits', async () => {
    const data = folderToUpgrade();
    const { lots, questions } = await launch(data, 'Try Again', 'Quit');
    expect([lots, questions.length, versionOf(data.databaseFile)]).toEqual([undefined, 2, OLD]);
    expect(questions[0]!.detail).toContain(data.backupFolder);
  });

  it('it can go to another folder', async () => {
    const [data, elsewhere] = [folderToUpgrade(), temporaryFolder()];
    const answers = ['Back Up Elsewhere…', join(elsewhere, 'gone'), 'Back Up Elsewhere…', elsewhere];
    expect((await launch(data, ...answers)).lots).toEqual(['latest']);
    expect(readdirSync(elsewhere).map((name) => versionOf(join(elsewhere, name)))).toEqual([OLD]);
    expect(versionOf(data.databaseFile)).toBe(OLD + 1);
  });

  it('the operator may go on without it', async () => {
    expect((await launch(folderToUpgrade(), 'Upgrade Without Backup')).lots).toEqual(['latest']);
  });
});
