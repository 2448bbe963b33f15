import { expect } from '@playwright/test';
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { exampleFloor } from '../../core/shop/example/floor.js';
import { Format } from '../../core/shop/common/format.js';
import { lotNamedIn } from '../../core/shop/floor/jobs.js';
import { emptyPlant, newOven } from '../../core/shop/plant/plant.js';
import { lot, sheetAt, shop } from '../core/shop/shop-fixtures.js';
import { planBriefly, releasePlan, request, setClock, shopIn } from './support/bridge.js';
import { openDialog, pdfInfo, pdfPages } from './support/exchange.js';
import { checkLooks } from './support/looks.js';
import { temporaryFolder } from './support/launch.js';
import { folderWith, START, test } from './support/session.js';

const example = () => folderWith(exampleFloor(Date.parse(START), 'UTC')).path;
const rowsOf = (path: string) =>
  Papa.parse<Record<string, string>>(readFileSync(path, 'utf8'), { header: true, skipEmptyLines: true }).data;

test('an export that fails can be tried again, and its settings are remembered', async ({ open }) => {
  const session = await open({ dataDir: example() });
  const { page } = session;
  const { workspace } = await planBriefly(page);
  const share = join(temporaryFolder(), 'share');
  const dialog = await openDialog(session, 'export');
  await dialog.getByLabel('Separator').selectOption('Semicolon');
  await dialog.getByText('Columns').click();
  await dialog.getByRole('checkbox', { name: 'revision' }).uncheck();
  await dialog.getByRole('button', { name: 'Move oven earlier' }).click();
  await session.answer(join(share, 'plan.csv'));
  await dialog.getByRole('button', { name: 'Save file' }).click();
  await expect(dialog.getByRole('alert')).toContainText('plan.csv was not saved');
  await checkLooks(page, 'export');
  mkdirSync(share);
  await dialog.getByRole('button', { name: 'Try again' }).click();
  await expect(dialog).toContainText('Saved ');
  await expect(dialog.getByRole('button', { name: 'Print…' })).toBeVisible();
  await dialog.getByRole('button', { name: 'Done' }).click();

  expect(readdirSync(share)).toEqual(['plan.csv']);
  expect(readFileSync(join(share, 'plan.csv'), 'utf8')).toMatch(/^\ufefflot;oven;status;batch;/);
  const planned = workspace.plan!.basis.problem.lots.map(({ id }) => lotNamedIn(id));
  expect(
    rowsOf(join(share, 'plan.csv'))
      .map(({ lot }) => lot)
      .sort(),
  ).toEqual(planned.sort());
  await openDialog(session, 'export');
  await expect(dialog.getByLabel('Separator')).toHaveValue('semicolon');
});

test('the example prints its dispatch list, timeline and load sheets', async ({ open }) => {
  const session = await open({ dataDir: example() });
  const { workspace } = await planBriefly(session.page);
  const pdf = test.info().outputPath('example.pdf');
  // Stands in for the system's printers. The first job fails, and the second is never answered.
  await session.app.evaluate(({ app, BrowserWindow }) => {
    const printers = [{ name: 'laser_2', displayName: 'Laser, bay 2' }];
    BrowserWindow.getAllWindows()[0]!.webContents.getPrintersAsync = async () => printers as never;
    let jobs = 0;
    app.on('web-contents-created', (_, contents) => {
      contents.print = (options, done) => jobs++ || done!(false, `${options!.deviceName}, ${options!.pageSize}`);
    });
  });
  const dialog = await openDialog(session, 'print');
  await dialog.getByLabel('Printer').selectOption('Laser, bay 2');
  await dialog.getByLabel('Paper').selectOption('A4');
  await dialog.getByLabel('Load sheets').selectOption('For every batch');
  await checkLooks(session.page, 'print');
  await dialog.getByRole('button', { name: 'Print', exact: true }).click();
  await expect(dialog.getByRole('alert')).toContainText('The pages were not printed (laser_2, A4)');
  await dialog.getByLabel('Printer').selectOption("Ask in the system's dialog");
  await dialog.getByRole('button', { name: 'Print…' }).click();
  await expect(dialog).toContainText('Waiting for the printer');
  await session.answer(pdf);
  await dialog.getByRole('button', { name: 'Save as PDF' }).click();
  await expect(dialog).toContainText(`Saved ${pdf}`);

  expect(pdfInfo(pdf)).toMatch(/Page size: +84\d\.\d+ x 59\d\.\d+ pts \(A4\)/);
  const pages = pdfPages(pdf);
  pages.forEach((text, at) => expect(text).toContain(`Page ${at + 1} of ${pages.length}`));
  expect(pages[0]).toMatch(/Dispatch list.*DRAFT/s);
  const { batches } = sheetAt(workspace);
  const sheets = pages.filter((text) => text.includes('Load sheet'));
  expect(sheets).toHaveLength(batches.length);
  const format = new Format(workspace.plant);
  batches.forEach(({ lots, loadAt, endAt }, at) => {
    for (const text of [lots[0]!.lot, format.full(loadAt), format.full(endAt)]) expect(sheets[at]).toContain(text);
  });
});

test('print and file agree across a clock change, show each oven once, and show markup as text', async ({ open }) => {
  const ids = ['<b>A</b><img>', '</td>&amp;', '华芯-01'];
  const ovens = Array.from({ length: 30 }, (_, at) => newOven(`Chamber-${10 + at}`, 3));
  const plant = { ...emptyPlant('Europe/Berlin'), name: '<i>Fab</i>', ovens };
  const session = await open({
    dataDir: folderWith(
      shop(
        ids.map((id) => lot(id, 6.5)),
        plant,
      ),
    ).path,
  });
  await setClock(session.app, '2026-10-24T21:00+02:00');
  await planBriefly(session.page);
  const [pdf, csv] = [test.info().outputPath('clock-change.pdf'), join(temporaryFolder(), 'plan.csv')];
  const { export: settings, print } = await request(session.page, 'export:settings');
  await session.answer(pdf, csv);
  await request(session.page, 'print:save', { settings: { ...print, paper: 'Letter' }, again: false });
  await request(session.page, 'export:save', { settings, again: false });

  expect(pdfInfo(pdf)).toContain('792 x 612 pts (letter)');
  const pages = pdfPages(pdf);
  const timeline = pages.filter((text) => text.includes('Timeline')).join('');
  expect(timeline.match(/Chamber-\d+/g)).toEqual(ovens.map(({ id }) => id));
  const sheets = pages.filter((text) => text.includes('Load sheet')).join('');
  for (const text of [...ids, '<i>Fab</i>', 'Sun 25 Oct 2026 02:30', '(UTC+01:00)']) expect(sheets).toContain(text);
  expect(pages[0]).toMatch(/<i>Fab<\/i> · DRAFT.*Page 1 of/);
  expect(rowsOf(csv)[0]).toMatchObject({ load: '2026-10-24T21:00:00+02:00', unload: '2026-10-25T02:30:00+01:00' });
  expect(session.log()).not.toContain('Blocked');
});

test('the inbox offers a list once it is whole, and a release reaches the outbox', async ({ open }) => {
  const session = await open({ dataDir: example() });
  const { page } = session;
  const [inbox, outbox] = [temporaryFolder(), temporaryFolder()];
  const dialog = await openDialog(session, 'hand-off');
  await session.answer(inbox, inbox, outbox);
  await dialog.getByRole('button', { name: 'Choose the inbox' }).click();
  await expect(dialog).toContainText(inbox);
  await dialog.getByRole('button', { name: 'Choose the outbox' }).click();
  await expect(dialog.getByRole('alert')).toContainText('must differ');
  await dialog.getByRole('button', { name: 'Choose the outbox' }).click();
  await expect(dialog).toContainText(outbox);
  await checkLooks(page, 'hand-off');
  await dialog.getByRole('button', { name: 'Done' }).click();

  const offer = page.getByRole('complementary', { name: 'Inbox' });
  writeFileSync(join(inbox, 'mes.csv'), 'lot,hours\n');
  for (let lot = 1; lot <= 12; lot++) {
    appendFileSync(join(inbox, 'mes.csv'), `N${lot},24\n`);
    await page.waitForTimeout(400);
    expect(await offer.textContent()).not.toContain('mes.csv');
  }
  await expect(offer).toContainText('mes.csv');
  await checkLooks(page, 'offer');
  await offer.getByRole('button', { name: 'Review and import' }).click();
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(offer).not.toContainText('mes.csv');
  expect((await shopIn(page)).lots.filter(({ id }) => /^N\d/.test(id))).toHaveLength(12);

  await planBriefly(page);
  rmSync(outbox, { recursive: true });
  await openDialog(session, 'release');
  await dialog.getByLabel('Initials').fill('AB');
  await dialog.getByRole('button', { name: 'Release', exact: true }).click();
  await expect(dialog.getByRole('alert')).toContainText('Revision 1 is not in the outbox');
  await checkLooks(page, 'outbox');
  mkdirSync(outbox);
  await dialog.getByRole('button', { name: 'Try again' }).click();
  await expect(dialog).toContainText('Written to the outbox');
  expect(rowsOf(join(outbox, 'plan-R0001.csv')).find(({ lot }) => lot === 'N1')).toMatchObject({ revision: '1' });

  // What the outbox is owed when the app closes, it gets at the next launch.
  rmSync(outbox, { recursive: true });
  await releasePlan(page);
  await expect.poll(async () => (await request(page, 'hand-off:state')).delivery?.state).toBe('failed');
  await session.app.close();
  mkdirSync(outbox);
  await open({ dataDir: session.dataDir });
  await expect.poll(() => existsSync(join(outbox, 'plan-R0002.csv'))).toBe(true);
});
