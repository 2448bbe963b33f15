import { describe, expect, it } from 'vitest';
import { exampleFloor } from '../../../core/shop/example/floor.js';
import { floorNow } from '../../../core/shop/floor/floor-now.js';
import { toProblem } from '../../../core/shop/planning/to-problem.js';
import { readPlantFile, writePlantFile } from '../../../core/shop/plant/plant-file.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import { act, at, DAY_SHIFT, load, lot, planned, problemAt, shop, START } from './shop-fixtures.js';

const asListed = (workspace) => toProblem(floorNow(workspace), START, new Set(), false);

describe('the problem of a workspace', () => {
  const device = {
    id: 'D',
    recipe: 'hot',
    hours: 24,
    maxHours: 30,
    boardType: 'Q',
    socketsPerBoard: 100,
    deferCost: 50,
    latePerHour: 6,
  };
  const bare = (id, more) => lot(id, undefined, { device: 'D', ...more });

  it('fills a lot in from its device', () => {
    const ovens = [
      newOven('X', 4),
      { ...newOven('Y', 4), recipes: ['cold'] },
      { ...newOven('Z', 4), boardTypes: ['R'] },
    ];
    const workspace = shop([bare('a', { quantity: 201, readyAt: at(2) + 1, dueAt: at(-1) + 1 })], {
      devices: [device],
      ovens,
    });
    expect(asListed(workspace).lots).toEqual([
      {
        id: 'a',
        duration: 1440,
        maxDuration: 1800,
        release: 121,
        due: -60,
        size: 3,
        recipe: 'hot',
        board: 'Q',
        deferCost: 50,
        lateRate: 0.1,
        ovens: ['X'],
      },
    ]);
  });

  it('scales the usual costs of a hot lot, but not its own', () => {
    const lots = [bare('a', { urgency: 1 }), bare('b', { urgency: 1, deferCost: 7 }), bare('c', { mustRun: true })];
    const { lots: posed } = asListed(shop(lots, { devices: [device] }));
    expect(posed.map(({ deferCost }) => deferCost)).toEqual([150, 7, undefined]);
  });

  it('leaves out what is held, finished, split or without hours', () => {
    const workspace = [
      { type: 'hold', ids: ['a'] },
      { type: 'load', oven: 'X', ids: ['b'], at: at(-1) },
      { type: 'unload', run: 'B1' },
      { type: 'split-lot', id: 'c', boards: [1, 1] },
    ].reduce(
      (sofar, action) => act(sofar, action),
      shop([lot('a', 1), lot('b', 1), lot('c', 1, { boards: 2 }), bare('d')]),
    );
    expect(problemAt(workspace).lots.map(({ id }) => id)).toEqual(['c/1', 'c/2']);
  });

  it('turns shifts into load windows that outlast the work', () => {
    const { loadWindows } = problemAt(shop([lot('a', 24, { readyAt: at(24 * 400) })], { shifts: DAY_SHIFT }), 1);
    expect(loadWindows.slice(0, 2)).toEqual([
      [0, 660],
      [1380, 2100],
    ]);
    expect(loadWindows.at(-1)[0]).toBeGreaterThan(410 * 1440);
  });

  it('pins a running batch, and keeps its oven taken when the unload is overdue', () => {
    const workspace = load(planned(shop([lot('a', 8)]), ['X', 0, 'a']), 'a');
    expect(problemAt(workspace, 3).pinned).toEqual([{ oven: 'X', start: -180, end: 300, running: true, lots: ['a'] }]);
    expect(problemAt(workspace, 20).pinned[0].end).toBeGreaterThan(0);
  });
});

describe('the plant file', () => {
  const read = (content) => readPlantFile(Buffer.from(JSON.stringify(content)), 'plant.json', 'Asia/Taipei');

  it('reads back as it was written', () => {
    const { plant } = exampleFloor(START, 'Europe/Berlin');
    expect(readPlantFile(Buffer.from(writePlantFile(plant)), 'plant.json', 'UTC')).toEqual(plant);
  });

  it('needs only an oven and its slots, and takes local times', () => {
    const downtime = [{ from: '2026-03-02 14:00', to: '2026-03-02T15:00' }];
    const { ovens } = read({ ovens: [{ id: 'X', slots: 4, downtime }] });
    expect(ovens).toEqual([{ ...newOven('X', 4), downtime: [{ from: at(0), to: at(1) }] }]);
  });

  it.each([
    [{ ovens: [{ id: 'X', slots: 4, rampMinute: 5 }] }, 'unknown field "rampMinute"'],
    [{ ovens: [{ id: 'X', slots: 0 }] }, 'ovens[0].slots ("X") is 0'],
    [
      {
        ovens: [
          { id: 'X', slots: 1 },
          { id: 'X', slots: 1 },
        ],
      },
      'listed twice',
    ],
    [{ ovens: [], timeZone: 'Taipei' }, 'timeZone is "Taipei"'],
    [{ ovens: [], version: 2 }, 'Update Ovenbird'],
    [{ ovens: [], lots: [] }, 'not a plant file'],
  ])('refuses %j', (content, words) => {
    expect(() => read(content)).toThrow(words);
  });
});
