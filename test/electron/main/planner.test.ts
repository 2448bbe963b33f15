import { describe, expect, it, vi } from 'vitest';
import type { PlanRequest } from '../../../core/contract/planning.js';
import { GOALS, withGoal } from '../../../core/shop/plant/goals.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import { JobHost, type StartProcess } from '../../../electron/main/job-host.js';
import { Planner } from '../../../electron/main/planner.js';
import { WorkspaceService } from '../../../electron/main/workspace-service.js';
import { serveJobs } from '../../../electron/solver/serve-jobs.js';
import { NOW, openedFolder } from '../support/folders.js';

// The worker threads run from the bundle, which a unit test does not have.
vi.mock('node:os', async (original) => ({ ...(await original<object>()), availableParallelism: () => 1 }));

/** The real jobs, in this process. Messages are copied and delayed, as they are between processes. */
const inThisProcess: StartProcess = ({ onMessage }) => {
  const receive = serveJobs((message) => setImmediate(onMessage, structuredClone(message)));
  return { send: (message) => setImmediate(receive, structuredClone(message)), kill: () => undefined };
};

const addLot = (id: string, hours: number) =>
  ({ type: 'add-lot', id, data: { minutes: hours * 60, deferCost: 30 } }) as const;

function setUp() {
  const workspace = new WorkspaceService(openedFolder(), () => NOW);
  const costs = withGoal(workspace.current.plant.costs, GOALS.backlog);
  workspace.act({ type: 'edit-plant', change: { ovens: [newOven('A', 2)], costs } });
  for (const hours of [8, 24, 48]) workspace.act(addLot(`L${hours}`, hours));
  const solver = new JobHost(inThisProcess);
  const planner = new Planner({ workspace, solver, push: vi.fn(), onError: vi.fn(), now: () => NOW });

  async function plan(request: Partial<PlanRequest> = {}, meanwhile?: () => void) {
    planner.start({ purpose: 'plan', actions: [], effort: 0.01, ...request });
    meanwhile?.();
    await vi.waitUntil(() => !planner.state.running, { timeout: 30_000, interval: 5 });
    return planner.state;
  }

  return { workspace, planner, plan };
}

describe('Planner', () => {
  it('adopts the first plan at once, and offers the next', async () => {
    const { workspace, plan } = setUp();
    expect(await plan()).toEqual({ running: false, proposals: [], baseVersion: workspace.version });
    expect(workspace.current.plan?.plan).toMatchObject({ deferred: ['L48'], cost: { total: 54 } });
    const { version } = workspace;
    expect((await plan()).proposals).toHaveLength(1);
    expect(workspace.version).toBe(version);
  });

  it('tries a what-if on a copy, and adopts its actions and plan as one step', async () => {
    const { workspace, planner, plan } = setUp();
    const before = workspace.current;
    const { proposals } = await plan({ purpose: 'what-if', actions: [addLot('RUSH', 4)] });
    expect(workspace.current).toBe(before);
    planner.adopt(proposals[0]!.id);
    expect(workspace.current.orders.map(({ id }) => id)).toContain('RUSH');
    expect(workspace.current.plan?.plan).toEqual(proposals[0]!.draft.plan);
    workspace.travel('undo', 'AB');
    expect(workspace.current).toEqual({ ...before, issued: expect.anything() });
    expect(() => planner.adopt(proposals[0]!.id)).toThrow('no longer on offer');
  });

  it('offers a proposal for each point of a trade-off', async () => {
    const { proposals } = await setUp().plan({ purpose: 'trade-off' });
    expect(new Set(proposals.map(({ draft }) => draft.plan.deferred.length)).size).toBeGreaterThan(1);
  });

  it('never lets a result overwrite work done during the run', async () => {
    const { workspace, planner, plan } = setUp();
    const { proposals, failure } = await plan({}, () => workspace.act(addLot('NEW', 1)));
    expect(failure).toMatch(/have changed since this plan was begun/);
    expect(() => planner.adopt(proposals[0]!.id)).toThrow(failure);
    expect(workspace.current.plan).toBeUndefined();
  });

  it('drops a run that another has replaced', async () => {
    const { workspace, planner, plan } = setUp();
    planner.start({ purpose: 'plan', actions: [] });
    const state = await plan({ purpose: 'what-if' });
    expect(state).toMatchObject({ request: { purpose: 'what-if' }, proposals: [{}] });
    expect([state.failure, workspace.current.plan]).toEqual([undefined, undefined]);
  });

  it("says in the operator's words why there is no plan", async () => {
    const state = await setUp().plan({ actions: [{ type: 'clear-all' }] });
    expect(state).toMatchObject({ proposals: [], failure: expect.stringMatching(/^The plant has no oven/) });
  });
});
