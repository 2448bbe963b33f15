import { expect, test } from 'vitest';
import { defaultPrint } from '../../../core/exchange/print/settings.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import { recipeHues } from '../../../core/shop/release/recipe-hues.js';
import { readSheetCode, sheetCode } from '../../../core/shop/release/sheet-code.js';
import { printoutJob } from '../../../electron/exchange/jobs.js';
import { act, at, load, lot, planned, release, shop, shopAt } from '../shop/shop-fixtures.js';
import { textOf } from './support.js';

const ovens = ['X', 'Y'].map((id) => ({ ...newOven(id, 4), rampMinutes: 90 }));
const lots = [lot('A', 48, { recipe: 'P', urgency: 1, maxMinutes: 50 * 60 }), lot('B', 10, { recipe: 'Q' })];
const floor = release(planned(shop(lots, { ovens }), ['X', 0, 'A'], ['Y', 1, 'B']), 3);

const html = (workspace, hour = 0, settings = {}, more = {}) =>
  printoutJob({
    shop: shopAt(workspace, hour),
    at: at(hour),
    settings: { ...defaultPrint('DE'), ...settings },
    ...more,
  });
const sheets = async (...given: Parameters<typeof html>) =>
  (await html(...given)).split('<section class="load-sheet">').slice(1).map(textOf);

test('a sheet names its batch and revision, marks a hot lot, and has the sum for the unload', async () => {
  const [a, b] = await sheets(floor);
  expect(a).toContain('SHEETB1R3');
  expect(a).toContain('A HOT');
  expect(b).not.toContain('HOT');
  expect(a).toContain('Earliest unload, if loaded as planned Wed 4 Mar 2026 07:30');
  expect(a).toContain('+ 2 days 1 h 30 min = earliest unload Loaded + 2 days 3 h 30 min = latest');
  expect(a).not.toContain('clocks');
});

test('a load that is overdue prints no unload time, and one that is made prints the real one only when asked', async () => {
  const [overdue] = await sheets(floor, 0.5);
  expect(overdue).toContain('Earliest unload Work it out below');
  expect(overdue).not.toContain('07:30 ');
  const loaded = load(floor, 'A', 0.5);
  expect((await sheets(loaded, 0.5)).map((text) => text.slice(0, 6))).toEqual(['Y · B2']);
  expect(await sheets(loaded, 0.5, { loadSheets: 'running' })).toEqual([
    expect.stringContaining('Earliest unload Wed 4 Mar 2026 08:00'),
  ]);
});

test('the sum warns of a clock change', async () => {
  const long = planned(shop([lot('A', 168)], { timeZone: 'America/New_York' }), ['X', 0, 'A']);
  expect((await sheets(long))[0]).toContain('go forward on Sun 8 Mar: if they change between load and unload, add 1 h');
});

test('a resumed lot shows what it has served, and a held one says so', async () => {
  const loaded = act(shop([lot('A', 24)]), { type: 'load', oven: 'X', ids: ['A'], at: at(-12) }, -12);
  const resumed = planned(act(loaded, { type: 'unload', run: 'B1', short: 'resume' }, -2), ['X', 0, 'A']);
  expect((await sheets(resumed))[0]).toMatch(/A Resumed: 10 h of 24 h served .* 14 h/);
  expect((await sheets(act(floor, { type: 'hold', ids: ['B'] })))[1]).toContain('B ON HOLD');
});

test("every part has the release note as text, and the screen's colours", async () => {
  const released = { at: at(0), initials: 'AB', note: '<b>Door of X sticks', replacedBy: 5 };
  const pages = (await html(floor, 0, {}, { released, revision: 3 })).split('<section').slice(1);
  expect(pages).toHaveLength(4);
  for (const page of pages) expect(textOf(page)).toMatch(/REPLACED by revision 5.*by AB: <b>Door of X sticks/);
  for (const page of [pages[0], pages[1], pages[3]]) expect(page).toContain(`--hue:${recipeHues(shopAt(floor))('Q')}`);
});

test('a sheet code reads back, also with Caps Lock on', () => {
  for (const code of [{ batch: 'B12', revision: 3 }, { batch: 'B1' }, { batch: 'R12-B3', revision: 14 }])
    expect(readSheetCode(sheetCode(code).toLowerCase())).toEqual(code);
  expect(readSheetCode('SHEETMETALR2')).toBeUndefined();
});
