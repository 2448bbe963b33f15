import { describe, expect, it } from 'vitest';
import { floorOf } from '../../../core/shop/planning/advice/overrides.js';
import { isKeptFree, whyIdleBefore } from '../../../core/shop/planning/advice/reasons.js';
import { recordedOutlook } from '../../../core/shop/planning/outlook.js';
import { draftOf, preparePlanning } from '../../../core/shop/planning/prepare.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import { adoptPlan } from '../../../core/shop/workspace/workspace.js';
import { KINDS, runningFloor } from '../../bench/floors/running-floor.js';
import { runShifts } from '../../bench/floors/shifts.js';
import { solveInProcess } from '../solve/in-process.js';
import {
  at,
  causesAt,
  imported,
  lot,
  planAgain,
  problemAt,
  row,
  rowsOf,
  sheetAt,
  shop,
  shopAt,
  START,
} from './shop-fixtures.js';

const costs = { finishPerHour: 40, ovenPerHour: 5, hotFactor: 3 };
const oneSlot = [newOven('X', 1)];

describe('a postponed lot', () => {
  const priceOf = (data, more = {}, hour = 0) =>
    problemAt(shop([lot('a', 10, { deferCost: 100, readyAt: START, ...data })], { costs: { ...costs, ...more } }), hour)
      .lots[0].deferCost;

  it('costs what is listed while it can wait a week for free', () => {
    expect(priceOf({})).toBe(100);
    expect(priceOf({ dueAt: at(178), latePerHour: 2 })).toBe(100);
  });

  it('costs its lateness too after that, and the run that it still needs', () => {
    expect(priceOf({ dueAt: at(78), latePerHour: 2, lateFee: 25 })).toBeCloseTo(100 + 25 + 2 * 100 + 45 * 10);
  });

  it('grows dearer as it ages, even where nothing else has a price', () => {
    const prices = [7, 8, 16, 32].map((days) => priceOf({}, { finishPerHour: 0, ovenPerHour: 0 }, 24 * days));
    expect(prices[0]).toBe(100);
    expect(prices.slice(1).map((price, before) => price > prices[before])).toEqual([true, true, true]);
  });

  it('costs only what is listed when it is subcontracted, or planned by a method of the paper', () => {
    const overdue = { dueAt: at(-500), latePerHour: 2 };
    expect(priceOf(overdue, { deferral: 'subcontract' })).toBe(100);
    const workspace = shop([lot('a', 10, { deferCost: 100, urgency: 1, readyAt: at(-500) })]);
    const { problem } = preparePlanning(shopAt(workspace), START, { method: 'dp1' }).basis;
    expect(problem.lots).toEqual([{ id: 'a', duration: 600, release: 0, deferCost: 100 }]);
  });
});

describe('no lot starves', () => {
  const DAYS = 12;
  const SETTINGS = {
    'finish time is dear': [{ finishPerHour: 400 }, {}],
    'deferring and lateness are free': [
      { finishPerHour: 40, lateFee: 0 },
      { deferCost: 0, latePerHour: 0 },
    ],
    'no lot has a due date': [{ finishPerHour: 40 }, { dueAt: undefined }],
    'oven time is dear': [{ ovenPerHour: 500 }, { latePerHour: 0.01 }],
  };

  /** Of a week-long lot among short ones, which keep coming for as long as the floor is run. */
  async function longestWaitDays(prices, data, planner) {
    const floor = runningFloor({ ...KINDS.steady, ovens: 2, load: 0.4, costs: prices }, DAYS, 3);
    const short = floor.lots.filter((lot) => !['FP4400-B256', 'RH1750-C68'].includes(lot.data.device));
    const long = { id: 'long', data: { device: 'RH1750-C68', boards: 1, readyAt: at(-24), dueAt: at(200) } };
    const lots = [long, ...short].map((lot) => ({ ...lot, data: { ...lot.data, ...data } }));
    const { waitHours } = await runShifts({ ...floor, lots }, planner, DAYS);
    return Math.max(...waitHours.values()) / 24;
  }

  it.each(Object.keys(SETTINGS))('when %s', async (setting) => {
    const planner = (problem, { startFrom }) => solveInProcess(problem, { startFrom, iterations: 500 });
    expect(await longestWaitDays(...SETTINGS[setting], planner)).toBeLessThan(DAYS - 1);
  });

  it('when the plans look ahead', async () => {
    let lookedAhead = 0;
    const planner = async (problem, options) => {
      const plan = await solveInProcess(problem, { ...options, iterations: 15_000 });
      if (plan.lookAhead) lookedAhead++;
      return plan;
    };
    expect(await longestWaitDays({ finishPerHour: 40 }, {}, planner)).toBeLessThan(DAYS - 1);
    expect(lookedAhead).toBeGreaterThan(2 * DAYS);
  });
});

describe('a hot lot', () => {
  it.each([
    ['no due date', {}],
    ['a far due date', { dueAt: at(500) }],
    ['a near due date', { dueAt: at(45) }],
  ])('runs first with %s', async (_, data) => {
    const others = ['a', 'b', 'c'].map((id) => lot(id, 4, { dueAt: at(100) }));
    const plant = { ovens: oneSlot, costs: { ...costs, latePerHour: 6 } };
    const workspace = await planAgain(shop([...others, lot('hot', 24, { urgency: 1, ...data })], plant));
    expect(rowsOf(workspace.plan)[0]).toEqual(['X', 0, 'hot']);
    expect(sheetAt(workspace).batches.flatMap(({ lots }) => lots.map(({ lateMinutes }) => lateMinutes))).toEqual([
      0, 0, 0, 0,
    ]);
    expect(causesAt(workspace, 1)).toEqual([]);
  });

  it('is not postponed for a small deferral cost', async () => {
    const workspace = await planAgain(shop([lot('hot', 96, { urgency: 1, deferCost: 1 })], { ovens: oneSlot, costs }));
    expect(rowsOf(workspace.plan)).toEqual([['X', 0, 'hot']]);
  });
});

it('a target cycle time gives a due date to a lot without one, by its device or else the plant', async () => {
  const orders = [
    lot('by device', 10, { device: 'D', readyAt: at(-20) }),
    { ...lot('by plant', 10), seenAt: at(-2) },
    lot('own', 10, { device: 'D', readyAt: at(-20), dueAt: at(90) }),
  ];
  const workspace = await planAgain(
    shop(orders, { targetCycleHours: 72, devices: [{ id: 'D', targetCycleHours: 24 }] }),
  );
  expect(problemAt(workspace).lots.map(({ due }) => due / 60)).toEqual([4, 70, 90]);
  const late = sheetAt(workspace).batches.flatMap(({ lots }) => lots.filter(({ lateMinutes }) => lateMinutes > 0));
  expect(late).toMatchObject([{ id: 'by device', dueAt: at(4), lateMinutes: 360 }]);
});

describe('with weeks of arrivals on record', () => {
  const arrived = (id, hour, state) => row(id, 24, state, { data: { readyAt: at(hour), dueAt: at(hour + 120) } });
  const past = Array.from({ length: 60 }, (_, nth) => arrived(`past ${nth}`, -4 - 8 * nth, 'finished'));
  const plant = { ovens: [newOven('X', 10), newOven('Y', 10)], costs: { ...costs, finishPerHour: 0, latePerHour: 10 } };
  const workspace = imported(shop([], plant), [...past, arrived('a', 0, 'waiting')]);

  it('the outlook has the recent ones as they came, and reaches past the freeze of the next plan', () => {
    const { arrivals, shiftTicks } = recordedOutlook(workspace, START);
    expect(arrivals).toHaveLength(47);
    expect(arrivals).toContainEqual(expect.objectContaining({ release: -240, duration: 1440, due: 116 * 60 }));
    expect(shiftTicks).toBeGreaterThan((8 + 4) * 60);
    expect(recordedOutlook({ ...workspace, plant: { ...workspace.plant, lookAhead: false } }, START)).toBeUndefined();
  });

  it('an idle oven says that it waits for likely arrivals', async () => {
    const preparation = preparePlanning(shopAt(workspace), START);
    const options = { outlook: recordedOutlook(workspace, START), iterations: 30_000 };
    const plan = await solveInProcess(preparation.basis.problem, options);
    const floor = floorOf(shopAt(adoptPlan(workspace, draftOf(preparation, plan), START)), START);
    const booking = floor.bookingOf('a');
    expect(whyIdleBefore(floor, booking)).toMatchObject({ from: 0, slack: 'arrivals' });
    expect(['X', 'Y'].filter((oven) => isKeptFree(floor, oven))).toEqual([booking.oven === 'X' ? 'Y' : 'X']);
  });
});
