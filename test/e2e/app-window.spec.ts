import { expect, type ElectronApplication } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { act, attempt, clickMenu, collect, request, setClock, shopIn, snapshot } from './support/bridge.js';
import { temporaryFolder } from './support/launch.js';
import { runToExit, test } from './support/session.js';

const boundsOf = (app: ElectronApplication) =>
  app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.getBounds());

test('the window, its menu and its clock', async ({ open }) => {
  const { app, page, dataDir } = await open();
  const label = (id: string) =>
    app.evaluate(({ Menu }, id) => Menu.getApplicationMenu()!.getMenuItemById(id)!.label, id);

  await test.step('it opens at 1366 by 768, or as near as the screen allows', async () => {
    const room = await app.evaluate(({ screen }) => screen.getPrimaryDisplay().workAreaSize);
    const size = await page.evaluate(() => [innerWidth, innerHeight]);
    if (room.width >= 1400 && room.height >= 850) expect(size).toEqual([1366, 768]);
    expect((await boundsOf(app)).height).toBeLessThanOrEqual(room.height + 16);
  });

  await test.step('a change is pushed before its reply, and named in the menu', async () => {
    const changes = await collect(page, 'workspace:changed');
    const step = await act(page, { type: 'add-lot', id: 'L1', data: { minutes: 60 } });
    expect(await changes()).toMatchObject([{ version: 1, undoState: { undo: step } }]);
    expect([await label('undo'), await label('redo')]).toEqual([`Undo ${step}`, 'Redo']);
  });

  await test.step('the menu sends commands, and shows the log', async () => {
    const commands = await collect(page, 'menu:command');
    await clickMenu(app, 'show-lots');
    await expect.poll(commands).toEqual(['show-lots']);
    const shown = await app.evaluate(
      ({ shell, Menu }) =>
        new Promise((resolve) => {
          shell.openPath = async (path) => (resolve(path), '');
          Menu.getApplicationMenu()!.getMenuItemById('show-log')!.click();
        }),
    );
    expect(readFileSync(shown as string, 'utf8')).toMatch(/Ovenbird \S+ starts/);
  });

  await test.step('a moved clock is noticed', async () => {
    const ticks = await collect(page, 'clock:tick');
    await setClock(app, '2026-03-02T14:00:00Z');
    await expect.poll(ticks).toEqual([Date.parse('2026-03-02T14:00:00Z')]);
  });

  await test.step('a second launch hands over to the first', async () => {
    const handedOver = app.evaluate(({ app }) => new Promise((done) => app.once('second-instance', () => done(true))));
    expect(await runToExit(dataDir)).toEqual({ code: 0, dialogs: [] });
    expect(await handedOver).toBe(true);
  });

  await test.step('its place, the preferences and the undo history outlast a restart', async () => {
    await request(page, 'preferences:set', { initials: 'AB' });
    await request(page, 'preferences:set', { theme: 'dark' });
    const place = { x: 20, y: 40, width: 990, height: 650 };
    await app.evaluate(({ BrowserWindow }, place) => BrowserWindow.getAllWindows()[0]!.setBounds(place), place);
    await expect.poll(() => boundsOf(app)).toEqual(place);
    await app.close();
    const again = await open({ dataDir });
    expect(await boundsOf(again.app)).toEqual(place);
    expect(await again.app.evaluate(({ nativeTheme }) => nativeTheme.shouldUseDarkColors)).toBe(true);
    expect((await snapshot(again.page)).preferences).toEqual({ initials: 'AB', theme: 'dark' });
    await request(again.page, 'workspace:undo');
    expect((await shopIn(again.page)).lots).toEqual([]);
  });
});

test('a crashed page reloads with all the work, and a crash loop is put to the operator', async ({ open }) => {
  const { app, page, answer, dialogs, log } = await open();
  await act(page, { type: 'add-lot', id: 'L1', data: { minutes: 60 } });
  // Playwright gives up on a page that has crashed, so this goes through the main process.
  const lotsAfter = (trouble: 'crash' | 'hang') =>
    app.evaluate(async ({ BrowserWindow }, trouble) => {
      const window = BrowserWindow.getAllWindows()[0]!;
      const loaded = new Promise<void>((resolve) => window.webContents.once('did-finish-load', () => resolve()));
      if (trouble === 'hang') window.emit('unresponsive');
      else process.kill(window.webContents.getOSProcessId(), 'SIGKILL');
      await loaded;
      return (await window.webContents.executeJavaScript(`ovenbird.request('workspace:open')`)).value.workspace.orders;
    }, trouble);

  await answer('Reload', 'Try Again');
  for (const trouble of ['crash', 'hang', 'crash', 'crash'] as const) {
    expect(await lotsAfter(trouble)).toMatchObject([{ id: 'L1' }]);
  }
  expect((await dialogs()).map(({ message }) => message)).toEqual([
    'The window is not responding.',
    'The window keeps closing unexpectedly.',
  ]);
  expect(log()).toContain("The window's process is gone");
});

test('the plant goes out to a file and comes back as one step', async ({ open }) => {
  const { page, answer, dialogs } = await open();
  const file = join(temporaryFolder(), 'Fab 1.json');
  await act(page, { type: 'load-example' });
  const { plant } = (await snapshot(page)).workspace;
  expect(await request(page, 'plant:export')).toBeUndefined();
  await answer(file, file, file);
  expect(await request(page, 'plant:export')).toBe('Fab 1.json');
  await act(page, { type: 'clear-all' });
  expect(await request(page, 'plant:import')).toBe('Fab 1.json');
  expect(await snapshot(page)).toMatchObject({ workspace: { plant }, undoState: { undo: 'Import plant' } });
  expect((await dialogs()).at(-1)!.defaultPath).toBe(dirname(file));

  writeFileSync(file, '{"ovens": [{"id": "A", "slots": 0}]}');
  const refusal = { kind: 'input', message: expect.stringMatching(/Fab 1\.json.*ovens\[0\]\.slots/) };
  expect(await attempt(page, 'plant:import')).toMatchObject(refusal);
});
