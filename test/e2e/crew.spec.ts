import { expect } from '@playwright/test';
import { newOven } from '../../core/shop/plant/plant.js';
import { at, lot, shop } from '../core/shop/shop-fixtures.js';
import { planBriefly, setClock, shopIn } from './support/bridge.js';
import { checkLooks } from './support/looks.js';
import { button, confirm, dialog, enter, field, goTo, region } from './support/operator.js';
import { folderWith, test } from './support/session.js';

const ovens = ['X', 'Y'].map((id) => ({ ...newOven(id, 4), handlingMinutes: 60 }));
const section = (page, name) => page.getByRole('navigation', { name: 'Plant sections' }).getByText(name).click();

test('a device is given a second step, and its lot goes through both as one lot', async ({ open }) => {
  const floor = shop([lot('a', undefined, { device: 'D' })], { ovens, devices: [{ id: 'D', hours: 10 }] });
  const { app, page } = await open({ dataDir: folderWith(floor).path });
  await goTo(page, 'Plant');
  await section(page, 'Devices');
  await button(page, 'Steps of D: 1').click();
  await button(dialog(page), 'Add a step').click();
  await field(dialog(page), 'Hours of step 2').fill('4');
  await field(dialog(page), 'Gap before step 2').fill('2');
  await checkLooks(page, 'steps of a device');
  await button(dialog(page), 'Save').click();
  await expect(button(page, 'Steps of D: 2')).toBeVisible();

  await goTo(page, 'Plan');
  await planBriefly(page);
  const [first, second] = ['B1', 'B2'].map((name) => page.locator(`[data-batch][aria-label^="${name} in"]`));
  await first.click();
  await button(region(page, 'Details'), 'Mark loaded').click();
  await field(page, 'Your initials').fill('AB');
  await confirm(page, 'Continue');
  await setClock(app, '2026-03-02T20:00:00Z');
  await expect(second).toHaveAccessibleName(/22:00 to/);
  await button(region(page, 'Details'), 'Mark unloaded').click();
  await expect(first).toHaveAccessibleName(/Done/);
  await second.click();
  await region(page, 'Details').getByRole('listitem').getByRole('button').click();
  await expect(region(page, 'Details')).toContainText('step 2 of 2');
  await checkLooks(page, 'a step on the plan');

  await goTo(page, 'Lots');
  await expect(button(page, 'Steps of a: step 2 of 2')).toBeVisible();
  await button(page, 'a').click();
  await expect(dialog(page).getByRole('list', { name: 'Steps' })).toContainText(
    /Step 1\s*Done.*Step 2\s*Waiting.*ready Mon 2 Mar 22:00/s,
  );
  await checkLooks(page, 'history of a lot with steps');
});

test('a crew is set up, and large lots are split at once and stay one line', async ({ open }) => {
  const lots = [lot('big', 8, { boards: 9, dueAt: at(12) }), lot('small', 8)];
  const { page } = await open({ dataDir: folderWith(shop(lots, { ovens, boards: [{ id: 'Q', count: 8 }] })).path });
  await goTo(page, 'Plant');
  await field(page, 'X stays hot').check();
  await section(page, 'Shifts');
  await enter(page, 'Loaders', '1');
  await checkLooks(page, 'loaders');
  await section(page, 'Ovens');
  await enter(page, 'Loading (min) of Y', '20');
  await section(page, 'Boards');
  await button(page, 'Add repair').click();
  await field(dialog(page), 'Boards').fill('3');
  await button(dialog(page), 'Add').click();
  await expect(region(page, 'Boards out of service').getByRole('row')).toHaveCount(2);
  await checkLooks(page, 'boards out of service');
  expect((await shopIn(page)).plant).toMatchObject({
    loaders: 1,
    ovens: [{ staysHot: true }, { loadMinutes: 20 }],
    boards: [{ downtime: [{ count: 3, from: at(0), to: at(24) }] }],
  });

  await goTo(page, 'Lots');
  await button(page, 'Split 1 large lot…').click();
  await expect(dialog(page)).toContainText('4 + 4 + 1 boards');
  await field(page, 'Your initials').fill('AB');
  await confirm(page, 'Split');
  await planBriefly(page);
  await goTo(page, 'Lots');
  const rows = page.getByRole('table', { name: 'Lots' }).getByRole('row');
  await expect(rows).toHaveCount(3);
  await expect(rows.nth(1)).toContainText(/3 parts\s*Late/);
  await expect(button(page, /^Late/)).toHaveText(/^\s*Late\s*1\s*$/);
  await button(page, 'Parts of big').click();
  await expect(rows).toHaveCount(6);
  await checkLooks(page, 'a split lot');
});
