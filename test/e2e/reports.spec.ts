import { expect } from '@playwright/test';
import { read, utils } from '@e965/xlsx';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exampleFloor } from '../../core/shop/example/floor.js';
import { isInOven } from '../../core/shop/record/run.js';
import { DAY_MS, HOUR_MS } from '../../core/shop/time/instant.js';
import { Desk } from '../electron/support/desk.js';
import { request } from './support/bridge.js';
import { openDialog, pdfPages } from './support/exchange.js';
import { temporaryFolder } from './support/launch.js';
import { checkLooks } from './support/looks.js';
import { button, confirm, dialog, field, goTo, region } from './support/operator.js';
import { folderWith, START, test } from './support/session.js';

const NOW = Date.parse(START);
const DAYS = 20;

/** Generated work on the example's plant: each day a list, a release, and what is due. The first lots are archived. */
function floorAfterWeeks() {
  const { plant, orders } = exampleFloor(NOW, 'UTC');
  const data = folderWith({ plant: { ...plant, shifts: [], holidays: [] } });
  data.open(NOW);
  const desk = new Desk(data);
  for (let day = 0; day < DAYS; day++) {
    desk.now = NOW - (DAYS - day) * DAY_MS + 20 * HOUR_MS;
    for (const run of desk.service.shop.runs.filter(isInOven))
      if (run.dueOutAt <= desk.now) desk.act({ type: 'unload', run: run.id });
    const done = desk.service.shop.lots.filter(({ stage, testedAt }) => stage === 'done' && !testedAt).slice(1);
    if (done.length > 0) desk.act({ type: 'mark-tested', ids: done.map(({ id }) => id) });
    const rows = orders.slice(day * 5, day * 5 + 5).map(({ id, listed: { device, quantity, urgency } }) => ({
      ...{ id, state: 'waiting' },
      data: { device, quantity, urgency, dueAt: desk.now + 4 * DAY_MS },
    }));
    desk.import(rows, { isWhole: false, carried: ['device', 'quantity', 'urgency', 'dueAt'] });
    desk.plan();
    desk.release();
    desk.now += (day % 3) * 0.75 * HOUR_MS;
    for (const { state, loadAt, oven, lots, name } of desk.sheet.batches)
      if (state === 'planned' && loadAt <= desk.now)
        desk.act({ type: 'load', oven, ids: lots.map(({ id }) => id), batch: name });
  }
  const { runs } = desk.service.shop;
  data.close();
  return { dataDir: data.path, runs };
}

test('the record gives charts, a run log, a handover, a lot history and a status page', async ({ open }) => {
  const { dataDir, runs } = floorAfterWeeks();
  const session = await open({ dataDir });
  const { page } = session;
  const savePdf = async (name: string) => {
    const path = test.info().outputPath(name);
    await session.answer(path);
    await button(page, 'Save as PDF…').click();
    await expect(page.getByText(`Saved ${path}`)).toBeVisible();
    await button(page, 'Dismiss').click();
    return pdfPages(path);
  };

  await test.step('an untested lot stands out, however old', async () => {
    await goTo(page, 'Lots');
    await button(page, /^To test/).click();
    await expect(page.getByText('Test overdue')).toHaveCount(1);
    await checkLooks(page, 'to-test');
  });

  await test.step('the charts and the log reach into the archive', async () => {
    await goTo(page, 'History');
    await button(page, 'Charts').click();
    await expect(region(page, 'Charts')).toContainText(`and ${runs.length} loads`);
    await expect(region(page, 'Charts').getByRole('img', { name: /Feb: \d/ })).toHaveCount(6);
    await checkLooks(page, 'charts');
    await button(page, 'Run log').click();
    await expect(region(page, 'Run log')).toContainText(`${runs.length} runs`);
    await checkLooks(page, 'run-log');
    const path = join(temporaryFolder(), 'runs.xlsx');
    await session.answer(path);
    await button(page, 'Export the log').click();
    await page.getByRole('menuitem', { name: 'Excel workbook' }).click();
    await expect(page.getByText(`Saved ${path}`)).toBeVisible();
    const rows = utils.sheet_to_json<{ batch: string; lot: string }>(read(readFileSync(path)).Sheets.Runs!);
    expect(rows.map(({ batch, lot }) => [batch, lot])).toEqual(
      runs.flatMap((run) => run.lots.map(({ id }) => [run.id, id])),
    );
  });

  await test.step("a lot's history prints, from any period", async () => {
    const [run] = runs;
    await field(page, 'Period').selectOption('Other days');
    await field(page, 'Last day').fill('2026-02-13');
    await expect(region(page, 'Run log')).not.toContainText(`${runs.length} runs`);
    await button(page, new RegExp(`lots? of ${run!.id}$`)).click();
    await page.getByRole('menuitem').first().click();
    expect(await savePdf('lot.pdf')).toEqual([
      expect.stringMatching(`(?:Lot ${run!.lots[0]!.id})[^]*Loaded into ${run!.oven} as ${run!.id}`),
    ]);
    await confirm(page, 'Done');
  });

  await test.step('the handover is one page, also with more than it has room for', async () => {
    const ovens = Array.from({ length: 30 }, (_, at) => ({
      id: `Spare ${at}`,
      slots: 4,
      handlingMinutes: 0,
      rampMinutes: 0,
    }));
    const { workspace } = await request(page, 'workspace:open');
    await button(page, 'Handover').click();
    await field(page, 'Note for the next shift').fill('<b>Mind the door. '.repeat(22));
    await checkLooks(page, 'handover');
    expect(await savePdf('handover.pdf')).toEqual([expect.stringMatching(/Test overdue.*<b>Mind the door/s)]);
    const change = { ovens: [...workspace.plant.ovens, ...ovens.map((oven) => ({ ...oven, downtime: [] }))] };
    await request(page, 'workspace:act', { type: 'edit-plant', change });
    expect(await savePdf('full.pdf')).toEqual([expect.stringMatching(/more lines, on the History screen/)]);
    await request(page, 'workspace:undo');
  });

  await test.step('the status page follows the floor, apart from the plans', async () => {
    const outbox = temporaryFolder();
    const file = join(outbox, 'status', 'ovens.html');
    const status = () => (existsSync(file) ? readFileSync(file, 'utf8') : 'none');
    const run = runs.findLast(isInOven)!;
    await session.answer(outbox);
    await button(await openDialog(session, 'hand-off'), 'Choose the outbox').click();
    await expect.poll(status).toContain(`<b>${run.id}</b>`);
    writeFileSync(test.info().outputPath('status.html'), status());
    await request(page, 'workspace:act', {
      type: 'abort',
      run: run.id,
      servedMinutes: 0,
      resume: false,
      initials: 'AB',
    });
    await expect.poll(status).not.toContain(`<b>${run.id}</b>`);
    expect(readdirSync(outbox)).toEqual(['status']);
    await dialog(page).getByLabel('Keep a status page').uncheck();
    await expect.poll(status).toBe('none');
  });
});
