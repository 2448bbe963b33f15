import { statSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { fileURLToPath } from 'node:url';
import { clickMenu, request, setClock } from '../../e2e/support/bridge.js';
import { runWith, test } from '../../e2e/support/session.js';
import { expect } from '@playwright/test';
import { folderWithHistory, folderWithoutHistory, YEAR } from './history.js';
import { report, spread, timeClick, timeWithStall } from './measure.js';

const LAUNCHES = 7;
const LOADS = 20;
const PROBE = fileURLToPath(new URL('launch-probe.cjs', import.meta.url));

test('launch, until the plan is painted', async ({ open }) => {
  report('Machine', `${availableParallelism()} cores of ${cpus()[0]!.model}, load ${loadavg()[0]!.toFixed(1)}`);
  const fresh = { name: 'no history', data: await folderWithoutHistory(), timesMs: [] as number[] };
  const old = { name: 'a year of history', data: await folderWithHistory(), timesMs: [] as number[] };
  const megabytes = Math.round(statSync(old.data.databaseFile).size / 2 ** 20);
  report('A year', `${YEAR.revisions} revisions, ${YEAR.finishedLots} finished lots, ${megabytes} MB`);

  for (let launch = 0; launch < LAUNCHES; launch++) {
    for (const { data, timesMs } of [fresh, old]) {
      const { startedAt, output } = await runWith(PROBE, data.path);
      expect(output).toContain('PAINTED');
      timesMs.push(Number(/PAINTED (\d+)/.exec(output)![1]) - startedAt);
    }
  }
  for (const { name, timesMs } of [fresh, old]) report(`Launch with ${name}`, spread(timesMs));

  const { app, page } = await open({ dataDir: old.data.path });
  await page.locator('[data-batch]').first().waitFor();
  await request(page, 'preferences:set', { initials: 'AB' });
  await page.reload();
  const loadsMs: number[] = [];
  for (let load = 0; load < LOADS; load++) {
    loadsMs.push(await timeClick(page.getByRole('button', { name: /^Mark loaded: / }).first(), 'Done: Load'));
    await page.getByRole('button', { name: /^Undo: Load/ }).click();
    await page.getByText('Undone: Load').waitFor();
    // No operator loads two ovens within a second.
    await page.waitForTimeout(1000);
  }
  report('Record a load, from the click until it is painted', spread(loadsMs));
  const search = async () => {
    await page.getByRole('searchbox').fill('HW4100');
    await page.getByRole('region', { name: 'Earlier lots' }).waitFor();
  };
  await clickMenu(app, 'show-lots');
  report('Find a lot of a year ago', await timeWithStall(page, search));
  const showHistory = async () => {
    await clickMenu(app, 'show-history');
    await page.waitForFunction((last) => document.body.textContent.includes(last), String(YEAR.revisions - 1));
  };
  report('Show the History screen', await timeWithStall(page, showHistory));
  const chartYear = async () => {
    await page.getByRole('button', { name: 'Charts' }).click();
    await page.getByLabel('Period').selectOption('Last 365 days');
    await page.getByText('A bar is a month').waitFor({ timeout: 120_000 });
  };
  report('Chart the year', await timeWithStall(page, chartYear));
  const backUp = async () => {
    const before = old.data.backups().length;
    await setClock(app, '2026-03-03T06:00:00Z');
    await expect.poll(() => old.data.backups().length, { intervals: [50] }).toBeGreaterThan(before);
  };
  report('The daily backup, checked', await timeWithStall(page, backUp));
});
