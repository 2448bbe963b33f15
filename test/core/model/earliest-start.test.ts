import { expect, test } from 'vitest';
import { checkPlan } from '../../../core/model/check.js';
import { startFinder } from '../../../core/model/earliest-start.js';
import type { Batch } from '../../../core/model/plan.js';
import { burnInTime, isRunning } from '../../../core/model/problem.js';
import { Random } from '../../../core/solve/random.js';
import { randomProblem, withCrewRules } from '../solve/search/random-problem.js';

const LAST_START = 50;

test('the earliest start is the first tick at which the checker takes the batch', () => {
  let found = 0;
  for (let seed = 0; seed < 100; seed++) {
    const random = new Random(seed);
    const given = withCrewRules(randomProblem(seed, { lots: 9, ovens: 3, span: 24 }), seed, 24);
    const pinned = given.pinned
      .filter(isRunning)
      .slice(0, 1)
      .map((pin) => ({ end: pin.start + 4, ...pin }));
    const problem = { ...given, pinned, lots: given.lots.map((lot) => ({ ...lot, deferCost: 1 })) };
    const leftOut = (batches: Batch[]) =>
      problem.lots.filter(({ id }) => !batches.some(({ lots }) => lots.includes(id)));
    const isValid = (batches: Batch[]) =>
      checkPlan(problem, { batches, deferred: leftOut(batches).map(({ id }) => id), unplaced: [] }).valid;

    let plan: Batch[] = pinned;
    for (let tries = 0; tries < 8 && leftOut(plan).length > 0; tries++) {
      const oven = random.pick(problem.ovens);
      const members = [...new Set([0, 1].slice(tries % 4 && 1).map(() => random.pick(leftOut(plan))))];
      const lots = members.map(({ id }) => id);
      const notBefore = random.between(-2, 12);
      const planWith = (start: number) => {
        const batch = { oven: oven.id, start, end: start + oven.overhead + burnInTime(members), lots };
        const first = plan.filter((other) => other.start < start || other.end <= start).length;
        const last = plan.filter((other) => other.start < start).length;
        const sorted = plan.toSorted((a, b) => a.start - b.start || a.end - b.end);
        // A batch may go before or after those of no length at its start.
        return Array.from({ length: first - last + 1 }, (_, nth) => sorted.toSpliced(last + nth, 0, batch)).find(
          isValid,
        );
      };
      let expected = notBefore;
      while (expected <= LAST_START && !planWith(expected)) expected++;
      const start = startFinder(problem, plan)(oven.id, lots, notBefore);
      expect(Math.min(start, LAST_START + 1), `seed ${seed}`).toBe(expected);
      if (start > LAST_START) continue;
      plan = planWith(start);
      found++;
    }
  }
  expect(found).toBeGreaterThan(150);
});

test('a step fits only where it leaves its next step the gap', () => {
  const problem = {
    ovens: ['A', 'B'].map((id) => ({ id, capacity: 1 })),
    lots: [
      { id: 'first', duration: 5 },
      { id: 'second', duration: 5, after: { lot: 'first', gap: 2 } },
    ],
  };
  const earliest = startFinder(problem, [{ oven: 'B', start: 10, end: 15, lots: ['second'] }]);
  expect([3, 4].map((notBefore) => earliest('A', ['first'], notBefore))).toEqual([3, Infinity]);
});
