import { describe, expect, it } from 'vitest';
import { newOven } from '../../../core/shop/plant/plant.js';
import {
  act,
  at,
  causesAt,
  DAY_SHIFT,
  imported,
  load,
  lot,
  lotOf,
  planned,
  problemAt,
  row,
  rowsOf,
  runsOf,
  shop,
  shopAt,
} from './shop-fixtures.js';

const base = planned(
  shop([lot('a', 14, { maxMinutes: 40 * 60, recipe: 'hot' }), lot('b', 4, { recipe: 'hot' }), lot('c', 2)], {
    shifts: DAY_SHIFT,
  }),
  ['X', 0, 'a', 'b'],
  ['X', 24, 'c'],
);
const running = load(base, 'a');

describe('a plan is out of date', () => {
  it.each([
    [{ type: 'add-lot', id: 'd', data: { minutes: 60 } }, ['lot d waiting with no place in it']],
    [{ type: 'hold', ids: ['b'] }, ['lot b put on hold']],
    [{ type: 'edit-lots', ids: ['a', 'b', 'c'], change: { boards: 2 } }, ['3 lots changed']],
    [{ type: 'remove-lots', ids: ['c'] }, ['lot c no longer waiting']],
    [{ type: 'oven-down', oven: 'Y', downtime: { from: at(1), to: at(2) } }, ['downtime of Y changed']],
    [{ type: 'edit-plant', change: { ovens: [newOven('X', 4), newOven('Y', 5)] } }, ['oven Y changed']],
    [{ type: 'edit-plant', change: { holidays: [{ date: '2026-03-03' }] } }, ['shifts changed']],
    [{ type: 'edit-plant', change: { recipes: [{ id: 'hot', temperatureC: 150 }] } }, ['recipes changed']],
    [{ type: 'edit-plant', change: { name: 'Fab 2', currency: 'EUR' } }, []],
    [{ type: 'edit-lots', ids: ['a'], change: { note: 'fragile' } }, []],
    [{ type: 'rename', what: 'oven', from: 'X', to: 'Z' }, []],
  ])('after %j for %j', (action, expected) => {
    expect(causesAt(act(base, action))).toEqual(expected);
  });
});

describe('editing', () => {
  it.each([
    [{ type: 'edit-lots', ids: ['a'], change: { minutes: 1 } }, 'Lot a is in the oven'],
    [{ type: 'remove-lots', ids: ['a'] }, 'Lot a is in the oven'],
    [{ type: 'edit-plant', change: { ovens: [] } }, 'Oven X is running B1'],
    [{ type: 'add-lot', id: 'c', data: {} }, 'There is a lot c already'],
    [{ type: 'clear-all' }, 'X is running B1'],
    [{ type: 'rename', what: 'oven', from: 'X', to: 'Y' }, 'Another oven is called Y'],
  ])('refuses %j', (action, words) => {
    expect(() => act(running, action, 5)).toThrow(words);
  });

  it('carries a new name everywhere, and a later oven of the old name is another oven', () => {
    const renamed = act(running, { type: 'rename', what: 'oven', from: 'X', to: 'Z' });
    expect([runsOf(renamed)[0].oven, rowsOf(shopAt(renamed).plan)[1]]).toEqual(['Z', ['Z', 24, 'c']]);
    expect(renamed.orders[0]).toBe(running.orders[0]);
    const reused = act(renamed, { type: 'rename', what: 'oven', from: 'Y', to: 'X' });
    const both = act(reused, { type: 'load', oven: 'X', ids: ['c'] }, 1);
    expect(runsOf(both).map(({ oven, outBy }) => [oven, outBy])).toEqual([
      ['Z', undefined],
      ['X', undefined],
    ]);
  });

  it('keeps a renamed recipe, device and board when the next list still has the old names', () => {
    const data = { recipe: 'R125', device: 'D', boardType: 'Q' };
    const plant = { recipes: [{ id: 'R125' }], devices: [{ id: 'D' }], boards: [{ id: 'Q', count: 4 }] };
    const list = (workspace) =>
      imported(workspace, [row('a', 8, 'waiting', { data })], 0, { carried: Object.keys(data) });
    let workspace = list(shop([], plant));
    for (const [what, from, to] of [
      ['recipe', 'R125', 'Warm'],
      ['recipe', 'Warm', '125C'],
      ['device', 'D', 'MC32'],
      ['board', 'Q', 'QFN'],
    ]) {
      workspace = act(workspace, { type: 'rename', what, from, to });
    }
    expect(list(workspace).orders).toBe(workspace.orders);
    expect(lotOf(workspace, 'a')).toMatchObject({ recipe: '125C', device: 'MC32', boardType: 'QFN' });
  });

  it('remembers what the operator set or cleared', () => {
    const edited = act(base, { type: 'edit-lots', ids: ['a'], change: { maxMinutes: undefined, boards: 2 } });
    const expected = { id: 'a', minutes: 840, recipe: 'hot', boards: 2, edited: ['maxMinutes', 'boards'] };
    expect(lotOf(edited, 'a')).toStrictEqual({ ...expected, stage: 'waiting', origin: 'list' });
  });

  it('ends the present downtime when an oven is back', () => {
    const down = act(base, { type: 'oven-down', oven: 'Y', downtime: { from: at(0), to: at(24) } });
    expect(act(down, { type: 'oven-up', oven: 'Y' }, 3).plant.ovens[1].downtime).toEqual([{ from: at(0), to: at(3) }]);
  });

  it('starts afresh without forgetting what real lots have had, and the example with nothing done', () => {
    const done = act(running, { type: 'unload', run: 'B1' }, 24);
    const again = imported(act(done, { type: 'clear-all' }, 25), [row('a', 14)], 26);
    expect(shopAt(again, 26).lots).toMatchObject([{ id: 'a', stage: 'done' }]);

    const example = act(shop([]), { type: 'load-example' });
    const tried = act(example, { type: 'load', oven: 'BI-01', ids: [example.orders[0].id] });
    const anew = act(act(tried, { type: 'clear-all' }), { type: 'load-example' });
    expect(shopAt(anew)).toMatchObject({ lots: shopAt(example).lots, runs: [] });
  });
});

describe('sub-lots', () => {
  const devices = [{ id: 'D', socketsPerBoard: 10, deferCost: 90 }];
  const listed = (workspace, hours, state = 'waiting', quantity = 85) =>
    imported(workspace, [row('a', hours, state, { data: { device: 'D', quantity } })], 0, {
      carried: ['device', 'quantity'],
    });
  const whole = listed(shop([], { devices }), 8);
  const split = act(whole, { type: 'split-lot', id: 'a', boards: [4, 4, 1] });
  const posed = (workspace, field) => problemAt(workspace).lots.map((it) => it[field]);

  it('change no total', () => {
    expect(shopAt(split).lots.map(({ id, stage, quantity }) => [id, stage, quantity])).toEqual([
      ['a', 'split', 85],
      ['a/1', 'waiting', 38],
      ['a/2', 'waiting', 38],
      ['a/3', 'waiting', 9],
    ]);
    expect([posed(split, 'size'), posed(split, 'deferCost')]).toEqual([
      [4, 4, undefined],
      [40, 40, 10],
    ]);
    expect(() => act(whole, { type: 'split-lot', id: 'a', boards: [4, 4] })).toThrow('has 9 boards, not 8');
  });

  it('follow their lot’s new hours, quantity, hold and scrap', () => {
    expect(posed(listed(split, 12), 'duration')).toEqual([720, 720, 720]);
    expect(posed(listed(split, 8, 'waiting', 180), 'size')).toEqual([8, 8, 2]);
    const held = listed(split, 8, 'held');
    expect(posed(held, 'id')).toEqual([]);
    expect(posed(act(held, { type: 'let-go', ids: ['a/2'] }), 'id')).toEqual(['a/2']);
    expect(posed(listed(held, 8), 'id')).toHaveLength(3);
    expect(posed(listed(listed(split, 8, 'scrapped'), 8), 'id')).toEqual([]);
  });

  it('come back with their lot after being removed, by a list or by hand', () => {
    const removed = act(split, { type: 'remove-lots', ids: ['a/1', 'a/2', 'a/3'] });
    expect(posed(removed, 'id')).toEqual([]);
    expect(posed(listed(removed, 8), 'id')).toEqual(['a/1', 'a/2', 'a/3']);
    expect(posed(act(removed, { type: 'add-lot', id: 'a', data: {} }), 'id')).toEqual(['a/1', 'a/2', 'a/3']);
  });

  it('can be joined again until one has been in an oven, and then stay though the list drops their lot', () => {
    expect(posed(act(split, { type: 'join-lot', id: 'a' }), 'id')).toEqual(['a']);
    const begun = act(split, { type: 'load', oven: 'X', ids: ['a/1'] });
    expect(() => act(begun, { type: 'join-lot', id: 'a' })).toThrow('Sub-lot a/1 has a history');
    expect(posed(imported(begun, []), 'id')).toEqual(['a/2', 'a/3', 'a/1']);
    expect(posed(imported(split, []), 'id')).toEqual([]);
  });
});
