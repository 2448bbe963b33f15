import { expect, test } from 'vitest';
import { checkPlan } from '../../../core/model/check.js';
import type { Lot } from '../../../core/model/problem.js';
import { byHandSchedule } from '../../../core/solve/by-hand.js';
import { generatedFloor } from '../../bench/generated-floor.js';

const ovens = [{ id: 'A', capacity: 2 }];
const lot = (id: string, rest: Partial<Lot>): Lot => ({ id, duration: 10, lateRate: 1, ...rest });
const loads = (lots: Lot[]) => byHandSchedule({ ovens, lots }).batches.map(({ start, lots }) => [start, ...lots]);

test('a free oven takes the most urgent lot, and the most urgent that can go with it', () => {
  const lots = [
    lot('c', { due: 50 }),
    lot('x', { due: 20, recipe: 'x' }),
    lot('a', { due: 10 }),
    lot('b', { due: 30 }),
  ];
  expect(loads(lots)).toEqual([
    [0, 'a', 'b'],
    [10, 'x'],
    [20, 'c'],
  ]);
});

test('it does not wait for a lot that has not arrived', () => {
  expect(loads([lot('a', { due: 99 }), lot('b', { due: 11, release: 1 })])).toEqual([
    [0, 'a'],
    [10, 'b'],
  ]);
});

test('a long lot joins only if it makes nobody late', () => {
  const long = lot('long', { duration: 40, due: 200 });
  expect(loads([lot('a', { due: 15 }), long])).toEqual([
    [0, 'a'],
    [10, 'long'],
  ]);
  expect(loads([lot('a', { due: 45 }), long])).toEqual([[0, 'a', 'long']]);
});

test('it defers what costs more to run than to defer', () => {
  const lots = [lot('a', {}), lot('overdue', { due: -50, deferCost: 30 }), lot('long', { recipe: 'x', deferCost: 9 })];
  expect(byHandSchedule({ ovens, lots }).deferred).toEqual(['overdue', 'long']);
});

test('it plans a floor of 4,000 lots within every rule', () => {
  const problem = generatedFloor(4_000, 1);
  const schedule = byHandSchedule(problem);
  expect(checkPlan(problem, schedule).violations).toEqual([]);
  expect(schedule.unplaced).toEqual([]);
});
