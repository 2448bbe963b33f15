import { describe, expect, it } from 'vitest';
import { checkedCost, checkPlan } from '../../../core/model/check.js';
import { describeViolation } from '../../../core/model/violation.js';

const batch = (oven, start, end, ...lots) => ({ oven, start, end, lots });
const schedule = (batches, deferred = [], unplaced = []) => ({ batches, deferred, unplaced });
const kinds = (problem, plan) => checkPlan(problem, plan).violations.map(({ kind }) => kind);

/** One oven and two lots, with whatever is given laid over them. */
const problemWith = ({ oven = {}, a = {}, b = {}, ...rest } = {}) => ({
  ovens: [
    { id: 'X', capacity: 2, ...oven },
    { id: 'Y', capacity: 2 },
  ],
  lots: [
    { id: 'a', duration: 5, ...a },
    { id: 'b', duration: 3, ...b },
  ],
  ...rest,
});
const together = schedule([batch('X', 10, 15, 'a', 'b')]);

describe('the checker', () => {
  it('prices every part of the cost', () => {
    const problem = {
      ovens: [{ id: 'X', capacity: 2, overhead: 1, recipe: 'cold' }],
      lots: [
        { id: 'a', duration: 5, recipe: 'hot', due: 6, lateFee: 7, lateRate: 0.5 },
        { id: 'b', duration: 3, recipe: 'hot', due: 8, lateFee: 100 },
        { id: 'c', duration: 9, deferCost: 4 },
      ],
      changeovers: [{ from: 'cold', to: 'hot', time: 2, cost: 11 }],
      costs: { makespan: 2, ovenTime: 0.1 },
    };
    expect(checkedCost(problem, schedule([batch('X', 2, 8, 'a', 'b')], ['c']))).toEqual({
      total: 39.6,
      makespan: 16,
      deferral: 4,
      ovenTime: 0.6,
      changeover: 11,
      lateness: 8,
    });
  });

  it.each([
    ['missing-lot', schedule([batch('X', 0, 5, 'a')])],
    ['repeated-lot', schedule([batch('X', 0, 5, 'a', 'b'), batch('Y', 0, 3, 'b')])],
    ['unknown-lot', schedule([batch('X', 0, 5, 'a', 'b')], ['z'])],
    ['must-run-deferred', schedule([batch('X', 0, 3, 'b')], ['a'])],
    ['deferrable-unplaced', schedule([batch('X', 0, 5, 'a')], [], [{ lot: 'b', reason: '' }])],
    ['empty-batch', schedule([batch('X', 0, 5, 'a', 'b'), batch('Y', 0, 0)])],
    ['unknown-oven', schedule([batch('Z', 0, 5, 'a', 'b')])],
    ['wrong-end', schedule([batch('X', 0, 6, 'a', 'b')])],
    ['fractional-start', schedule([batch('X', 0.5, 5.5, 'a', 'b')])],
    ['oven-busy', schedule([batch('X', 0, 5, 'a'), batch('X', 4, 7, 'b')])],
  ])('finds %s', (kind, plan) => {
    expect(kinds(problemWith({ b: { deferCost: 1 } }), plan)).toEqual([kind]);
  });

  // The batch runs from 10 to 15. Each rule is shown at its last legal value and its first illegal one.
  it.each([
    ['mixed-recipes', { b: { recipe: '' } }, { b: { recipe: 'hot' } }],
    ['over-capacity', { b: { size: 1 } }, { b: { size: 2 } }],
    ['not-qualified', { b: { ovens: ['X'] } }, { b: { ovens: [] } }],
    ['overexposed', { b: { maxDuration: 5 } }, { b: { maxDuration: 4 } }],
    ['before-release', { b: { release: 10 } }, { b: { release: 11 } }],
    ['outside-load-window', { loadWindows: [[10, 11]] }, { loadWindows: [[0, 10]] }],
    ['outside-load-window', {}, { loadWindows: [] }],
    ['past-horizon', { horizon: 15 }, { horizon: 14 }],
    ['oven-busy', { oven: { readyAt: 10 } }, { oven: { readyAt: 11 } }],
    [
      'meets-downtime',
      {
        oven: {
          downtime: [
            [15, 20],
            [0, 10],
            [10, 10],
          ],
        },
      },
      { oven: { downtime: [[12, 12]] } },
    ],
    [
      'meets-downtime',
      {
        oven: {
          downtime: [
            [1, 2],
            [0, 10],
          ],
        },
      },
      {
        oven: {
          downtime: [
            [1, 2],
            [0, 11],
          ],
        },
      },
    ],
    [
      'meets-downtime',
      { oven: { recipe: '', downtime: [[0, 8]] }, changeovers: [{ from: '', to: '', time: 2 }] },
      { oven: { recipe: '', downtime: [[0, 9]] }, changeovers: [{ from: '', to: '', time: 2 }] },
    ],
    [
      'out-of-boards',
      { a: { board: '__proto__' }, b: { board: 'constructor' }, boards: {} },
      { a: { board: '__proto__' }, boards: JSON.parse('{"__proto__": 0}') },
    ],
    ...[
      [
        { count: 1, from: 0, to: 99 },
        { count: 2, from: 0, to: 99 },
      ],
      [
        { count: 2, from: 15, to: 99 },
        { count: 2, from: 14, to: 99 },
      ],
      [
        { count: 2, from: 0, to: 10 },
        { count: 2, from: 0, to: 11 },
      ],
    ].map((pair) => [
      'out-of-boards',
      ...pair.map((out) => ({ a: { board: 'Q' }, boards: { Q: 2 }, boardDowntime: [{ type: 'Q', ...out }] })),
    ]),
    ['steps-together', {}, { b: { after: { lot: 'a' } } }],
    ...[
      [18, 99],
      [0, 0],
    ].map((window) => [
      'left-hot',
      {
        oven: { staysHot: true },
        b: { maxDuration: 7 },
        loadWindows: [
          [10, 11],
          [17, 99],
        ],
      },
      { oven: { staysHot: true }, b: { maxDuration: 7 }, loadWindows: [[10, 11], window] },
    ]),
    [
      'pin-not-kept',
      { pinned: [{ oven: 'X', start: 10, lots: ['b', 'a'] }] },
      { pinned: [{ oven: 'X', start: 10, lots: ['a'] }] },
    ],
  ])('draws the line of %s', (kind, legal, illegal) => {
    expect(kinds(problemWith(legal), together)).toEqual([]);
    expect(kinds(problemWith(illegal), together)).toEqual([kind]);
  });

  it('hands boards from one oven to another at the instant that a batch ends', () => {
    const problem = problemWith({ a: { board: 'Q' }, b: { board: 'Q' }, boards: { Q: 1 } });
    expect(kinds(problem, schedule([batch('X', 0, 5, 'a'), batch('Y', 5, 8, 'b')]))).toEqual([]);
    const [violation] = checkPlan(problem, schedule([batch('X', 0, 5, 'a'), batch('Y', 4, 7, 'b')])).violations;
    expect(describeViolation(violation)).toBe(
      'rule 6: the batch on Y at 4 (b) brings the boards of type Q in use to 2, over the stock of 1',
    );
  });

  it('keeps a step after the one before it, by its gap, unless it is running', () => {
    const problem = problemWith({ a: { deferCost: 1 }, b: { after: { lot: 'a', gap: 2 } } });
    const secondAt = (start) => schedule([batch('X', 0, 5, 'a'), batch('Y', start, start + 3, 'b')]);
    expect(kinds(problem, secondAt(7))).toEqual([]);
    expect(checkPlan(problem, secondAt(6)).violations.map(describeViolation)).toEqual([
      'rule 8: the batch on Y at 6 (b) starts before 7, when lot b is ready after its previous step, a',
    ]);
    const alone = schedule([batch('Y', 7, 10, 'b')], ['a']);
    expect(kinds(problem, alone)).toEqual(['step-missing']);
    expect(kinds({ ...problem, pinned: [{ oven: 'Y', start: 7, lots: ['b'], running: true }] }, alone)).toEqual([]);
  });

  it('hands a loader on at the instant that loading ends, and needs none for a running batch', () => {
    const ovens = ['X', 'Y'].map((id) => ({ id, capacity: 2, overhead: 3, loadTime: 2 }));
    const problem = problemWith({ ovens, loaders: 1 });
    const secondAt = (start) => schedule([batch('X', 0, 8, 'a'), batch('Y', start, start + 6, 'b')]);
    expect(kinds(problem, secondAt(2))).toEqual([]);
    expect(checkPlan(problem, secondAt(1)).violations.map(describeViolation)).toEqual([
      'rule 9: the batch on Y at 1 (b) starts while every loader is busy, at X',
    ]);
    expect(kinds({ ...problem, loaders: 2 }, secondAt(0))).toEqual([]);
    expect(kinds({ ...problem, pinned: [{ oven: 'X', start: 0, lots: ['a'], running: true }] }, secondAt(0))).toEqual(
      [],
    );
  });

  it('takes a running batch as a fact, but lets nothing else use boards that it has overdrawn', () => {
    const problem = problemWith({
      oven: { readyAt: 50, downtime: [[0, 9]] },
      a: { size: 9, release: 4, maxDuration: 1, board: 'Q' },
      b: { board: 'Q' },
      boards: { Q: 2 },
      pinned: [{ oven: 'X', start: -2, end: 7, lots: ['a'] }],
    });
    expect(kinds(problem, schedule([batch('X', -2, 7, 'a'), batch('Y', 7, 10, 'b')]))).toEqual([]);
    expect(kinds(problem, schedule([batch('X', -2, 7, 'a'), batch('Y', 6, 9, 'b')]))).toEqual(['out-of-boards']);
  });
});
