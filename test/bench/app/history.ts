import { solve } from '../../../core/node/solve.js';
import { exampleFloor, generateFloor } from '../../../core/shop/example/floor.js';
import type { Order } from '../../../core/shop/orders/order.js';
import { draftOf, preparePlanning } from '../../../core/shop/planning/prepare.js';
import type { Happening } from '../../../core/shop/record/entry.js';
import { releasePlan } from '../../../core/shop/release/release.js';
import { DAY_MS, floorToMinute } from '../../../core/shop/time/instant.js';
import { appended } from '../../../core/shop/workspace/recording.js';
import { adoptPlan, shopOf, type Workspace } from '../../../core/shop/workspace/workspace.js';
import { WorkspaceService } from '../../../electron/main/workspace-service.js';
import { folderWith, START } from '../../e2e/support/session.js';

export const YEAR = { revisions: 1100, finishedLots: 100_000 };

const NOW = Date.parse(START);
const LOTS_A_RUN = 5;
/** Short enough for six ovens to get through so many lots. */
const RUN_MINUTES = 120;

const overTheYear = (share: number) => floorToMinute(NOW - (1 - share) * 365 * DAY_MS);

async function planned(workspace: Workspace) {
  const preparation = preparePlanning(shopOf(workspace, NOW), NOW);
  const plan = await solve(preparation.basis.problem, { effort: 0.02, threads: 1 });
  return adoptPlan(workspace, draftOf(preparation, plan), NOW);
}

function withFinishedWork(floor: Workspace): Workspace {
  const { ovens, recipes } = floor.plant;
  const orders = generateFloor({ ovens: 6, lots: YEAR.finishedLots, seed: 2, now: NOW }).orders.map(
    (order, at): Order => {
      const seenAt = overTheYear(at / YEAR.finishedLots) - DAY_MS;
      return {
        ...order,
        id: `H${order.id}`,
        seenAt,
        listed: { ...order.listed, readyAt: seenAt, dueAt: seenAt + 2 * DAY_MS },
      };
    },
  );
  const runs = orders.length / LOTS_A_RUN;
  const facts = Array.from({ length: runs }, (_, at): Happening[] => {
    const run = `B${at + 1}`;
    const endedAt = overTheYear(at / runs);
    const lots = orders.slice(at * LOTS_A_RUN, (at + 1) * LOTS_A_RUN);
    const loads = lots.map(({ id }) => ({ id, boards: 6, minutes: RUN_MINUTES, needMinutes: RUN_MINUTES }));
    const loading = { oven: ovens[at % ovens.length]!.id, recipe: recipes[at % recipes.length]!.id, loads };
    return [
      { kind: 'loaded', run, ...loading, minutes: RUN_MINUTES, overheadMinutes: 0, at: endedAt - RUN_MINUTES * 60_000 },
      { kind: 'unloaded', run, at: endedAt },
    ];
  });
  const all = { ...floor, orders: [...orders, ...floor.orders], issued: { ...floor.issued, batch: runs } };
  return appended(all, facts.flat(), 'AB', NOW);
}

export const folderWithoutHistory = async () => folderWith(await planned(exampleFloor(NOW, 'UTC')));

/** The example floor, planned, after a generated year. */
export async function folderWithHistory() {
  const data = folderWith(withFinishedWork(exampleFloor(NOW, 'UTC')));
  data.open(NOW);
  const service = new WorkspaceService(data, () => NOW);
  const current = await planned(service.current);
  service.change('Plan', () => current);

  const stamp = { number: 1, at: NOW, initials: 'AB', note: 'Day shift' };
  const { revision, release } = releasePlan(service.shop, stamp, current.issued.entry);
  for (let number = 1; number <= YEAR.revisions; number++) {
    const at = overTheYear(number / YEAR.revisions);
    data.store.release(current, { release: { ...release, revision: number, at } }, { ...revision, number, at });
  }
  data.close();
  return data;
}
