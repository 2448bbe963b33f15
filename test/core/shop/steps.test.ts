import { describe, expect, it } from 'vitest';
import { planRows } from '../../../core/exchange/export/plan-rows.js';
import { sentOutList } from '../../../core/exchange/export/sent-out-list.js';
import { applyImport } from '../../../core/exchange/preview/apply-import.js';
import { prepareImport } from '../../../core/exchange/preview/prepare-import.js';
import { problemLots, readList } from '../../../core/node/lot-list.js';
import { loadingFor } from '../../../core/shop/actions/load-actions.js';
import { findJobs } from '../../../core/shop/actions/step.js';
import { everyLot, floorNow } from '../../../core/shop/floor/floor-now.js';
import { leftOutReasons } from '../../../core/shop/planning/advice/left-out-reasons.js';
import { loadWarnings } from '../../../core/shop/planning/load-warnings.js';
import { figuresOf, lotsToSendOut, wholeLotTimeliness } from '../../../core/shop/release/compare.js';
import { judgeLot } from '../../../core/shop/release/scan.js';
import {
  act,
  at,
  causesAt,
  load,
  lot,
  lotOf,
  override,
  planAgain,
  planned,
  problemAt,
  rowsOf,
  runsOf,
  sheetAt,
  shop,
  shopAt,
} from './shop-fixtures.js';

const SECOND = 'a · step 2';
const DEVICE = { id: 'D', recipe: 'hot', hours: 10, laterSteps: [{ recipe: 'warm', hours: 4, gapHours: 2 }] };
const fresh = (more = {}) => shop([lot('a', undefined, { device: 'D', ...more })], { devices: [DEVICE] });
const base = planned(fresh(), ['X', 0, 'a'], ['Y', 12, SECOND]);

/** The lot's stage, then each step's with its hours served. */
const standing = (workspace, id = 'a') => {
  const { stage, jobs = [] } = lotOf(workspace, id);
  return [stage, ...jobs.map((job) => `${job.stage} ${(job.servedMinutes ?? 0) / 60}`)];
};
const toLoad = (workspace, hour) =>
  sheetAt(workspace, hour).batches.flatMap(({ state, loadAt, lots }) =>
    state === 'planned' ? [[lots[0].id, (loadAt - at(0)) / 3_600_000]] : [],
  );
const unload = (workspace, run, hour, more = {}) => act(workspace, { type: 'unload', run, ...more }, hour);
const withDevice = (workspace, device) => act(workspace, { type: 'edit-plant', change: { devices: [device] } });
const betweenSteps = unload(load(base, 'a'), 'B1', 10);

describe('a lot with steps', () => {
  it('is planned as a chain, with its due date on the last step and its cost of deferring shared', () => {
    const workspace = fresh({ dueAt: at(20), deferCost: 10 });
    const plant = { ...workspace.plant, costs: { ...workspace.plant.costs, deferral: 'subcontract' } };
    expect(problemAt({ ...workspace, plant }).lots).toEqual([
      { id: 'a', duration: 600, release: 0, recipe: 'hot', deferCost: 5 },
      { id: SECOND, duration: 240, release: 0, recipe: 'warm', deferCost: 5, due: 1200, after: { lot: 'a', gap: 120 } },
    ]);
  });

  it('goes through its steps on one plan, under the planned batch ids, and is done only after the last', () => {
    expect(standing(betweenSteps)).toEqual(['waiting', 'done 10', 'waiting 0']);
    const second = load(betweenSteps, SECOND, 12);
    expect(runsOf(second).map(({ id, recipe, lots }) => [id, recipe, lots[0].id, lots[0].step])).toEqual([
      ['B1', 'hot', 'a', 1],
      ['B2', 'warm', 'a', 2],
    ]);
    const done = unload(second, 'B2', 16);
    expect(standing(done)).toEqual(['done', 'done 10', 'done 4']);
    expect(lotOf(done, 'a')).toMatchObject({ servedMinutes: 840, finishedAt: at(16) });
    expect([load(base, 'a'), betweenSteps, second, done].flatMap((workspace) => causesAt(workspace, 10))).toEqual([]);
    expect(problemAt(done, 16).lots).toEqual([]);
    expect(standing(act(done, { type: 'burn-again', ids: ['a'], reason: 'Retest' }, 17))[0]).toBe('waiting');
    expect(
      problemAt(act(done, { type: 'burn-again', ids: ['a'], reason: 'Retest' }, 17), 17).lots.map(
        ({ duration }) => duration,
      ),
    ).toEqual([600, 240]);
  });

  it('counts the gap from the real unload, also while that is overdue', async () => {
    const running = load(base, 'a');
    expect(toLoad(running, 13)).toEqual([[SECOND, 15]]);
    const late = unload(running, 'B1', 14);
    expect(toLoad(late, 14)).toEqual([[SECOND, 16]]);
    expect(causesAt(late, 14)).toEqual([]);
    expect(toLoad(await planAgain(late, 14), 14)).toEqual([[SECOND, 16]]);
    expect(() => override(late, { kind: 'move-batch', batchOf: SECOND, oven: 'X', at: at(15) }, 14)).toThrow(
      'Mon 2 Mar 22:00',
    );
    const action = { oven: 'Y', ids: ['a'] };
    expect(
      loadWarnings(shopAt(late, 15), loadingFor(late, action, at(15)), findJobs(late, ['a'], at(15)), at(15)),
    ).toEqual(['a · step 2 needs 2 h after the step before, so it is not ready until Mon 2 Mar 22:00.']);
  });

  it('has no next step on the plan while one is short, and goes on once that is made up or signed for', async () => {
    const short = unload(load(base, 'a'), 'B1', 7, { short: 'resume' });
    expect(toLoad(short, 7)).toEqual([]);
    expect(toLoad(await planAgain(short, 7), 7)).toEqual([
      ['a', 7],
      [SECOND, 12],
    ]);
    const signed = act(short, { type: 'sign-for-shortfall', ids: ['a'], reason: 'Accepted' }, 8);
    expect(standing(signed)).toEqual(['waiting', 'done 7', 'waiting 0']);
  });

  it('starts only the aborted step again', () => {
    const aborted = act(
      load(betweenSteps, SECOND, 12),
      { type: 'abort', run: 'B2', servedMinutes: 60, resume: false },
      14,
    );
    expect(problemAt(aborted, 14).lots.map(({ id, duration }) => [id, duration])).toEqual([[SECOND, 240]]);
  });

  it('comes to the same whichever is recorded first, the unload or the next load', () => {
    const second = (workspace) => act(workspace, { type: 'load', oven: 'Y', ids: ['a'], at: at(12) }, 13);
    const first = (workspace) => unload(workspace, 'B1', 13, { at: at(10) });
    const running = load(base, 'a');
    expect(lotOf(first(second(running)), 'a')).toEqual(lotOf(second(first(running)), 'a'));
    expect(standing(first(second(running)))).toEqual(['running', 'done 10', 'running 0']);
    // Moved to another oven half-way, it is still at its first step.
    expect(runsOf(act(running, { type: 'load', oven: 'Y', ids: ['a'] }, 5))[1].lots[0].step).toBe(1);
  });

  it('keeps the steps that it began with, whatever becomes of its device', () => {
    expect(standing(withDevice(betweenSteps, { ...DEVICE, laterSteps: undefined }))).toEqual(standing(betweenSteps));
    const plain = withDevice(fresh(), { ...DEVICE, laterSteps: undefined });
    const done = unload(act(plain, { type: 'load', oven: 'X', ids: ['a'] }), 'B1', 10);
    expect([standing(plain), standing(withDevice(plain, DEVICE)).length]).toEqual([['waiting'], 3]);
    expect(standing(withDevice(done, DEVICE))).toEqual(['done']);
  });

  it('takes steps of its own, but not at the cost of one that has begun', () => {
    const edit = (steps) => act(betweenSteps, { type: 'edit-lots', ids: ['a'], change: { steps } }, 11);
    expect(standing(edit([{ number: 1, minutes: 600 }]))).toEqual(['done', 'done 10']);
    expect(() => edit([{ number: 2, minutes: 240 }])).toThrow('has begun step 1');
  });

  it('hands what it has had on to its parts', () => {
    const big = unload(act(fresh({ boards: 4 }), { type: 'load', oven: 'X', ids: ['a'] }), 'B1', 10);
    const split = act(big, { type: 'split-lot', id: 'a', boards: [3, 1] }, 11);
    expect(problemAt(split, 11).lots.map(({ id, release }) => [id, release])).toEqual([
      ['a/1 · step 2', 60],
      ['a/2 · step 2', 60],
    ]);
  });

  it('is known by its label at the batch of its next step, and at no other', () => {
    const scan = (workspace) => {
      const batch = sheetAt(workspace).batches.find(({ name }) => name === 'B2');
      return judgeLot(shopAt(workspace), everyLot(workspace), { batch }, lotOf(workspace, 'a'), at(0));
    };
    expect(scan(betweenSteps)).toEqual({ ticks: [SECOND] });
    expect(scan(base).alarm).toContain('Wrong step: a is at step 1 of 2');
  });

  it('is one lot in the figures, and has a row for each step in an export', () => {
    expect(figuresOf(sheetAt(base)).planned).toBe(1);
    expect(planRows({ sheet: sheetAt(base), reasons: new Map() }).map((row) => [row.lot, row.step])).toEqual([
      ['a', 1],
      ['a', 2],
    ]);
  });
});

describe('overrides of steps', () => {
  const move = (batchOf, oven, hour) => ({ kind: 'move-batch', batchOf, oven, at: at(hour) });

  it('delay the next step, and never put it first', () => {
    expect(rowsOf(override(base, move('a', 'X', 5)).plan)).toEqual([
      ['X', 5, 'a'],
      ['Y', 17, SECOND],
    ]);
    expect(() => override(base, move(SECOND, 'Y', 11))).toThrow(
      'comes after a, and is not ready until Mon 2 Mar 18:00',
    );
    expect(() => override(base, move('a', 'Y', 20))).toThrow('out of order');
  });

  it('defer the later steps too', () => {
    const deferred = override(planned(fresh({ deferCost: 10 }), ['X', 0, 'a'], ['Y', 12, SECOND]), {
      kind: 'defer-lot',
      lot: 'a',
    });
    expect(leftOutReasons(shopAt(deferred)).get(SECOND)).toBe('It comes after a, which is left out.');
    expect(() => override(deferred, { kind: 'lot-to-new-batch', lot: SECOND, oven: 'X', at: at(20) })).toThrow(
      'Place that first',
    );
  });

  it('keep the steps before one that is pinned', async () => {
    const pinned = act(base, { type: 'pin', batchOf: SECOND, pinned: true });
    expect(rowsOf((await planAgain(pinned, 1)).plan)).toEqual([
      ['X', 1, 'a'],
      ['Y', 13, SECOND],
    ]);
  });
});

describe('a list with a row for each step', () => {
  const HEADER = 'lot,device,step,hours,gap,status,oven,loaded\n';
  const bytes = (rows) => new TextEncoder().encode(HEADER + rows.join('\n'));
  const prepare = (workspace, rows, hour, verdicts = {}) => {
    const choices = { mapping: {}, corrections: { cells: [], skippedRows: [] }, devices: [], verdicts };
    return prepareImport({
      file: { name: 'wip.csv', bytes: bytes(rows) },
      choices,
      remembered: [],
      workspace,
      now: at(hour),
    });
  };
  async function imported(workspace, rows, hour = 0, verdicts = {}) {
    const { lotImport, preview } = await prepare(workspace, rows, hour, verdicts);
    expect([preview.issues, preview.questions]).toEqual([[], []]);
    return applyImport(workspace, lotImport, { isWhole: true, initials: 'AB' }, at(hour));
  }
  const WAITING = ['a,,20,4,2,waiting,,', 'a,,10,10,,waiting,,'];

  it('reads as one lot, in the app and for the command', async () => {
    expect(standing(await imported(shop([]), WAITING))).toEqual(['waiting', 'waiting 0', 'waiting 0']);
    const { lots } = problemLots(await readList(bytes(WAITING), { start: '2026-03-02T06:00' }, () => ''));
    expect(lots).toEqual([
      { id: 'a · step 10', duration: 600, release: 0 },
      { id: 'a · step 20', duration: 240, release: 0, after: { lot: 'a · step 10', gap: 120 } },
    ]);
  });

  it('records the same as the operator would, in either order', async () => {
    const rows = ['a,,10,10,,done,X,2026-03-02 06:00', 'a,,20,4,2,running,Y,2026-03-02 18:00'];
    const running = act(await imported(shop([]), WAITING), { type: 'load', oven: 'X', ids: ['a'] });
    const record = (workspace) =>
      act(unload(workspace, 'B1', 13, { at: at(10) }), { type: 'load', oven: 'Y', ids: ['a'], at: at(12) }, 13);
    const listed = await imported(running, rows, 13);
    for (const workspace of [listed, record(listed), await imported(record(running), rows, 13)]) {
      expect(standing(workspace)).toEqual(['running', 'done 10', 'running 0']);
      expect(runsOf(workspace).length).toBe(2);
      expect(lotOf(workspace, 'a').held).toBeUndefined();
    }
  });

  it('plans no step that it calls done, and forgets none whose row is dropped', async () => {
    const workspace = await imported(shop([]), ['a,,1,10,,done,,', 'a,,2,4,2,waiting,,', 'a,,3,5,,waiting,,']);
    const later = await imported(workspace, ['a,,2,4,2,waiting,,'], 1);
    expect(problemAt(later, 1).lots.map(({ id, release }) => [id, release])).toEqual([
      [SECOND, 60],
      ['a · step 3', 0],
    ]);
  });

  it('holds a lot that it has past a step which the record lacks, until someone says', async () => {
    const rows = ['a,D,2,4,,waiting,,'];
    expect(problemAt(await imported(fresh(), rows)).lots).toEqual([]);
    const accepted = await imported(fresh(), rows, 0, { 'short a': true });
    expect(problemAt(accepted).lots.map(({ id }) => id)).toEqual([SECOND]);
  });

  it('does not end a lot that has a step to go by calling it done', async () => {
    const workspace = await imported(betweenSteps, ['a,D,,,,done,,'], 11);
    expect([standing(workspace), lotOf(workspace, 'a').held]).toEqual([['waiting', 'done 10', 'waiting 0'], true]);
    expect(problemAt(act(workspace, { type: 'let-go', ids: ['a'] }, 11), 11).lots.map(({ id }) => id)).toEqual([
      SECOND,
    ]);
  });

  it('makes no step of an operation number that moves on', async () => {
    const done = unload(
      act(await imported(shop([]), ['a,,4500,10,,waiting,,']), { type: 'load', oven: 'X', ids: ['a'] }),
      'B1',
      10,
    );
    expect(standing(await imported(done, ['a,,4510,10,,waiting,,'], 11))).toEqual(['done']);
  });

  it.each([
    [['a,,1,10,,,,', 'a,,1,4,,,,'], 'is also in row 2'],
    [['a,,1,10,,,,', 'a,,,4,,,,', 'b,,1,4,,,,'], 'has no step number'],
    [['a,,1,10,,waiting,,', 'a,,2,4,,done,,'], 'the step in row 2 is not finished'],
    [['a,D,1,10,,,,', 'a,D,7,,,,,'], 'its device has no such step'],
  ])('refuses %j', async (rows, reason) => {
    expect((await prepare(fresh(), rows, 0)).preview.issues.map((issue) => issue.reason).join()).toContain(reason);
  });
});

describe('a lot with steps, in the figures and for a subcontractor', () => {
  const subcontracting = (workspace) => ({
    ...workspace,
    plant: { ...workspace.plant, costs: { ...workspace.plant.costs, deferral: 'subcontract' } },
  });

  it('counts once in the queue, and is late by its last step', () => {
    const sheet = sheetAt(planned(fresh({ dueAt: at(14) }), ['X', 0, 'a'], ['Y', 12, SECOND]), 0);
    expect(figuresOf(sheet)).toMatchObject({ queued: 1, late: 1, atRisk: 0 });
    expect([...wholeLotTimeliness(sheet)]).toEqual([['a', 'late']]);
  });

  it('is not offered for sending out while an earlier step is to run here', () => {
    const workspace = subcontracting(fresh({ deferCost: 10 }));
    expect(lotsToSendOut(sheetAt(planned(workspace, ['X', 0, 'a']), 0))).toEqual([]);
    expect(lotsToSendOut(sheetAt(planned(workspace), 0))).toEqual(['a']);
  });

  it('is listed with every step that is left, and no step that it has had', () => {
    const rows = (workspace) =>
      sentOutList(floorNow(act(workspace, { type: 'send-out', ids: ['a'] }, 11)), ['a'], ',')
        .split('\r\n')
        .slice(1, -1)
        .map((row) => row.split(',').filter((_, column) => [0, 3, 5, 11, 12].includes(column)));
    const second = ['a', '4', 'warm', '2', '2'];
    expect(rows(fresh())).toEqual([['a', '10', 'hot', '1', '0'], second]);
    expect(rows(betweenSteps)).toEqual([second]);
  });
});
