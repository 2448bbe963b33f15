import { describe, expect, it } from 'vitest';
import { applyImport } from '../../../core/exchange/preview/apply-import.js';
import { planRows } from '../../../core/exchange/export/plan-rows.js';
import { loadingFor } from '../../../core/shop/actions/load-actions.js';
import { floorNow } from '../../../core/shop/floor/floor-now.js';
import { loadWarnings } from '../../../core/shop/planning/load-warnings.js';
import { readPlantFile, writePlantFile } from '../../../core/shop/plant/plant-file.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import {
  act,
  at,
  causesAt,
  DAY_SHIFT,
  lot,
  lotOf,
  override,
  planAgain,
  planned,
  prepared,
  row,
  rowsOf,
  sheetAt,
  shop,
  shopAt,
} from './shop-fixtures.js';

const move = (batchOf, oven, hour, orLater) => ({ kind: 'move-batch', batchOf, oven, at: at(hour), orLater });
const edit = (workspace, change) => act(workspace, { type: 'edit-plant', change });
const warnings = (workspace, oven, id, hour) =>
  loadWarnings(
    floorNow(workspace),
    loadingFor(workspace, { oven, ids: [id] }, at(hour)),
    [lotOf(workspace, id)],
    at(hour),
  );

describe('loaders', () => {
  const ovens = ['X', 'Y'].map((id) => ({ ...newOven(id, 1), handlingMinutes: 60 }));
  const plant = { ovens, loaders: 1 };

  it('load one oven at a time, for half its handling unless it says', async () => {
    const starts = async (more) =>
      rowsOf((await planAgain(shop([lot('a', 8), lot('b', 8)], { ...plant, ...more }))).plan)
        .map(([, hour]) => hour)
        .sort();
    expect(await starts({})).toEqual([0, 0.5]);
    expect(await starts({ ovens: ovens.map((oven) => ({ ...oven, loadMinutes: 15 })) })).toEqual([0, 0.25]);
    expect(await starts({ loaders: undefined })).toEqual([0, 0]);
  });

  it('hold for overrides, and move a pin that was made before there was a limit', async () => {
    const base = planned(shop([lot('a', 8), lot('b', 8)], plant), ['X', 0, 'a'], ['Y', 1, 'b']);
    expect(() => override(base, move('b', 'Y', 0.25))).toThrow('wait for a loader until Mon 2 Mar 06:30');
    const free = planned(shop([lot('a', 8), lot('b', 8)], { ovens }), ['X', 0, 'a'], ['Y', 0, 'b']);
    const pinned = ['a', 'b'].reduce((sofar, batchOf) => act(sofar, { type: 'pin', batchOf, pinned: true }), free);
    const limited = edit(pinned, { loaders: 1 });
    expect(causesAt(limited)).toEqual(['loaders changed']);
    expect(rowsOf((await planAgain(limited)).plan)).toEqual([
      ['X', 0, 'a'],
      ['Y', 0.5, 'b'],
    ]);
  });

  it('take no longer than the handling', () => {
    expect(() => edit(shop([]), { ovens: [{ ...ovens[0], loadMinutes: 61 }] })).toThrow('part of the handling');
  });
});

describe('an oven that stays hot', () => {
  const hot = (staysHot) =>
    shop([lot('a', 14, { maxMinutes: 16 * 60 })], { ovens: [{ ...newOven('X', 4), staysHot }], shifts: DAY_SHIFT });

  it('is loaded so that a crew is there in time', async () => {
    const workspace = await planAgain(hot(true));
    expect(rowsOf(workspace.plan)).toEqual([['X', 8, 'a']]);
    expect(() => override(workspace, move('a', 'X', 0))).toThrow('a tolerates 16 h, and would get 24 h');
    expect(warnings(workspace, 'X', 'a', 0)).toEqual([
      'a tolerates 16 h, and would get 24 h, as the oven stays hot until a crew unloads it.',
    ]);
  });

  it.each([
    [true, 24],
    [undefined, 14],
  ])('counts the hours up to the unload, as the oven was when loaded (%s)', (staysHot, hours) => {
    const loaded = act(hot(staysHot), { type: 'load', oven: 'X', ids: ['a'] });
    const changed = edit(loaded, { ovens: hot(!staysHot).plant.ovens });
    expect(lotOf(act(changed, { type: 'unload', run: 'B1' }, 24), 'a').servedMinutes).toBe(hours * 60);
  });
});

describe('boards out of service', () => {
  const boards = [{ id: 'Q', count: 3, downtime: [{ count: 2, from: at(3), to: at(6), reason: 'Repair' }] }];
  const lots = [lot('a', 4, { boards: 2, boardType: 'Q' })];

  it('are planned around, and named in refusals and warnings', async () => {
    const workspace = await planAgain(shop(lots, { boards }));
    expect(rowsOf(workspace.plan).map(([, hour]) => hour)).toEqual([6]);
    expect(() => override(workspace, move('a', 'X', 0))).toThrow('2 of Q would be in use, and the stock is 1');
    expect(warnings(workspace, 'X', 'a', 0)).toEqual([
      '2 boards of Q would be in use, and the stock is 1 with 2 out of service.',
    ]);
    expect(causesAt(edit(workspace, { boards: [{ id: 'Q', count: 3 }] }))).toEqual(['board stock changed']);
  });

  it('go through the plant file with their times in words', () => {
    const { plant } = shop([], { boards, loaders: 2, ovens: [{ ...newOven('X', 4), staysHot: true }] });
    const text = writePlantFile(plant);
    expect(text).toContain('"from": "2026-03-02T09:00:00+00:00"');
    expect(readPlantFile(new TextEncoder().encode(text), 'plant.json', 'UTC')).toEqual(plant);
  });
});

describe('large lots', () => {
  const ovensOf = (...slots) => slots.map((count, nth) => newOven(`O${nth}`, count));
  const parts = (workspace) =>
    shopAt(workspace)
      .lots.filter(({ splitFrom }) => splitFrom)
      .map(({ boards }) => boards);

  it.each([
    [[48, 48, 24], undefined, [48, 48, 4]],
    [[48, 24, 24, 24], undefined, [24, 24, 24, 24, 4]],
    [[48, 4], undefined, [48, 48, 4]],
    [[200], 40, [40, 40, 20]],
  ])('are split to fill ovens of %j, with a stock of %s', (slots, count, sizes) => {
    const lots = [lot('big', 1, { boards: 100, boardType: 'Q' }), lot('fits', 1, { boards: 40 })];
    const plant = { ovens: ovensOf(...slots), boards: count ? [{ id: 'Q', count }] : [] };
    expect(parts(act(shop(lots, plant), { type: 'split-large-lots' }))).toEqual(sizes);
  });

  it('are split at import where the plant says so, once, and exported with their whole lot', async () => {
    const rows = [row('big', 2, 'waiting', { data: { boards: 9 } }), row('small', 2)];
    const importing = (workspace) => {
      const { listImport } = prepared(workspace, rows, 0, { carried: ['boards'] });
      return applyImport(workspace, { ...listImport, devices: [] }, { isWhole: true, initials: '' }, at(0));
    };
    expect(parts(importing(shop([])))).toEqual([]);
    const workspace = await planAgain(importing(importing(shop([], { splitsAtImport: true }))));
    expect(parts(workspace)).toEqual([4, 4, 1]);
    const exported = planRows({ sheet: sheetAt(workspace), reasons: new Map() });
    expect(Object.fromEntries(exported.map((it) => [it.lot, it.parent_lot]))).toEqual({
      'big/1': 'big',
      'big/2': 'big',
      'big/3': 'big',
    });
  });
});
