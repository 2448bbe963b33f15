import { expect, type Page } from '@playwright/test';
import Sqlite from 'better-sqlite3';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { exampleFloor } from '../../core/shop/example/floor.js';
import { copyDatabase } from '../../electron/store/copy-database.js';
import {
  act,
  attempt,
  clickMenu,
  collect,
  pageLoaded,
  planBriefly,
  releasePlan,
  request,
  setClock,
  shopIn,
  snapshot,
} from './support/bridge.js';
import { temporaryFolder } from './support/launch.js';
import { folderWith, runToExit, START, test } from './support/session.js';

const example = exampleFloor(Date.parse(START), 'UTC');
const release = (page: Page) => releasePlan(page);

async function reloadedAfter(page: Page, work: () => Promise<unknown>) {
  await Promise.all([page.waitForEvent('load'), work()]);
  await pageLoaded(page);
  return snapshot(page);
}

test('a backup each day, Back Up and Restore', async ({ open }) => {
  const data = folderWith(example);
  const { app, page, answer, dialogs } = await open({ dataDir: data.path });
  const backups = () => data.backups().map(({ file }) => basename(file).slice(0, -'T060000Z.sqlite'.length));
  const file = join(temporaryFolder(), 'mine.sqlite');

  await test.step('each day gets one', async () => {
    await setClock(app, '2026-03-02T06:01:00Z');
    await expect.poll(backups).toEqual(['daily-2026-03-02']);
    const ticks = await collect(page, 'clock:tick');
    await setClock(app, '2026-03-02T23:59:00Z');
    await expect.poll(ticks).toContain(Date.parse('2026-03-02T23:59:00Z'));
    await setClock(app, '2026-03-03T00:00:00Z');
    await expect.poll(backups).toEqual(['daily-2026-03-03', 'daily-2026-03-02']);
  });

  const { workspace: saved } = await planBriefly(page);

  await test.step('Back Up writes where the operator says, but not over the database', async () => {
    const notices = await collect(page, 'notice');
    await answer(data.databaseFile, 'OK');
    await clickMenu(app, 'back-up');
    await expect.poll(async () => (await dialogs()).at(-1)!.detail).toContain('holds the database in use');
    await answer(file);
    await clickMenu(app, 'back-up');
    await expect.poll(notices).toEqual([{ tone: 'info', message: 'Backed up to mine.sqlite.' }]);
  });

  await release(page);
  await act(page, { type: 'clear-all' });

  await test.step('Restore refuses a file that is no backup', async () => {
    const wrong = join(temporaryFolder(), 'lots.sqlite');
    writeFileSync(wrong, 'lot,hours\nA1,24\n');
    await answer(wrong, 'OK');
    await clickMenu(app, 'restore');
    await expect
      .poll(async () => (await dialogs()).at(-1)!.detail)
      .toMatch(/not an Ovenbird database\. Choose another/);
  });

  await test.step('Restore brings the backup back, and reuses no revision number', async () => {
    await answer(file, 'Restore');
    expect((await reloadedAfter(page, () => clickMenu(app, 'restore'))).workspace).toEqual(saved);
    expect((await release(page)).number).toBe(2);
  });

  await test.step('what a restore replaced can be restored in turn', async () => {
    await answer(data.backups().find(({ kind }) => kind === 'before-restore')!.file, 'Restore');
    const { workspace } = await reloadedAfter(page, () => clickMenu(app, 'restore'));
    expect(workspace).toMatchObject({ plant: { ovens: [] }, release: { revision: 1 } });
  });
});

test('a damaged database is set aside for its backup, at launch and while running', async ({ open }) => {
  const data = folderWith(example);
  copyDatabase(data.databaseFile, data.newBackupFile('daily', Date.parse(START)), data.newestVersion);
  const damaged = readFileSync(data.databaseFile).fill(0xa5, 5 * 4096, 9 * 4096);
  writeFileSync(data.databaseFile, damaged);
  const setAside = () => readdirSync(data.path).filter((name) => name.startsWith('damaged-'));

  const { dialogs } = await runToExit(data.path, 'Restore Backup');
  expect(dialogs).toMatchObject([{ detail: expect.stringContaining('from Mon 2 Mar 2026 06:00') }]);
  const { page, answer } = await open({ dataDir: data.path });
  expect((await snapshot(page)).workspace).toEqual(example);
  expect(readFileSync(join(data.path, setAside()[0]!, 'ovenbird.sqlite')).equals(damaged)).toBe(true);

  await act(page, { type: 'clear-all' });
  await answer('Restore Backup');
  new Sqlite(data.databaseFile).exec(`UPDATE undo_steps SET backward = x'00'`).close();
  const { workspace } = await reloadedAfter(page, () => attempt(page, 'workspace:undo').catch(() => undefined));
  expect([workspace, setAside().length]).toEqual([example, 2]);
});

test('a database from a newer version is refused untouched', async () => {
  const data = folderWith(example);
  new Sqlite(data.databaseFile).exec(`PRAGMA user_version = ${data.newestVersion + 1}`).close();
  const bytes = readFileSync(data.databaseFile);
  const { code, dialogs } = await runToExit(data.path);
  expect([code, dialogs]).toMatchObject([1, [{ detail: expect.stringContaining('by a newer version of Ovenbird') }]]);
  expect(readFileSync(data.databaseFile).equals(bytes)).toBe(true);
});

test('a data folder that cannot be made gets a plain message', async () => {
  const file = join(temporaryFolder(), 'a file');
  writeFileSync(file, '');
  const { code, dialogs } = await runToExit(join(file, 'data'));
  expect([code, dialogs]).toMatchObject([1, [{ detail: expect.stringContaining(join(file, 'data')) }]]);
});

test('a change that the disk refuses gets a plain message, and can be made again', async ({ open }) => {
  const data = folderWith(example);
  const { page } = await open({ dataDir: data.path });
  const otherProgram = new Sqlite(data.databaseFile).exec('BEGIN IMMEDIATE');
  const refusal = { kind: 'storage', message: expect.stringMatching(/^Another program is using .*Close it/) };
  expect(await attempt(page, 'workspace:act', { type: 'clear-all' })).toMatchObject(refusal);
  expect(await snapshot(page)).toMatchObject({ version: 0, workspace: example });
  otherProgram.close();
  await act(page, { type: 'clear-all' });
  expect((await shopIn(page)).lots).toEqual([]);
});

test('the outbox gets no obsolete revision after a restore, and no number twice after a lost folder', async ({
  open,
}) => {
  const outbox = temporaryFolder();
  const plans = () => readdirSync(outbox).filter((name) => name.startsWith('plan-'));
  const data = folderWith(example);
  let session = await open({ dataDir: data.path });
  await session.answer(outbox);
  await request(session.page, 'hand-off:choose', 'outbox');
  await planBriefly(session.page);
  await releasePlan(session.page);
  await expect.poll(plans).toEqual(['plan-R0001.csv']);
  await session.app.close();

  // A backup from the moment when revision 1 was still owed, restored after revision 2.
  data.open(Date.parse(START));
  data.store.setPreference('outbox-owed', 1);
  data.store.skipRevisionNumbersUpTo(2);
  data.close();
  rmSync(join(outbox, 'plan-R0001.csv'));
  session = await open({ dataDir: data.path });
  await expect(session.page.getByRole('region', { name: 'Headline' })).toContainText('Draft');
  await releasePlan(session.page);
  await expect.poll(plans).toEqual(['plan-R0003.csv']);
  await session.app.close();

  session = await open({ dataDir: folderWith(example).path });
  await session.answer(outbox);
  await request(session.page, 'hand-off:choose', 'outbox');
  await planBriefly(session.page);
  expect((await releasePlan(session.page)).number).toBe(4);
});
