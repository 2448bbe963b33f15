import { solve } from '../../../core/node/solve.js';
import { exampleFloor, generateFloor } from '../../../core/shop/example/floor.js';
import type { ShopLot } from '../../../core/shop/floor/lot.js';
import { diffWorkspaces } from '../../../core/shop/workspace/patch.js';
import { adoptDraft } from '../../../core/shop/planning/adopt.js';
import { draftOf, preparePlanning } from '../../../core/shop/planning/prepare.js';
import { releasePlan } from '../../../core/shop/release/release.js';
import { DAY_MS } from '../../../core/shop/time/instant.js';
import type { Run } from '../../../core/shop/record/run.js';
import type { Workspace } from '../../../core/shop/workspace/workspace.js';
import { folderWith, START } from '../../e2e/support/session.js';

export const YEAR = { revisions: 1100, finishedLots: 100_000 };

const NOW = Date.parse(START);
const LOTS_A_RUN = 5;

const overTheYear = (share: number) => NOW - Math.round((1 - share) * 365 * DAY_MS);

async function planned(workspace: Workspace) {
  const preparation = preparePlanning(workspace, NOW);
  const plan = await solve(preparation.basis.problem, { effort: 0.02, threads: 1 });
  return adoptDraft(workspace, draftOf(preparation, plan));
}

function finishedWork({ plant }: Workspace) {
  const lots = generateFloor({ ovens: 6, lots: YEAR.finishedLots, seed: 2, now: NOW }).lots.map((lot, at): ShopLot => {
    const finishedAt = overTheYear((at - (at % LOTS_A_RUN)) / YEAR.finishedLots);
    return { ...lot, id: `H${lot.id}`, readyAt: undefined, dueAt: finishedAt + DAY_MS, stage: 'done', finishedAt };
  });
  const runs = Array.from({ length: lots.length / LOTS_A_RUN }, (_, at): Run => {
    const batch = lots.slice(at * LOTS_A_RUN, (at + 1) * LOTS_A_RUN);
    const endedAt = batch[0]!.finishedAt!;
    return {
      id: String(endedAt - DAY_MS),
      name: `R${1 + Math.floor(at / 18)}-B${1 + (at % 18)}`,
      oven: plant.ovens[at % plant.ovens.length]!.id,
      recipe: plant.recipes[at % plant.recipes.length]!.id,
      lots: batch.map(({ id }) => ({ id, boards: 6, minutes: 1440 })),
      state: 'unloaded',
      ...{ loadedAt: endedAt - DAY_MS, loadedBy: 'AB', dueOutAt: endedAt, endedAt, endedBy: 'CD' },
    };
  });
  return { lots, runs };
}

export const folderWithoutHistory = async () => folderWith(await planned(exampleFloor(NOW, 'UTC')));

/** The example floor, planned, after a generated year. */
export async function folderWithHistory() {
  const floor = exampleFloor(NOW, 'UTC');
  const { lots, runs } = finishedWork(floor);
  const data = folderWith({ ...floor, lots: [...lots, ...floor.lots], runs });
  data.open(NOW);
  const loaded = data.store.load(NOW, 'UTC');
  const current = await planned(loaded);
  const [forward, backward] = [diffWorkspaces(loaded, current), diffWorkspaces(current, loaded)];
  data.store.commit(loaded, { label: 'Plan', forward, backward });

  const { revision, workspace } = releasePlan(current, { number: 1, at: NOW, initials: 'AB', note: 'Day shift' });
  for (let number = 1; number <= YEAR.revisions; number++) {
    const at = overTheYear(number / YEAR.revisions);
    const release = { ...workspace.release!, revision: number, at };
    data.store.release(current, { release }, { ...revision, number, at });
  }
  data.close();
  return data;
}
