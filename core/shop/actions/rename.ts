import { InputError } from '../../model/input-error.js';
import type { ShopLot } from '../orders/lot-data.js';
import type { Plant } from '../plant/plant.js';
import type { Run, ShopPlan, Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { checkedPlant } from './plant-actions.js';
import { defined, type Step } from './step.js';

type Kind = ActionOf<'rename'>['what'];

/** Gives the new name for the old one of that kind, and any other name back as it is. */
type Renamer = <Name extends string | undefined>(kind: Kind, name: Name) => Name | string;

const TABLES = { oven: 'ovens', recipe: 'recipes', device: 'devices', board: 'boards' } as const;

function renamedPlant(plant: Plant, as: Renamer): Plant {
  return checkedPlant({
    ...plant,
    ovens: plant.ovens.map((oven) => ({
      ...oven,
      id: as('oven', oven.id),
      recipe: as('recipe', oven.recipe),
      recipes: oven.recipes?.map((id) => as('recipe', id)),
      boardTypes: oven.boardTypes?.map((id) => as('board', id)),
    })),
    recipes: plant.recipes.map((recipe) => ({ ...recipe, id: as('recipe', recipe.id) })),
    changeovers: plant.changeovers.map((entry) => ({
      ...entry,
      from: as('recipe', entry.from),
      to: as('recipe', entry.to),
    })),
    devices: plant.devices.map((device) => ({
      ...device,
      id: as('device', device.id),
      recipe: as('recipe', device.recipe),
      boardType: as('board', device.boardType),
    })),
    boards: plant.boards.map((stock) => ({ ...stock, id: as('board', stock.id) })),
  });
}

const renamedLot = (lot: ShopLot, as: Renamer): ShopLot =>
  defined({
    ...lot,
    device: as('device', lot.device),
    recipe: as('recipe', lot.recipe),
    boardType: as('board', lot.boardType),
    ovens: lot.ovens?.map((id) => as('oven', id)),
  });

const renamedRun = (run: Run, as: Renamer): Run => ({
  ...run,
  oven: as('oven', run.oven),
  recipe: as('recipe', run.recipe),
  lots: run.lots.map((lot) => defined({ ...lot, boardType: as('board', lot.boardType) })),
});

/** The plan follows an oven's new name, so that its pins survive. Other names only make it out of date. */
function withOvensRenamed({ basis, plan, pinned }: ShopPlan, as: Renamer): ShopPlan {
  const { problem } = basis;
  const moved = <Row extends { oven: string }>(row: Row): Row => ({ ...row, oven: as('oven', row.oven) });
  const renamed = defined({
    ...problem,
    ovens: problem.ovens.map((oven) => ({ ...oven, id: as('oven', oven.id) })),
    lots: problem.lots.map((lot) => (lot.ovens ? { ...lot, ovens: lot.ovens.map((id) => as('oven', id)) } : lot)),
    pinned: problem.pinned?.map(moved),
  });
  return {
    basis: { ...basis, problem: renamed, plant: renamedPlant(basis.plant, as) },
    plan: { ...plan, batches: plan.batches.map(moved) },
    pinned,
  };
}

/** Rows that come out the same keep their identity, so that only real changes are stored. */
const mapChanged = <Row>(rows: readonly Row[], change: (row: Row) => Row): Row[] =>
  rows.map((row) => {
    const changed = change(row);
    return JSON.stringify(changed) === JSON.stringify(row) ? row : changed;
  });

/** Renames an oven, recipe, device or board type wherever it is named. */
export function rename(workspace: Workspace, { what, from, to }: ActionOf<'rename'>): Step {
  const has = (plant: Plant | undefined): boolean => plant?.[TABLES[what]].some(({ id }) => id === to) ?? false;
  if (has(workspace.plant)) throw new InputError(`Another ${what} is called ${to}. Choose a different name.`);
  const as: Renamer = (kind, name) => (kind === what && name === from ? to : name);
  const { plan, release } = workspace;
  return {
    workspace: {
      ...workspace,
      plant: renamedPlant(workspace.plant, as),
      lots: mapChanged(workspace.lots, (lot) => renamedLot(lot, as)),
      runs: mapChanged(workspace.runs, (run) => renamedRun(run, as)),
      ...(plan && what === 'oven' && !has(plan.basis.plant) && { plan: withOvensRenamed(plan, as) }),
      // Otherwise the batches of the renamed oven would no longer count as released, and would lose their freeze.
      ...(release &&
        what === 'oven' && {
          release: {
            ...release,
            batches: release.batches.map((batch) => ({ ...batch, oven: as('oven', batch.oven) })),
          },
        }),
    },
    label: `Rename ${what} ${from}`,
  };
}
