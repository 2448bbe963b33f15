import { expect, type Page } from '@playwright/test';
import { generateFloor } from '../../core/shop/example/floor.js';
import { planBriefly, releasePlan } from './support/bridge.js';
import { openList } from './support/exchange.js';
import { button, dialog, fileWith, goTo, proposalShown } from './support/operator.js';
import { folderWith, START, test } from './support/session.js';

/** What a maximized window leaves of a 1366×768 screen, under its title and menu and above the taskbar. */
const SCALED = { '125%': [1093, 523], '150%': [911, 421] } as const;

/** The controls that cannot be pressed where they stand: off the window's side, or under something else. */
function buried(page: Page) {
  return page.evaluate(() => {
    const scope = document.querySelector('[role=dialog]') ?? document.body;
    const controls = [...scope.querySelectorAll<HTMLElement>('button, a, input, select')];
    return controls.flatMap((control) => {
      // Timelines and tables scroll sideways by design.
      if (control.closest('[role=application], [role=table], table') || !control.checkVisibility()) return [];
      control.scrollIntoView({ block: 'center' });
      const { left, right, top, height } = control.getBoundingClientRect();
      const isFree = (x: number) => control.contains(document.elementFromPoint(x, top + height / 2));
      const spills = control.tagName === 'BUTTON' && control.scrollWidth > control.clientWidth + 1;
      const isWhole = !control.isConnected || (isFree(left + 3) && isFree(right - 3) && !spills);
      return isWhole ? [] : (control.ariaLabel ?? control.innerText);
    });
  });
}

test('every screen works on a factory PC at 125% and 150%', async ({ open }) => {
  test.slow();
  const floor = generateFloor({ ovens: 4, lots: 60, seed: 1, now: Date.parse(START) });
  const session = await open({ dataDir: folderWith(floor).path });
  const { app, page } = session;
  await planBriefly(page);
  await releasePlan(page);

  for (const [scale, [width, height]] of Object.entries(SCALED)) {
    await app.evaluate(({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0]!.setContentSize(...size), [
      width,
      height,
    ] as const);
    await expect.poll(() => page.evaluate(() => innerWidth)).toBe(width);
    const check = async (name: string) => {
      await page.screenshot({ path: test.info().outputPath(`${parseInt(scale)}-${name}.png`) });
      expect.soft(await page.evaluate(() => document.body.scrollWidth), `${name} at ${scale}`).toBe(width);
      expect.soft(await buried(page), `${name} at ${scale}`).toEqual([]);
    };

    await goTo(page, 'Plan');
    for (const { id } of floor.plant.ovens)
      await expect.soft(button(page, new RegExp(`^${id} \\d+ slots`))).toBeInViewport({ ratio: 0.9 });
    await check('plan');
    for (const opener of ['Release…', 'What if…', 'Export']) {
      await button(page, opener).click();
      await expect(dialog(page)).toBeVisible();
      await check(opener.replace('…', ''));
      await page.keyboard.press('Escape');
    }

    await openList(session, fileWith('wip.csv', 'Lot,Hours\nA,12\nB,24\n'));
    await expect(button(dialog(page), 'Import')).toBeEnabled();
    await check('import');
    await page.keyboard.press('Escape');

    await planBriefly(page, { purpose: 'what-if', actions: [{ type: 'remove-lots', ids: [floor.orders[0]!.id] }] });
    await proposalShown(page);
    await check('comparison');
    const ids = page.getByRole('group', { name: 'Lots that change' }).locator('strong');
    expect(await ids.evaluateAll((all) => all.filter((id) => id.scrollWidth > id.clientWidth).length)).toBe(0);
    await button(page, 'Discard').click();

    for (const screen of ['Lots', 'History', 'Plant']) {
      await goTo(page, screen);
      await check(screen);
    }
    for (const section of await page.getByRole('navigation', { name: 'Plant sections' }).getByRole('button').all()) {
      await section.click();
      await check((await section.innerText()).split('\n')[0]!);
    }
  }
});
