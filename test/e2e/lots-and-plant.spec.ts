import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lot, shop } from '../core/shop/shop-fixtures.js';
import { shopIn } from './support/bridge.js';
import { temporaryFolder } from './support/launch.js';
import { button, confirm, dialog, enter, field, goTo } from './support/operator.js';
import { folderWith, test } from './support/session.js';

test('lots are added, edited, sorted, found, held and removed', async ({ open }) => {
  const lots = Array.from({ length: 3000 }, (_, at) => lot(`L${at + 1}`, 8 + (at % 5)));
  const { page } = await open({ dataDir: folderWith(shop(lots)).path });
  const stored = async (id: string) => (await shopIn(page)).lots.find((other) => other.id === id);
  await goTo(page, 'Lots');
  await expect(field(page, 'Hours of L10')).toBeVisible();
  expect(await page.getByRole('row').count()).toBeLessThan(60);

  await enter(page, 'Hours of L2', 'soon');
  await expect(page.getByRole('alert')).toContainText('Hours of L2: "soon" will not do');
  await expect(field(page, 'Hours of L2')).toHaveValue('soon');
  await enter(page, 'Hours of L2', '96,5');
  await enter(page, 'Due of L2', '2026-03-09 14:00');
  await page.keyboard.press('ArrowDown');
  await expect(field(page, 'Due of L3')).toBeFocused();
  await expect(field(page, 'Due of L2')).toHaveValue('Mon 9 Mar 14:00');
  expect(await stored('L2')).toMatchObject({ minutes: 5790, dueAt: Date.parse('2026-03-09T14:00Z') });

  await button(page, 'Add lot').click();
  await field(page, 'Lot').fill('L2');
  await field(page, 'Hours').fill('200');
  await button(dialog(page), 'Add').click();
  await expect(dialog(page)).toContainText('There is a lot L2 already');
  await field(page, 'Lot').fill('007');
  await confirm(page, 'Add');
  await button(page, 'Hours').click();
  await button(page, 'Hours').click();
  await expect(page.getByRole('row').nth(1)).toContainText('007');
  await expect(page.getByRole('row').nth(2)).toContainText('L2');

  await button(page, 'Lot').click();
  await page.getByRole('searchbox').fill('l299');
  await field(page, 'Select L2990').click();
  await field(page, 'Select L2993').click({ modifiers: ['Shift'] });
  await button(page, 'Hold').click();
  await field(page, 'Your initials').fill('AB');
  await confirm(page, 'Continue');
  await expect(button(page, 'Held 4')).toBeVisible();
  await field(page, 'Must run: L2999').click();
  await button(page, 'Remove').click();
  await expect(button(page, 'All 2,997')).toBeVisible();
  await button(page, 'Undo: Remove 4 lots').click();
  await expect(button(page, 'Held 4')).toBeVisible();
  expect(await stored('L2999')).toMatchObject({ mustRun: true });
});

test('a whole plant is set up on the Plant screen, and goes to a file', async ({ open }) => {
  const { page, answer } = await open();
  const section = (name: string) =>
    button(page.getByRole('navigation', { name: 'Plant sections' }), new RegExp(`^${name}`)).click();
  await goTo(page, 'Plant');

  await section('Recipes');
  for (const name of ['125C', '150C']) {
    await button(page, 'Add recipe').click();
    await enter(page, 'Name of Recipe 1', name);
  }
  await enter(page, 'To 150C of a changeover from 125C, minutes', '90');
  await button(page, 'Cost').click();
  await enter(page, 'To 150C of a changeover from 125C, cost', '40');

  await section('Ovens');
  await button(page, 'Add oven').click();
  await enter(page, 'Name of Oven 1', 'BI-1');
  await enter(page, 'Slots of BI-1', '24');
  await enter(page, 'Ramp (min) of BI-1', '45');
  await button(page, 'Recipes of BI-1: All').click();
  await page.getByRole('menuitemcheckbox', { name: '150C' }).click();
  await page.keyboard.press('Escape');
  await button(page, 'Add downtime').click();
  await confirm(page, 'Mark down');

  await section('Devices');
  await button(page, 'Add device').click();
  await enter(page, 'Hours of Device 1', '48');
  await enter(page, 'Most hours of Device 1', '24');
  await expect(page.getByRole('alert')).toContainText('at least as many as its burn-in hours');
  await enter(page, 'Most hours of Device 1', '72');
  await enter(page, 'Board type of Device 1', 'QFN');
  await expect(page.getByRole('columnheader', { name: /^Cycle/ })).toHaveCount(1);
  await enter(page, 'Cycle time (h) of Device 1', '96');
  await section('Boards');
  await button(page, 'Add board type').click();
  await enter(page, 'In stock of QFN', '30');

  await section('Shifts');
  await button(page, 'Add shift').click();
  await field(page, 'Early on Sat').click();
  await enter(page, 'Until of Early', '18');
  await button(page, 'Add holiday').click();
  await field(page, 'Date').fill('2026-12-25');
  await confirm(page, 'Add');
  await section('Goal');
  await page.getByRole('radio', { name: /^Fullest ovens/ }).check();
  await enter(page, 'Target cycle time', '120');
  await page.getByText('Advanced: costs').click();
  await expect(field(page, 'Oven time')).toHaveValue('40');
  await enter(page, 'Oven time', '2.5');
  await section('General');
  await enter(page, 'Currency', 'twd');
  await expect(field(page, 'Target cycle time')).toHaveCount(0);
  await enter(page, 'Time zone', 'Asia/Taipei');
  await expect(page.getByRole('banner')).toContainText('Mon 2 Mar 14:00');

  const path = join(temporaryFolder(), 'plant.json');
  await answer(path);
  await button(page, 'Export plant…').click();
  await expect(page.getByText('Saved the plant as')).toBeVisible();
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({
    timeZone: 'Asia/Taipei',
    currency: 'TWD',
    costs: { finishPerHour: 0, ovenPerHour: 2.5 },
    targetCycleHours: 120,
    ovens: [
      { id: 'BI-1', slots: 24, rampMinutes: 45, recipes: ['125C'], downtime: [{ from: '2026-03-02T14:00:00+08:00' }] },
    ],
    changeovers: [{ from: '125C', to: '150C', minutes: 90, cost: 40 }],
    devices: [{ hours: 48, maxHours: 72, boardType: 'QFN', targetCycleHours: 96 }],
    boards: [{ id: 'QFN', count: 30 }],
    shifts: [{ days: [1, 2, 3, 4, 5, 6], start: '06:00', end: '18:00' }],
    holidays: [{ date: '2026-12-25' }],
  });
});
