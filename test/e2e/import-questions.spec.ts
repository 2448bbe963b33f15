import { expect } from '@playwright/test';
import { planBriefly, shopIn } from './support/bridge.js';
import { openDialog, openList } from './support/exchange.js';
import { checkLooks } from './support/looks.js';
import { button, fileWith, goTo, saveExport } from './support/operator.js';
import { test } from './support/session.js';

test('the plant comes from a spreadsheet, a list is asked about once, and its other columns are kept', async ({
  open,
}) => {
  const session = await open();
  const { app, page } = session;
  const dialog = page.getByRole('dialog');
  const importButton = dialog.getByRole('button', { name: 'Import', exact: true });
  const section = (name: string) =>
    page.getByRole('navigation', { name: 'Plant sections' }).getByRole('button', { name }).click();

  await goTo(page, 'Plant');
  await session.answer(fileWith('ovens.csv', 'Chamber;Capacity;Ramp (h)\nO1;48;0,5\nO2;24;1\nSumme;72;'));
  await button(page, 'Import ovens…').click();
  await expect(dialog).toContainText('2 new');
  await importButton.click();
  await section('Devices');
  await app.evaluate(({ clipboard, BrowserWindow }) => {
    clipboard.writeText('Part\tTime\tSockets\tOwner\r\nMC32\t48\t60\tPE\r\nPM88\t24\tlots\tPE\r\n');
    BrowserWindow.getAllWindows()[0]!.webContents.paste();
  });
  await expect(dialog).toContainText('The column Time could be Burn-in time');
  await checkLooks(page, 'devices-pasted');
  await dialog.getByRole('button', { name: 'Burn-in time' }).click();
  await dialog.getByRole('tab', { name: 'Problems 1' }).click();
  await dialog.getByLabel('Sockets in row 3').fill('40');
  await dialog.getByLabel('Sockets in row 3').press('Enter');
  await importButton.click();
  await expect(dialog).toBeHidden();
  await checkLooks(page, 'devices-imported');
  expect((await shopIn(page)).plant).toMatchObject({
    ovens: [{ id: 'O1', slots: 48, rampMinutes: 30 }, { id: 'O2' }],
    devices: [
      { id: 'MC32', hours: 48, socketsPerBoard: 60 },
      { id: 'PM88', socketsPerBoard: 40 },
    ],
  });

  const list = (...rows: string[]) =>
    fileWith('queue.csv', ['Lot,Device,Qty,Duration (shifts),Due,Customer,=Bay', ...rows].join('\n'));
  await openList(session, list('K1,MC32,120,6,2026-03-06,Nordlicht,3', 'K2,PM88,80,30,2026-03-09,Sable,4'));
  await expect(dialog).toContainText('"shifts" in its name is not understood');
  await checkLooks(page, 'column-questions');
  await dialog.getByRole('button', { name: 'By the end of that day' }).click();
  await expect(dialog.getByRole('row', { name: /K1/ })).toContainText('6 Mar 2026 23:59');
  await expect(importButton).toBeDisabled();
  await dialog.getByRole('button', { name: 'Shifts of 8 h' }).click();
  await expect(dialog).toContainText("1 lot has a burn-in far from the device's: K2 (240 h, not 24 h)");
  await checkLooks(page, 'sense-warning');
  await importButton.click();
  await expect(dialog).toBeHidden();

  await openList(session, list('K1,MC32,120,6,2026-03-06,Nordlicht,3', 'K2,PM88,80,3,2026-03-09,Sable,4'));
  await expect(dialog).toContainText('Read as last time');
  await importButton.click();
  await expect(dialog).toBeHidden();
  await section('General');
  await expect(page.getByLabel('A due date with no time')).toHaveValue('end');
  await checkLooks(page, 'bare-due-date');

  await goTo(page, 'Lots');
  await page.getByLabel('Search lots').fill('sable');
  await expect(page.getByRole('table', { name: 'Lots' }).getByRole('row')).toHaveText([/Customer/, /K2.*Sable/s]);
  await checkLooks(page, 'kept-columns');

  await planBriefly(page);
  await openDialog(session, 'export');
  await checkLooks(page, 'export-kept');
  expect((await saveExport(session)).get('K1')).toMatchObject({ Customer: 'Nordlicht', "'=Bay": '3' });
});
