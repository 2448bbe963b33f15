import { expect } from '@playwright/test';
import { lot, planned, shop } from '../core/shop/shop-fixtures.js';
import { act, releasePlan, setClock, shopIn } from './support/bridge.js';
import { openDialog, standInPrinter } from './support/exchange.js';
import { checkLooks } from './support/looks.js';
import { block, button, confirm, dialog, field, goTo } from './support/operator.js';
import { folderWith, test, type Session } from './support/session.js';

/** Types as a scanner does: every key at once, and then Enter. */
const scan = ({ app }: Session, text: string) =>
  app.evaluate(({ BrowserWindow }, text) => {
    const { webContents } = BrowserWindow.getAllWindows().find((window) => window.isVisible())!;
    for (const key of text) {
      const modifiers = /[A-Z]/.test(key) ? (['shift'] as ['shift']) : [];
      for (const type of ['keyDown', 'char', 'keyUp'] as const)
        webContents.sendInputEvent({ type, keyCode: key === '\r' && type !== 'char' ? 'Enter' : key, modifiers });
    }
  }, `${text}\r`);

test('a printed sheet is scanned, its lots are ticked off, and one key loads it', async ({ open }) => {
  const lots = ['MP-01', 'MP-02', 'MP-03', 'MP-04'].map((id) =>
    lot(id, 2, { recipe: '125C', urgency: +(id === 'MP-01') }),
  );
  const floor = planned(shop(lots), ['X', 0, 'MP-01', 'MP-02'], ['Y', 0, 'MP-03', 'MP-04']);
  const session = await open({ dataDir: folderWith(floor).path });
  const { page } = session;
  const alarm = dialog(page).getByRole('alert');
  /** A person's Enter comes well after the scanner's. */
  const pressEnter = async () => (await page.waitForTimeout(300), page.keyboard.press('Enter'));
  const printed = await standInPrinter(session);
  await releasePlan(page, 'Door of X sticks');
  await button(await openDialog(session, 'print'), 'Print').click();
  await expect(dialog(page)).toBeHidden();
  const [first, second] = printed().flatMap((text) => text.match(/SHEET\w+/) ?? []);
  expect(printed().every((text) => text.includes('Door of X sticks'))).toBe(true);

  await test.step('a scan neither pins nor moves the selected batch, and the keys still do', async () => {
    await block(page, 'B2 in Y').click();
    await scan(session, 'MP-03');
    await expect(dialog(page)).toContainText('Lot MP-03');
    await confirm(page, 'Done');
    expect((await shopIn(page)).plan!.pinned).toEqual([]);
    await block(page, 'B2 in Y').press('p');
    await expect.poll(async () => (await shopIn(page)).plan!.pinned).not.toEqual([]);
  });

  await test.step('a scan into a cell leaves the cell as it was', async () => {
    await goTo(page, 'Lots');
    await field(page, 'Recipe of MP-04').click();
    await scan(session, `${first}\rMP-01`);
    await expect(field(dialog(page), 'MP-01')).toBeChecked();
    await expect(field(page, 'Recipe of MP-04')).toHaveValue('125C');
  });

  await test.step('a wrong lot bars the load until it is set aside, and a second line break presses nothing', async () => {
    await scan(session, 'MP-03');
    await scan(session, 'mp-02\r');
    await expect(dialog(page)).toContainText('2 of 2 scanned');
    await expect(alarm).toHaveText('Wrong lot: MP-03 belongs to B2, in Y.');
    await checkLooks(page, 'scan');
    await pressEnter();
    await expect(alarm).toBeHidden();
    await page.keyboard.press('Enter');
    await field(page, 'Your initials').fill('AB');
    await confirm(page, 'Continue');
    await expect.poll(async () => (await shopIn(page)).runs).toMatchObject([{ id: 'B1', oven: 'X', loadedBy: 'AB' }]);
  });

  await test.step('the sheet on the door unloads it, and then a finished, a held and an unknown lot are refused', async () => {
    await releasePlan(page);
    await setClock(session.app, '2026-03-02T08:00Z');
    await page.reload();
    await expect(page.getByRole('main')).toBeVisible();
    await scan(session, first!);
    await expect(button(dialog(page), 'Mark unloaded')).toBeFocused();
    await pressEnter();
    await expect.poll(async () => (await shopIn(page)).runs[0]!.state).toBe('unloaded');
    await act(page, { type: 'hold', ids: ['MP-04'], initials: 'AB' });
    await scan(session, `${second}\rMP-01\rMP-04\rZZ-99`);
    await expect(alarm).toContainText(
      /no lot or load sheet "ZZ-99".*MP-04 is on hold.*MP-01 has had its burn-in.*Revision 2 has replaced/s,
    );
    await expect(dialog(page)).toContainText('0 of 2 scanned');
  });
});
