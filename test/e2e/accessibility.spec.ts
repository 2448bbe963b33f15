import { expect, type Page } from '@playwright/test';
import { act, planBriefly, releasePlan, setClock } from './support/bridge.js';
import { checkLooks } from './support/looks.js';
import { button, confirm, dialog, field, goTo, proposalShown, region } from './support/operator.js';
import { test } from './support/session.js';

async function checkDialog(page: Page, opener: string) {
  await button(page, opener).click();
  await expect(dialog(page)).toBeVisible();
  await checkLooks(page, opener.replace('…', ''));
  await page.keyboard.press('Escape');
}

test('no screen has a serious accessibility fault, in light or dark', async ({ open }) => {
  test.slow();
  const { app, page } = await open();
  await expect(button(page, 'Try the example')).toBeVisible();
  await checkLooks(page, 'first launch');

  await act(page, { type: 'load-example' });
  await planBriefly(page);
  await releasePlan(page, 'First');
  await button(page, /^Mark loaded: /)
    .first()
    .click();
  await field(page, 'Your initials').fill('AB');
  await confirm(page, 'Continue');
  await expect(page.getByText('Done: Load')).toBeVisible();
  await releasePlan(page, 'Second');
  await setClock(app, '2026-03-02T09:00Z');
  await expect(region(page, 'This shift')).toContainText('Overdue');
  await checkLooks(page, 'plan');
  for (const opener of ['Move…', 'What if…', 'Planning options', 'Release…']) await checkDialog(page, opener);

  await region(page, 'Attention').getByRole('listitem').getByRole('button').first().click();
  await act(page, { type: 'add-lot', id: 'No hours', data: {} });
  await act(page, { type: 'add-lot', id: 'Too large', data: { minutes: 60, boards: 99 } });
  await expect(page.getByText('This plan is out of date')).toBeVisible();
  await checkLooks(page, 'plan out of date');
  await planBriefly(page, { purpose: 'trade-off' });
  await proposalShown(page);
  await checkLooks(page, 'trade-off');

  await goTo(page, 'Lots');
  await field(page, 'Select No hours').click();
  await checkLooks(page, 'lots');
  for (const opener of ['Add lot', 'Split Too large']) await checkDialog(page, opener);

  await goTo(page, 'Plant');
  for (const section of await page.getByRole('navigation', { name: 'Plant sections' }).getByRole('button').all()) {
    await section.click();
    await checkLooks(page, `plant ${(await section.innerText()).split('\n')[0]}`);
  }

  await goTo(page, 'History');
  await expect(button(page, 'Revision 2')).toBeVisible();
  await checkLooks(page, 'history');
  await button(page, 'Revision 2').click();
  await expect(region(page, 'Headline')).toBeVisible();
  await checkLooks(page, 'revision');
});
