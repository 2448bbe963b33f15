import { expect } from '@playwright/test';
import { generateFloor } from '../../core/shop/example/floor.js';
import { act, attempt, collect, planBriefly, planningEnded, request, snapshot } from './support/bridge.js';
import { folderWith, START, test, type Session } from './support/session.js';

const floor = () => folderWith(generateFloor({ ovens: 8, lots: 200, seed: 1, now: Date.parse(START) })).path;

/** Starts far more work than a test waits for, and returns once there is a plan so far. */
async function startLongRun({ page }: Session) {
  await request(page, 'planning:start', { purpose: 'plan', actions: [], effort: 100 });
  await expect.poll(async () => (await snapshot(page)).planning.proposals, { intervals: [100] }).toHaveLength(1);
}

async function signalSolver({ app }: Session, signal: 'SIGKILL' | 'SIGSTOP') {
  const processes = await app.evaluate(({ app }) => app.getAppMetrics());
  const { pid } = processes.find(({ name }) => name === 'Ovenbird solver')!;
  process.kill(pid, signal);
  return pid;
}

test('a run shows its best plan live, and Stop keeps it', async ({ open }) => {
  const session = await open({ dataDir: floor() });
  const { page } = session;
  const progress = await collect(page, 'planning:progress');
  const costs = async () => (await progress()).flatMap(({ plan }) => plan?.cost.total ?? []);
  await startLongRun(session);
  await expect.poll(costs).not.toEqual([]);
  await request(page, 'planning:stop');
  const { planning, workspace, undoState } = await planningEnded(page);
  expect([planning.failure, undoState.undo]).toEqual([undefined, 'Plan']);
  expect(workspace.plan!.plan.cost.total).toBe((await costs()).at(-1));

  await test.step('a result never overwrites an edit made during its run', async () => {
    await startLongRun(session);
    await act(page, { type: 'add-lot', id: 'NEW', data: { minutes: 60 } });
    await request(page, 'planning:stop');
    const ended = await planningEnded(page);
    const refusal = { kind: 'input', message: expect.stringContaining('have changed since') };
    expect(await attempt(page, 'planning:adopt', ended.planning.proposals[0]!.id)).toMatchObject(refusal);
    expect((await snapshot(page)).workspace).toEqual(ended.workspace);
  });
});

test('when the solver dies, its best plan is kept and the next run works', async ({ open }) => {
  const session = await open({ dataDir: floor() });
  await startLongRun(session);
  await signalSolver(session, 'SIGKILL');
  const { planning, workspace } = await planningEnded(session.page);
  expect(planning.failure).toBe('The solver ended unexpectedly. The best plan so far is kept.');
  expect(workspace.plan!.plan.batches.length).toBeGreaterThan(0);
  const next = (await planBriefly(session.page)).planning;
  expect([next.failure, next.proposals.length]).toEqual([undefined, 1]);
});

test('when the solver hangs, Stop ends it, its best plan is kept and the next run works', async ({ open }) => {
  test.skip(process.platform === 'win32', 'Windows has no signal that freezes a process.');
  const session = await open({ dataDir: floor() });
  await startLongRun(session);
  const pid = await signalSolver(session, 'SIGSTOP');
  await request(session.page, 'planning:stop');
  expect((await planningEnded(session.page)).workspace.plan!.plan.batches.length).toBeGreaterThan(0);
  await expect(() => expect(() => process.kill(pid, 0)).toThrow('ESRCH')).toPass({ timeout: 10_000 });
  const next = (await planBriefly(session.page)).planning;
  expect([next.failure, next.proposals.length]).toEqual([undefined, 1]);
});
