import { beforeAll, expect, test } from 'vitest';
import type { Plan, Schedule } from '../../../../core/model/plan.js';
import { solve } from '../../../../core/node/solve.js';
import { generatedFloor } from '../../../bench/generated-floor.js';

const problem = generatedFloor(80, 3);
const work = { threads: 1, iterations: 400_000 };
let first: Plan;

beforeAll(async () => {
  first = await solve(problem, { ...work, iterations: 1_500_000 });
});

function shareKept(before: Schedule, after: Schedule) {
  const places = ({ batches }: Schedule) => batches.flatMap(({ oven, lots }) => lots.map((lot) => `${lot} ${oven}`));
  const now = new Set(places(after));
  return places(before).filter((place) => now.has(place)).length / places(before).length;
}

test('the same seed and work give the same plan', async () => {
  const short = { threads: 1, iterations: 50_000, seed: 7 };
  expect(await solve(problem, short)).toEqual(await solve(problem, short));
});

test('planning again is never worse', async () => {
  const again = await solve(problem, { ...work, seed: 2, startFrom: first });
  expect(again.cost.total).toBeLessThanOrEqual(first.cost.total);
});

test('after one lot goes and one comes, most lots stay on their ovens, unlike in a fresh plan', async () => {
  const gone = problem.lots.at(-1)!;
  const changed = { ...problem, lots: [...problem.lots.slice(0, -1), { ...gone, id: 'new', size: 2 }] };
  const again = await solve(changed, { ...work, seed: 2, startFrom: first });
  const fresh = await solve(changed, { ...work, seed: 2 });
  expect(shareKept(first, again)).toBeGreaterThan(0.8);
  expect(shareKept(first, fresh)).toBeLessThan(shareKept(first, again));
  expect(again.cost.total).toBeLessThan(1.02 * fresh.cost.total);
});

test('a poor plan, as an early Stop leaves it, does not hold the next run back', async () => {
  const large = generatedFloor(1_000, 1);
  const stopped = await solve(large, { threads: 1, iterations: 1 });
  const again = await solve(large, { threads: 1, iterations: 40_000, startFrom: stopped });
  expect(again.cost.total).toBeLessThan(stopped.cost.total / 2);
});
