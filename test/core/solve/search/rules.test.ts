import { describe, expect, test } from 'vitest';
import { InputError } from '../../../../core/model/input-error.js';
import type { Lot, Problem } from '../../../../core/model/problem.js';
import { solve } from '../../../../core/node/solve.js';

const plan = (problem: Problem) => solve(problem, { threads: 1, iterations: 100_000 });
const ovens = [{ id: 'A', capacity: 4, recipe: 'cold' }];
const fillers = (count: number, lot: Partial<Lot> = {}) =>
  Array.from({ length: count }, (_, at) => ({ id: `F${at}`, duration: 3, ...lot }));

describe('pins', () => {
  const jump: Problem = {
    ovens,
    lots: [{ id: 'P', duration: 5, recipe: 'hot' }],
    changeovers: [{ from: 'cold', to: 'hot', time: 20 }],
    pinned: [{ oven: 'A', start: 6, lots: ['P'] }],
  };

  test('a pin whose changeover cannot fit is refused, naming the lot and the rule', async () => {
    await expect(plan(jump)).rejects.toThrow(InputError);
    await expect(plan(jump)).rejects.toThrow(/rule 5: the batch on A at 6 \(P\).*changeover takes 20/);
  });

  test('the same pin is kept when a batch before it shortens the changeover, though deferring that lot is free', async () => {
    const lots = [
      ...jump.lots,
      { id: 'W', duration: 4, recipe: 'warm', deferCost: 0 },
      ...fillers(30, { recipe: 'cold' }),
    ];
    const { batches } = await plan({ ...jump, lots, costs: { ovenTime: 1 } });
    expect(batches.slice(0, 2).map((batch) => batch.lots)).toEqual([['W'], ['P']]);
  });

  test('overlapping pins are refused, naming both', async () => {
    const pinned = [0, 1].map((at) => ({ oven: 'A', start: at, lots: [`F${at}`] }));
    await expect(plan({ ovens, lots: fillers(2), pinned })).rejects.toThrow(/rule 5.*\(F1\).*\(F0\)/);
  });

  test('a lot in two pins is refused', async () => {
    const pinned = [0, 9].map((start) => ({ oven: 'A', start, lots: ['F0'] }));
    await expect(plan({ ovens, lots: fillers(1), pinned })).rejects.toThrow(/rule 1: lot F0 is pinned twice/);
  });

  test('a running batch may break the rules, and holds its oven and boards until its end', async () => {
    const { batches } = await plan({
      ovens: [...ovens, { id: 'B', capacity: 4 }],
      lots: [{ id: 'R', duration: 2, size: 9, board: 'x', release: 50 }, ...fillers(1, { board: 'x' })],
      boards: { x: 2 },
      pinned: [{ oven: 'A', start: -1, lots: ['R'], end: 12 }],
    });
    expect(batches.map(({ start, end }) => [start, end])).toEqual([
      [-1, 12],
      [12, 15],
    ]);
  });

  test('thousands of pins leave room for the one lot that is free', async () => {
    const pinned = Array.from({ length: 5_000 }, (_, at) => ({ oven: 'A', start: 3 + 3 * at, lots: [`F${at}`] }));
    const { batches } = await plan({ ovens, lots: fillers(5_001), pinned });
    expect(batches[0]).toMatchObject({ start: 0, lots: ['F5000'] });
  });

  test('batches go before, between and after pins', async () => {
    const pinned = [3, 9].map((start, at) => ({ oven: 'A', start, lots: [`F${at}`] }));
    const { batches } = await plan({ ovens: [{ id: 'A', capacity: 8 }], lots: fillers(26), pinned });
    expect(batches.map(({ start }) => start)).toEqual([0, 3, 6, 9, 12]);
  });
});

test.each<[Partial<Lot>, Partial<Problem>, RegExp]>([
  [{ size: 6 }, {}, /needs 6 slots; the largest qualified oven has 4/],
  [{ ovens: [] }, {}, /no oven is qualified/],
  [{ maxDuration: 4 }, {}, /longer burn-in than/],
  [{ size: 3, board: 'x' }, { boards: { x: 2 } }, /needs 3 boards of type x; the stock is 2/],
  [{ release: 9 }, { loadWindows: [[0, 9]] }, /no load window/],
  [{ release: 9 }, { horizon: 13 }, /cannot end by the horizon/],
  [{}, { horizon: 8, ovens: [{ id: 'A', capacity: 4, downtime: [[4, 4]] }] }, /downtime/],
  [{ recipe: 'other' }, { horizon: 6 }, /no time was found.*before the horizon/],
])('an unplaced lot has its reason, and the rest is planned: %j %j', async (lot, rest, reason) => {
  const result = await plan({ ovens, lots: [...fillers(2), { id: 'U', duration: 5, ...lot }], ...rest });
  expect(result.unplaced).toEqual([{ lot: 'U', reason: expect.stringMatching(reason) }]);
  expect(result.batches.flatMap(({ lots }) => lots)).toEqual(['F0', 'F1']);
  expect(result.status).toBe('optimal');
});

test('lots that must run take the place of lots that are dear to defer', async () => {
  const urgent = fillers(20, { deferCost: 1_000, due: 0, lateRate: 1 });
  const mustRun = urgent.map(({ id }) => ({ id: `M${id}`, duration: 3, recipe: 'other' }));
  const result = await plan({ ovens, lots: [...urgent, ...mustRun], horizon: 18 });
  expect(result.unplaced).toEqual([]);
  expect(result.deferred).toHaveLength(16);
});

test.each([6, 40])(
  'when nothing costs anything, %i lots take the least oven time, as early as can be',
  async (count) => {
    const lots = fillers(count).map((lot, at) => ({
      ...lot,
      duration: at % 2 ? 9 : 1,
      due: 1_000 + 9 * at,
      lateFee: 1,
    }));
    const { batches } = await plan({ ovens: [{ id: 'A', capacity: count / 2 }], lots, costs: { makespan: 0 } });
    expect(batches.map(({ start, end }) => [start, end])).toEqual([
      [0, 1],
      [1, 10],
    ]);
  },
);
