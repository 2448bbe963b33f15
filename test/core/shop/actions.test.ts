import { describe, expect, it } from 'vitest';
import { describeCause, staleCauses } from '../../../core/shop/planning/staleness.js';
import { toProblem } from '../../../core/shop/planning/to-problem.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import { sheetOf } from '../../../core/shop/release/to-sheet.js';
import { act, at, DAY_SHIFT, load, lot, planned, rowsOf, shop, START } from './shop-fixtures.js';

const initials = 'CD';
const causes = (workspace) => staleCauses(workspace).map(describeCause);
const base = planned(
  shop([lot('a', 14, { maxMinutes: 40 * 60, recipe: 'hot' }), lot('b', 4, { recipe: 'hot' }), lot('c', 2)], {
    shifts: DAY_SHIFT,
  }),
  ['X', 0, 'a', 'b'],
  ['X', 24, 'c'],
);
const running = load(base, 'a');
const run = running.runs[0].id;

describe('actuals', () => {
  it('take a lot from waiting to done, and leave a plan that is followed up to date', () => {
    expect(running.lots.map(({ stage }) => stage)).toEqual(['running', 'running', 'waiting']);
    expect(running.plant.ovens[0].recipe).toBe('hot');
    expect(sheetOf(running, at(1)).batches[0]).toMatchObject({
      state: 'running',
      endAt: at(14),
      crewAt: at(24),
      latestUnloadAt: at(40),
    });
    expect(causes(running)).toEqual([]);

    const done = act(running, { type: 'unload', run, initials }, 24);
    expect(done.runs[0]).toMatchObject({ loadedBy: 'AB', endedBy: 'CD', endedAt: at(24) });
    expect(sheetOf(done, at(24)).batches[0].lots[0].testByAt).toBe(at(24 + 96));
    expect(causes(done)).toEqual([]);
  });

  it.each([
    [{ type: 'load', batchOf: 'c', initials }, 'X still holds Draft-B1'],
    [{ type: 'load', batchOf: 'b', initials }, 'loaded already'],
    [{ type: 'unload', run, initials }, 'cannot end before Mon 2 Mar 20:00'],
    [{ type: 'unload', run, at: at(30), initials }, 'still to come'],
    [{ type: 'abort', run, at: at(5), servedMinutes: 301, resume: true, initials }, 'cannot have served'],
    [{ type: 'edit-lots', ids: ['a'], change: { minutes: 1 } }, 'Lot a is in the oven'],
    [{ type: 'remove-lots', ids: ['a'] }, 'Lot a is in the oven'],
    [{ type: 'edit-plant', change: { ovens: [] } }, 'Oven X is running'],
    [{ type: 'add-lot', id: 'c', data: {} }, 'There is a lot c already'],
  ])('refuse %j', (action, words) => {
    expect(() => act(running, action, 5)).toThrow(words);
  });

  it.each([
    [true, [{ id: 'a', duration: 540, maxDuration: 2100 }, { id: 'c' }]],
    [false, [{ id: 'a', duration: 840, maxDuration: 2100 }, { id: 'b', duration: 240 }, { id: 'c' }]],
  ])('keep the hours served after an abort (resume: %s)', (resume, lots) => {
    const aborted = act(running, { type: 'abort', run, at: at(5), servedMinutes: 300, resume, initials }, 5);
    expect(toProblem(aborted, at(5)).lots).toMatchObject(lots);
    expect(causes(aborted)).toEqual(['the run in X was aborted']);
  });

  it('move the end with a corrected load time, and with an extension', () => {
    expect(act(running, { type: 'correct-run', run, event: 'load', at: at(1), initials }, 2).runs[0].dueOutAt).toBe(
      at(15),
    );
    const extended = act(running, { type: 'extend', run, until: at(26), initials }, 2);
    expect(toProblem(extended, START).pinned[0].end).toBe(26 * 60);
    expect(causes(extended)).toEqual(['the run in X is 12 h behind plan']);
  });
});

describe('a plan is out of date', () => {
  it.each([
    [{ type: 'add-lot', id: 'd', data: { minutes: 60 } }, ['lot d newly waiting']],
    [{ type: 'edit-lots', ids: ['b'], change: { held: true } }, ['lot b put on hold']],
    [{ type: 'edit-lots', ids: ['a', 'b', 'c'], change: { boards: 2 } }, ['3 lots changed']],
    [{ type: 'remove-lots', ids: ['c'] }, ['lot c no longer waiting']],
    [{ type: 'oven-down', oven: 'Y', downtime: { from: at(1), to: at(2) } }, ['downtime of Y changed']],
    [{ type: 'edit-plant', change: { ovens: [newOven('X', 4), newOven('Y', 5)] } }, ['oven Y changed']],
    [{ type: 'edit-plant', change: { holidays: [{ date: '2026-03-03' }] } }, ['shifts changed']],
    [{ type: 'edit-plant', change: { name: 'Fab 2', currency: 'EUR' } }, []],
    [{ type: 'edit-lots', ids: ['a'], change: { note: 'fragile' } }, []],
    [{ type: 'rename', what: 'oven', from: 'X', to: 'Z' }, []],
  ])('after %j for %j', (action, expected) => {
    expect(causes(act(base, action))).toEqual(expected);
  });
});

describe('editing', () => {
  it('carries a new name everywhere', () => {
    const renamed = act(running, { type: 'rename', what: 'oven', from: 'X', to: 'Z' });
    expect([renamed.runs[0].oven, rowsOf(renamed.plan)[1]]).toEqual(['Z', ['Z', 24, 'c']]);
    expect(renamed.lots[0]).toBe(running.lots[0]);
    expect(() => act(running, { type: 'rename', what: 'oven', from: 'X', to: 'Y' })).toThrow(
      'Another oven is called Y',
    );
  });

  it('remembers what the operator set or cleared', () => {
    const edited = act(base, { type: 'edit-lots', ids: ['a'], change: { maxMinutes: undefined, boards: 2 } });
    expect(edited.lots[0]).toStrictEqual({
      ...lot('a', 14, { recipe: 'hot' }),
      boards: 2,
      edited: ['maxMinutes', 'boards'],
    });
  });

  it('splits a lot without changing its totals', () => {
    const devices = [{ id: 'D', socketsPerBoard: 10, deferCost: 90 }];
    const whole = shop([lot('a', 8, { device: 'D', quantity: 85 })], { devices });
    const { lots } = act(whole, { type: 'split-lot', id: 'a', boards: [4, 4, 1] });
    expect(lots.map(({ id, stage, boards, quantity, deferCost }) => [id, stage, boards, quantity, deferCost])).toEqual([
      ['a', 'split', undefined, 85, undefined],
      ['a/1', 'waiting', 4, 38, 40],
      ['a/2', 'waiting', 4, 38, 40],
      ['a/3', 'waiting', 1, 9, 10],
    ]);
    expect(() => act(whole, { type: 'split-lot', id: 'a', boards: [4, 4] })).toThrow('has 9 boards, not 8');
  });

  it('ends the present downtime when an oven is back', () => {
    const down = act(base, { type: 'oven-down', oven: 'Y', downtime: { from: at(0), to: at(24) } });
    expect(act(down, { type: 'oven-up', oven: 'Y' }, 3).plant.ovens[1].downtime).toEqual([{ from: at(0), to: at(3) }]);
  });
});
