import { describe, expect, it } from 'vitest';
import { loadingFor } from '../../../core/shop/actions/load-actions.js';
import { Format } from '../../../core/shop/common/format.js';
import { historyOf } from '../../../core/shop/floor/history.js';
import { loadWarnings } from '../../../core/shop/planning/load-warnings.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import { describeEntry } from '../../../core/shop/record/words.js';
import {
  act,
  at,
  causesAt,
  DAY_SHIFT,
  imported,
  load,
  lot,
  lotOf,
  planAgain,
  planned,
  problemAt,
  row,
  runsOf,
  sheetAt,
  shop,
  shopAt,
} from './shop-fixtures.js';

/** 75 minutes of every batch are no burn-in. */
const ovens = ['X', 'Y'].map((id) => ({ ...newOven(id, 4), handlingMinutes: 30, rampMinutes: 45 }));
const floor = shop([lot('a', 12, { maxMinutes: 40 * 60 }), lot('b', 4), lot('c', 2, { recipe: 'hot' })], { ovens });
const running = act(floor, { type: 'load', oven: 'X', ids: ['a', 'b'] });
const run = 'B1';
const stages = (workspace) => shopAt(workspace).lots.map(({ stage }) => stage);
const waiting = (workspace, hour) =>
  problemAt(workspace, hour).lots.filter(({ id }) => lotOf(workspace, id).stage === 'waiting');
const entryOf = (workspace, kind) => workspace.record.findLast((entry) => entry.kind === kind).number;

describe('a run', () => {
  it('takes a lot from waiting to done, and leaves a plan that is followed up to date', () => {
    const lots = [lot('a', 14, { maxMinutes: 40 * 60, recipe: 'hot' }), lot('c', 2)];
    const loaded = load(planned(shop(lots, { shifts: DAY_SHIFT }), ['X', 0, 'a'], ['X', 24, 'c']), 'a');
    expect(loaded.plant.ovens[0].recipe).toBe('hot');
    expect(sheetAt(loaded, 1).batches[0]).toMatchObject({
      name: 'B1',
      state: 'running',
      endAt: at(14),
      crewAt: at(24),
      latestUnloadAt: at(40),
    });
    const done = act(loaded, { type: 'unload', run, initials: 'CD' }, 24);
    expect(runsOf(done)[0]).toMatchObject({ loadedBy: 'AB', endedBy: 'CD', endedAt: at(24) });
    expect(lotOf(done, 'a')).toMatchObject({ stage: 'done', servedMinutes: 14 * 60, finishedAt: at(24) });
    expect(sheetAt(done, 24).batches[0].lots[0].testByAt).toBe(at(24 + 96));
    expect([causesAt(loaded, 1), causesAt(done, 24)]).toEqual([[], []]);
  });

  it('is not done before its lots have had their time at temperature, unless someone signs', () => {
    const early = 12 + 1 / 60;
    expect(() => act(running, { type: 'unload', run }, early)).toThrow('a would be 1 h 14 min short');
    expect(() => act(running, { type: 'unload', run, short: 'sign' }, early)).toThrow('with a reason');
    const resumed = act(running, { type: 'unload', run, short: 'resume' }, early);
    expect(waiting(resumed, early)).toMatchObject([{ id: 'a', duration: 74, maxDuration: 2400 - 646 }, { id: 'c' }]);
    const signed = act(running, { type: 'unload', run, short: 'sign', reason: 'Waiver 7' }, early);
    expect(lotOf(signed, 'a')).toMatchObject({ stage: 'done', signedShort: true, servedMinutes: 646 });
    expect(stages(act(resumed, { type: 'sign-for-shortfall', ids: ['a'], reason: 'Waiver 7' }, 13))).toEqual(
      stages(signed),
    );
    expect(stages(act(running, { type: 'unload', run }, 13.25))).toEqual(['done', 'done', 'waiting']);
  });

  it('holds its lots to an extension', () => {
    const extended = act(running, { type: 'extend', run, until: at(16.25) }, 2);
    expect(problemAt(extended).pinned[0].end).toBe(16.25 * 60);
    expect(() => act(extended, { type: 'unload', run }, 14)).toThrow('a would be 2 h 15 min short');
    expect(lotOf(act(extended, { type: 'unload', run }, 30), 'a')).toMatchObject({ stage: 'done', servedMinutes: 900 });
  });

  it.each([
    [true, [{ id: 'a', duration: 420, maxDuration: 2100 }, { id: 'c' }]],
    [false, [{ id: 'a', duration: 720, maxDuration: 2100 }, { id: 'b', duration: 240 }, { id: 'c' }]],
  ])('keeps the hours served when it is aborted (resume: %s)', (resume, lots) => {
    expect(waiting(act(running, { type: 'abort', run, servedMinutes: 300, resume }, 6), 6)).toMatchObject(lots);
  });

  it('lets one lot out with its hours, and another in', () => {
    const out = act(running, { type: 'take-out', run, ids: ['a'], servedMinutes: 120, resume: true }, 3);
    expect(waiting(out, 3)[0]).toMatchObject({ id: 'a', duration: 600 });
    expect(problemAt(out, 3).pinned).toMatchObject([{ lots: ['b'] }]);
    const joined = act(out, { type: 'add-to-run', run, ids: ['c'] }, 12);
    expect(runsOf(joined)[0].dueOutAt).toBe(at(15.25));
    expect(shopAt(act(joined, { type: 'unload', run }, 16)).lots.map((it) => it.servedMinutes)).toEqual([
      120, 840, 120,
    ]);
  });

  it.each([
    [{ type: 'unload', run, at: at(30) }, 'still to come'],
    [{ type: 'unload', run, at: at(-1), short: 'resume' }, 'before its load'],
    [{ type: 'abort', run, at: at(5), servedMinutes: 301, resume: true }, 'cannot have served'],
    [{ type: 'extend', run, until: at(13) }, 'cannot end before Mon 2 Mar 19:15'],
    [{ type: 'take-out', run, ids: ['a', 'b'], servedMinutes: 1, resume: true }, 'Unload or abort it instead'],
    [{ type: 'load', oven: 'X', ids: ['c'], at: at(0) }, 'X would hold two runs'],
    [{ type: 'unload', run: 'B9' }, 'There is no run B9'],
  ])('refuses what cannot be true: %j', (action, words) => {
    expect(() => act(running, action, 5)).toThrow(words);
  });
});

describe('a load that breaks rules', () => {
  it('is warned of, and recorded all the same', () => {
    const held = act(running, { type: 'hold', ids: ['c'], reason: 'Lead finish' });
    const big = act(held, { type: 'add-lot', id: 'd', data: { minutes: 60, maxMinutes: 90, boards: 4 } });
    const action = { type: 'load', oven: 'X', ids: ['c', 'd'] };
    const lots = action.ids.map((id) => lotOf(big, id));
    expect(loadWarnings(shopAt(big), loadingFor(big, action, at(2)), lots, at(2))).toEqual([
      'c is on hold: Lead finish.',
      'd tolerates 1 h 30 min, and would get 2 h.',
      'A batch has one recipe: hot and no recipe cannot mix.',
      'Too full: it would need 5 slots, and the oven has 4.',
      'X still holds B1 by the record. Its unload remains to be recorded.',
    ]);
    const loaded = act(big, action, 2);
    expect(problemAt(loaded, 2)).toMatchObject({
      pinned: [{ oven: 'X', lots: ['c', 'd'] }],
      lots: [{ id: 'c' }, { id: 'd' }],
    });
    expect(lotOf(loaded, 'a')).toMatchObject({ stage: 'running' });
    expect(lotOf(loaded, 'a').servedMinutes).toBeUndefined();
  });
});

describe('catching up', () => {
  const orders = (items) =>
    items.length > 1
      ? items.flatMap((first) => orders(items.filter((it) => it !== first)).map((rest) => [first, ...rest]))
      : [items];

  it('gives the same floor in any order', () => {
    const runIn = (workspace, hour) => runsOf(workspace).find(({ loadedAt }) => loadedAt === at(hour)).id;
    const facts = [
      () => ({ type: 'abort', run, at: at(6), servedMinutes: 300, resume: true }),
      () => ({ type: 'load', oven: 'X', ids: ['c'], at: at(7) }),
      (workspace) => ({ type: 'unload', run: runIn(workspace, 7), at: at(11) }),
      () => ({ type: 'load', oven: 'X', ids: ['a'], minutes: 420, at: at(12) }),
      (workspace) => ({ type: 'unload', run: runIn(workspace, 12), at: at(21), short: 'resume' }),
    ];
    const possible = orders(facts).filter((all) =>
      [1, 3].every((it) => all.indexOf(facts[it]) < all.indexOf(facts[it + 1])),
    );
    expect(possible).toHaveLength(30);
    for (const order of possible) {
      const workspace = order.reduce((sofar, fact) => act(sofar, fact(sofar), 72), running);
      expect(
        shopAt(workspace).lots.map(({ stage, servedMinutes, finishedAt }) => [stage, servedMinutes, finishedAt]),
      ).toEqual([
        ['done', 720, at(21)],
        ['done', 300, at(6)],
        ['done', 120, at(11)],
      ]);
      expect(workspace.plant.ovens[0].recipe).toBeUndefined();
    }
  });

  it('plans nothing into an oven, and no lot, before the record has them free, when the clock is set back', async () => {
    const later = act(floor, { type: 'load', oven: 'X', ids: ['a'] }, 10);
    const onlyX = act(later, { type: 'edit-plant', change: { ovens: [ovens[0]] } }, 10);
    const loads = (workspace) =>
      sheetAt(workspace)
        .batches.filter(({ state }) => state === 'planned')
        .map(({ loadAt }) => loadAt);
    expect(Math.min(...loads(await planAgain(onlyX)))).toBe(at(23.25));
    const aborted = act(later, { type: 'abort', run, servedMinutes: 60, resume: true }, 12);
    expect(problemAt(aborted)).toMatchObject({
      ovens: [{ readyAt: 720 }, {}],
      lots: [{ id: 'a', release: 720 }, {}, {}],
    });
  });
});

describe('a lot’s past', () => {
  const done = act(running, { type: 'unload', run }, 14);

  it('outlasts a list that leaves it out', () => {
    const list = [row('a', 48, 'waiting', { data: { maxMinutes: 50 * 60 } })];
    let workspace = act(imported(shop([]), list), { type: 'load', oven: 'X', ids: ['a'] });
    workspace = act(workspace, { type: 'abort', run, servedMinutes: 40 * 60, resume: true }, 40);
    workspace = act(workspace, { type: 'hold', ids: ['a'] }, 40);
    for (const absent of [imported(workspace, [], 41), act(workspace, { type: 'remove-lots', ids: ['a'] }, 41)]) {
      const back = imported(absent, list, 42);
      expect(problemAt(back, 42).lots).toEqual([]);
      expect(problemAt(act(back, { type: 'let-go', ids: ['a'] }, 42), 42).lots).toMatchObject([
        { duration: 480, maxDuration: 600 },
      ]);
    }
  });

  it('keeps it from being burned twice by mistake', () => {
    const removed = act(done, { type: 'remove-lots', ids: ['a'] }, 15);
    expect(waiting(imported(removed, [row('a', 12)], 16), 16)).toEqual([]);
    expect(() => act(removed, { type: 'add-lot', id: 'a', data: { minutes: 720 } }, 16)).toThrow('Choose "Burn again"');
  });

  it('lets it be burned again with a reason, which outdates the plan and outlasts any list', async () => {
    const again = act(await planAgain(done, 14), { type: 'burn-again', ids: ['a'], reason: 'Bias was off' }, 14);
    expect(causesAt(again, 14)).toEqual(['lot a back from an oven with hours to go']);
    for (const list of [[], [row('a', 12, 'finished')], [row('a', 12)]]) {
      expect(waiting(imported(again, list, 15), 15)).toMatchObject([{ id: 'a', duration: 720, maxDuration: 2400 }]);
    }
    const second = act(again, { type: 'load', oven: 'Y', ids: ['a'] }, 15);
    const twice = act(second, { type: 'unload', run: lotOf(second, 'a').run }, 30);
    expect(lotOf(twice, 'a')).toMatchObject({ stage: 'done', servedMinutes: 1440 });
  });

  it('is reopened by its own new hours, and not by its device’s', () => {
    expect(waiting(imported(done, [row('a', 20)], 15), 15)).toMatchObject([{ id: 'a', duration: 480 }]);
    let workspace = shop([lot('d', undefined, { device: 'D' })], { devices: [{ id: 'D', hours: 2 }] });
    workspace = act(act(workspace, { type: 'load', oven: 'X', ids: ['d'] }), { type: 'unload', run }, 2);
    expect(stages(act(workspace, { type: 'edit-plant', change: { devices: [{ id: 'D', hours: 9 }] } }))).toEqual([
      'done',
    ]);
  });

  it('is corrected by new entries that name who made them', () => {
    const corrected = act(done, { type: 'correct', entry: entryOf(done, 'loaded'), at: at(2), initials: 'CD' }, 15);
    expect(corrected.record.slice(0, 2)).toEqual(done.record);
    expect(waiting(corrected, 15)[0]).toMatchObject({ id: 'a', duration: 75 });
    const format = new Format(floor.plant);
    const lines = historyOf(corrected, 'a').lines.map((line) => [
      describeEntry(line.entry, format),
      line.voidedBy?.by,
      line.servedMinutes,
    ]);
    expect(lines).toEqual([
      ['Loaded into X as B1: 12 h, 2 lots', 'CD', undefined],
      ['Loaded into X as B1: 12 h, 2 lots', undefined, undefined],
      ['B1 unloaded', undefined, 645],
    ]);
    const struck = act(done, { type: 'strike-out', entry: entryOf(done, 'loaded'), reason: 'Wrong oven' }, 15);
    expect([runsOf(struck), stages(struck)]).toEqual([[], stages(floor)]);
  });
});
