import { copyFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { preferencesSchema } from '../../../core/contract/workspace.js';
import { exportSettingsSchema } from '../../../core/exchange/export/settings.js';
import { mappingSchema } from '../../../core/exchange/lot-list/mapping.js';
import { checkedCost } from '../../../core/model/check.js';
import { lotResolver } from '../../../core/shop/orders/resolve-lot.js';
import { preparePlanning } from '../../../core/shop/planning/prepare.js';
import { staleCauses } from '../../../core/shop/planning/staleness.js';
import { sheetOf } from '../../../core/shop/release/to-sheet.js';
import { PreferenceStore } from '../../../electron/main/preferences.js';
import { placementSchema } from '../../../electron/main/window-placement.js';
import { WorkspaceService } from '../../../electron/main/workspace-service.js';
import { Desk } from '../support/desk.js';
import { dataFolder } from '../support/folders.js';
import { databaseFile, readContents } from './fixtures/contents.js';

// `toMatchObject` lets a later version add fields, but not lose or change one.

function open(version: number) {
  const { now } = readContents(version);
  const data = dataFolder();
  copyFileSync(databaseFile(version), data.databaseFile);
  data.open(now);
  return new Desk(data, now);
}

describe.each([1, 2])('a database of format version %i', (version) => {
  const contents = readContents(version);

  it('has every revision, with a plan that passes the checker', () => {
    const { service } = open(version);
    const revisions = service.revisions().map(({ number }) => service.revision(number));
    expect(revisions.toReversed()).toMatchObject(
      contents.revisions.map(({ workspace, ...revision }) =>
        workspace ? { ...revision, shop: { plant: workspace.plant, plan: { plan: workspace.plan.plan } } } : revision,
      ),
    );
    for (const { number, at, cost, shop } of revisions) {
      expect(checkedCost(shop.plan.basis.problem, shop.plan.plan).total).toBeCloseTo(cost);
      expect(sheetOf(shop, at).revision).toBe(number);
    }
  });

  it('has its preferences, in a shape that is still read', () => {
    const preferences = new PreferenceStore(open(version).data);
    expect({
      operator: preferences.at('operator', preferencesSchema).get(),
      export: preferences.at('export', exportSettingsSchema).get(),
      'import-mappings': preferences.at('import-mappings', z.array(mappingSchema)).get(),
    }).toMatchObject(contents.preferences);
    expect(preferences.at('window', placementSchema).get()).toBeDefined();
  });

  it('has the lots that were archived', () => {
    const desk = open(version);
    expect(contents.archivedLots.map((id) => desk.lot(id).stage)).toEqual(['done']);
  });

  it('can be shown, released and planned again', () => {
    const desk = open(version);
    expect(staleCauses(desk.service.shop)).toEqual([]);
    expect(desk.sheet.revision).toBe(contents.revisions.length);
    expect(preparePlanning(desk.service.shop, contents.now)).toMatchObject({
      pinned: expect.arrayContaining([expect.anything()]),
      keptDeferred: [expect.anything()],
    });
    expect(desk.release()).toBe(contents.revisions.length + 1);
  });
});

describe('format version 1', () => {
  const { workspace: old } = readContents(1);

  it('has its plant, and every lot with its stage, hold, hours and costs', () => {
    const { shop } = open(1).service;
    const resolve = lotResolver(old.plant);
    const essence = (lot) => {
      const { id, stage, origin, held, note, device, quantity, servedMinutes, creditedMinutes, finishedAt, splitFrom } =
        lot;
      const asked = stage === 'waiting' && resolve(lot);
      // Version 1 counted only the hours of aborted runs.
      const hours = stage !== 'done' && [servedMinutes, creditedMinutes];
      return { id, stage, origin, held, note, device, quantity, finishedAt, splitFrom, asked, hours };
    };
    expect(shop.plant).toEqual(old.plant);
    expect(shop.lots.map(essence)).toEqual(old.lots.map(essence));
    expect(shop.lots.find(({ id }) => id === '00123').edited).toEqual(['mustRun', 'note']);
  });

  it('has its runs, and its plan with the names that were printed', () => {
    const desk = open(1);
    const recent = desk.service.shop.runs
      .filter(({ id }) => id.startsWith('R2'))
      .toSorted((a, b) => a.id.localeCompare(b.id));
    expect(recent).toMatchObject(old.runs.map(({ name, ...run }) => ({ ...run, id: name })));
    expect(desk.service.current.plan).toMatchObject({ plan: old.plan.plan, pinned: old.plan.pinned });
    expect(desk.sheet.batches.map(({ name }) => name)).toEqual([
      'R2-B3',
      ...Array.from({ length: 21 }, (_, at) => `B${at + 1}`),
    ]);
    expect(desk.service.current.issued.batch).toBe(23);
  });

  it('starts with no undo history', () => {
    expect(open(1).service.undoState).toEqual({});
  });
});

describe('format version 2', () => {
  const contents = readContents(2);

  it('has its workspace, undoes to the very start, and redoes to the end', () => {
    const { data } = open(2);
    const service = new WorkspaceService(data, () => contents.now);
    expect(service.current).toMatchObject(contents.workspace);
    const { lots, runs } = service.shop;
    expect(contents.undo.map(() => service.travel('undo', 'AB'))).toEqual(contents.undo);
    expect(service.shop).toMatchObject({ lots: [], runs: [], plant: { ovens: [] } });
    const steps = [...contents.undo.toReversed(), ...contents.redo];
    expect(steps.map(() => service.travel('redo', 'AB'))).toEqual(steps);
    for (let step = 0; step < contents.redo.length; step++) service.travel('undo', 'AB');
    service.reload();
    expect(service.shop).toMatchObject({ lots, runs });
  });
});
