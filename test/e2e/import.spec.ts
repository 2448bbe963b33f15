import { expect, type Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { emptyWorkspace } from '../../core/shop/workspace/workspace.js';
import { imported, row } from '../core/shop/shop-fixtures.js';
import { act, request, shopIn, snapshot } from './support/bridge.js';
import { openList } from './support/exchange.js';
import { checkLooks } from './support/looks.js';
import { fileWith } from './support/operator.js';
import { temporaryFolder } from './support/launch.js';
import { folderWith, START, test } from './support/session.js';

const HEADER = 'TRAVELLER;PARTID;CURMAINQTY;REQDTIME;PRIORITY;STATE;OPERATOR';
const mesList = (...rows: string[]) =>
  Buffer.from(['Burn-in queue;;;;;;', ';;;;;;', HEADER, ...rows, 'Total;;9999;;;;'].join('\r\n'), 'latin1');

const lotsOf = async (page: Page) => (await shopIn(page)).lots;

test('a messy MES list is mapped and mended once, and then imports with one click', async ({ open }) => {
  const session = await open();
  const { page } = session;
  const monday = fileWith(
    'monday.csv',
    mesList(
      '004471;MC32;500;04/03/2026 06:00;1;WAIT;Müller',
      '004472;MC32;120;TBD;3;WAIT;Müller',
      '004473;PM88;12x;05/03/2026 06:00;3;HOLD;Jäger',
      '004474;PM88;80;TBD;3;WAIT;Jäger',
      '004475;PM88;;06/03/2026 06:00;3;ZZ;Jäger',
      '004476;PM88;80;06/03/2026 06:00;3;RUN;Jäger',
    ),
  );
  const dialog = await openList(session, monday);
  const importButton = dialog.getByRole('button', { name: 'Import', exact: true });
  await expect(dialog).toContainText('No column is known to hold the lot id');
  await expect(importButton).toBeDisabled();
  await dialog.getByLabel('Read TRAVELLER as').selectOption('Lot');
  await expect(dialog.getByRole('tab', { name: 'Problems 4' })).toBeVisible();
  await checkLooks(page, 'questions');
  await dialog.getByRole('button', { name: 'Day first: 4 March 2026' }).click();
  await dialog.getByRole('button', { name: '1 is hottest' }).click();
  await expect(dialog.getByRole('row', { name: /004471/ })).toContainText(/Wed 4 Mar 2026 06:00.*hottest/s);

  await dialog.getByRole('tab', { name: 'Problems' }).click();
  await expect(dialog.getByRole('row', { name: /004473/ })).toContainText(/6.*CURMAINQTY.*"12x" is not a number/s);
  await checkLooks(page, 'problems');
  await dialog.getByLabel('CURMAINQTY in row 6').fill('120');
  await dialog.getByLabel('CURMAINQTY in row 6').press('Enter');
  await dialog.getByLabel('REQDTIME in row 5').fill('');
  await dialog.getByRole('button', { name: 'Mend all 2' }).first().click();
  await dialog.getByRole('button', { name: 'Skip row 8' }).click();
  await expect(dialog).toContainText('Every cell can be read.');

  await dialog.getByRole('tab', { name: 'New devices 2' }).click();
  await dialog.getByLabel('Burn-in hours of MC32').fill('48');
  await dialog.getByLabel('Sockets per board of MC32').fill('60');
  await dialog.getByLabel('Burn-in hours of PM88').fill('24');
  await checkLooks(page, 'devices');
  const mapping = join(temporaryFolder(), 'mapping.json');
  await session.answer(mapping);
  await dialog.getByRole('button', { name: 'Save mapping' }).click();
  await expect(page.getByText('Saved mapping.json')).toBeVisible();
  await importButton.click();
  await expect(dialog).toBeHidden();

  const { workspace, undoState } = await snapshot(page);
  expect(await lotsOf(page)).toMatchObject([
    { id: '004471', device: 'MC32', quantity: 500, dueAt: Date.parse('2026-03-04T06:00Z'), urgency: 1 },
    { id: '004472', quantity: 120 },
    { id: '004473', quantity: 120, held: true },
    { id: '004474' },
    { id: '004476', held: true, claim: { state: 'running' } },
  ]);
  expect(workspace.plant.devices).toEqual([
    { id: 'MC32', hours: 48, socketsPerBoard: 60 },
    { id: 'PM88', hours: 24 },
  ]);
  expect(undoState.undo).toBe('Import monday.csv');
  await request(page, 'workspace:undo');
  expect((await snapshot(page)).workspace).toMatchObject({ orders: [], plant: { devices: [] } });
  await request(page, 'workspace:redo');

  await act(page, { type: 'edit-lots', ids: ['004471'], change: { quantity: 480 } });
  await act(page, { type: 'hold', ids: ['004471'], initials: 'AB' });
  const tuesday = fileWith(
    'tuesday.csv',
    mesList(
      '004471;MC32;500;04/03/2026 06:00;1;WAIT;Müller',
      '004472;MC32;120;07/03/2026 06:00;3;WAIT;Müller',
      '004473;PM88;120;05/03/2026 06:00;3;DONE;Jäger',
      '004480;MC32;61;TBD;3;WAIT;Jäger',
    ),
  );
  await openList(session, tuesday);
  await expect(dialog).toContainText('Read as last time');
  await dialog.getByLabel('Your initials').fill('AB');
  await dialog.getByRole('tab', { name: 'Changes' }).click();
  await expect(dialog).toContainText('due none → Sat 7 Mar 2026 06:00');
  await expect(dialog).toContainText('quantity stays 480 (the list says 500)');
  await expect(dialog.getByLabel('Remove the 2 lots gone from the list')).toBeChecked();
  await checkLooks(page, 'changes');
  await importButton.click();
  await expect(dialog).toBeHidden();
  expect(await lotsOf(page)).toMatchObject([
    { id: '004471', quantity: 480, held: true },
    { id: '004472', dueAt: Date.parse('2026-03-07T06:00Z') },
    { id: '004473', stage: 'done' },
    { id: '004480', quantity: 61 },
  ]);

  const plant = fileWith('plant.json', JSON.stringify({ ovens: [], devices: workspace.plant.devices }));
  const flags = ['--mapping', mapping, '--plant', plant, '--start', START];
  const read = execFileSync(process.execPath, ['dist/node/cli.js', 'read', tuesday, ...flags], { stdio: 'pipe' });
  expect(JSON.parse(String(read)).lots[0]).toMatchObject({ id: '004471', duration: 2880, size: 9, due: 2880 });
});

test('a list comes in by paste or by drop, and a file that is no list is refused', async ({ open }) => {
  const session = await open();
  const { app, page } = session;
  const dialog = page.getByRole('dialog');
  await expect(page.getByRole('main')).toBeVisible();
  await app.evaluate(({ clipboard, BrowserWindow }) => {
    clipboard.writeText('Lot\tHours\r\n<img src=x>\t7,5\r\n');
    BrowserWindow.getAllWindows()[0]!.webContents.paste();
  });
  await expect(dialog.getByRole('row', { name: /<img src=x>/ })).toContainText('7 h 30 min');
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(dialog).toBeHidden();

  const book = utils.book_new(utils.aoa_to_sheet([['Weekly report']]), 'Cover');
  utils.book_append_sheet(
    book,
    utils.aoa_to_sheet([
      ['Lot', 'Hours'],
      ['华芯-01', 24],
    ]),
    'Queue',
  );
  const file = fileWith('queue.xlsx', write(book, { type: 'buffer' }));
  const devtools = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    if (type === 'drop') await expect(page.getByText('Drop a lot list to import it')).toBeVisible();
    await devtools.send('Input.dispatchDragEvent', {
      type,
      x: 600,
      y: 400,
      data: { items: [], files: [file], dragOperationsMask: 1 },
    });
  }
  await dialog.getByLabel('Remove the 1 lot gone from the list').uncheck();
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(dialog).toBeHidden();
  expect(await lotsOf(page)).toMatchObject([
    { id: '<img src=x>', minutes: 450 },
    { id: '华芯-01', minutes: 1440 },
  ]);

  await openList(session, fileWith('lots.csv', '%PDF-1.7'));
  await expect(dialog.getByRole('alert')).toContainText('lots.csv is a PDF');
});

test('a lot that was finished long ago does not come back', async ({ open }) => {
  const old = imported(emptyWorkspace('UTC'), [row('OLD', 1, 'finished')], -24 * 400);
  const session = await open({ dataDir: folderWith(old).path });
  expect(await lotsOf(session.page)).toEqual([]);
  const dialog = await openList(session, fileWith('lots.csv', 'lot,hours\nOLD,1\nNEW,2\n'));
  await expect(dialog).toContainText('1 new · 1 not taken');
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(dialog).toBeHidden();
  expect((await lotsOf(session.page)).filter(({ stage }) => stage === 'waiting')).toMatchObject([{ id: 'NEW' }]);
});
