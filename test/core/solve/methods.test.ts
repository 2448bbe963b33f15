import { expect, it } from 'vitest';
import { methodAvailability } from '../../../core/solve/methods.js';

const problemWith = ({ lot, oven, ...rest }) => ({
  lots: [
    { id: 'a', duration: 5, ...lot },
    { id: 'b', duration: 9 },
  ],
  ovens: [{ id: 'A', capacity: 2, ...oven }],
  ...rest,
});

const unavailable = (problem) =>
  Object.fromEntries(methodAvailability(problem).flatMap((entry) => (entry.unavailable ? [Object.values(entry)] : [])));

it('offers every method for a classic problem that spells out its defaults', () => {
  const problem = problemWith({
    lot: { release: -3, size: 1, recipe: '', maxDuration: 9, due: 1, lateFee: 0, ovens: ['A'], board: 'constructor' },
    oven: { readyAt: 0, overhead: 0, downtime: [] },
    changeovers: [{ from: 'hot', to: 'cold', time: 4 }],
    boards: {},
    pinned: [],
    costs: { makespan: 0.5, ovenTime: 0 },
  });
  expect(unavailable(problem)).toEqual({});
});

it.each([
  ['several-ovens', { ovens: ['A', 'B'].map((id) => ({ id, capacity: 1 })) }],
  ['pins', { pinned: [{ oven: 'A', start: 0, lots: ['a'] }] }],
  [
    'steps',
    {
      lots: [
        { id: 'a', duration: 1 },
        { id: 'b', duration: 1, after: { lot: 'a' } },
      ],
    },
  ],
  ['sizes', { lot: { size: 2 } }],
  ['recipes', { lot: { recipe: 'hot' } }],
  ['overhead', { oven: { overhead: 1 } }],
  ['ready-at', { oven: { readyAt: 1 } }],
  ['downtime', { oven: { downtime: [[3, 3]] } }],
  ['load-windows', { loadWindows: [] }],
  ['horizon', { horizon: 0 }],
  ['changeovers', { changeovers: [{ from: '', to: '', cost: 1 }] }],
  ['changeovers', { oven: { recipe: 'hot' }, changeovers: [{ from: 'hot', to: '', time: 1 }] }],
  ['board-stock', { lot: { board: 'x' }, boards: { x: 0 } }],
  ['qualification', { lot: { ovens: [] } }],
  ['max-duration', { lot: { maxDuration: 8 } }],
  ['lateness', { lot: { due: 0, lateRate: 1 } }],
  ['lateness', { lot: { waitRate: 1 } }],
  ['oven-time-cost', { costs: { ovenTime: 1 } }],
])('leaves only auto for a problem with %s', (feature, change) => {
  const obstacle = { kind: 'not-classic', feature };
  expect(unavailable(problemWith(change))).toEqual(
    Object.fromEntries(['fblpt', 'dp1', 'dp2', 'approx', 'ptas'].map((method) => [method, obstacle])),
  );
});

it('counts release times', () => {
  const lots = Array.from({ length: 13 }, (_, release) => ({ id: `L${release}`, duration: 1, release }));
  const tooMany = (most) => ({ kind: 'too-many-release-times', releaseTimes: 13, most });
  expect(unavailable(problemWith({ lots }))).toEqual({ fblpt: tooMany(1), dp1: tooMany(1), dp2: tooMany(12) });
});
