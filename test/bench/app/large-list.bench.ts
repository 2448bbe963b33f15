import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateFloor } from '../../../core/shop/example/floor.js';
import { floorNow } from '../../../core/shop/floor/floor-now.js';
import { clickMenu } from '../../e2e/support/bridge.js';
import { temporaryFolder } from '../../e2e/support/launch.js';
import { folderWith, START, test } from '../../e2e/support/session.js';
import { report, timeWithStall } from './measure.js';

const localTime = (instant?: number) => (instant ? new Date(instant).toISOString().slice(0, 16).replace('T', ' ') : '');

test('a list of 50,000 rows', async ({ open }) => {
  const floor = generateFloor({ ovens: 60, lots: 50_000, seed: 1, now: Date.parse(START) });
  const rows = floorNow(floor).lots.map(({ id, device, quantity, held, readyAt, dueAt }) =>
    [id, device, quantity, held ? 'HOLD' : 'WAIT', localTime(readyAt), localTime(dueAt)].join(),
  );
  const file = join(temporaryFolder(), 'lots.csv');
  writeFileSync(file, ['LOTID,PARTID,QTY,STATUS,READY,REQDTIME', ...rows].join('\r\n'));
  const { app, page, answer } = await open({ dataDir: folderWith({ plant: floor.plant }).path });
  const dialog = page.getByRole('dialog');
  await page.getByRole('main').waitFor();

  const preview = async () => {
    await clickMenu(app, 'import');
    await page.waitForFunction(() => document.querySelector('[role=dialog]')?.textContent.includes('50,000 new'));
  };
  const commit = async () => {
    await dialog.getByRole('button', { name: 'Import', exact: true }).click();
    await page.waitForFunction(() => !document.querySelector('[role=dialog]'));
  };
  const showLots = async () => {
    await clickMenu(app, 'show-lots');
    await page.waitForFunction(() => document.querySelector('[role=cell]'));
  };
  // An operator takes a moment over the file dialog, which the stand-in does not.
  await clickMenu(app, 'import');
  await page.waitForTimeout(2000);
  await answer(file);
  report('Read it and show the preview', await timeWithStall(page, preview));
  report('Store it and show the result', await timeWithStall(page, commit));
  report('Show the Lots screen', await timeWithStall(page, showLots));
});
