import { expect, test } from 'vitest';
import type { Schedule } from '../../../../core/model/plan.js';
import { solve } from '../../../../core/node/solve.js';
import { upheaval } from '../../../../core/solve/look-ahead/steadiness.js';
import { generatedFloor } from '../../../bench/generated-floor.js';

const problem = generatedFloor(80, 3);
const work = { threads: 1, iterations: 400_000 };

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
  const first = await solve(problem, work);
  const again = await solve(problem, { ...work, seed: 2, startFrom: first });
  expect(again.cost.total).toBeLessThanOrEqual(first.cost.total);
});

test('after one lot goes and one comes, most lots stay on their ovens, unlike in a fresh plan', async () => {
  const kept = [];
  for (const floor of [2, 3, 4].map((seed) => generatedFloor(80, seed))) {
    const before = await solve(floor, { ...work, iterations: 1_500_000 });
    const changed = { ...floor, lots: [...floor.lots.slice(0, -1), { ...floor.lots.at(-1)!, id: 'new', size: 2 }] };
    const again = await solve(changed, { ...work, seed: 2, startFrom: before });
    const fresh = await solve(changed, { ...work, seed: 2 });
    kept.push(shareKept(before, again));
    expect(shareKept(before, fresh)).toBeLessThan(shareKept(before, again));
    expect(again.cost.total).toBeLessThan(1.02 * fresh.cost.total);
  }
  // On any one floor, a saving may pay for moving more.
  expect(kept.reduce((sum, share) => sum + share) / kept.length).toBeGreaterThan(0.9);
}, 60_000);

test('a longer search moves fewer of the next day’s lots when that day is to be steady', async () => {
  const day = 24 * 60;
  const moved = { usually: 0, steadily: 0 };
  const brief = { threads: 1, iterations: 40_000 };
  for (const floor of [2, 3, 4].map((seed) => generatedFloor(50, seed))) {
    const startFrom = await solve(floor, { ...brief, iterations: 3_000 });
    const movedBy = async (options) =>
      upheaval(startFrom.batches, (await solve(floor, { ...brief, startFrom, ...options })).batches, day).moved;
    moved.usually += await movedBy({});
    moved.steadily += await movedBy({ steadyUntil: day });
  }
  expect(moved.steadily).toBeLessThan(moved.usually);
});

test('a poor plan, as an early Stop leaves it, does not hold the next run back', async () => {
  const large = generatedFloor(1_000, 1);
  const stopped = await solve(large, { threads: 1, iterations: 1 });
  const again = await solve(large, { threads: 1, iterations: 40_000, startFrom: stopped });
  expect(again.cost.total).toBeLessThan(stopped.cost.total / 2);
});
