import { AxeBuilder } from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';

/** Has axe judge the open dialog, or else the whole page, in dark and light. Screenshots go with the test's results. */
export async function checkLooks(page: Page, name: string) {
  const part = (await page.getByRole('dialog').count()) > 0 ? '[role=dialog]' : 'html';
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.screenshot({ path: test.info().outputPath(`${name}-${colorScheme}.png`) });
    // Electron cannot open the blank page that axe's usual mode works in.
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(part).analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect.soft(serious.map(({ id, nodes }) => `${name}, ${colorScheme}: ${id}: ${nodes[0]!.html}`)).toEqual([]);
  }
}
