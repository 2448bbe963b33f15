import { expect, test } from 'vitest';
import { loadFaults } from '../../../core/model/batch-rules.js';
import { batchOf, loadOf } from '../../../core/model/booking.js';
import { checkPlan } from '../../../core/model/check.js';
import { Surroundings } from '../../../core/model/earliest-start.js';
import type { Batch } from '../../../core/model/plan.js';
import { burnInTime, isRunning } from '../../../core/model/problem.js';
import { Random } from '../../../core/solve/random.js';
import { randomProblem, withCrewRules } from '../solve/search/random-problem.js';

const LAST_START = 50;

test('the earliest start is the first tick at which the checker takes the batch', () => {
  let found = 0;
  const awaited = new Set();
  for (let seed = 0; seed < 120; seed++) {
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
    const surroundings = new Surroundings(problem);
    for (const pin of pinned) surroundings.append(pin, 'loaded');
    for (let tries = 0; tries < 10 && leftOut(plan).length > 0; tries++) {
      const oven = random.pick(problem.ovens);
      const members = [...new Set([0, 1].slice(tries % 4 && 1).map(() => random.pick(leftOut(plan))))];
      if (loadFaults(oven, members).length > 0) continue;
      const lots = members.map(({ id }) => id);
      const notBefore = random.between(0, 12);
      const planWith = (start: number) => [
        ...plan,
        { oven: oven.id, start, end: start + oven.overhead + burnInTime(members), lots },
      ];
      let expected = notBefore;
      while (expected <= LAST_START && !isValid(planWith(expected))) expected++;
      const wanted = surroundings.booking(oven.id, loadOf(surroundings.index, members), notBefore, 'free');
      const waits = [];
      const booking = surroundings.earliest(wanted, surroundings.queue(oven.id).at(-1), undefined, waits);
      expect(Math.min(booking?.start ?? Infinity, LAST_START + 1), `seed ${seed}`).toBe(expected);
      for (const { kind } of waits) awaited.add(kind);
      if (expected > LAST_START) continue;
      plan = planWith(expected);
      surroundings.append(batchOf(booking), 'free');
      found++;
    }
  }
  expect(found).toBeGreaterThan(150);
  expect([...awaited].sort()).toEqual(['boards', 'crew', 'downtime', 'loader', 'lot', 'oven', 'step', 'unload']);
});
