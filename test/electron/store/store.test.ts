import fc from 'fast-check';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { applyPatch } from '../../../core/shop/workspace/patch.js';
import { emptyWorkspace } from '../../../core/shop/workspace/workspace.js';
import type { Revision } from '../../../core/shop/release/release.js';
import { openDatabase } from '../../../electron/store/database.js';
import { MIGRATIONS } from '../../../electron/store/migrations/index.js';
import { Store } from '../../../electron/store/store.js';
import { UNDO_LIMITS } from '../../../electron/store/undo-table.js';
import { NOW, openedFolder, temporaryFolder } from '../support/folders.js';
import { load, lot, lotIds, save } from '../support/workspaces.js';
import { workspaceChange } from './arbitraries.js';

function open(file = join(temporaryFolder(), 'test.sqlite')) {
  const db = openDatabase(file, { migrations: MIGRATIONS, beforeMigrating: () => undefined });
  onTestFinished(() => void db.close());
  return { db, store: new Store(db) };
}

const held = (number: number, lots = ['L1']) =>
  ({ kind: 'held', lots, number, at: NOW, enteredAt: NOW, by: 'AB' }) as const;

const releaseOf = (revision: number) => ({
  revision,
  at: NOW,
  batches: [{ oven: 'A', loadAt: NOW, lots: ['L1'] }],
  serial: 1,
  lastEntry: 0,
  ids: ['B1'],
  stays: [],
  deferrals: [['L2', revision] as const],
});

function release(store: Store, number: number) {
  const current = load(store);
  const summary = { number, at: NOW, initials: 'AB', note: '', cost: 1.5, finishAt: NOW };
  const revision = {
    ...summary,
    batches: 1,
    plannedLots: 1,
    deferredLots: 1,
    shop: { ...current, lastBatch: 0 },
  } as Revision;
  store.release(current, { release: releaseOf(number) }, revision);
  return revision;
}

/** Takes a step that recorded nothing. */
function travel(store: Store, direction: 'undo' | 'redo') {
  const step = store.nextStep(direction)?.step;
  const patch = step?.[direction === 'undo' ? 'backward' : 'forward'];
  if (patch) store.travel(load(store), direction, patch);
  return step && { label: step.label, patch };
}

function undoAll(store: Store) {
  let steps = 0;
  while (travel(store, 'undo')) steps++;
  return steps;
}

describe('the store', () => {
  it('runs in WAL mode, and waits for the disk at each commit', () => {
    const { db } = open(join(temporaryFolder(), 'test.sqlite'));
    expect(db.pragma('journal_mode', { simple: true })).toBe('wal');
    expect(db.pragma('synchronous', { simple: true })).toBe(2);
  });

  it('keeps the time zone of its first launch', () => {
    const { store } = open();
    store.load('Asia/Taipei');
    expect(store.load('UTC')).toStrictEqual(emptyWorkspace('Asia/Taipei'));
  });

  it('reads back exactly what was written, undone and redone', () => {
    const roundTrip = fc.property(fc.array(workspaceChange, { minLength: 1, maxLength: 4 }), (changes) => {
      const { store } = open();
      const states = [load(store)];
      for (const change of changes) {
        const before = states.at(-1)!;
        const { plan, ...rest } = { ...before, ...change };
        const after = { ...rest, ...(plan && { plan }) };
        save(store, { ...after, plan });
        expect(load(store)).toStrictEqual(after);
        states.push(after);
      }
      let current = states.at(-1)!;
      const journeys = { undo: states.slice(0, -1).reverse(), redo: states.slice(1) };
      for (const direction of ['undo', 'redo'] as const) {
        for (const expected of journeys[direction]) {
          current = applyPatch(current, travel(store, direction)!.patch);
          expect(current).toStrictEqual(expected);
          expect(load(store)).toStrictEqual(expected);
        }
        expect(travel(store, direction)).toBeUndefined();
      }
    });
    fc.assert(roundTrip, { seed: 1, numRuns: 60 });
  });

  it('writes none of a patch when part of it fails', () => {
    const { store } = open();
    const before = load(store);
    const change = { plant: { ...before.plant, name: 'New' }, orders: [lot('L1')], record: [held(1), held(1)] };
    expect(() => save(store, change)).toThrow(/UNIQUE/);
    expect(load(store)).toStrictEqual(before);
    expect(store.undoState()).toStrictEqual({});
  });

  it('says that the disk is full, loses nothing, and works once there is room', () => {
    const { db, store } = open(join(temporaryFolder(), 'test.sqlite'));
    save(store, { orders: [lot('L1')] }, 'First');
    db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true })}`);
    const lots = Array.from({ length: 2000 }, (_, at) => lot(`M${at}`));
    expect(() => save(store, { orders: lots })).toThrow(
      /^The disk that holds .*test\.sqlite is full\. Free some space/,
    );
    expect([lotIds(store), store.undoState()]).toEqual([['L1'], { undo: 'First' }]);
    db.pragma('max_page_count = 100000');
    save(store, { orders: lots });
    expect(lotIds(store)).toHaveLength(2000);
  });

  it('keeps preferences of any shape', () => {
    const { store } = open();
    for (const value of [{ a: [1] }, '12', 12, false, undefined]) {
      store.setPreference('key', value);
      expect(store.preference('key')).toStrictEqual(value);
    }
  });
});

describe('the record', () => {
  it('cannot be changed or shortened, even from outside', () => {
    const { db, store } = open();
    save(store, { orders: [lot('L1')], record: [held(1)] });
    for (const sql of ['DELETE FROM entries', 'UPDATE entries SET at = 0'])
      expect(() => db.exec(sql)).toThrow('append-only');
  });

  it('finds the entries of any id, and keeps ids apart that UTF-8 cannot', () => {
    const { store } = open();
    const ids = ['\ud83d', '\ud83e', 'a\0b', '"q"\\', '批次', '007'];
    save(store, { orders: ids.map((id) => lot(id)), record: ids.map((id, at) => held(at + 1, [id])) });
    store.setArchived(ids, true);
    expect(load(store)).toMatchObject({ orders: [], record: [] });
    ids.forEach((id, at) =>
      expect(store.archived({ lots: [id] })).toEqual({ orders: [lot(id)], record: [held(at + 1, [id])] }),
    );
  });
});

describe('the undo history', () => {
  it('survives a restart', () => {
    const data = openedFolder();
    save(data.store, { orders: [lot('L1')] }, 'One');
    save(data.store, { orders: [lot('L2')] }, 'Two');
    travel(data.store, 'undo');
    data.close();
    data.open(NOW);
    expect(data.store.undoState()).toEqual({ undo: 'One', redo: 'Two' });
    expect(travel(data.store, 'redo')?.label).toBe('Two');
    expect(lotIds(data.store)).toEqual(['L2']);
  });

  it('drops what could be redone at a new step', () => {
    const { store } = open();
    save(store, { orders: [lot('L1')] }, 'One');
    undoAll(store);
    save(store, { orders: [lot('L2')] }, 'Two');
    expect(store.undoState()).toEqual({ undo: 'Two' });
    expect(undoAll(store)).toBe(1);
  });

  it('keeps the newest steps only', () => {
    const { store } = open();
    for (let step = 1; step <= UNDO_LIMITS.steps + 5; step++) save(store, { orders: [lot(`L${step}`)] });
    expect(undoAll(store)).toBe(UNDO_LIMITS.steps);
    expect(lotIds(store)).toEqual(['L5']);
  });

  it('drops old steps to stay within its size', () => {
    const { db, store } = open();
    for (const id of ['L1', 'L2', 'L3']) save(store, { orders: [lot(id)] });
    db.prepare('UPDATE undo_steps SET forward = zeroblob(?) WHERE position = 2').run(UNDO_LIMITS.bytes - 1000);
    save(store, { orders: [lot('L4', { note: randomBytes(1000).toString('hex') })] });
    expect(undoAll(store)).toBe(2);
  });

  it('goes on working across a release, and never takes one back', () => {
    const { store } = open();
    release(store, 1);
    save(store, { orders: [lot('L1')] }, 'Add');
    release(store, 2);
    expect(travel(store, 'undo')?.label).toBe('Add');
    expect(load(store)).toMatchObject({ orders: [], release: releaseOf(2) });
  });
});

describe('revisions', () => {
  it('keep their inputs as they were, and are listed newest first without them', () => {
    const { store } = open();
    save(store, { orders: [lot('L1')] });
    const first = release(store, 1);
    save(store, { orders: [] });
    release(store, 2);
    const { shop, ...summary } = first;
    expect(store.revision(1)).toStrictEqual(first);
    expect(store.revisions()).toStrictEqual([{ ...summary, number: 2 }, summary]);
    expect(store.revision(3)).toBeUndefined();
  });

  it('can skip numbers, but never go back', () => {
    const { store } = open();
    store.skipRevisionNumbersUpTo(7);
    store.skipRevisionNumbersUpTo(3);
    expect(store.lastRevisionNumber()).toBe(7);
    release(store, 8);
    expect(store.lastRevisionNumber()).toBe(8);
  });

  it('show damage to their inputs as damage', () => {
    const { db, store } = open();
    release(store, 1);
    db.exec('UPDATE revision_inputs SET workspace = substr(workspace, 1, 40)');
    expect(() => store.revision(1)).toThrow(expect.objectContaining({ fault: 'damaged' }));
  });
});
