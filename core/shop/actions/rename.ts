import { InputError } from '../../model/input-error.js';
import { defined } from '../common/rows.js';
import type { Order } from '../orders/order.js';
import type { ShopPlan } from '../planning/shop-plan.js';
import { NAMED_LISTS, renamerOf, withNames, type Renamer } from '../plant/names.js';
import type { Plant } from '../plant/plant.js';
import type { Instant } from '../time/instant.js';
import { appended } from '../workspace/recording.js';
import type { Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { checkedPlant } from './plant-actions.js';
import type { Step } from './step.js';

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
      laterSteps: device.laterSteps?.map((step) => withNames(step, as)),
      boardType: as('board', device.boardType),
    })),
    boards: plant.boards.map((stock) => ({ ...stock, id: as('board', stock.id) })),
  });
}

/** An order that comes out the same keeps its identity, so that only real changes are stored. */
function renamedOrder(order: Order, as: Renamer): Order {
  const listed = withNames(order.listed, as);
  const edits = order.edits && withNames(order.edits, as);
  const oven = as('oven', order.claim?.oven);
  if (listed === order.listed && edits === order.edits && oven === order.claim?.oven) return order;
  return defined({ ...order, listed, edits, claim: order.claim && defined({ ...order.claim, oven }) });
}

/** The plan follows an oven's new name, so that its pins survive. Other names only make it out of date. */
function withOvensRenamed({ basis, plan, ...rest }: ShopPlan, as: Renamer): ShopPlan {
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
    ...rest,
  };
}

/** Renames an oven, recipe, device or board type wherever it is named. The record notes it, for older entries and lists. */
export function rename(workspace: Workspace, { what, from, to }: ActionOf<'rename'>, now: Instant): Step {
  const has = (plant: Plant): boolean => plant[NAMED_LISTS[what]].some(({ id }) => id === to);
  if (has(workspace.plant)) throw new InputError(`Another ${what} is called ${to}. Choose a different name.`);
  const as = renamerOf([{ what, from, to }]);
  const { plan } = workspace;
  const renamed = {
    ...workspace,
    plant: renamedPlant(workspace.plant, as),
    orders: workspace.orders.map((order) => renamedOrder(order, as)),
    ...(plan && what === 'oven' && !has(plan.basis.plant) && { plan: withOvensRenamed(plan, as) }),
  };
  return {
    workspace: appended(renamed, [{ kind: 'renamed', what, from, to, at: now }], '', now),
    label: `Rename ${what} ${from}`,
  };
}
