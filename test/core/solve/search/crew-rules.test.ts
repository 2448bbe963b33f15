import { describe, expect, test } from 'vitest';
import { checkedCost } from '../../../../core/model/check.js';
import type { Lot, Problem } from '../../../../core/model/problem.js';
import { solve } from '../../../../core/node/solve.js';
import { byHandSchedule } from '../../../../core/solve/by-hand.js';
import { generatedCrewFloor } from '../../../bench/generated-floor.js';

const plan = (problem: Problem) => solve(problem, { threads: 1, iterations: 30_000 });
const starts = ({ batches }) => batches.map(({ start }) => start);
const ovens = ['A', 'B', 'C'].map((id) => ({ id, capacity: 1 }));
const chain = (name: string, ...steps: Partial<Lot>[]): Lot[] =>
  steps.map((step, at) => ({
    id: `${name}${at + 1}`,
    duration: 10,
    ...(at > 0 && { after: { lot: `${name}${at}`, gap: 2 } }),
    ...step,
  }));

describe.each([
  ['the search', plan],
  ['the by-hand rule', byHandSchedule],
])('%s', (_, planner) => {
  test('runs each step its gap after the one before, even one that is free to defer', async () => {
    expect(starts(await planner({ ovens, lots: chain('a', { deferCost: 0 }, {}, {}) }))).toEqual([0, 12, 24]);
  });

  test('loads one oven after another with one loader', async () => {
    const lots = ovens.map(({ id }) => ({ id, duration: 100 }));
    const slow = ovens.map((oven) => ({ ...oven, overhead: 5, loadTime: 3 }));
    expect(starts(await planner({ ovens: slow, lots, loaders: 1 }))).toEqual([0, 3, 6]);
  });

  test('starts a lot late, so that a hot oven is unloaded in time', async () => {
    const problem: Problem = {
      ovens: [{ id: 'A', capacity: 1, staysHot: true }],
      lots: [{ id: 'a', duration: 10, maxDuration: 14 }],
      loadWindows: [
        [0, 8],
        [20, 28],
      ],
    };
    expect(starts(await planner(problem))).toEqual([6]);
  });

  test('waits for boards that would go out of service during the batch', async () => {
    const lots = [{ id: 'a', duration: 10, board: 'x' }];
    const boardDowntime = [{ type: 'x', count: 5, from: 9, to: 30 }];
    expect(starts(await planner({ ovens, lots, boards: { x: 5 }, boardDowntime }))).toEqual([30]);
  });
});

test('chains that pay only as a whole are brought in as a whole, and the others deferred', async () => {
  const lots = Array.from({ length: 20 }, (_, at) =>
    chain(`c${at}-`, { deferCost: 0 }, { deferCost: at % 2 ? 15 : 25 }),
  );
  const { cost } = await plan({ ovens, lots: lots.flat(), costs: { makespan: 0, ovenTime: 1 } });
  expect(cost.total).toBe(10 * 15 + 10 * 20);
});

test.each<[Partial<Problem>, RegExp]>([
  [{ lots: chain('a', { size: 2, deferCost: 1 }, {}) }, /its previous step, a1, is in no batch/],
  [{ loaders: 0, ovens: [{ id: 'A', capacity: 1, overhead: 1, loadTime: 1 }] }, /need a loader/],
  [{ loadWindows: [[0, 5]], ovens: [{ id: 'A', capacity: 1, staysHot: true }] }, /stay hot/],
])('an unplaced lot has its reason: %j', async (fields, reason) => {
  const { unplaced } = await plan({ ovens, lots: [{ id: 'a', duration: 10, maxDuration: 12 }], ...fields });
  expect(unplaced.map((entry) => entry.reason)).toEqual([expect.stringMatching(reason)]);
});

describe('a pinned step', () => {
  const lots = chain('a', { deferCost: 0 }, { deferCost: 0 }, {});
  const pinnedAt = (start: number) => ({ ovens, lots, pinned: [{ oven: 'A', start, lots: ['a3'] }] });

  test('has its earlier steps planned before it', async () => {
    expect(starts(await plan(pinnedAt(24)))).toEqual([0, 12, 24]);
  });

  test('is refused by name when they have no time', async () => {
    await expect(plan(pinnedAt(23))).rejects.toThrow(/rule 8: lot a3 is pinned on A at 23.*earlier step a1/);
  });

  test('needs none when it is running', async () => {
    const { deferred } = await plan({ ovens, lots, pinned: [{ oven: 'A', start: -1, lots: ['a3'] }] });
    expect(deferred).toEqual(['a1', 'a2']);
  });

  test('is kept on a whole floor, with or without the plan that it came from', async () => {
    const floor = generatedCrewFloor(120, 1);
    const first = await plan(floor);
    const later = new Set(floor.lots.filter(({ after }) => after).map(({ id }) => id));
    const pins = first.batches
      .filter((batch) => batch.lots.some((id) => later.has(id)))
      .filter((_, at) => at % 3 === 0);
    const problem = { ...floor, pinned: [...floor.pinned, ...pins] };
    expect(pins.length).toBeGreaterThan(3);
    expect(checkedCost(problem, await plan(problem)).total).toBeLessThan(1.3 * first.cost.total);
    const grown = { ...problem, lots: [...floor.lots, { id: 'new', duration: 60, deferCost: 1 }] };
    const again = await solve(grown, { threads: 1, iterations: 2_000, startFrom: first, verifyMoves: true });
    expect(again.cost.total).toBeLessThan(1.05 * first.cost.total);
  });
});
