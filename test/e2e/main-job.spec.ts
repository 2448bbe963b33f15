import { expect } from '@playwright/test';
import { Random } from '../../core/solve/random.js';
import { button, confirm, field, fileWith, goTo, planShown, region, saveExport } from './support/operator.js';
import { START, test } from './support/session.js';

const HOUR_MS = 3_600_000;
const CAPACITY = 12;

const random = new Random(1);
const lots = Array.from({ length: 200 }, (_, at) => ({
  id: String(at + 1).padStart(5, '0'),
  hours: random.pick([8, 12, 24, 48, 96]),
  ready: random.below(5) * 24,
  penalty: at % 10 === 0 ? '' : random.between(1, 12),
}));

test('a new user imports 200 lots, plans, reads the timeline, exports, and finds it all again', async ({ open }) => {
  const first = await open();
  let { page } = first;
  const list = ['Lot,Hours,Ready,Penalty', ...lots.map((lot) => Object.values(lot).join())].join('\r\n');
  await first.answer(fileWith('queue.csv', list));
  await button(page, 'Import a lot list').click();
  await confirm(page, 'Import');
  await expect(page.getByRole('heading', { name: '200 lots are waiting' })).toBeVisible();
  await field(page, 'Slots in an oven').fill(String(CAPACITY));
  await page.getByRole('radio', { name: /^No limit/ }).check();
  await page.getByRole('radio', { name: /^Clear this backlog/ }).check();
  await button(page, 'Plan').click();
  await planShown(page);

  await button(page, 'Export').click();
  const rows = await saveExport(first);
  expect([...rows.keys()].sort()).toEqual(lots.map(({ id }) => id));

  // The file is judged here from the list alone, without the app's own checker.
  const planned = lots.filter(({ id }) => rows.get(id)!.status === 'planned');
  const deferred = lots.filter(({ id }) => rows.get(id)!.status === 'deferred');
  expect(planned.length + deferred.length).toBe(200);
  expect(deferred.length).toBeGreaterThan(0);
  for (const { id, penalty } of deferred) expect(rows.get(id)!.reason).toContain(`deferring costs ${penalty}.`);
  const hourOf = (time: string) => (Date.parse(time) - Date.parse(START)) / HOUR_MS;
  const names = [...new Set(planned.map(({ id }) => rows.get(id)!.batch!))].sort((a, b) => +a.slice(1) - +b.slice(1));
  let finish = 0;
  for (const name of names) {
    const members = planned.filter(({ id }) => rows.get(id)!.batch === name);
    const { load, unload } = rows.get(members[0]!.id)!;
    expect(members.length).toBeLessThanOrEqual(CAPACITY);
    expect(hourOf(load!)).toBeGreaterThanOrEqual(Math.max(finish, ...members.map(({ ready }) => ready)));
    finish = hourOf(unload!);
    expect(finish - hourOf(load!)).toBe(Math.max(...members.map(({ hours }) => hours)));
  }
  const cost = deferred.reduce((sum, { penalty }) => sum + Number(penalty), finish);

  await expect(region(page, 'Headline')).toContainText(`Cost ${cost.toLocaleString('en')}`);
  await expect(region(page, 'Headline')).toContainText(/best possible/i);
  await button(page, 'All').click();
  await expect(page.locator('[data-batch]')).toHaveCount(names.length);
  await page.locator('[data-batch]').last().click();
  const inLast = planned.filter(({ id }) => rows.get(id)!.batch === names.at(-1));
  await expect(region(page, 'Details').getByRole('listitem')).toHaveCount(inLast.length);
  await expect(region(page, 'Details')).toContainText(inLast[0]!.id);
  const headline = await region(page, 'Headline').innerText();

  await first.app.close();
  const second = await open({ dataDir: first.dataDir });
  ({ page } = second);
  await expect(region(page, 'Headline')).toHaveText(headline, { useInnerText: true });
  await button(page, 'Export').click();
  expect(await saveExport(second)).toEqual(rows);
  await goTo(page, 'Lots');
  await expect(button(page, 'Waiting 200')).toBeVisible();
  await goTo(page, 'Plant');
  await expect(field(page, 'Slots of Oven 1')).toHaveValue(String(CAPACITY));
});
