import { describe, expect, it } from 'vitest';
import { costFrom, lotChanges } from '../../../core/shop/release/compare.js';
import { generateFloor } from '../../../core/shop/example/floor.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import { releasePlan } from '../../../core/shop/release/release.js';
import { sheetOf } from '../../../core/shop/release/to-sheet.js';
import { adoptPlan } from '../../../core/shop/workspace/workspace.js';
import {
  act,
  at,
  draftAgain,
  load,
  lot,
  override,
  planAgain,
  planned,
  release,
  rowsOf,
  runsOf,
  sheetAt,
  shop,
  shopAt,
  START,
} from './shop-fixtures.js';

const pin = (workspace, batchOf) => act(workspace, { type: 'pin', batchOf, pinned: true });
const down = (workspace, from, to) =>
  act(workspace, { type: 'oven-down', oven: 'X', downtime: { from: at(from), to: at(to) } });

/** A poor plan: the three lots would fit one batch at once. */
const poor = planned(
  shop([lot('a', 2), lot('b', 2), lot('c', 2, { deferCost: 50 })]),
  ['X', 1, 'a'],
  ['X', 6, 'b', 'c'],
);

describe('planning again', () => {
  it('keeps pins and deferrals, until the operator undoes them', async () => {
    const workspace = pin(override(poor, { kind: 'defer-lot', lot: 'c' }), 'b');
    const draft = await draftAgain(workspace, at(0.5));
    expect(rowsOf(draft)).toContainEqual(['X', 6, 'b']);
    expect([draft.pinned, draft.plan.deferred, draft.pinChanges]).toEqual([['b'], ['c'], []]);

    const undone = override(
      adoptPlan(workspace, draft, at(0.5)),
      { kind: 'lot-to-batch', lot: 'c', batchOf: 'b' },
      0.5,
    );
    expect(undone.plan.keptDeferred).toEqual([]);
    // The bound was proven with c deferred.
    expect(undone.plan.plan).toMatchObject({ lowerBound: 0, status: 'feasible' });
  });

  it('freezes only the next hours of a released plan', async () => {
    expect(rowsOf(await draftAgain(release(poor), START))).toEqual([
      ['X', 1, 'a'],
      ['Y', 0, 'b', 'c'],
    ]);
    expect((await draftAgain(release(poor), START, { ignoreFreeze: true })).plan.batches).toHaveLength(1);
  });

  it('moves a pin that cannot stay, lets a frozen batch go, and says so', async () => {
    const { pinChanges } = await draftAgain(down(pin(release(poor), 'b'), 0, 10), START);
    const cause = 'It has to wait for the downtime to end until Mon 2 Mar 16:00.';
    expect(pinChanges).toEqual([
      { was: 'frozen', oven: 'X', loadAt: at(1), lots: ['a'], cause },
      { was: 'pinned', oven: 'X', loadAt: at(6), movedTo: at(10), lots: ['b', 'c'], cause },
    ]);
  });

  it('keeps a pin whose time depends on the batch before it', async () => {
    const plant = {
      ovens: [{ ...newOven('X', 1), recipe: 'cold', downtime: [{ from: at(4), to: at(6) }] }],
      changeovers: [{ from: 'cold', to: 'hot', minutes: 60, cost: 0 }],
    };
    const workspace = planned(
      shop([lot('a', 2, { recipe: 'hot' }), lot('b', 2, { recipe: 'hot' })], plant),
      ['X', 1, 'a'],
      ['X', 6, 'b'],
    );
    const draft = await draftAgain(pin(workspace, 'b'), START);
    expect([rowsOf(draft), draft.pinned, draft.pinChanges]).toEqual([rowsOf(workspace.plan), ['b'], []]);
  });

  it('gives the same plan for the same data and starting plan', async () => {
    const workspace = generateFloor({ ovens: 3, lots: 40, seed: 3, now: START });
    const first = await planAgain(workspace);
    const [one, other] = [await draftAgain(first, START), await draftAgain(first, START)];
    expect(one.plan).toEqual(other.plan);
    expect(one.plan.cost.total).toBeLessThanOrEqual(first.plan.plan.cost.total);
  });
});

describe('releasing', () => {
  it('counts deferrals, and names the plan until it changes', () => {
    const released = release(release(override(poor, { kind: 'defer-lot', lot: 'c' })), 2);
    expect(released.release.deferrals).toEqual([['c', 2]]);
    expect(runsOf(load(released, 'a', 1))[0].id).toBe('B1');
    expect(sheetAt(released).revision).toBe(2);
    expect(sheetAt(override(released, { kind: 'lot-to-batch', lot: 'c', batchOf: 'a' })).revision).toBeUndefined();
  });

  it('freezes the plan’s inputs, without work that was finished before it', async () => {
    let workspace = load(poor, 'a', 1);
    workspace = act(workspace, { type: 'unload', run: 'B1', initials: 'AB' }, 3);
    workspace = await planAgain(workspace, 3);
    const { revision } = releasePlan(shopAt(workspace, 3), { number: 1, at: at(3), initials: 'AB', note: '' }, 2);
    expect([revision.shop.lots.map(({ id }) => id), revision.shop.runs]).toEqual([['b', 'c'], []]);
    expect(sheetOf(revision.shop, at(3))).toEqual(sheetAt(release(workspace, 1, 3), 3));
  });

  it('stays released and frozen when an oven is renamed', () => {
    const sheet = sheetAt(act(release(poor), { type: 'rename', what: 'oven', from: 'X', to: 'Z' }));
    expect([sheet.revision, sheet.batches[0].fixed]).toEqual([1, 'frozen']);
  });

  it('refuses a plan that is out of date', () => {
    expect(() => release(down(poor, 0, 1))).toThrow('out of date: downtime of X changed');
  });
});

describe('comparing', () => {
  it('lists the lots that change, the weightiest change first', () => {
    const other = planned({ ...poor, plan: undefined }, ['X', 2, 'a'], ['Y', 6, 'b']);
    const changes = lotChanges(sheetAt(poor), sheetAt(other));
    expect(changes.map(({ lot: id, kind }) => [id, kind])).toEqual([
      ['c', 'dropped'],
      ['b', 'moved'],
      ['a', 'retimed'],
    ]);
  });

  it('passes over a nudge of a few minutes', () => {
    const nudged = planned({ ...poor, plan: undefined }, ['X', 1.25, 'a'], ['X', 6.5, 'b', 'c']);
    expect(lotChanges(sheetAt(poor), sheetAt(nudged)).map(({ lot: id }) => id)).toEqual(['b', 'c']);
  });

  it('prices an old plan as a plan made later would be', async () => {
    const costs = { finishPerHour: 1, ovenPerHour: 10, hotFactor: 1 };
    let workspace = load(
      pin(
        planned({ ...poor, plan: undefined, plant: { ...poor.plant, costs } }, ['X', 1, 'a'], ['X', 6, 'b', 'c']),
        'b',
      ),
      'a',
      1,
    );
    workspace = act(workspace, { type: 'unload', run: runsOf(workspace)[0].id }, 3);
    expect(costFrom(shopAt(workspace, 4), at(4)).total).toBe(24);
    expect((await draftAgain(workspace, at(4))).plan.cost.total).toBe(24);
  });
});
