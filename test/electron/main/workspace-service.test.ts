import { copyFileSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { RECENT_MS } from '../../../core/shop/planning/runs-of-plan.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import { HOUR_MS } from '../../../core/shop/time/instant.js';
import { applyPatch } from '../../../core/shop/workspace/patch.js';
import { earlierLots, lotHistory } from '../../../electron/main/lot-finder.js';
import { row } from '../../core/shop/shop-fixtures.js';
import { Desk } from '../support/desk.js';
import { NOW, openedFolder, temporaryFolder } from '../support/folders.js';
import { load } from '../support/workspaces.js';

const addLot = (id: string, data = {}) => ({ type: 'add-lot', id, data: { minutes: 60, boards: 2, ...data } }) as const;

function deskWith(...actions) {
  const desk = new Desk(openedFolder());
  desk.act({ type: 'edit-plant', change: { ovens: [newOven('X', 4)] } });
  for (const action of actions) desk.act(action);
  return desk;
}

describe('WorkspaceService', () => {
  it('keeps itself, the database and a listener that applies its patches in step', () => {
    const { data, service } = new Desk(openedFolder());
    let mirror = { workspace: service.current, version: 0 };
    service.onChange(({ patch, version }) => {
      expect(version).toBe(mirror.version + 1);
      mirror = { workspace: applyPatch(mirror.workspace, patch), version };
    });
    service.act({ type: 'load-example' });
    const label = service.act({ type: 'hold', ids: [service.current.orders[0]!.id], initials: 'AB' });
    expect([service.travel('undo', 'AB'), service.undoState.redo]).toEqual([label, label]);
    expect(mirror).toEqual({ workspace: service.current, version: 3 });
    expect(load(data.store)).toEqual(service.current);
  });

  it('makes no step and no version of a change that changes nothing', () => {
    const { service } = new Desk(openedFolder());
    service.change('Nothing', (workspace) => ({ ...workspace, orders: [...workspace.orders] }));
    expect([service.travel('undo', 'AB'), service.version, service.undoState]).toEqual([undefined, 0, {}]);
  });

  it('neither shows nor announces a change that could not be stored', () => {
    const { data, service } = new Desk(openedFolder());
    const listener = vi.fn();
    service.onChange(listener);
    data.close();
    expect(() => service.act(addLot('N1'))).toThrow(/being restored/);
    expect([service.current.orders, service.version, listener.mock.calls]).toEqual([[], 0, []]);
  });

  it('undoes and redoes what was recorded by voiding it, under the initials of whoever does so', () => {
    const desk = deskWith(addLot('L1'), { type: 'load', oven: 'X', ids: ['L1'] });
    const stages = ['undo', 'redo', 'undo'].map((direction) => {
      desk.service.travel(direction, 'CD');
      desk.restart();
      return desk.lot('L1').stage;
    });
    expect(stages).toEqual(['waiting', 'running', 'waiting']);
    expect(desk.service.current.record.map(({ kind, by }) => `${kind} ${by}`)).toEqual([
      'loaded AB',
      ...Array(3).fill('voided CD'),
    ]);
  });
});

describe('a revision', () => {
  it('is never claimed by the plan that undo brings back', () => {
    const desk = deskWith(addLot('L1', { recipe: '125C', minutes: 24 * 60 }));
    desk.plan();
    desk.act({ type: 'edit-lots', ids: ['L1'], change: { recipe: '150C', minutes: 48 * 60 } });
    desk.plan();
    desk.release();
    const shown = () => [desk.sheet.revision, desk.sheet.batches[0].name, desk.sheet.batches[0].recipe];
    desk.service.travel('undo', 'AB');
    desk.service.travel('undo', 'AB');
    expect(shown()).toEqual([undefined, 'B1', '125C']);
    desk.service.travel('redo', 'AB');
    desk.service.travel('redo', 'AB');
    expect(shown()).toEqual([1, 'B2', '150C']);
  });

  it('is only what the window showed', () => {
    const desk = deskWith(addLot('L1'));
    desk.plan();
    const shown = { initials: 'AB', note: '', version: desk.service.version, shownAt: NOW };
    expect(() => desk.service.release({ ...shown, shownAt: NOW - HOUR_MS })).toThrow('changed since it was shown');
    desk.act({ type: 'override', override: { kind: 'move-batch', batchOf: 'L1', oven: 'X', at: NOW + HOUR_MS } });
    expect(() => desk.service.release(shown)).toThrow('changed since it was shown');
  });

  it.each([
    ['deleted', ({ data }) => rmSync(data.databaseFile)],
    ['cut short', ({ data }) => (truncateSync(data.databaseFile, 5000), data.setAside(NOW))],
    ['restored', ({ data }, backup) => (copyFileSync(backup, data.incomingFile), data.takeIncoming())],
  ])('and a batch id are never given again after the database is %s', (_, mishap) => {
    const desk = deskWith(addLot('L1'));
    const backup = join(temporaryFolder(), 'backup.sqlite');
    desk.plan();
    desk.release();
    desk.restart(() => copyFileSync(desk.data.databaseFile, backup));
    desk.act(addLot('L2'));
    desk.plan();
    desk.release();
    const given = desk.service.current.issued.batch;
    desk.restart(() => mishap(desk, backup));
    expect(desk.service.shop.plan && desk.sheet.revision).toBeUndefined();
    desk.act({ type: 'edit-plant', change: { ovens: [newOven('Y', 4)] } });
    desk.act(addLot('L3'));
    desk.plan();
    expect([desk.release(), desk.sheet.batches[0].name]).toEqual([3, `B${given + 1}`]);
  });
});

describe('a lot that was finished long ago', () => {
  function archived() {
    const desk = deskWith(addLot('P', { device: 'MC32' }), addLot('L2'), {
      type: 'split-lot',
      id: 'P',
      boards: [1, 1],
    });
    desk.act({ type: 'load', oven: 'X', ids: ['P/1', 'P/2'] });
    desk.now += HOUR_MS;
    desk.act({ type: 'unload', run: 'B1' });
    desk.service.archive();
    expect(desk.service.current.orders).toHaveLength(4);
    desk.now += 2 * RECENT_MS;
    desk.service.archive();
    return desk;
  }
  const waiting = (desk) => desk.service.shop.lots.filter(({ stage }) => stage === 'waiting').map(({ id }) => id);

  it('leaves the workspace with its entries, with no undo step', () => {
    const { service, data } = archived();
    expect(service).toMatchObject({
      undoState: { undo: 'Unload B1 from X' },
      current: { orders: [{ id: 'L2' }], record: [] },
    });
    expect(load(data.store)).toEqual(service.current);
  });

  it('is found by a search, with its history', () => {
    const { service: workspace, data } = archived();
    expect(earlierLots({ workspace, data }, 'mc3').map(({ id, stage }) => [id, stage])).toEqual([['P', 'split']]);
    const { lot, lines } = lotHistory({ workspace, data }, 'P/2');
    expect([lot.stage, lines.map(({ entry }) => entry.kind)]).toEqual(['done', ['split', 'loaded', 'unloaded']]);
    expect(workspace.current.orders).toHaveLength(1);
  });

  it('is not burned again for being listed or added, but is when someone says why', () => {
    const desk = archived();
    expect(() => desk.act(addLot('P/1'))).toThrow('Lot P/1 is finished');
    desk.restart();
    desk.import([row('P', 1), row('L2', 1)]);
    expect(waiting(desk)).toEqual(['L2']);
    desk.restart();
    desk.act({ type: 'burn-again', ids: ['P/2'], reason: 'Returned' });
    desk.restart();
    expect(waiting(desk)).toEqual(['L2', 'P/2']);
  });

  it('comes back when its unload is undone, or another load is put in its time', () => {
    const desk = archived();
    expect(() => desk.act({ type: 'load', oven: 'X', ids: ['L2'], at: NOW + HOUR_MS / 2 })).toThrow(
      'would hold two runs',
    );
    desk.restart();
    desk.service.travel('undo', 'AB');
    expect(desk.service.shop.lots.map(({ stage }) => stage)).toEqual(['waiting', 'split', 'running', 'running']);
  });
});
