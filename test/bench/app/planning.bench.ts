import { generateFloor } from '../../../core/shop/example/floor.js';
import { clickMenu } from '../../e2e/support/bridge.js';
import { folderWith, START, test } from '../../e2e/support/session.js';
import { report, timeWithStall } from './measure.js';

/** A look by role goes through the whole page, and would be a stall of its own. */
const PATIENTLY = { polling: 100, timeout: 100_000 };

/** The progress bar alone does not tell: it is away for a frame when the first plan takes the screen. */
const isPlanned = () =>
  !document.querySelector('progress') &&
  [...document.querySelectorAll('button')].some((it) => /Release…|Accept/.test(it.textContent) && !it.disabled);

for (const lots of [4_000, 50_000]) {
  test(`planning ${lots} lots on 60 ovens, at the usual effort`, async ({ open }) => {
    const floor = generateFloor({ ovens: 60, lots, seed: 1, now: Date.parse(START) });
    const { app, page } = await open({ dataDir: folderWith(floor).path });
    await page.getByRole('main').getByRole('button', { name: 'Plan', exact: true }).waitFor();
    const plan = async () => {
      await clickMenu(app, 'plan');
      await page.waitForFunction(() => document.querySelector('progress'), null, PATIENTLY);
      await page.waitForFunction(isPlanned, null, PATIENTLY);
      // The rest of a large plan is drawn in the frames that follow.
      await page.waitForTimeout(1000);
    };
    report('Plan, and a second more', await timeWithStall(page, plan));
    report('Plan again, and a second more', await timeWithStall(page, plan));
  });
}
