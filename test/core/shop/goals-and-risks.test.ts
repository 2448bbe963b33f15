import { describe, expect, it } from 'vitest';
import { exampleFloor } from '../../../core/shop/example/floor.js';
import { crewPeriods } from '../../../core/shop/plant/calendar.js';
import { goalOf, GOALS, suitsOnlyBacklog, withGoal } from '../../../core/shop/plant/goals.js';
import { readPlantFile } from '../../../core/shop/plant/plant-file.js';
import { emptyPlant, newOven } from '../../../core/shop/plant/plant.js';
import { SHIFT_PATTERNS, shiftsOf } from '../../../core/shop/plant/shift-patterns.js';
import { figuresOf, timelinessOf } from '../../../core/shop/release/compare.js';
import { risksOf } from '../../../core/shop/release/risks.js';
import { emptyWorkspace } from '../../../core/shop/workspace/workspace.js';
import {
  act,
  at,
  causesAt,
  DAY_SHIFT,
  imported,
  load,
  lot,
  planAgain,
  planned,
  problemAt,
  row,
  rowsOf,
  sheetAt,
  shop,
  shopAt,
  START,
} from './shop-fixtures.js';

const usual = emptyPlant('UTC').costs;

describe('goals', () => {
  it('start a new plant and the example on due dates, and leave a bare plant file on the backlog', () => {
    for (const { plant } of [emptyWorkspace('UTC'), exampleFloor(START, 'UTC')])
      expect(goalOf(plant.costs)).toBe(GOALS.dueDates);
    const { costs } = readPlantFile(new TextEncoder().encode('{"ovens":[]}'), 'plant.json', 'UTC');
    expect(costs).toEqual({ finishPerHour: 1, ovenPerHour: 0, hotFactor: 3 });
    expect(goalOf(costs)).toBe(GOALS.backlog);
  });

  it('know costs that suit only a backlog', () => {
    const firstExample = { finishPerHour: 40, ovenPerHour: 5, hotFactor: 3, lateFee: 25 };
    expect([firstExample, { ...usual, latePerHour: 1 }].map(suitsOnlyBacklog)).toEqual([true, true]);
    const suit = Object.values(GOALS).filter((goal) => suitsOnlyBacklog(withGoal(firstExample, goal)));
    expect(suit).toEqual([GOALS.backlog]);
  });

  it.each([
    ['dueDates', 30, 1],
    ['dueDates', 24, 2],
    ['cycleTime', 99, 2],
    ['fullOvens', 24, 1],
  ])('%s, with a lot due in %i h and company for it in 6 h, runs %i batches', async (goal, due, batches) => {
    const lots = [lot('here', 8, { dueAt: at(due - 16) }), lot('coming', 8, { readyAt: at(6) })];
    const { plan } = await planAgain(shop(lots, { costs: withGoal(usual, GOALS[goal]) }));
    expect(rowsOf(plan)).toHaveLength(batches);
  });
});

describe('a deferred lot', () => {
  const lots = [
    lot('a', 8),
    lot('soon', 9, { dueAt: at(16), deferCost: 5 }),
    lot('far', 9, { dueAt: at(99), deferCost: 5 }),
  ];
  const deferring = (deferral) => planned(shop(lots, { costs: { ...usual, deferral } }), ['X', 0, 'a']);

  it('is late or at risk while it is postponed', () => {
    const sheet = sheetAt(deferring('postpone'));
    expect(Object.fromEntries(timelinessOf(sheet))).toEqual({ soon: 'late', far: 'at-risk' });
    expect(figuresOf(sheet)).toMatchObject({ late: 1, atRisk: 1, queued: 3, queueMinutes: 240 });
  });

  it('is paid for once when it is sent out, whatever later lists say', async () => {
    expect(figuresOf(sheetAt(deferring('subcontract')))).toMatchObject({ late: 0, atRisk: 0, queued: 1 });
    const sent = act(deferring('subcontract'), { type: 'send-out', ids: ['soon', 'far'] });
    expect(causesAt(sent)).toEqual([]);
    expect(sheetAt(sent)).toMatchObject({ deferred: [], cost: { deferral: 10 } });
    const { plan } = await planAgain(imported(sent, [row('a', 8), row('soon', 9)], 1), 1);
    expect(plan.plan).toMatchObject({ batches: [{ lots: ['a'] }], deferred: [], cost: { deferral: 0 } });
  });
});

describe('the limit on extra burn-in', () => {
  it('gives way to most hours, and never bars a lot that starts over', () => {
    const floor = shop([lot('a', 12), lot('own', 12, { maxMinutes: 2000 })], { overBurnPercent: 50 });
    expect(problemAt(floor).lots.map(({ maxDuration }) => maxDuration)).toEqual([18 * 60, 2000]);
    const running = load(planned(floor, ['X', 0, 'a'], ['Y', 0, 'own']), 'a');
    const aborted = act(running, { type: 'abort', run: 'B1', servedMinutes: 600, resume: false }, 10);
    expect(problemAt(aborted, 10).lots[0]).toMatchObject({ id: 'a', duration: 12 * 60, maxDuration: 18 * 60 });
  });
});

it('the check before release finds guesses, over-burn and unloads with no crew', () => {
  const lots = [
    lot('guessed', 12, { quantity: 5200, recipe: 'R' }),
    lot('long', 14, { recipe: 'R' }),
    lot('capped', 13, { maxMinutes: 15 * 60 }),
    lot('longer', 14),
    lot('bare', undefined),
  ];
  const plant = { shifts: DAY_SHIFT, ovens: [newOven('X', 4), newOven('Y', 4)] };
  const floor = planned(shop(lots, plant), ['X', 0, 'guessed', 'long'], ['Y', 0, 'capped', 'longer']);
  expect(risksOf(shopAt(floor), sheetAt(floor))).toMatchObject({
    hours: [{ id: 'bare' }],
    boards: [{ id: 'guessed' }],
    recipe: [{ id: 'capped' }, { id: 'longer' }],
    overBurnt: [{ lot: { id: 'guessed' } }],
    unattended: [{ oven: 'X' }],
    leftHot: [{ oven: 'Y' }],
  });
});

it('three shifts on weekdays are one unbroken week, also when the last begins after midnight', () => {
  const shifts = shiftsOf(SHIFT_PATTERNS[0], '08:30', [1, 2, 3, 4, 5]);
  const week = crewPeriods({ timeZone: 'UTC', shifts, holidays: [] }, { from: at(-6), to: at(160) });
  expect(week).toEqual([{ from: at(2.5), to: at(122.5) }]);
});
