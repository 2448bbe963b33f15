import { describe, expect, it } from 'vitest';
import { describeStake } from '../../../core/shop/planning/stakes.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import {
  act,
  at,
  causesAt,
  DAY_SHIFT,
  draftAgain,
  load,
  lot,
  override,
  planAgain,
  planned,
  release,
  sheetAt,
  shop,
  shopAt,
} from './shop-fixtures.js';

const batches = (workspace, hour) =>
  sheetAt(workspace, hour).batches.map(({ name, oven, loadAt, lots }) => [
    name,
    oven,
    Math.round((loadAt - at(0)) / 60_000),
    lots.map(({ id }) => id).join(''),
  ]);
const stakes = (workspace, hour) => shopAt(workspace, hour).stakes.map(describeStake);
const fixedOf = (workspace, id, hour = 0) =>
  sheetAt(workspace, hour).batches.find(({ state, lots }) => state === 'planned' && lots.some((it) => it.id === id))
    .fixed;

describe('late loads', () => {
  const ovens = ['X', 'Y', 'Z'].map((id) => newOven(id, 2));
  const lots = [...'abcdeg'].map((id) => lot(id, 4)).concat(lot('f', 4, { dueAt: at(9) }));
  const base = release(
    planned(
      shop(lots, { ovens, shifts: DAY_SHIFT }),
      ['X', 0, 'a'],
      ['Y', 0, 'b'],
      ['Z', 0, 'c'],
      ['X', 4, 'd', 'g'],
      ['Y', 4, 'e'],
      ['Z', 4, 'f'],
    ),
  );
  const late = load(load(load(base, 'a', 10 / 60), 'b', 25 / 60), 'c', 40 / 60);

  it('let later batches slide under their ids, in the same revision, with no fuss', () => {
    expect(batches(late, 1).slice(3)).toEqual([
      ['B4', 'X', 250, 'dg'],
      ['B5', 'Y', 265, 'e'],
      ['B6', 'Z', 280, 'f'],
    ]);
    expect([causesAt(late, 1), stakes(late, 1), sheetAt(late, 1).revision]).toEqual([[], [], 1]);
    expect(sheetAt(late, 1).lowerBound).toBe(1);
  });

  it('cost money', () => {
    const [before, after] = [shopAt(base).plan, shopAt(late, 1).plan];
    expect(after.plan.cost.total).toBeGreaterThan(before.plan.cost.total);
  });

  it('take overrides and a release', () => {
    const moved = override(late, { kind: 'move-batch', batchOf: 'e', oven: 'Y', at: at(5) }, 1);
    expect(batches(moved, 1).at(-1)).toEqual(['B5', 'Y', 300, 'e']);
    expect(
      release(moved, 2, 1)
        .release.batches.map(({ loadAt }) => loadAt)
        .sort(),
    ).toEqual([at(250 / 60), at(280 / 60), at(5)]);
  });

  it('never put a load before the unload that frees its oven', () => {
    expect(batches(late, 6).find(([name]) => name === 'B4')[2]).toBe(360);
    expect(
      batches(act(late, { type: 'unload', run: 'B1', at: at(4.5) }, 6), 6).find(([name]) => name === 'B4')[2],
    ).toBe(270);
  });

  it('ask for a new plan when something real is at stake', () => {
    expect(stakes(load(base, 'c', 1.5), 1.5)).toEqual(['lot f will now finish late']);
    expect(stakes(load(base, 'a', 8.5), 8.5)).toEqual(['B4 has slid by 20 h']);
    const aborted = act(late, { type: 'abort', run: 'B1', servedMinutes: 30, resume: true }, 1);
    expect(causesAt(aborted, 1)).toEqual(['lot a back from an oven with hours to go']);
  });

  it('give a load that differs from its batch a new id, and the batch that lost a lot to it another', () => {
    const more = load(base, 'a', 0, { ids: ['a', 'g'] });
    expect(batches(more, 0).filter(([, oven]) => oven === 'X')).toEqual([
      ['B7', 'X', 0, 'ag'],
      ['B8', 'X', 240, 'd'],
    ]);
    expect([causesAt(more), sheetAt(more).revision, more.issued.batch]).toEqual([[], undefined, 8]);
    expect(causesAt(load(base, 'd', 0, { ids: ['d'] }))).toEqual(['lot g waiting with no place in it']);
  });
});

describe('planning again', () => {
  const base = release(
    planned(
      shop([lot('a', 8), lot('b', 8), lot('c', 8), lot('d', 2, { recipe: 'hot' })]),
      ['X', 1, 'a', 'b', 'c'],
      ['Y', 2, 'd'],
    ),
  );

  it('keeps the ids of batches that stay, and gives no id a second meaning', async () => {
    const more = act(base, { type: 'add-lot', id: 'e', data: { minutes: 30, recipe: 'cold' } });
    expect(batches(await planAgain(more), 0)).toEqual([
      ['B3', expect.anything(), 0, 'e'],
      ['B1', 'X', 60, 'abc'],
      ['B2', 'Y', 120, 'd'],
    ]);
  });

  it('keeps what is left of a frozen batch frozen, however often, and says when nothing is', async () => {
    const twice = await planAgain(await planAgain(act(base, { type: 'hold', ids: ['b'] })));
    expect([batches(twice, 0)[0], fixedOf(twice, 'a')]).toEqual([['B3', 'X', 60, 'ac'], 'frozen']);
    const { pinChanges } = await draftAgain(act(base, { type: 'hold', ids: ['d'] }), at(0));
    expect(pinChanges).toMatchObject([{ was: 'frozen', oven: 'Y', cause: 'None of its lots is waiting any more.' }]);
  });

  it('freezes no lot for a batch that has been loaded and aborted', async () => {
    let workspace = act(base, { type: 'edit-plant', change: { ovens: [newOven('X', 4)] } });
    workspace = act(load(workspace, 'a', 1), { type: 'abort', run: 'B1', servedMinutes: 60, resume: true }, 2);
    workspace = await planAgain(
      act(workspace, { type: 'oven-down', oven: 'X', downtime: { from: at(2), to: at(24) } }, 2),
      2,
    );
    workspace = await planAgain(act(workspace, { type: 'oven-up', oven: 'X' }, 2), 2);
    expect(fixedOf(workspace, 'a', 2)).toBeUndefined();
    expect(sheetAt(workspace, 2)).toMatchObject({ finishAt: at(11), batches: [{ loadAt: at(2) }, {}] });
  });
});
