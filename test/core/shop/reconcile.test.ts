import { describe, expect, it } from 'vitest';
import { newOven } from '../../../core/shop/plant/plant.js';
import { differencesIn } from '../../../core/shop/reconcile/reconcile.js';
import {
  act,
  at,
  causesAt,
  imported,
  load,
  lot,
  lotOf,
  planAgain,
  planned,
  prepared,
  problemAt,
  row,
  runsOf,
  sheetAt,
  shop,
} from './shop-fixtures.js';

const ovens = ['X', 'Y'].map((id) => ({ ...newOven(id, 4), rampMinutes: 60 }));
const base = planned(shop([lot('a', 8), lot('b', 8), lot('c', 4)], { ovens }), ['X', 0, 'a', 'b'], ['X', 9, 'c']);
const inOven = (id, oven, hour, hours = 8) => row(id, hours, 'running', { oven, loadedAt: at(hour) });
const finished = (id, more) => row(id, 8, 'finished', more);
const c = row('c', 4);
const kinds = (workspace, rows, hour) => prepared(workspace, rows, hour).differences.map(({ kind }) => kind);
const runs = (workspace) =>
  runsOf(workspace).map(({ id, oven, loadedAt, endedAt, lots }) => [
    id,
    oven,
    loadedAt,
    endedAt,
    lots.map((it) => it.id),
  ]);

describe('a list with running lots', () => {
  const list = [inOven('a', 'X', 0.25), inOven('b', 'X', 0.5), c];

  it('makes runs of them, under the id of the planned batch, and the same list again changes nothing', () => {
    const workspace = imported(base, list, 1);
    expect(runs(workspace)).toEqual([['B1', 'X', at(0.5), undefined, ['a', 'b']]]);
    expect([causesAt(workspace, 1), sheetAt(workspace, 1).batches[1].loadAt]).toEqual([[], at(9.5)]);
    expect(imported(workspace, list, 2).record).toBe(workspace.record);
  });

  it('gives the same floor whether it comes before the operator’s record or after', () => {
    const record = (workspace) => act(workspace, { type: 'load', oven: 'X', ids: ['a', 'b'], at: at(0.4) }, 1);
    const expected = [['B1', 'X', at(0.4), undefined, ['a', 'b']]];
    expect(runs(record(imported(base, list, 1)))).toEqual(expected);
    expect(runs(imported(record(base), list, 1))).toEqual(expected);
  });

  it.each([
    ['in another oven', inOven('a', 'Y', 3)],
    ['as going in after that run was due out', inOven('a', 'X', 30)],
  ])('adds no lot to an old run on the word of one that it has %s', (_, movedOn) => {
    const after = imported(imported(base, list, 1), [movedOn, inOven('c', 'X', 30, 4)], 31);
    expect(runs(after).map((run) => [run[2], run[4]])).toEqual([
      [at(0.5), ['a', 'b']],
      [at(30), ['c']],
    ]);
  });

  it('is imported though the record cannot take one of its rows, whose lot is held', () => {
    const out = { type: 'take-out', run: 'B1', ids: ['a'], servedMinutes: 30, resume: true };
    const before = act(imported(base, list, 1), out, 2);
    const next = [inOven('a', 'X', 4), list[1], inOven('c', 'Y', 4, 4)];
    expect(kinds(before, next, 5)).toEqual(['by-hand', 'plain']);
    const after = imported(before, next, 5);
    expect(lotOf(after, 'a')).toMatchObject({ held: true, servedMinutes: 30 });
    expect(lotOf(after, 'c').stage).toBe('running');
  });

  it('starts a new run when it has dropped the lots of the last, whose end it leaves to a person', () => {
    const first = imported(base, list, 1);
    const next = [inOven('c', 'X', 10, 4)];
    expect(kinds(first, next, 11)).toEqual(['doubtful', 'plain']);
    expect(runs(imported(first, next, 11))).toEqual([
      ['B1', 'X', at(0.5), undefined, ['a', 'b']],
      ['B2', 'X', at(10), undefined, ['c']],
    ]);
    expect(lotOf(imported(first, next, 11, { verdicts: { 'end B1': true } }), 'a')).toMatchObject({
      stage: 'done',
      finishedAt: at(9.5),
    });
    expect(runs(imported(first, [...list.slice(0, 2), inOven('c', 'X', 3, 4)], 4))).toMatchObject([
      ['B1', 'X', at(0.5), undefined, ['a', 'b', 'c']],
    ]);
  });

  it('holds them and keeps their oven taken, when it gives no oven or time, until the load is recorded', async () => {
    const workspace = imported(base, [row('a', 8, 'running'), row('b', 8, 'running'), c], 1);
    expect(causesAt(workspace, 1)).toEqual(['lots a and b under way by the list, with no load recorded']);
    expect(problemAt(workspace, 1)).toMatchObject({ lots: [{ id: 'c' }], ovens: [{ readyAt: 540 }, {}] });
    const loaded = load(workspace, 'a', 1, { at: at(0) });
    expect([causesAt(loaded, 1), lotOf(loaded, 'a').held]).toEqual([[], undefined]);
    const { batches } = sheetAt(await planAgain(workspace, 1), 1);
    expect(batches.map(({ oven }) => oven)).toEqual(['Y']);
  });

  it('can be accepted later, once the plant has their oven', () => {
    const workspace = imported(shop([], { ovens: [] }), list, 1);
    expect(differencesIn(workspace, at(1))).toMatchObject([
      { kind: 'by-hand', outcome: expect.stringContaining('no oven X') },
    ]);
    const equipped = act(workspace, { type: 'edit-plant', change: { ovens } }, 1);
    expect(runs(act(equipped, { type: 'settle', verdicts: {} }, 1))).toEqual([
      ['B1', 'X', at(0.5), undefined, ['a', 'b']],
    ]);
  });

  it('shows both accounts, and accepts nothing doubtful unasked', () => {
    const loaded = load(base, 'a');
    expect(prepared(loaded, [inOven('a', 'X', 3), inOven('b', 'X', 3)], 4).differences).toMatchObject([
      {
        kind: 'doubtful',
        listSays: 'In X since Mon 2 Mar 09:00',
        recordSays: 'B1 in X from Mon 2 Mar 06:00, due out Mon 2 Mar 15:00',
      },
    ]);
    expect(kinds(loaded, [inOven('a', 'Y', 0)], 4)).toEqual(['by-hand']);
    expect(kinds(loaded, [inOven('c', 'X', 3, 4)], 4)).toEqual(['doubtful']);
    expect(kinds(base, [inOven('a', 'X', 5)], 4)).toEqual(['doubtful']);
    const done = act(loaded, { type: 'unload', run: 'B1' }, 9);
    expect(kinds(done, [inOven('a', 'X', 0)], 12)).toEqual([]);
    expect(kinds(done, [inOven('a', 'Y', 11)], 12)).toEqual(['doubtful']);
    const verdicts = { 'other B1': true };
    expect(runsOf(imported(loaded, [inOven('a', 'X', 3)], 4, { verdicts }))[0].dueOutAt).toBe(at(12));
  });
});

describe('a list with finished lots', () => {
  const loaded = load(base, 'a');

  it('ends one run and starts the next, so that a shift needs no Mark loaded', () => {
    const workspace = imported(
      loaded,
      [finished('a', { unloadedAt: at(9.25) }), finished('b'), inOven('c', 'X', 9.5, 4)],
      10,
    );
    expect(runs(workspace)).toEqual([
      ['B1', 'X', at(0), at(9.25), ['a', 'b']],
      ['B2', 'X', at(9.5), undefined, ['c']],
    ]);
    expect(causesAt(workspace, 10)).toEqual([]);
  });

  it('records a whole run that came and went between two lists', () => {
    const times = { oven: 'X', loadedAt: at(0), unloadedAt: at(9) };
    const workspace = imported(base, [finished('a', times), finished('b', times), c], 10);
    expect(runs(workspace)).toEqual([['B1', 'X', at(0), at(9), ['a', 'b']]]);
    expect(lotOf(workspace, 'a')).toMatchObject({ stage: 'done', servedMinutes: 480 });
  });

  it('never makes a short lot done without a signature, and never has it planned while they disagree', () => {
    const list = [finished('a'), finished('b'), c];
    expect(lotOf(imported(loaded, list, 5), 'a').stage).toBe('running');
    expect(lotOf(imported(loaded, list, 5, { verdicts: { 'end B1': true } }), 'a')).toMatchObject({
      stage: 'done',
      signedShort: true,
    });
    const abort = (workspace) => act(workspace, { type: 'abort', run: 'B1', servedMinutes: 60, resume: true }, 5);
    const listedFirst = abort(act(imported(base, list, 5), { type: 'load', oven: 'X', ids: ['a', 'b'], at: at(0) }, 5));
    for (const workspace of [imported(abort(loaded), list, 5), listedFirst]) {
      expect(lotOf(workspace, 'a')).toMatchObject({ stage: 'waiting', held: true, creditedMinutes: 60 });
      const freed = imported(act(workspace, { type: 'let-go', ids: ['a'] }, 5), list, 6);
      expect(problemAt(freed, 6).lots).toMatchObject([{ id: 'a', duration: 420 }, { id: 'c' }]);
    }
  });

  it('is remembered, so that an older list does not have them burned', () => {
    const workspace = imported(imported(shop([]), [finished('z')], 1), [row('z', 8)], 2);
    expect([lotOf(workspace, 'z').stage, problemAt(workspace, 2).lots]).toEqual(['done', []]);
  });
});

describe('a hold', () => {
  const isHeld = (workspace) => lotOf(workspace, 'c').held ?? false;

  it('from a list ends when a list says so, and the operator’s only when someone lets go', () => {
    const listed = imported(base, [row('c', 4, 'held')]);
    expect([isHeld(imported(listed, [])), isHeld(imported(listed, [c]))]).toEqual([true, false]);
    const own = imported(act(listed, { type: 'hold', ids: ['c'] }), [c]);
    expect([isHeld(own), isHeld(act(own, { type: 'let-go', ids: ['c'] }))]).toEqual([true, false]);
  });
});
