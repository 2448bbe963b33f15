import { expect, it, vi } from 'vitest';
import { generateFloor } from '../../../core/shop/example/floor.js';
import { batchesToLoad } from '../../../core/shop/planning/runs-of-plan.js';
import { costToCome } from '../../../core/shop/planning/what-if.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import { planJob } from '../../../electron/solver/plan-job.js';
import { at, load, lot, planAgain, planned, release, shop, shopAt, START } from '../../core/shop/shop-fixtures.js';

// The worker threads run from the bundle, which a unit test does not have.
vi.mock('node:os', async (original) => ({ ...(await original<object>()), availableParallelism: () => 1 }));

/** What the change adds to the cost. The search is so short that luck would decide, were it left to. */
async function addedBy(workspace, actions, hour = 0) {
  const reports = [];
  const request = { purpose: 'what-if', actions, effort: 0.01 } as const;
  const context = { signal: new AbortController().signal, report: (news) => reports.push(news) };
  await planJob({ workspace, now: at(hour), request }, context);
  const { draft, baseline } = reports.at(-1);
  return costToCome(draft).total - costToCome(baseline).total;
}

const down = (oven, from, to) => ({ type: 'oven-down', oven, downtime: { from: at(from), to: at(to) } });

it.each([1, 2])('never shows a saving from a setback, nor a loss from a relief (floor %i)', async (seed) => {
  const workspace = release(await planAgain(generateFloor({ ovens: 3, lots: 30, seed, now: START })));
  const { ovens, boards } = workspace.plant;
  const setbacks = [
    down(batchesToLoad(shopAt(workspace))[0].oven, 0, 1),
    down('BI-03', 400, 401),
    { type: 'add-lot', id: 'RUSH', data: { minutes: 60, recipe: '125C', mustRun: true } },
    { type: 'edit-plant', change: { boards: boards.map((stock) => ({ ...stock, count: stock.count - 1 })) } },
  ];
  for (const setback of setbacks) expect(await addedBy(workspace, [setback])).toBeGreaterThanOrEqual(0);
  const relief = { type: 'edit-plant', change: { ovens: [...ovens, newOven('Spare', 1)] } };
  expect(await addedBy(workspace, [relief])).toBeLessThanOrEqual(0);
  expect(await addedBy(workspace, [])).toBe(0);
});

it('gains nothing from undoing a poor batch that was frozen', async () => {
  const workspace = release(planned(shop([lot('a', 8), lot('b', 8)]), ['X', 3, 'a', 'b']));
  expect(await addedBy(workspace, [down('X', 0, 24)])).toBe(0);
});

it('does not give back the oven time of a run that it aborts', async () => {
  const costs = { finishPerHour: 0, ovenPerHour: 10, hotFactor: 1 };
  const workspace = load(planned(shop([lot('a', 8)], { costs }), ['X', 0, 'a']), 'a');
  const abort = { type: 'abort', run: 'B1', servedMinutes: 300, resume: true, initials: 'AB' };
  // Of the six hours in the oven, five count.
  expect(await addedBy(workspace, [down('X', 6, 30), abort], 6)).toBeCloseTo(10);
});
