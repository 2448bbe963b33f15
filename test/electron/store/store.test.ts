import fc from 'fast-check';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { applyPatch } from '../../../core/shop/workspace/patch.js';
import { DAY_MS } from '../../../core/shop/time/instant.js';
import { emptyWorkspace, RECENT_MS, type Revision } from '../../../core/shop/workspace/workspace.js';
import { openDatabase } from '../../../electron/store/database.js';
import { MIGRATIONS } from '../../../electron/store/migrations/index.js';
import { Store } from '../../../electron/store/store.js';
import { UNDO_LIMITS } from '../../../electron/store/undo-table.js';
import { NOW, openedFolder, temporaryFolder } from '../support/folders.js';
import { load, lot, lotIds, run, save, stepBetween } from '../support/workspaces.js';
import { workspaceChange } from './arbitraries.js';

function open(file = ':memory:') {
  const db = openDatabase(file, { migrations: MIGRATIONS, beforeMigrating: () => undefined });
  onTestFinished(() => void db.close());
  return { db, store: new Store(db) };
}

const releaseOf = (revision: number, oven = 'A') => ({
  revision,
  at: NOW,
  batches: [{ oven, loadAt: NOW, lots: ['L1'] }],
  deferred: ['L2'],
  deferrals: [['L2', revision] as const],
});

function release(store: Store, number: number) {
  const current = load(store);
  const summary = { number, at: NOW, initials: 'AB', note: '', cost: 1.5, finishAt: NOW };
  const revision = { ...summary, batches: 1, plannedLots: 1, deferredLots: 1, workspace: current } as Revision;
  store.release(current, { release: releaseOf(number) }, revision);
  return revision;
}

function undoAll(store: Store) {
  let steps = 0;
  while (store.travel(load(store), 'undo')) steps++;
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
    store.load(NOW, 'Asia/Taipei');
    expect(store.load(NOW, 'UTC')).toStrictEqual(emptyWorkspace('Asia/Taipei'));
  });

  it('reads back exactly what was written, undone and redone', () => {
    const roundTrip = fc.property(fc.array(workspaceChange, { minLength: 1, maxLength: 4 }), (changes) => {
      const { store } = open();
      const states = [load(store)];
      for (const change of changes) {
        const before = states.at(-1)!;
        const { plan, ...rest } = { ...before, ...change };
        const after = { ...rest, ...(plan && { plan }) };
        store.commit(before, stepBetween(before, after));
        expect(load(store)).toStrictEqual(after);
        states.push(after);
      }
      let current = states.at(-1)!;
      const journeys = { undo: states.slice(0, -1).reverse(), redo: states.slice(1) };
      for (const direction of ['undo', 'redo'] as const) {
        for (const expected of journeys[direction]) {
          current = applyPatch(current, store.travel(current, direction)!.patch);
          expect(current).toStrictEqual(expected);
          expect(load(store)).toStrictEqual(expected);
        }
        expect(store.travel(current, direction)).toBeUndefined();
      }
    });
    fc.assert(roundTrip, { seed: 1, numRuns: 120 });
  });

  it('writes none of a patch when part of it fails', () => {
    const { store } = open();
    const before = load(store);
    const change = { plant: { ...before.plant, name: 'New' }, lots: [lot('L1')], runs: [run('1'), run('1')] };
    expect(() => save(store, change)).toThrow(/UNIQUE/);
    expect(load(store)).toStrictEqual(before);
    expect(store.undoState()).toStrictEqual({});
  });

  it('says that the disk is full, loses nothing, and works once there is room', () => {
    const { db, store } = open(join(temporaryFolder(), 'test.sqlite'));
    save(store, { lots: [lot('L1')] }, 'First');
    db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true })}`);
    const lots = Array.from({ length: 2000 }, (_, at) => lot(`M${at}`));
    expect(() => save(store, { lots })).toThrow(/^The disk that holds .*test\.sqlite is full\. Free some space/);
    expect([lotIds(store), store.undoState()]).toEqual([['L1'], { undo: 'First' }]);
    db.pragma('max_page_count = 100000');
    save(store, { lots });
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

describe('what finished long ago', () => {
  const later = NOW + RECENT_MS + 1;

  it('is not loaded, and is still known', () => {
    const { store } = open();
    const done = (id: string, finishedAt: number) => lot(id, { stage: 'done', finishedAt });
    save(store, {
      lots: [done('old', NOW), done('recent', NOW + 1), lot('waiting')],
      runs: [run('going'), run('old', NOW), run('recent', NOW + 1)],
    });
    expect(lotIds(store, later)).toEqual(['recent', 'waiting']);
    expect(load(store, later).runs).toStrictEqual([run('going'), run('recent', NOW + 1)]);
    expect(store.finishedLotIds(['old', 'recent', 'waiting', 'unknown'])).toEqual(new Set(['old', 'recent']));
  });

  it('includes a split lot once all its sub-lots have gone, however deep', () => {
    const { store } = open();
    save(store, {
      lots: [
        lot('P', { stage: 'split' }),
        lot('P.1', { stage: 'split', splitFrom: 'P' }),
        lot('P.1.1', { stage: 'done', splitFrom: 'P.1', finishedAt: NOW + DAY_MS }),
        lot('P.2', { stage: 'done', splitFrom: 'P', finishedAt: NOW }),
      ],
    });
    expect(lotIds(store, later)).toEqual(['P', 'P.1', 'P.1.1']);
    expect(lotIds(store, later + DAY_MS)).toEqual([]);
    expect(store.finishedLotIds(['P'])).toEqual(new Set(['P']));
  });

  it('survives undoing and redoing the step that finished it', () => {
    const { store } = open();
    save(store, { lots: [lot('L1')] });
    save(store, { lots: [lot('L1', { stage: 'done', finishedAt: NOW })] });
    store.travel(load(store, later), 'undo');
    expect(lotIds(store, later)).toEqual(['L1']);
    store.travel(load(store, later), 'redo');
    expect(store.finishedLotIds(['L1']).size).toBe(1);
  });
});

describe('the undo history', () => {
  it('survives a restart', () => {
    const data = openedFolder();
    save(data.store, { lots: [lot('L1')] }, 'One');
    save(data.store, { lots: [lot('L2')] }, 'Two');
    data.store.travel(load(data.store), 'undo');
    data.close();
    data.open(NOW);
    expect(data.store.undoState()).toEqual({ undo: 'One', redo: 'Two' });
    expect(data.store.travel(load(data.store), 'redo')?.label).toBe('Two');
    expect(lotIds(data.store)).toEqual(['L2']);
  });

  it('drops what could be redone at a new step', () => {
    const { store } = open();
    save(store, { lots: [lot('L1')] }, 'One');
    undoAll(store);
    save(store, { lots: [lot('L2')] }, 'Two');
    expect(store.undoState()).toEqual({ undo: 'Two' });
    expect(undoAll(store)).toBe(1);
  });

  it('keeps the newest steps only', () => {
    const { store } = open();
    for (let step = 1; step <= UNDO_LIMITS.steps + 5; step++) save(store, { lots: [lot(`L${step}`)] });
    expect(undoAll(store)).toBe(UNDO_LIMITS.steps);
    expect(lotIds(store)).toEqual(['L5']);
  });

  it('drops old steps to stay within its size', () => {
    const { db, store } = open();
    for (const id of ['L1', 'L2', 'L3']) save(store, { lots: [lot(id)] });
    db.prepare('UPDATE undo_steps SET forward = zeroblob(?) WHERE position = 2').run(UNDO_LIMITS.bytes - 1000);
    save(store, { lots: [lot('L4', { note: randomBytes(1000).toString('hex') })] });
    expect(undoAll(store)).toBe(2);
  });

  it('goes on working across a release, and never takes one back', () => {
    const { store } = open();
    release(store, 1);
    save(store, { lots: [lot('L1')], release: releaseOf(1, 'Renamed') }, 'Rename');
    store.travel(load(store), 'undo');
    expect(load(store).release).toStrictEqual(releaseOf(1));
    store.travel(load(store), 'redo');
    release(store, 2);
    expect(store.travel(load(store), 'undo')?.label).toBe('Rename');
    expect(load(store)).toMatchObject({ lots: [], release: releaseOf(2) });
  });
});

describe('revisions', () => {
  it('keep their inputs as they were, and are listed newest first without them', () => {
    const { store } = open();
    save(store, { lots: [lot('L1')] });
    const first = release(store, 1);
    save(store, { lots: [] });
    release(store, 2);
    const { workspace, ...summary } = first;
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
