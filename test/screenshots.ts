// Takes the pictures in docs/images from the real app. After `npm run build`: `npx tsx test/screenshots.ts`.
import { withDisplay } from '../build/setup/display.js';
import { inRoot } from '../build/support/paths.js';
import { launchApp } from './e2e/support/launch.js';
import { button, confirm, dragTo, field, goTo, planShown, proposalShown, region } from './e2e/support/operator.js';

await withDisplay(async () => {
  const { app, page } = await launchApp({ env: { OVENBIRD_NOW: '2026-03-03T06:00Z', TZ: 'UTC' } });
  async function picture(name: string) {
    await page.waitForTimeout(1500);
    await page.screenshot({ path: inRoot('docs', 'images', `${name}.png`) });
  }

  await button(page, 'Try the example').click();
  await planShown(page);
  await button(page, /^Mark loaded: /)
    .first()
    .click();
  await field(page, 'Your initials').fill('OP');
  await confirm(page, 'Continue');
  await button(page, 'Dismiss').click();
  await picture('plan');

  await dragTo(page, region(page, 'Details').getByRole('listitem').last(), page.locator('[data-batch]').nth(2));
  await picture('drag');
  await page.keyboard.press('Escape');
  await page.mouse.up();

  await button(page, 'What if…').click();
  await page.getByRole('combobox', { name: 'Oven' }).selectOption('BI-05');
  await confirm(page, 'Compare');
  await proposalShown(page);
  await picture('compare');

  await goTo(page, 'Plant');
  await button(page, /^Devices/).click();
  await picture('plant');
  await app.close();
});
