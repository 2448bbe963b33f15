import { expect } from '@playwright/test';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FolderLock } from '../../electron/store/folder-lock.js';
import { act, pageLoaded, request, snapshot } from './support/bridge.js';
import { openDialog } from './support/exchange.js';
import { temporaryFolder } from './support/launch.js';
import { checkLooks } from './support/looks.js';
import { runToExit, test } from './support/session.js';

test('two logins share one floor, one at a time', async ({ open }) => {
  const shared = join(temporaryFolder(), 'Ovenbird');
  const login = () => ({ dataDir: temporaryFolder(), env: { OVENBIRD_SHARED_DIR: shared } });
  const [dayLogin, nightLogin] = [login(), login()];
  const day = await open(dayLogin);
  const share = day.page.getByRole('button', { name: 'Share with every login' });
  await expect(share).toBeVisible();
  await checkLooks(day.page, 'offer');
  await act(day.page, { type: 'load-example' });
  const { workspace } = await snapshot(day.page);
  await day.answer('Move');
  await Promise.all([day.page.waitForEvent('load'), share.click()]);
  await pageLoaded(day.page);

  const dialog = await openDialog(day, 'data-folder');
  await expect(dialog).toContainText(shared);
  await expect(dialog).toContainText('Every login of this PC opens this folder');
  await checkLooks(day.page, 'data-folder');

  const { dialogs } = await runToExit(nightLogin, 'Close It There');
  expect(dialogs).toMatchObject([{ message: expect.stringContaining('is already open under the login') }]);
  expect((await snapshot((await open(nightLogin)).page)).workspace).toEqual(workspace);
});

test('a folder that is named at launch says which other login has it', async ({ open }) => {
  const { dataDir, app } = await open();
  writeFileSync(join(dataDir, 'in-use.json'), JSON.stringify({ login: 'night', computer: 'BURN-IN-2' }));
  const { dialogs } = await runToExit(dataDir, 'Quit');
  expect(dialogs).toMatchObject([{ message: 'Ovenbird is already open under the login night on BURN-IN-2.' }]);
  expect(FolderLock.take(dataDir)).toBeUndefined();
  await app.close();
  expect(await runToExit(dataDir)).toEqual({ code: 0, dialogs: [] });
});

test('file dialogs open when the Documents folder and the last folder are away', async ({ open }) => {
  const { app, page, answer, dialogs } = await open();
  const share = temporaryFolder();
  await answer(join(share, 'plant.json'));
  await request(page, 'plant:export');
  rmSync(share, { recursive: true });
  const home = await app.evaluate(({ app }) => {
    const getPath = app.getPath.bind(app);
    app.getPath = (name) => {
      if (name === 'documents') throw new Error("Failed to get 'documents' path");
      return getPath(name);
    };
    return getPath('home');
  });
  await request(page, 'plant:import');
  await request(page, 'plant:export');
  expect((await dialogs()).slice(1).map(({ defaultPath }) => defaultPath)).toEqual([home, join(home, 'plant.json')]);
});
