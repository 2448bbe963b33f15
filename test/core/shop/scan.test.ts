import { expect, test } from 'vitest';
import { Format } from '../../../core/shop/common/format.js';
import { everyLot } from '../../../core/shop/floor/floor-now.js';
import { judgeLot, judgeSheet, lotLabelled } from '../../../core/shop/release/scan.js';
import { act, at, load, lot, lotOf, planned, release, shop, shopAt } from './shop-fixtures.js';

const lots = ['A', 'B', 'C', 'D'].map((id) => lot(id, 2));
const floor = release(planned(shop(lots), ['X', 0, 'A', 'B'], ['Y', 0, 'C'], ['X', 2, 'D']));

const sheet = (workspace, batch, revision, printed, hour = 0) =>
  judgeSheet(shopAt(workspace, hour), { batch, revision }, printed, { now: at(hour), format: new Format(floor.plant) });
const scan = (workspace, verdict, id) =>
  judgeLot(shopAt(workspace), everyLot(workspace), verdict, lotOf(workspace, id), at(0));

test('a sheet of the last revision opens its batch, with a caution if another comes first', () => {
  expect(sheet(floor, 'B1', 1, ['B', 'A'])).toEqual({ batch: expect.objectContaining({ name: 'B1' }) });
  expect(sheet(floor, 'B3', 1, ['D']).caution).toContain('B1 into X before');
});

test('a replaced sheet is void if its batch is gone, and raises the alarm even if it is not', () => {
  const later = release(planned({ ...floor, release: undefined }, ['X', 0, 'A', 'D'], ['Y', 1, 'C']), 2);
  expect(sheet(later, 'B1', 1, ['A', 'B'])).toEqual({
    alarm: expect.stringMatching(/Revision 2 has replaced.*Do not load.*A: planned for B4 in X\. B: in no batch/),
  });
  expect(sheet(later, 'B2', 1, ['C'])).toMatchObject({
    batch: { name: 'B2' },
    alarm: expect.stringMatching(/Revision 2 has replaced.*loads Mon 2 Mar 07:00/),
  });
});

test('a draft raises the alarm, and an id that names other lots here opens nothing', () => {
  expect(sheet(floor, 'B1', undefined, undefined).alarm).toContain('draft');
  expect(sheet(floor, 'B1', 9, undefined)).toEqual({ alarm: expect.stringContaining('not released from this data') });
  expect(sheet(floor, 'B1', 1, ['C']).batch).toBeUndefined();
});

test('a sheet leads to its run, also one loaded with changes, and never to a second load', () => {
  const running = load(floor, 'A');
  expect(sheet(release(running, 2), 'B1', 1, ['A', 'B'])).toEqual({ run: expect.objectContaining({ id: 'B1' }) });
  expect(sheet(load(floor, 'A', 0, { ids: ['A'] }), 'B1', 1, ['A', 'B']).caution).toContain('loaded with changes');
  const done = act(running, { type: 'unload', run: 'B1' }, 2);
  expect(sheet(done, 'B1', 1, ['A', 'B'], 2)).toEqual({ alarm: expect.stringMatching(/has been run.*A and B: done/) });
});

test('only a lot of the batch that may run is ticked', () => {
  const verdict = sheet(floor, 'B1', 1, ['A', 'B']);
  expect(scan(floor, verdict, 'A')).toEqual({ ticks: ['A'] });
  expect(scan(floor, verdict, 'C')).toEqual({ ticks: [], alarm: 'Wrong lot: C belongs to B2, in Y.' });
  const held = act(floor, { type: 'hold', ids: ['B'], reason: 'Bent leads' });
  expect(scan(held, verdict, 'B')).toEqual({ ticks: [], alarm: 'B is on hold: Bent leads.' });
  const done = act(load(floor, 'C'), { type: 'unload', run: 'B2' }, 2);
  expect(scan(done, verdict, 'C').alarm).toContain('must not be burned twice');
});

test("a whole lot's label ticks its sub-lot, and case counts only between two lots", () => {
  const lots = new Map(
    Object.entries({ ab: {}, AB: {}, Cd: {}, 'Cd.1': { splitFrom: 'Cd' } }).map(([id, more]) => [
      id,
      { id, stage: 'waiting', ...more },
    ]),
  );
  expect(['ab', 'Ab', 'cD'].map((label) => lotLabelled(lots, label)?.id)).toEqual(['ab', undefined, 'Cd']);
  expect(judgeLot(shopAt(floor), lots, { batch: { lots: [{ id: 'Cd.1' }] } }, lots.get('Cd'), at(0))).toEqual({
    ticks: ['Cd.1'],
  });
});
