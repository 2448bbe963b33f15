import { expect, type Page } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sheetOf } from '../../core/shop/release/to-sheet.js';
import { clickMenu, request, shopIn } from './support/bridge.js';
import { countClicks } from './support/clicks.js';
import { standInPrinter } from './support/exchange.js';
import { temporaryFolder } from './support/launch.js';
import { checkLooks } from './support/looks.js';
import { button, confirm, dialog, field, fileWith, planShown, proposalShown, region } from './support/operator.js';
import { START, test } from './support/session.js';

const DEVICES = {
  'AX-100': { hours: 12, sockets: 400, recipe: '125C' },
  'BX-200': { hours: 24, sockets: 250, recipe: '125C' },
  'CX-300': { hours: 48, sockets: 520, recipe: '150C' },
};
const lotsFrom = (first: number, count: number) =>
  Array.from({ length: count }, (_, at) => ({
    id: `WK09-${first + at}`,
    device: Object.keys(DEVICES)[at % 3]!,
    quantity: at === 0 ? 5200 : 900 + 130 * (at % 11),
    due: `2026-03-${10 + (at % 9)} 18:00`,
  }));
const LOTS = lotsFrom(100, 60);
const HEADER = 'Lot,Device,Qty,Due';
const csv = (header: string, rows: readonly object[]) =>
  [header, ...rows.map((row) => Object.values(row).join())].join('\n');

/** One click on the first field, and Tab from each to the next. */
async function typeFrom(page: Page, label: string, ...texts: readonly (string | number)[]) {
  await field(page, label).click();
  await page.keyboard.press('ControlOrMeta+a');
  for (const text of texts) {
    await page.keyboard.insertText(String(text));
    await page.keyboard.press('Tab');
  }
}

/** A long load sheet goes on overleaf, under the same table head. */
const loadSheetsIn = (pages: readonly string[], name = 'B\\d+') =>
  pages.filter((text) => new RegExp(`Lots of .* · ${name}\\b`, 'i').test(text));

test('the first day takes at most 20 clicks to right load sheets, and a shift change at most 6', async ({ open }) => {
  test.slow();
  const first = await open();
  let { page } = first;
  let printed = await standInPrinter(first);
  let clicks = await countClicks(first);

  await first.answer(fileWith('wip.csv', csv(HEADER, LOTS)));
  await button(page, 'Import a lot list').click();
  await confirm(page, 'Import');
  await typeFrom(page, 'Number of ovens', 4, 48, 60, 30);
  await button(page, 'Plan').click();
  await expect(field(page, 'Burn-in hours of AX-100'), 'it does not plan on a guess').toBeFocused();
  for (const [id, { hours, sockets, recipe }] of Object.entries(DEVICES))
    await typeFrom(page, `Burn-in hours of ${id}`, hours, sockets, recipe);
  await page.getByRole('combobox', { name: 'Shifts' }).click();
  await page.keyboard.press('Escape');
  await checkLooks(page, 'first day');
  await button(page, 'Plan').click();
  await planShown(page);
  await button(page, 'Release…').click();
  await expect(region(page, 'Check before release')).toContainText('Nothing is guessed');
  await page.keyboard.insertText('AB');
  await button(page, 'Release and print').click();
  await expect(dialog(page)).toContainText('sent to the printer', { timeout: 60_000 });
  expect(await clicks()).toBeLessThanOrEqual(20);

  const sheet = sheetOf(await shopIn(page), Date.parse(START));
  const batched = sheet.batches.flatMap((batch) => batch.lots.map((lot) => ({ lot, batch })));
  for (const { id, device, quantity } of LOTS) {
    const { hours, sockets, recipe } = DEVICES[device];
    const { lot, batch } = batched.find((it) => it.lot.id === id)!;
    expect([lot.boards, batch.recipe, batch.endAt - batch.loadAt]).toEqual([
      Math.ceil(quantity / sockets),
      recipe,
      (hours + 1.5) * 3_600_000,
    ]);
  }
  const loaded = sheet.batches.filter(({ loadAt }) => loadAt === Date.parse(START));
  expect(loaded.length).toBeGreaterThan(0);
  const pages = printed();
  for (const { name, lots } of loaded)
    for (const { id } of lots) expect(loadSheetsIn(pages, name).join()).toContain(id);

  // The next morning's list has the first loads, and what came out, and some new lots.
  const inbox = temporaryFolder();
  await first.answer(inbox);
  await request(page, 'hand-off:choose', 'inbox');
  await first.app.close();
  const NEXT = '2026-03-04T14:00:00Z';
  const local = (instant: number) => new Date(instant).toISOString().slice(0, 16).replace('T', ' ');
  const rows = [...LOTS, ...lotsFrom(200, 6)].map((lot) => {
    const batch = loaded.find(({ lots }) => lots.some(({ id }) => id === lot.id));
    return batch
      ? { ...lot, status: 'done', oven: batch.oven, in: local(batch.loadAt), out: local(batch.endAt) }
      : { ...lot, status: 'waiting', oven: '', in: '', out: '' };
  });
  writeFileSync(join(inbox, 'wip.csv'), csv(`${HEADER},Status,Oven,Loaded,Unloaded`, rows));

  const second = await open({ dataDir: first.dataDir, env: { OVENBIRD_NOW: NEXT } });
  ({ page } = second);
  printed = await standInPrinter(second);
  clicks = await countClicks(second);
  await button(page, 'Review and import').click();
  await confirm(page, 'Import');
  await button(page, 'Plan again').click();
  await (await proposalShown(page)).click();
  await button(page, 'Release…').click();
  await expect(field(page, 'Your initials')).toBeFocused();
  await page.keyboard.insertText('CD');
  await button(page, 'Release and print').click();
  await expect(dialog(page)).toContainText('sent to the printer', { timeout: 60_000 });
  expect(await clicks()).toBeLessThanOrEqual(6);
  expect(await request(page, 'revision:list')).toMatchObject([{ number: 2, initials: 'CD' }, { number: 1 }]);
  expect((await shopIn(page)).runs.map(({ state }) => state)).toEqual(loaded.map(() => 'unloaded'));
  const sheets = loadSheetsIn(printed());
  expect(sheets.length).toBeGreaterThan(0);
  for (const { id } of loaded.flatMap(({ lots }) => lots)) expect(sheets.join()).not.toContain(id);
});

test('a plan made on guesses says so, and each line leads to its remedy', async ({ open }) => {
  const session = await open();
  const { app, page } = session;
  await session.answer(fileWith('wip.csv', 'Lot,Device,Qty,Hours\nA,AX-100,5200,12\nB,AX-100,400,24\n'));
  await button(page, 'Import a lot list').click();
  await confirm(page, 'Import');
  await expect(field(page, 'Burn-in hours of AX-100'), 'the list has them').toHaveCount(0);
  await field(page, 'Slots in an oven').fill('48');
  await page.getByLabel('I will give the rest later').check();
  await page.getByRole('radio', { name: /^No limit/ }).check();
  await page.getByRole('combobox', { name: 'Shifts' }).selectOption('One shift of 8 h');
  await field(page, 'Ramp, in minutes').fill('600');
  await button(page, 'Plan').click();
  await planShown(page);
  await expect(region(page, 'Attention')).toContainText('Boards are guessed for 2 lots');

  await button(page, 'Release…').click();
  const check = region(page, 'Check before release');
  for (const line of ['Boards are guessed', '2 lots have no recipe', 'A needs 12 h and gets 24 h', 'with no crew in'])
    await expect(check).toContainText(line);
  await checkLooks(page, 'check');
  await button(check, 'Give sockets…').click();
  await field(page, 'Sockets per board of AX-100').fill('400');
  await field(page, 'Recipe of AX-100').fill('125C');
  await confirm(page, 'Save and plan');
  await (await proposalShown(page)).click();
  await expect(region(page, 'Details')).toContainText('14 of 48');
  await button(page, 'Release…').click();
  await expect(check).not.toContainText(/guessed|recipe/);
  await button(check, 'Set a limit').click();
  await expect(field(page, 'Extra burn-in allowed')).toBeVisible();

  await clickMenu(app, 'guide');
  await expect(dialog(page).getByRole('heading', { name: 'The first day' })).toBeVisible();
  await expect(dialog(page).getByRole('img').first()).toHaveJSProperty('naturalWidth', 1366);
  await checkLooks(page, 'guide');
  await dialog(page).getByRole('link', { name: 'Plant set-up' }).first().click();
  await expect(dialog(page).getByRole('heading', { name: 'Plant set-up' })).toBeVisible();
});
