import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { act, at, load, lot, planned, shop } from '../core/shop/shop-fixtures.js';
import { setClock, shopIn } from './support/bridge.js';
import { temporaryFolder } from './support/launch.js';
import { checkLooks } from './support/looks.js';
import { block, button, confirm, field, goTo, region } from './support/operator.js';
import { folderWith, test } from './support/session.js';

const costs = { finishPerHour: 2, ovenPerHour: 1, hotFactor: 3 };

test('Attention lists what needs a person, and leads to each', async ({ open }) => {
  const lots = [
    lot('in', 1),
    lot('late', 8, { dueAt: at(5) }),
    lot('tight', 8, { dueAt: at(9) }),
    lot('rush', 8, { urgency: 1 }),
    lot('calm', 8, { dueAt: at(99) }),
    lot('put-off', 90, { dueAt: at(50), deferCost: 1 }),
    lot('stopped', 8),
  ];
  const held = act(shop(lots, { costs }), { type: 'hold', ids: ['stopped'], reason: 'Bent pins' });
  const floor = load(planned(held, ['X', 0, 'in'], ['Y', 0, 'late', 'tight', 'rush', 'calm']), 'in');
  const { app, page } = await open({ dataDir: folderWith(floor).path });
  await setClock(app, '2026-03-02T08:00Z');

  const items = region(page, 'Attention').getByRole('listitem');
  await expect(items).toHaveText([
    /B1 is still in X.*overdue by 1 h/,
    /put-off.*Postponed.*Late/,
    /late.*Late.*3 h late, in B2 in Y/,
    /tight.*At risk.*1 h to spare/,
    /rush.*Hot/,
    /stopped.*Held.*Bent pins/,
  ]);
  await expect(block(page, 'B2 in Y')).toHaveAccessibleName(/1 lot hot/);
  await expect(region(page, 'This shift')).toContainText('Hot');
  await checkLooks(page, 'attention');
  await button(page, /^tight/)
    .first()
    .click();
  await expect(block(page, 'B2 in Y')).toHaveAttribute('aria-pressed', 'true');

  await button(region(page, 'Headline'), '2 late').click();
  await expect(page.getByRole('row')).toHaveText([/Lot/, /late/, /put-off/]);
  await goTo(page, 'Plan');
  await button(page, 'These costs suit only a backlog').click();
  await expect(field(page, 'Finish time')).toHaveValue('2');
  await page.getByRole('radio', { name: /^Meet due dates/ }).check();
  await expect(field(page, 'Finish time')).toHaveValue('0');
});

test('lots for a subcontractor are confirmed, listed in a file, and gone', async ({ open }) => {
  const lots = [
    lot('a', 8),
    lot('=far', 90, { quantity: 500, boards: 1, deferCost: 7 }),
    lot('kept', 90, { deferCost: 9 }),
  ];
  const floor = planned(shop(lots, { costs: { ...costs, deferral: 'subcontract' } }), ['X', 0, 'a']);
  const { page, answer } = await open({ dataDir: folderWith(floor).path });
  const path = join(temporaryFolder(), 'out.csv');
  await answer(path);
  await button(page, 'Send out 2 lots…').click();
  await field(page, 'kept').uncheck();
  await field(page, 'Your initials').fill('AB');
  await checkLooks(page, 'send out');
  await confirm(page, 'Send out 1 lot');
  await expect(page.getByText("Saved the subcontractor's list")).toBeVisible();
  expect(readFileSync(path, 'utf8').split('\r\n').slice(1)).toEqual([
    "'=far,,500,90,,,,,,no,2026-03-02T06:00:00+00:00,,",
    '',
  ]);
  await expect(region(page, 'Attention').getByRole('listitem')).toHaveText([/kept.*To send out/]);
  await expect(button(page, 'Release…')).toBeEnabled();
  expect((await shopIn(page)).lots.find(({ id }) => id === '=far')).toMatchObject({ stage: 'sent-out' });
});
