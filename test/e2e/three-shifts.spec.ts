import { expect } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newOven } from '../../core/shop/plant/plant.js';
import { shop } from '../core/shop/shop-fixtures.js';
import { request, setClock } from './support/bridge.js';
import { openDialog, pdfPages } from './support/exchange.js';
import { temporaryFolder } from './support/launch.js';
import { checkLooks } from './support/looks.js';
import {
  button,
  confirm,
  dialog,
  field,
  fileWith,
  goTo,
  planShown,
  proposalShown,
  region,
  saveExport,
  stored,
} from './support/operator.js';
import { folderWith, test, type Session } from './support/session.js';

/** 45 minutes of every batch are ramp and handling. */
const oven = (id: string, recipe: string) => ({
  ...newOven(id, 10),
  handlingMinutes: 15,
  rampMinutes: 30,
  recipes: [recipe],
});
const PLANT = {
  costs: { finishPerHour: 10, ovenPerHour: 1, hotFactor: 3 },
  ovens: [oven('A', '125C'), oven('B', '150C'), oven('C', '85C')],
  devices: [
    { id: 'SHORT', recipe: '125C', hours: 6, socketsPerBoard: 10 },
    { id: 'LONG', recipe: '150C', hours: 24, maxHours: 26, socketsPerBoard: 10 },
    { id: 'COOL', recipe: '85C', hours: 6, socketsPerBoard: 10 },
  ],
};

const monday = (time: string) => `2026-03-02T${time}:00+00:00`;
const list = (...rows: string[]) =>
  fileWith(
    'wip.csv',
    ['lot,device,quantity,ready,status,oven,loaded,unloaded', ...rows].join('\n').replaceAll('@', '2026-03-02 '),
  );

test('three shifts on a floor that is already running and never quite follows the plan', async ({ open }) => {
  test.slow();
  let session: Session = await open({ dataDir: folderWith(shop([], PLANT)).path });
  let { page } = session;
  const outbox = temporaryFolder();
  await session.answer(outbox);
  await request(page, 'hand-off:choose', 'outbox');

  const clock = async (time: string) => {
    await setClock(session.app, monday(time));
    await expect(page.getByRole('banner').first()).toContainText(`Mon 2 Mar ${time}`);
  };
  const batchOf = (lot: string) => {
    const { plan } = stored(session);
    return plan!.ids[plan!.plan.batches.findLastIndex(({ lots }) => lots.includes(lot))]!;
  };
  const lot = (id: string) => stored(session).lots.find((other) => other.id === id)!;
  const block = (id: string) => page.locator(`[data-batch][aria-label^="${id} in"]`);
  const openList = async (path: string) => (await session.answer(path), button(page, 'Import').click());
  const planAgain = async () => (await button(page, 'Plan again').click(), (await proposalShown(page)).click());
  const release = async () => (
    await button(page, 'Release…').click(),
    await confirm(page, 'Release'),
    saveExport(session)
  );

  await test.step('the early shift starts from a list with running lots', async () => {
    await openList(
      list(
        'R1,COOL,40,,running,C,@01:55,',
        'R2,COOL,40,,running,C,@02:00,',
        'OLD,SHORT,40,,done,,,',
        ...['S1', 'S2'].map((id) => `${id},SHORT,50,,waiting,,,`),
        ...['S3', 'S4'].map((id) => `${id},SHORT,50,@12:00,waiting,,,`),
        ...['L1', 'L2'].map((id) => `${id},LONG,40,,waiting,,,`),
        'E1,COOL,20,,hold,,,',
      ),
    );
    await expect(dialog(page).getByRole('row', { name: /R1 and R2/ })).toContainText(
      /In C since Mon 2 Mar 02:00\s*Waiting\s*Records the load, due out Mon 2 Mar 08:45/,
    );
    await field(page, 'Your initials').fill('AB');
    await checkLooks(page, 'list and record');
    await confirm(page, 'Import');
    await expect(region(page, 'In the ovens')).toContainText('B1 in C');
    await checkLooks(page, 'running with no plan');
    await button(page, 'Plan').click();
    await planShown(page);
    const rows = await release();
    expect(rows.get('R1')).toMatchObject({ status: 'running', batch: 'B1', oven: 'C', load: monday('02:00') });
    expect(rows.get('S3')).toMatchObject({ batch: 'B4', oven: 'A', load: monday('12:45') });
    expect([...rows.keys()].sort()).toEqual(['L1', 'L2', 'R1', 'R2', 'S1', 'S2', 'S3', 'S4']);
  });

  await test.step('it loads late, and the plan slides', async () => {
    await clock('06:10');
    await button(page, 'Mark loaded: B2 in A').click();
    await expect(block('B2')).toHaveAccessibleName(/In the oven/);
    await clock('06:40');
    await button(page, 'Mark loaded: B3 in B').click();
    await expect(block('B4')).toHaveAccessibleName(/Mon 2 Mar 12:55 to/);
    await expect(region(page, 'This shift')).toContainText(/12:55\s*Unload A.*12:55\s*Load A/s);
    await expect(region(page, 'Headline')).toContainText('Released as revision 1');
    await expect(page.getByText(/out of date|planning again/)).toHaveCount(0);
    await block('B4').click();
    await expect(button(page, 'Move…')).toBeEnabled();
    await expect(button(page, 'Release…')).toBeEnabled();
  });

  await test.step('it unloads too early, is asked, waits, and loads a held lot with no plan', async () => {
    await clock('08:05');
    await button(page, 'Mark unloaded: B1 in C').click();
    await expect(dialog(page)).toContainText('R1 and R2 would be up to 40 min short');
    await checkLooks(page, 'short unload');
    await confirm(page, 'Cancel');
    await clock('08:50');
    await button(page, 'Mark unloaded: B1 in C').click();
    await expect(block('B1')).toHaveAccessibleName(/Done/);
    await button(region(page, 'This shift'), 'Record a load…').click();
    await dialog(page).getByRole('combobox').selectOption('C');
    await field(page, 'E1').check();
    await expect(dialog(page)).toContainText('E1 is on hold');
    await field(page, 'Reason').fill('Released by phone');
    await checkLooks(page, 'unplanned load');
    await confirm(page, 'Record anyway');
    await expect(block('B5')).toHaveAccessibleName(/B5 in C.*In the oven/);
  });

  await test.step('the late shift marks nothing loaded, since its list tells', async () => {
    await clock('14:00');
    await openList(
      list(
        ...['S1', 'S2'].map((id) => `${id},SHORT,50,,done,A,@06:10,@13:05`),
        ...['S3', 'S4'].map((id) => `${id},SHORT,50,@12:00,running,A,@13:10,`),
        ...['L1', 'L2'].map((id) => `${id},LONG,40,,running,B,@06:40,`),
        'N1,SHORT,30,,waiting,,,',
      ),
    );
    await field(page, 'Your initials').fill('CD');
    await expect(dialog(page)).toContainText('2 to record');
    await confirm(page, 'Import');
    await expect(block('B4')).toHaveAccessibleName(/13:10 to .*In the oven/);
    expect([lot('S1').stage, lot('E1').stage]).toEqual(['done', 'running']);
  });

  await test.step('it takes one lot out, plans again and releases', async () => {
    await block('B3').click();
    await button(region(page, 'Details'), /^L2/).click();
    await button(page, 'Take out…').click();
    await expect(field(page, 'Hours served')).toHaveValue('6.95');
    await field(page, 'Hours served').fill('7');
    await confirm(page, 'Take it out');
    await expect(page.getByText('This plan is out of date').locator('..')).toContainText('lot L2 back from an oven');
    await planAgain();
    const rows = await release();
    expect(rows.get('L1')).toMatchObject({ revision: '2', batch: 'B3', status: 'running' });
    expect(rows.get('L2')).toMatchObject({ status: 'planned', oven: 'B', burn_in_minutes: String(17 * 60) });
  });

  await test.step('the night shift restarts, and catches up in the wrong order', async () => {
    const next = batchOf('N1');
    await session.app.close();
    session = await open({ dataDir: session.dataDir });
    ({ page } = session);
    await clock('22:00');
    await openList(
      list(
        'L1,LONG,40,,running,B,@06:40,',
        'L2,LONG,40,,waiting,,,',
        'N1,SHORT,30,,waiting,,,',
        'S1,SHORT,50,,waiting,,,',
        'N2,COOL,30,,waiting,,,',
      ),
    );
    await expect(dialog(page)).toContainText('1 not taken');
    await confirm(page, 'Import');
    await block(next).click();
    await button(page, 'Loaded otherwise…').click();
    await field(page, 'Loaded at').fill('20:20');
    await field(page, 'Your initials').fill('EF');
    await confirm(page, 'Record anyway');
    await expect(block('B4')).toHaveAccessibleName(/Unload not recorded/);
    await checkLooks(page, 'catching up');
    await button(page, /^Record it…/).click();
    await field(page, 'Unloaded at').fill('20:05');
    await confirm(page, 'Record');
    await button(page, 'Mark unloaded: B5 in C').click();
    await expect.poll(() => ['S3', 'E1', 'N1'].map((id) => lot(id).stage)).toEqual(['done', 'done', 'running']);
  });

  await test.step('it ends with a released plan, its file and its load sheets', async () => {
    const printed = batchOf('L2');
    await planAgain();
    const rows = await release();
    expect([...rows.values()].map((row) => [row.lot, row.status, row.revision]).sort()).toEqual([
      ['L1', 'running', '3'],
      ['L2', 'planned', '3'],
      ['N1', 'running', '3'],
      ['N2', 'planned', '3'],
    ]);
    expect(rows.get('L2')).toMatchObject({ batch: printed, load: '2026-03-03T07:25:00+00:00' });
    await expect
      .poll(() => readdirSync(outbox).filter((name) => name.startsWith('plan-')))
      .toEqual([1, 2, 3].map((number) => `plan-R000${number}.csv`));
    expect(readFileSync(join(outbox, 'plan-R0003.csv'), 'utf8')).toContain(`3,L2,planned,B,${printed},150C`);

    const pdf = join(temporaryFolder(), 'sheets.pdf');
    await session.answer(pdf);
    await button(await openDialog(session, 'print'), 'Save as PDF…').click();
    await expect(dialog(page)).toContainText(`Saved ${pdf}`);
    await confirm(page, 'Done');
    const sheet = pdfPages(pdf).find((text) => text.includes('Load sheet') && text.includes('N2'));
    expect(sheet).toContain(`C · ${rows.get('N2')!.batch}`);
    expect(sheet).toContain('Revision 3');
  });

  await test.step('a search finds a lot, its whole history and its batch', async () => {
    await goTo(page, 'Lots');
    await checkLooks(page, 'lots');
    await page.getByRole('searchbox').fill('l2');
    await button(page, 'L2').click();
    await expect(dialog(page).getByRole('row')).toHaveText([
      /When/,
      /06:40\s*Loaded into B as B3.*AB/s,
      /14:00\s*L2 taken out of B3 after 7 h.*CD/s,
    ]);
    await expect(dialog(page)).toContainText(/Still needs\s*17 h\s*Still tolerates\s*19 h/);
    await checkLooks(page, 'history');
    await button(page, /^Go to B\d+ in B/).click();
    await expect(region(page, 'Details').getByRole('heading', { level: 3 })).toHaveText('L2');
  });
});
