import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../../../core/model/check.js';
import { InputError } from '../../../../core/model/input-error.js';
import { upheaval } from '../../../../core/solve/look-ahead/steadiness.js';
import { solveInProcess } from '../in-process.js';
import { randomProblem, withCrewRules } from '../search/random-problem.js';
import { arrivalsEvery, DAY, HOUR, outlookOf, SHIFT } from './outlooks.js';

const iterations = 40_000;
const usual = { duration: DAY, size: 2, due: 5 * DAY, lateRate: 10 / HOUR };
const costs = { makespan: 0, ovenTime: 5 / HOUR };
const oneOven = (...lots) => ({ ovens: [{ id: 'A', capacity: 20 }], lots, costs });
const steadyFlow = outlookOf(arrivalsEvery(8, usual));
const lonely = oneOven({ ...usual, id: 'L' });
const startOf = ({ batches }, id) => batches.find(({ lots }) => lots.includes(id))?.start;

describe('looking ahead', () => {
  it('waits for a fuller oven while there is time, and claims no more than it has proven', async () => {
    const plain = await solveInProcess(lonely, { iterations });
    const plan = await solveInProcess(lonely, { iterations, outlook: steadyFlow });
    expect(startOf(plain, 'L')).toBe(0);
    const start = plan.lookAhead.until;
    expect(start).toBeGreaterThanOrEqual(SHIFT);
    expect(plan.batches).toEqual([{ oven: 'A', start, end: start + DAY, lots: ['L'] }]);
    expect(plan.lowerBound).toBe(plain.cost.total);
  });

  it('does not wait with a lot that is due, or with a full oven', async () => {
    const full = oneOven(...Array.from({ length: 20 }, (_, nth) => ({ ...usual, id: `L${nth}`, due: 3 * DAY })));
    for (const problem of [oneOven({ ...usual, id: 'L', due: DAY }), full]) {
      const plan = await solveInProcess(problem, { iterations, outlook: steadyFlow });
      expect(plan.lookAhead).toBeDefined();
      expect(plan.batches[0].start).toBe(0);
    }
  });

  it('keeps an oven free for the urgent lots that usually come', async () => {
    const long = (id) => ({ ...usual, id, recipe: 'long', size: 20, duration: 7 * DAY, due: 30 * DAY });
    const problem = { ...oneOven(long('L1'), long('L2')), ovens: ['A', 'B'].map((id) => ({ id, capacity: 20 })) };
    const urgent = { recipe: 'short', duration: 4 * HOUR, size: 5, due: 14 * HOUR, lateRate: 100 / HOUR };
    const loadsNow = ({ batches }) => batches.filter(({ start }) => start < SHIFT).length;
    expect(loadsNow(await solveInProcess(problem, { iterations }))).toBe(2);
    const plan = await solveInProcess(problem, { iterations, outlook: outlookOf(arrivalsEvery(8, urgent)) });
    expect(loadsNow(plan)).toBeLessThan(2);
  });

  it('sends out a hopeless lot, and keeps one that likely arrivals will make worth running', async () => {
    const problem = oneOven({ ...usual, id: 'small', deferCost: 60 }, { ...usual, id: 'late', due: 0, deferCost: 60 });
    const plain = await solveInProcess(problem, { iterations });
    const plan = await solveInProcess(problem, { iterations, outlook: { ...steadyFlow, deferral: 'subcontract' } });
    expect(plain).toMatchObject({ deferred: ['small', 'late'], status: 'optimal' });
    expect(plan).toMatchObject({ deferred: ['late'], status: 'feasible', lowerBound: plain.cost.total });
  });

  it.each([
    ['there is too little history', lonely, outlookOf(steadyFlow.arrivals.slice(0, 20)), iterations],
    ['lateness is free', lonely, outlookOf(arrivalsEvery(8, { ...usual, lateRate: 0 })), iterations],
    ['the work allowed is too little', lonely, steadyFlow, 100],
  ])('plans plainly when %s', async (_, problem, outlook, work) => {
    const plan = await solveInProcess(problem, { iterations: work, outlook });
    expect(plan).toEqual(await solveInProcess(problem, { iterations: work }));
  });

  const busy = {
    ...oneOven(
      ...Array.from({ length: 30 }, (_, nth) => ({
        ...usual,
        id: `L${nth}`,
        size: 1 + (nth % 7),
        release: nth * HOUR,
      })),
    ),
    ovens: ['A', 'B', 'C'].map((id) => ({ id, capacity: 20 })),
  };

  it('gives the same plan for the same input, whatever the clock does', async () => {
    const options = { iterations, outlook: steadyFlow, timeLimitSeconds: 1e6 };
    let ms = 0;
    const plan = await solveInProcess(busy, options);
    expect(plan.lookAhead).toBeDefined();
    expect(await solveInProcess(busy, options, { now: () => (ms += 7) })).toEqual(plan);
  });

  it('keeps the time limit, and reports rising progress with real plans only', async () => {
    let ms = 0;
    const reports = [];
    const host = { now: () => (ms += 1), onProgress: (progress) => reports.push(progress) };
    const plan = await solveInProcess(busy, { timeLimitSeconds: 1, outlook: steadyFlow }, host);
    expect(plan.lookAhead).toBeDefined();
    expect(ms).toBeLessThan(1_050);
    const fractions = reports.map(({ fraction }) => fraction);
    expect(fractions.length).toBeGreaterThan(8);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(reports[0].plan).toBeDefined();
    for (const report of reports) if (report.plan) expect(checkPlan(busy, report.plan).valid).toBe(true);
  });

  it('shares out the time that is left, when reading the input took half of it', async () => {
    let ms = 500;
    const host = { now: () => (ms += 0.5) };
    const plan = await solveInProcess(busy, { timeLimitSeconds: 1, outlook: steadyFlow }, host);
    const hurried = await solveInProcess(busy, { iterations: 0 });
    expect(plan.lowerBound).toBeGreaterThan(hurried.lowerBound);
    expect(ms).toBeLessThan(1_050);
  });

  it('stops with a valid plan when it is cancelled', async () => {
    let [ms, fraction] = [0, 0];
    const host = {
      now: () => (ms += 1),
      onProgress: (now) => (fraction = now.fraction),
      cancelled: () => fraction > 0.4,
    };
    const plan = await solveInProcess(busy, { timeLimitSeconds: 1, outlook: steadyFlow }, host);
    expect(ms).toBeLessThan(600);
    expect(checkPlan(busy, plan).valid).toBe(true);
  });

  it('keeps every rule, and a true bound, on problems of every kind', async () => {
    let lookedAhead = 0;
    for (let seed = 0; seed < Number(process.env.PROOF_SEEDS ?? 60); seed++) {
      const problem = withCrewRules(randomProblem(seed, { lots: 6, ovens: 3, span: 20 }), seed, 20);
      const arrivals = Array.from({ length: 30 }, (_, day) =>
        problem.lots.map(({ after, ...lot }, nth) => {
          const release = nth - 12 * (day + 1) + 6;
          const terms = { id: `${lot.id}/${day}`, release, due: release + 9, lateRate: 1 };
          return { ...lot, ...terms, ...(after && { after: { ...after, lot: `${after.lot}/${day}` } }) };
        }),
      ).flat();
      const outlook = { arrivals, shiftTicks: 4, dayTicks: 12, deferral: seed % 2 ? 'postpone' : 'subcontract' };
      const plain = await solveInProcess(problem, { iterations: 10_000 }).catch((error) => error);
      if (plain instanceof InputError) continue;
      const plan = await solveInProcess(problem, { iterations: 10_000, outlook });
      expect(checkPlan(problem, plan), `seed ${seed}`).toMatchObject({ valid: true, cost: plan.cost });
      expect(plan.unplaced.length, `seed ${seed}`).toBe(plain.unplaced.length);
      expect(plan.lowerBound, `seed ${seed}`).toBeLessThanOrEqual(plain.cost.total + 1e-9);
      if (plan.status === 'optimal') expect(plan.cost.total, `seed ${seed}`).toBeCloseTo(plain.cost.total, 6);
      if (plan.lookAhead) lookedAhead++;
    }
    expect(lookedAhead).toBeGreaterThan(15);
  });
});

describe('upheaval', () => {
  const batch = (oven, start, lots) => ({ oven, start, end: start + 1, lots: [...lots] });

  it('counts the near lots that change oven or leave most of their batch, but not a change of time', () => {
    const earlier = [
      batch('A', -1, 'r'),
      batch('A', 0, 'abc'),
      batch('B', 5, 'de'),
      batch('B', 9, 'f'),
      batch('A', 10, 'z'),
    ];
    const later = [batch('A', 3, 'abx'), batch('A', 6, 'c'), batch('A', 8, 'de'), batch('B', 0, 'z')];
    expect(upheaval(earlier, later, 10)).toEqual({ lots: 6, moved: 3, dropped: 1 });
  });
});
