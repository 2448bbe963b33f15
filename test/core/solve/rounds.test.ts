import { describe, expect, it } from 'vitest';
import { Rounds } from '../../../core/solve/rounds.js';
import { TurnTaker } from '../../../core/solve/turn-taker.js';
import { inProcessHost } from './in-process.js';

const problem = {
  ovens: [{ id: 'A', capacity: 2 }],
  lots: [
    { id: 'a', duration: 10 },
    { id: 'b', duration: 4 },
    { id: 'late', duration: 1, release: 99 },
  ],
};

const DURATIONS = { a: 10, b: 4, late: 1 };

/** From `[start, ...lots]` for each batch. */
const scheduleOf = (...batches) => ({
  batches: batches.map(([start, ...lots]) => ({ oven: 'A', start, end: start + DURATIONS[lots[0]], lots })),
  deferred: [],
  unplaced: Object.keys(DURATIONS)
    .filter((lot) => !batches.flat().includes(lot))
    .map((lot) => ({ lot, reason: 'scripted' })),
});

const best = scheduleOf([0, 'a', 'b'], [99, 'late']);
const startsLater = scheduleOf([5, 'a', 'b'], [99, 'late']);
const moreOvenTime = scheduleOf([0, 'b'], [4, 'a'], [99, 'late']);
const dearer = scheduleOf([0, 'a', 'b'], [120, 'late']);
const leavesOneOut = scheduleOf([0, 'a', 'b']);

/** Runs an engine whose searchers use up each turn, and then report what `script(thread, nth turn, turn)` gives. */
function run(script, options = {}, host = {}) {
  const engine = {
    defaultIterations: () => 3_000,
    open(_, { thread }) {
      let turns = 0;
      return {
        take(turn) {
          while (turn.spend(1));
          return script(thread, turns++, turn) ?? {};
        },
      };
    },
  };
  return new Rounds(engine, problem, options, inProcessHost({ engine, ...host }), 0).run();
}

const inTurn = (findings) => (_, nth) => findings[nth];
const offering = (...schedules) => inTurn(schedules.map((schedule) => ({ schedule })));

describe('the best schedule', () => {
  it.each([
    ['fewer unplaced lots', dearer, leavesOneOut],
    ['lower cost', moreOvenTime, dearer],
    ['less oven time', startsLater, moreOvenTime],
    ['earlier starts', best, startsLater],
  ])('has %s, whichever comes first', async (_, better, worse) => {
    expect(await run(offering(better, worse))).toMatchObject(better);
    expect(await run(offering(worse, better))).toMatchObject(better);
  });

  it('is a valid starting plan unless that is strictly beaten', async () => {
    const startFrom = { ...best, batches: [{ ...best.batches[0], lots: ['b', 'a'] }, best.batches[1]] };
    expect(await run(offering(best), { startFrom })).toMatchObject(startFrom);
    expect(await run(offering(best), { startFrom: startsLater })).toMatchObject(best);
    expect(await run(offering(dearer), { startFrom: scheduleOf([0, 'a', 'b'], [10, 'late']) })).toMatchObject(dearer);
  });

  it('must pass the checker', async () => {
    await expect(run(offering(scheduleOf([0, 'a', 'b'], [10, 'late'])))).rejects.toThrow(/checker rejected/);
  });

  it('reaches the other threads', async () => {
    const heard = [];
    const script = (thread, nth, { incumbent }) => {
      if (incumbent === best) heard.push(thread);
      return { schedule: thread === 2 && nth === 3 ? best : dearer };
    };
    await run(script, { threads: 3 });
    expect(heard.sort()).toEqual([0, 1]);
  });
});

describe('bounds', () => {
  const statusOf = async (schedule, bound) => {
    const { lowerBound, status } = await run(inTurn([{ schedule, bound }]));
    return [lowerBound, status];
  };

  it('prove a plan only if they reach its cost and no plan leaves out fewer lots', async () => {
    expect(await statusOf(best, { cost: 99, unplaced: 0 })).toEqual([99, 'feasible']);
    expect(await statusOf(best, { cost: 100, unplaced: 0 })).toEqual([100, 'optimal']);
    expect(await statusOf(leavesOneOut, { cost: 100, unplaced: 0 })).toEqual([0, 'feasible']);
    expect(await statusOf(leavesOneOut, { cost: 10, unplaced: 1 })).toEqual([10, 'feasible']);
    expect(await statusOf(leavesOneOut, { cost: 10, unplaced: 1, fewestUnplaced: true })).toEqual([10, 'optimal']);
  });

  it('above the cost of a valid plan are a defect', async () => {
    await expect(statusOf(best, { cost: 101, unplaced: 0 })).rejects.toThrow(/above the cost/);
  });
});

describe('a run stops', () => {
  async function turnsTaken(findings, options, host) {
    const turns = [];
    await run((thread, nth) => (turns.push(thread), { schedule: best, ...findings(nth) }), options, host);
    return turns;
  }

  it('at a proof, before any other thread has started', async () => {
    expect(await turnsTaken(() => ({ bound: { cost: 100, unplaced: 0 } }), { threads: 4 })).toEqual([0]);
  });

  it('when every searcher has finished', async () => {
    const turns = await turnsTaken((nth) => ({ finished: nth === 2 }), { threads: 2 });
    expect(turns.sort()).toEqual([0, 0, 0, 1, 1, 1]);
  });

  it('when cancelled, but not before it has a plan', async () => {
    expect(await turnsTaken(() => ({}), {}, { cancelled: () => true })).toEqual([0]);
  });

  it('at the time limit, reporting progress on the way', async () => {
    let clock = 0;
    const reports = [];
    await run(
      offering(dearer, dearer, best),
      { timeLimitSeconds: 2 },
      { now: () => clock++, onProgress: (report) => reports.push(report) },
    );
    expect(clock).toBeGreaterThanOrEqual(2_000);
    expect(clock).toBeLessThan(2_050);
    expect(reports.length).toBeGreaterThan(10);
    expect(reports.flatMap(({ plan }) => plan?.cost.total ?? [])).toEqual([121, 100]);
  });

  it('when another thread fails, and closes every thread', async () => {
    let closed = 0;
    const startThread = () => ({ take: () => Promise.reject(new Error('out of memory')), close: () => closed++ });
    await expect(run(offering(best), { threads: 3 }, { startThread })).rejects.toThrow('out of memory');
    expect(closed).toBe(2);
  });
});

it('a timed turn expects the speed of the last turn, not that of a slow start', () => {
  let nowMs = 0;
  let iterationsAMs = 1;
  let expected = 0;
  const searcher = {
    take(turn) {
      expected = turn.expectedIterations();
      do nowMs++;
      while (turn.spend(iterationsAMs));
      return {};
    },
  };
  const taker = new TurnTaker(searcher, { iterations: Infinity, deadlineMs: 1_000, iterationsPerMs: 1 }, () => nowMs);
  for (iterationsAMs of [1, 10, 10])
    taker.take({ iterations: Infinity, durationMs: 100, incumbent: undefined, lowerBound: 0 });
  expect(expected).toBe(100 + 1_000 + 10 * 800);
});
