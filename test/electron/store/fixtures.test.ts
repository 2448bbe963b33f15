import { copyFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { preferencesSchema } from '../../../core/contract/workspace.js';
import { exportSettingsSchema } from '../../../core/exchange/export/settings.js';
import { mappingSchema } from '../../../core/exchange/lot-list/mapping.js';
import { checkedCost } from '../../../core/model/check.js';
import { preparePlanning } from '../../../core/shop/planning/prepare.js';
import { staleCauses } from '../../../core/shop/planning/staleness.js';
import { sheetOf } from '../../../core/shop/release/to-sheet.js';
import type { PlannedWorkspace } from '../../../core/shop/workspace/workspace.js';
import { PreferenceStore } from '../../../electron/main/preferences.js';
import { placementSchema } from '../../../electron/main/window-placement.js';
import { WorkspaceService } from '../../../electron/main/workspace-service.js';
import { MIGRATIONS } from '../../../electron/store/migrations/index.js';
import { dataFolder } from '../support/folders.js';
import { databaseFile, readContents } from './fixtures/contents.js';

// `toMatchObject` lets a later version add fields, but not lose or change one.
describe.each(MIGRATIONS.map((_, at) => at + 1))('a database of format version %i', (version) => {
  const contents = readContents(version);

  function open() {
    const data = dataFolder();
    copyFileSync(databaseFile(version), data.databaseFile);
    data.open(contents.now);
    return { data, service: new WorkspaceService(data, () => contents.now) };
  }

  it('has its plant, lots, runs, plan and last release', () => {
    const { service } = open();
    expect(service.current).toMatchObject(contents.workspace);
    expect([...service.finishedLotIds(contents.archivedLots)]).toEqual(contents.archivedLots);
  });

  it('has every revision, with a plan that passes the checker', () => {
    const { service } = open();
    const revisions = service.revisions().map(({ number }) => service.revision(number));
    expect(revisions.toReversed()).toMatchObject(contents.revisions);
    for (const { cost, workspace } of revisions) {
      expect(checkedCost(workspace.plan.basis.problem, workspace.plan.plan).total).toBeCloseTo(cost);
    }
  });

  it('has its preferences, in a shape that is still read', () => {
    const preferences = new PreferenceStore(open().data);
    expect({
      operator: preferences.at('operator', preferencesSchema).get(),
      export: preferences.at('export', exportSettingsSchema).get(),
      'import-mappings': preferences.at('import-mappings', z.array(mappingSchema)).get(),
    }).toMatchObject(contents.preferences);
    expect(preferences.at('window', placementSchema).get()).toBeDefined();
  });

  it('undoes to the very start, and redoes to the end', () => {
    const { service } = open();
    expect(contents.undo.map(() => service.travel('undo'))).toEqual(contents.undo);
    expect(service.current).toMatchObject({ lots: [], runs: [], plant: { ovens: [] } });
    const steps = [...contents.undo.toReversed(), ...contents.redo];
    expect(steps.map(() => service.travel('redo'))).toEqual(steps);
    for (let step = 0; step < contents.redo.length; step++) service.travel('undo');
    service.reload();
    expect(service.current).toMatchObject(contents.workspace);
  });

  it('can be shown, released and planned again', () => {
    const { service } = open();
    const workspace = service.current as PlannedWorkspace;
    expect(staleCauses(workspace)).toEqual([]);
    expect(sheetOf(workspace, contents.now).revision).toBe(contents.revisions.length);
    expect(preparePlanning(workspace, contents.now).pinned).not.toEqual([]);
    expect(service.release({ initials: 'AB', note: '' }).number).toBe(contents.revisions.length + 1);
  });
});
