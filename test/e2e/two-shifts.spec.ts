import { expect } from '@playwright/test';
import { setClock } from './support/bridge.js';
import {
  block,
  button,
  confirm,
  dialog,
  dragTo,
  field,
  fileWith,
  goTo,
  middleOf,
  planShown,
  proposalShown,
  query,
  region,
  saveExport,
  stored,
} from './support/operator.js';
import { test, type Session } from './support/session.js';

const weekdays = [1, 2, 3, 4, 5];
const PLANT = {
  timeZone: 'UTC',
  costs: { finishPerHour: 10, ovenPerHour: 1 },
  ovens: [
    { id: 'A', slots: 10, recipe: '125C' },
    { id: 'B', slots: 10, recipe: '150C' },
  ],
  changeovers: [
    { from: '125C', to: '150C', minutes: 60, cost: 20 },
    { from: '150C', to: '125C', minutes: 60, cost: 20 },
  ],
  devices: [
    { id: 'SHORT', recipe: '125C', hours: 6, socketsPerBoard: 10 },
    { id: 'LONG', recipe: '150C', hours: 24, socketsPerBoard: 10 },
    { id: 'SPARE', recipe: '150C', hours: 96, socketsPerBoard: 10, deferCost: 5 },
  ],
  shifts: [
    { name: 'Early', days: weekdays, start: '06:00', end: '14:00' },
    { name: 'Late', days: weekdays, start: '14:00', end: '22:00' },
  ],
};
const MORNING = `LOTID,PARTID,QTY,Ready
S1,SHORT,50,
S2,SHORT,40,
S3,SHORT,40,2026-03-02 08:00
S4,SHORT,40,2026-03-02 08:00
L1,LONG,40,
L2,LONG,40,
X1,SPARE,10,
`;
/** The MES is behind: it still lists the lots that have run. */
const AFTERNOON = `${MORNING}N1,LONG,20,\n`;

const monday = (time: string) => `2026-03-02T${time}:00+00:00`;

async function importList({ page, answer }: Session, list: string, summary: string) {
  await answer(fileWith('wip.csv', list));
  await button(page, 'Import').click();
  await expect(dialog(page)).toContainText(summary);
  await confirm(page, 'Import');
}

async function release(session: Session, initials: string, note: string) {
  const { page } = session;
  await button(page, 'Release…').click();
  await field(page, 'Note').fill(note);
  await field(page, 'Your initials').fill(initials);
  await confirm(page, 'Release');
  return saveExport(session);
}

test('two shifts on one floor', async ({ open }) => {
  let session = await open();
  let { page } = session;

  await test.step('the early shift imports and plans', async () => {
    await goTo(page, 'Plant');
    await session.answer(fileWith('plant.json', JSON.stringify(PLANT)));
    await button(page, 'Import plant…').click();
    await expect(field(page, 'Slots of B')).toHaveValue('10');
    await importList(session, MORNING, '7 new');
    await goTo(page, 'Plan');
    await button(page, 'Plan').click();
    await planShown(page);
    await expect(region(page, 'Headline')).toContainText('Finishes Tue 3 Mar 06:00');
    await expect(region(page, 'Attention')).toContainText('deferring costs 5.');
  });

  await test.step('it drags a batch to the afternoon, and pins another', async () => {
    await expect(block(page, 'B3 in A')).toHaveAccessibleName(/Mon 2 Mar 12:00 to/);
    const { x, y, width } = await middleOf(block(page, 'B3 in A'));
    const tip = await dragTo(page, block(page, 'B3 in A'), { x: x + width / 2, y });
    await expect(tip).toContainText('Loads Mon 2 Mar 15:00 in A. Cost 0.');
    await page.mouse.up();
    await expect(block(page, 'B3 in A')).toHaveAccessibleName(/15:00 to .*pinned/);
    await block(page, 'B2 in B').click();
    await page.keyboard.press('p');
    await expect(block(page, 'B2 in B')).toHaveAccessibleName(/pinned/);
    expect(stored(session).plan!.pinned.toSorted()).toEqual(['L1', 'L2', 'S3', 'S4']);
  });

  await test.step('it releases and loads', async () => {
    const rows = await release(session, 'AB', 'Morning plan');
    expect(rows.get('S3')).toMatchObject({
      revision: '1',
      oven: 'A',
      batch: 'B3',
      load: monday('15:00'),
      unload: monday('21:00'),
    });
    expect(rows.get('X1')).toMatchObject({ status: 'deferred', oven: '' });
    await setClock(session.app, monday('06:05'));
    await button(page, 'Mark loaded: B1 in A').click();
    await button(page, 'Mark loaded: B2 in B').click();
    await expect(block(page, 'B2 in B')).toHaveAccessibleName(/In the oven/);
    expect(stored(session).runs.map(({ id, state, loadedAt, loadedBy }) => [id, state, loadedAt, loadedBy])).toEqual([
      ['B1', 'running', Date.parse(monday('06:05')), 'AB'],
      ['B2', 'running', Date.parse(monday('06:05')), 'AB'],
    ]);
  });

  await test.step('the late shift restarts the app, and finds an unload overdue', async () => {
    await session.app.close();
    session = await open({ dataDir: session.dataDir });
    ({ page } = session);
    await setClock(session.app, monday('14:00'));
    await expect(block(page, 'B1 in A')).toHaveAccessibleName(/Unload overdue by 1 h 55 min/);
    await expect(block(page, 'B1 in A')).toBeInViewport();
    await block(page, 'B1 in A').click();
    await button(page, 'Unloaded at…').click();
    await field(page, 'Unloaded at').fill('12:30');
    await field(page, 'Your initials').fill('CD');
    await confirm(page, 'Record');
    await expect(region(page, 'Details')).toContainText('Test by Fri 6 Mar 12:30', { useInnerText: true });
  });

  await test.step('the next list comes, and an oven fails', async () => {
    await importList(session, AFTERNOON, '1 new');
    await button(page, /^B 10 slots/).click();
    await button(page, 'Mark down…').click();
    await field(page, 'Expected back').fill('2026-03-05 06:00');
    await field(page, 'Reason').fill('Fan failed');
    await confirm(page, 'Mark down');
    await expect(field(page, 'Hours served')).toHaveValue('7:55');
    await confirm(page, 'Abort the run');
    await expect(page.getByText('This plan is out of date').locator('..')).toContainText(
      'downtime of B changed, lots L1 and L2 back from an oven with hours to go and lot N1 waiting with no place in it',
    );
    await expect(button(page, 'Release…')).toBeDisabled();
    expect(stored(session).lots.filter(({ id }) => ['L1', 'S1'].includes(id))).toMatchObject([
      { stage: 'waiting', servedMinutes: 475 },
      { stage: 'done', servedMinutes: 360 },
    ]);
  });

  await test.step('it plans again, compares and releases', async () => {
    const before = stored(session).plan;
    await button(page, 'Plan again').click();
    const accept = await proposalShown(page);
    await expect(region(page, 'What changes')).toContainText('N1');
    await expect(region(page, 'What changes')).not.toContainText('S3');
    expect(stored(session).plan).toEqual(before);
    await accept.click();

    const rows = await release(session, 'CD', 'B is down');
    expect([...rows.keys()].sort()).toEqual(['L1', 'L2', 'N1', 'S3', 'S4', 'X1']);
    expect(rows.get('S3')).toMatchObject({ revision: '2', oven: 'A', load: monday('15:00') });
    // The changeover ends at 22:00, as the crew goes home.
    expect(rows.get('L1')).toMatchObject({ oven: 'A', load: '2026-03-03T06:00:00+00:00', burn_in_minutes: '965' });
    await expect(region(page, 'Attention')).toContainText('Postponed 2×');
    expect(query(session, 'SELECT number, initials, note, at FROM revisions')).toEqual([
      [1, 'AB', 'Morning plan', Date.parse(monday('06:00'))],
      [2, 'CD', 'B is down', Date.parse(monday('14:00'))],
    ]);
  });

  await test.step('History has both, as they were', async () => {
    await goTo(page, 'History');
    await button(page, 'What changed in revision 2').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('From revision 1 to 2');
    await expect(region(page, 'What changes').getByRole('listitem').filter({ hasText: 'L1' })).toContainText(
      /Other oven\s*B, Mon 2 Mar 06:00\s*A, Tue 3 Mar 06:00/,
    );
    await button(page, 'History').click();
    await button(page, 'Revision 1').click();
    await expect(block(page, 'B2 in B')).toHaveAccessibleName(/Planned, pinned/);
    await expect(button(page, /^Mark loaded/)).toHaveCount(0);
  });
});
