import { describe, expect, it, vi } from 'vitest';
import { applyPatch } from '../../../core/shop/workspace/patch.js';
import { RECENT_MS } from '../../../core/shop/workspace/workspace.js';
import { WorkspaceService } from '../../../electron/main/workspace-service.js';
import { NOW, openedFolder } from '../support/folders.js';
import { load, lot, run, save } from '../support/workspaces.js';

const addLot = (id: string) => ({ type: 'add-lot', id, data: { minutes: 60, boards: 2 } }) as const;

describe('WorkspaceService', () => {
  it('keeps itself, the database and a listener that applies its patches in step', () => {
    const data = openedFolder();
    const service = new WorkspaceService(data, () => NOW);
    let mirror = { workspace: service.current, version: 0 };
    service.onChange(({ patch, version }) => {
      expect(version).toBe(mirror.version + 1);
      mirror = { workspace: applyPatch(mirror.workspace, patch), version };
    });
    service.act({ type: 'load-example' });
    const label = service.act(addLot('N1'));
    expect([service.travel('undo'), service.undoState.redo]).toEqual([label, label]);
    expect(mirror).toEqual({ workspace: service.current, version: 3 });
    expect(load(data.store)).toEqual(service.current);
  });

  it('makes no step and no version of a change that changes nothing', () => {
    const service = new WorkspaceService(openedFolder(), () => NOW);
    service.change('Nothing', (workspace) => ({ ...workspace, lots: [...workspace.lots] }));
    expect([service.travel('undo'), service.version, service.undoState]).toEqual([undefined, 0, {}]);
  });

  it('neither shows nor announces a change that could not be stored', () => {
    const data = openedFolder();
    const service = new WorkspaceService(data, () => NOW);
    const listener = vi.fn();
    service.onChange(listener);
    data.close();
    expect(() => service.act(addLot('N1'))).toThrow(/A backup is being restored/);
    expect([service.current.lots, service.version, listener.mock.calls]).toEqual([[], 0, []]);
  });

  it('lets go of old lots and runs while it stays open, with no undo step and nothing deleted', () => {
    const data = openedFolder();
    save(
      data.store,
      { lots: [lot('L1', { stage: 'done', finishedAt: NOW }), lot('L2')], runs: [run('1', NOW)] },
      'Run',
    );
    let now = NOW;
    const service = new WorkspaceService(data, () => now);
    service.archive();
    now += 2 * RECENT_MS;
    service.archive();
    service.archive();
    expect(service).toMatchObject({ version: 1, undoState: { undo: 'Run' }, current: { lots: [lot('L2')], runs: [] } });
    expect(load(data.store)).toMatchObject({ lots: [{ id: 'L1' }, { id: 'L2' }], runs: [{ id: '1' }] });
  });

  describe('with an archived lot', () => {
    function archiving(id: string) {
      const data = openedFolder();
      save(data.store, { lots: [lot(id, { stage: 'done', finishedAt: NOW - RECENT_MS - 1 })] });
      return new WorkspaceService(data, () => NOW);
    }

    it('refuses a new lot of that id', () => {
      const service = archiving('OLD');
      expect(() => service.act(addLot('OLD'))).toThrow('Lot OLD was finished earlier, and is kept in the history.');
      expect([service.current.lots, [...service.finishedLotIds(['OLD'])]]).toEqual([[], ['OLD']]);
    });

    function idsAfter(service: WorkspaceService, ...actions: Parameters<WorkspaceService['act']>[0][]) {
      for (const action of actions) service.act(action);
      return service.current.lots.map(({ id }) => id);
    }

    it('refuses a split that would make one', () => {
      const split = [addLot('P'), { type: 'split-lot', id: 'P', boards: [1, 1] } as const];
      const subLot = idsAfter(archiving('other'), ...split).at(-1)!;
      expect(() => idsAfter(archiving(subLot), ...split)).toThrow(`Lot ${subLot} was finished earlier`);
    });

    it('lets the example overwrite it', () => {
      const ids = idsAfter(archiving('other'), { type: 'load-example' });
      expect(idsAfter(archiving(ids[0]!), { type: 'load-example' })).toEqual(ids);
    });
  });
});
