import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DAY_MS } from '../../core/shop/time/instant.js';
import { Log, LOG_LIMITS } from '../../electron/main/log.js';
import { openOrRecover } from '../../electron/main/recovery.js';
import { copyDatabase } from '../../electron/store/copy-database.js';
import { BACKUPS_KEPT } from '../../electron/store/data-folder.js';
import { holdsData } from '../../electron/store/forwarding.js';
import { dataFolder, NOW, openedFolder, temporaryFolder } from '../electron/support/folders.js';
import { launchNeeds, sharedPc } from '../electron/support/logins.js';
import { lot, lotIds, save } from '../electron/support/workspaces.js';
import { hold, holdBriefly } from './hold.js';

/** The database holds the lot "latest", and a checked backup of the lot "earlier" waits to replace it. */
function folderAboutToRestore() {
  const data = openedFolder();
  save(data.store, { orders: [lot('earlier')] });
  copyDatabase(data.databaseFile, data.incomingFile, data.newestVersion);
  save(data.store, { orders: [lot('latest')] });
  data.close();
  const lots = () => (data.open(NOW), lotIds(data.store));
  return { data, lots };
}

describe('a brief hold is waited out', () => {
  it.each(['databaseFile', 'incomingFile'] as const)('on the %s of a restore', async (which) => {
    const { data, lots } = folderAboutToRestore();
    await holdBriefly(data[which]);
    data.takeIncoming();
    expect(lots()).toEqual(['earlier']);
  });

  it('on the file that a backup replaces', async () => {
    const [{ data }, copy] = [folderAboutToRestore(), dataFolder()];
    writeFileSync(copy.databaseFile, 'old');
    await holdBriefly(copy.databaseFile);
    copyDatabase(data.databaseFile, copy.databaseFile, data.newestVersion);
    copy.open(NOW);
    expect(lotIds(copy.store)).toEqual(['latest']);
  });

  it('on the database at launch', async () => {
    const { data, lots } = folderAboutToRestore();
    await holdBriefly(data.databaseFile);
    expect(lots()).toEqual(['latest']);
    save(data.store, { orders: [] });
  });
});

describe('a lasting hold is named, and nothing is lost', () => {
  it('in a restore', () => {
    const { data, lots } = folderAboutToRestore();
    const release = hold(data.incomingFile);
    expect(() => data.takeIncoming()).toThrow(`Another program is using ${data.incomingFile}`);
    release();
    expect(lots()).toEqual(['latest']);
  });

  it('in a backup', () => {
    const { data } = folderAboutToRestore();
    const target = join(temporaryFolder(), 'mine.sqlite');
    writeFileSync(target, 'old');
    hold(target, 'r');
    expect(() => copyDatabase(data.databaseFile, target, data.newestVersion)).toThrow(
      `Another program is using ${target}`,
    );
    expect([readdirSync(dirname(target)), readFileSync(target, 'utf8')]).toEqual([['mine.sqlite'], 'old']);
  });

  it('at launch, which can be tried again', async () => {
    const { data } = folderAboutToRestore();
    const release = hold(data.databaseFile);
    const { needs, questions } = launchNeeds(data, () => (release(), 'Try Again'));
    expect(await openOrRecover(needs, () => lotIds(data.store))).toEqual(['latest']);
    expect(questions).toMatchObject([
      { detail: expect.stringContaining(`Another program is using ${data.databaseFile}`) },
    ]);
  });

  it('when a database is set aside, which keeps its log', () => {
    const data = dataFolder();
    for (const file of [data.databaseFile, `${data.databaseFile}-wal`]) writeFileSync(file, 'damaged');
    hold(data.databaseFile);
    expect(() => data.setAside(NOW)).toThrow(`Another program is using ${data.databaseFile}`);
    expect(readdirSync(data.path)).toEqual(['ovenbird.sqlite', 'ovenbird.sqlite-wal']);
  });

  it('in a move', async () => {
    const { launch, shared } = sharedPc();
    const { data, own, moveTo } = await launch('day');
    const backup = data.newBackupFile('daily', NOW);
    writeFileSync(backup, '');
    hold(backup);
    await expect(moveTo(shared)).rejects.toThrow(`Another program is using ${backup}`);
    expect([data.path, holdsData(shared)]).toEqual([own, false]);
  });
});

it('an old backup that is held goes at a later rotation', () => {
  const data = dataFolder();
  for (let age = 0; age <= BACKUPS_KEPT.daily; age++)
    writeFileSync(data.newBackupFile('daily', NOW - age * DAY_MS), '');
  const oldest = data.backups().at(-1)!.file;
  const release = hold(oldest);
  data.rotate('daily', NOW);
  release();
  expect(existsSync(oldest)).toBe(true);
  data.rotate('daily', NOW);
  expect(existsSync(oldest)).toBe(false);
});

it('a full log that is open in a viewer pushes out no older log', () => {
  const folder = temporaryFolder();
  const log = new Log(folder);
  writeFileSync(join(folder, 'ovenbird.1.log'), 'older');
  writeFileSync(log.file, ' '.repeat(LOG_LIMITS.fileBytes));
  hold(log.file, 'r');
  for (let entry = 0; entry <= LOG_LIMITS.olderFiles; entry++) log.info('More');
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toContain('older');
});
