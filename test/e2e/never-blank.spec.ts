import { expect } from '@playwright/test';
import Sqlite from 'better-sqlite3';
import { CHANNEL, packParcel } from '../../core/contract/wire.js';
import { exampleFloor } from '../../core/shop/example/floor.js';
import { snapshot } from './support/bridge.js';
import { checkLooks } from './support/looks.js';
import { folderWith, START, test } from './support/session.js';

const example = () => folderWith(exampleFloor(Date.parse(START), 'UTC'));

test('a system with no time zone starts in UTC, and says so', async ({ open }) => {
  const { page } = await open({ env: { TZ: '' } });
  await expect(page.getByRole('button', { name: 'Try the example' })).toBeVisible();
  await expect(page.getByText('This PC names no time zone, so times are shown in UTC')).toBeVisible();
  expect((await snapshot(page)).workspace.plant.timeZone).toBe('UTC');
});

test("a plant that was stored with an unknown zone gets the system's", async ({ open }) => {
  const data = example();
  new Sqlite(data.databaseFile).exec(`UPDATE plant_parts SET value = '"Etc/Unknown"' WHERE key = 'timeZone'`).close();
  const { page } = await open({ dataDir: data.path, env: { TZ: 'Asia/Taipei' } });
  await expect(page.getByText('"Etc/Unknown" is not known, so times are shown in Asia/Taipei')).toBeVisible();
  await expect(page.getByRole('banner')).toContainText('Mon 2 Mar 14:00');
  expect((await snapshot(page)).workspace.orders.length).toBeGreaterThan(0);
});

test('no fault leaves the window blank', async ({ open }) => {
  const data = example();
  const { app, page, log, answer, dialogs } = await open({ dataDir: data.path });
  const screens = page.getByRole('navigation', { name: 'Screens' });
  const tryAgain = async () => {
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(screens).toBeVisible();
  };

  await test.step('data that cannot be drawn', async () => {
    const { workspace, version, undoState } = await snapshot(page);
    const parcel = { patch: { plant: { ...workspace.plant, timeZone: 'Mars' } }, version: version + 1, undoState };
    await app.evaluate(
      ({ BrowserWindow }, [channel, push]) => BrowserWindow.getAllWindows()[0]!.webContents.send(channel, push),
      [CHANNEL, { name: 'workspace:changed', parcel: packParcel(parcel) }] as const,
    );
    await expect(page.getByRole('alert')).toContainText('"Mars" is not a time zone');
    await expect(page.getByRole('main')).toContainText('ovenbird.log');
    expect(log()).toContain('"Mars" is not a time zone');
    await checkLooks(page, 'failure');
    await tryAgain();
  });

  await test.step('data that cannot be fetched', async () => {
    const other = new Sqlite(data.databaseFile).exec('ALTER TABLE undo_steps RENAME TO away');
    await page.reload();
    await expect(page.getByRole('heading')).toHaveText('Ovenbird could not show your data');
    other.exec('ALTER TABLE away RENAME TO undo_steps').close();
    await tryAgain();
  });

  for (const lost of ['.js', '.html']) {
    await test.step(`a ${lost} file that does not load`, async () => {
      await answer('Try Again');
      const asked = (await dialogs()).length;
      await app.evaluate(({ BrowserWindow, session }, lost) => {
        let losses = 0;
        session.defaultSession.webRequest.onBeforeRequest(({ url }, go) =>
          go({ cancel: url.endsWith(lost) && !losses++ }),
        );
        BrowserWindow.getAllWindows()[0]!.webContents.reloadIgnoringCache();
      }, lost);
      await expect
        .poll(async () => (await dialogs()).slice(asked))
        .toMatchObject([
          { message: 'The window could not be shown.', detail: expect.stringContaining('ovenbird.log') },
        ]);
      await expect(screens).toBeVisible();
    });
  }
});
