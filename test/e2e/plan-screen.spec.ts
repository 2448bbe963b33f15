import { expect } from '@playwright/test';
import { newOven } from '../../core/shop/plant/plant.js';
import { at, lot, planned, shop } from '../core/shop/shop-fixtures.js';
import { clickMenu, snapshot } from './support/bridge.js';
import {
  block,
  button,
  confirm,
  dialog,
  dragTo,
  field,
  goTo,
  middleOf,
  planShown,
  proposalShown,
  region,
} from './support/operator.js';
import { folderWith, test } from './support/session.js';

const MARKUP = '<img src=x>&amp;';

/** B1 and B3 in X, B2 in Y. An hour of finish time costs 1. */
const floor = planned(
  shop([
    lot('a', 8, { deferCost: 20 }),
    lot(MARKUP, 8),
    lot('c', 8, { deferCost: 30, dueAt: at(10), lateFee: 1 }),
    lot('hot', 6, { recipe: 'hot', readyAt: at(3) }),
    lot('dear', 30, { deferCost: 4 }),
    lot('huge', 2, { boards: 7 }),
  ]),
  ['X', 0, 'a', MARKUP],
  ['X', 8, 'c'],
  ['Y', 3, 'hot'],
);

const openFloor = (open) => open({ dataDir: folderWith(floor).path });
const lotButton = (page, id) => region(page, 'Details').getByRole('listitem').filter({ hasText: id }).first();

test('a drag shows each target’s price or its broken rule, and a click moves nothing', async ({ open }) => {
  const { app, page } = await openFloor(open);
  await block(page, 'B3 in X').click();
  const { version } = await snapshot(page);

  const tip = await dragTo(page, lotButton(page, 'c'), block(page, 'B2 in Y'));
  await expect(tip).toContainText('hot and no recipe cannot mix');
  await expect(block(page, 'B1 in X')).toContainText('−8');
  await expect(region(page, 'Attention')).toContainText('Drop here to defer: +31');
  await page.mouse.up();
  await expect(page.getByText('Not moved.')).toBeVisible();
  await dragTo(page, lotButton(page, 'c'), block(page, 'B1 in X'));
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect((await snapshot(page)).version).toBe(version);

  await block(page, 'B3 in X').click();
  await dragTo(page, lotButton(page, 'c'), block(page, 'B1 in X'));
  await page.mouse.up();
  // With other lots it is another batch.
  await expect(block(page, 'B4 in X')).toHaveAccessibleName(/3 of 4 slots.*pinned/);
  await expect(region(page, 'Details')).toContainText(MARKUP);
  await expect(page.locator('main img')).toHaveCount(0);

  await dragTo(page, lotButton(page, /^\s*a/), region(page, 'Attention'));
  await page.mouse.up();
  await expect(page.getByText('Deferred by the operator, at a cost of 20.')).toBeVisible();
  const { x, y, width } = await middleOf(block(page, 'B5 in X'));
  await dragTo(page, button(page, /^a Postponed/), { x: x + 0.6 * width, y });
  await page.mouse.up();
  await expect(block(page, 'B6 in X')).toHaveAccessibleName(/1 of 4 slots.*pinned/);

  for (let step = 0; step < 3; step++) await clickMenu(app, 'undo');
  await expect(region(page, 'Headline')).toContainText('Cost 21');
  expect((await snapshot(page)).workspace.plan).toEqual(floor.plan);
  await button(page, 'Redo: Move c to B1').click();
  await expect(region(page, 'Headline')).toContainText('Cost 13');
});

test('overrides work by keyboard and by menu', async ({ open }) => {
  const { page } = await openFloor(open);
  await page.getByRole('application', { name: 'Oven timeline' }).focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Alt+ArrowRight');
  await expect(block(page, 'B3 in X')).toHaveAccessibleName(/15:00 to.*pinned/);
  await page.keyboard.press('Alt+ArrowDown');
  await expect(block(page, 'B4 in Y')).toHaveAccessibleName(/15:00 to/);

  await page.keyboard.press('m');
  await field(page, 'Load at').fill('12:00');
  await page.getByLabel('Or the first possible time').uncheck();
  await expect(dialog(page)).toContainText('The oven is busy until Mon 2 Mar 15:00.');
  await expect(button(dialog(page), 'Move')).toBeDisabled();
  await field(page, 'Load at').fill('18:00');
  await confirm(page, 'Move');
  await block(page, 'B4 in Y').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Unpin' }).click();
  await expect(block(page, 'B4 in Y')).toHaveAccessibleName(/18:00 to.*Planned, 1 lot late/);

  await lotButton(page, 'c').click();
  await button(page, 'Move…').click();
  await expect(dialog(page)).toContainText('Loads Mon 2 Mar 06:00 in X. Cost −12.');
  await confirm(page, 'Move');
  await expect(block(page, 'B5 in X')).toHaveAccessibleName(/3 of 4 slots/);
});

test('it gives reasons, offers a split, and shows the price of running a lot anyway', async ({ open }) => {
  const { page } = await openFloor(open);
  const leftOut = region(page, 'Attention');
  await expect(leftOut).toContainText('Running it adds 20; deferring costs 4.');
  await expect(leftOut).toContainText('It needs 7 slots; the largest qualified oven has 4.');
  await button(page, /^Y 4 slots/).click();
  await expect(region(page, 'Details')).toContainText('Waiting for lot hot until Mon 2 Mar 09:00.');
  await block(page, 'B3 in X').click();
  await lotButton(page, 'c').click();
  await expect(region(page, 'Details')).toContainText('Late by 6 h. It could finish on time');

  await button(page, 'Run it anyway… dear').click();
  await proposalShown(page);
  await expect(page.getByText('Cost +17.')).toBeVisible();
  await button(page, 'Discard').click();
  expect((await snapshot(page)).workspace).toEqual({ ...floor, issued: expect.anything() });

  await button(page, 'Split… huge').click();
  await expect(field(page, 'Boards of huge/1')).toHaveValue('4');
  await field(page, 'Your initials').fill('AB');
  await confirm(page, 'Split');
  await button(page, 'Plan again').click();
  await (await proposalShown(page)).click();
  await expect(region(page, 'Headline')).not.toContainText('unplaced');
});

test('a what-if is adopted, with its changes, as one step', async ({ open }) => {
  const { page } = await openFloor(open);
  await button(page, 'What if…').click();
  await button(page, 'Add a change').click();
  await field(page, 'Hours').fill('5');
  await confirm(page, 'Compare');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(
    'What if X is down until Tue 3 Mar 06:00, and rush lot RUSH-1 arrives?',
  );
  await (await proposalShown(page)).click();
  await expect(page.getByRole('group', { name: 'Oven X' }).locator('[data-batch]')).toHaveCount(0);
  await button(page, 'Undo: Adopt what-if').click();
  await expect(block(page, 'B3 in X')).toBeVisible();
  expect((await snapshot(page)).workspace).toEqual({ ...floor, issued: expect.anything() });
});

test('a click on the trade-off chart picks that plan', async ({ open }) => {
  const lots = [10, 10, 10, 10].map((hours, nth) => lot(`L${nth}`, hours, { deferCost: 12 + nth }));
  const workspace = planned(
    shop(lots, { ovens: [newOven('X', 1)] }),
    ...lots.map(({ id }, nth) => ['X', 10 * nth, id]),
  );
  const { page } = await open({ dataDir: folderWith(workspace).path });
  await button(page, 'What if…').click();
  await button(page, /^Or chart/).click();
  const adopt = await proposalShown(page);
  await button(page, 'Finishes Tue 3 Mar 02:00, defers 2 lots for 25').click();
  await adopt.click();
  await expect(region(page, 'Headline')).toContainText('Finishes Tue 3 Mar 02:00');
  await expect(region(page, 'Headline')).toContainText('Cost 45');
});

test('the advanced choice runs a named method, and says why another cannot run', async ({ open }) => {
  // The paper's three jobs, on which algorithm A costs twice the optimum.
  const lots = [
    lot('J1', 1, { deferCost: 2 }),
    lot('J2', 1, { deferCost: 0 }),
    lot('J3', 0, { readyAt: at(1), deferCost: 2 }),
  ];
  const { page } = await open({ dataDir: folderWith(shop(lots, { ovens: [newOven('X', 1)] })).path });
  await button(page, 'Planning options').click();
  await page.getByText('Advanced: planning method').click();
  await expect(page.getByRole('radio', { name: /DP1.*arrive at 2 different times/ })).toBeDisabled();
  await page.getByRole('radio', { name: /algorithm A/ }).check();
  await confirm(page, 'Plan');
  await planShown(page);
  await expect(region(page, 'Headline')).toContainText('Cost 2');

  await button(page, 'Planning options').click();
  await page.getByRole('radio', { name: /DP2/ }).check();
  await confirm(page, 'Plan');
  await (await proposalShown(page)).click();
  await expect(region(page, 'Headline')).toContainText(/Cost 1.*Best possible plan/);
  await goTo(page, 'Lots');
  await expect(page.getByRole('row', { name: /J2/ })).toContainText('Deferred');
});
