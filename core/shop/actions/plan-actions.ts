import { InputError } from '../../model/input-error.js';
import { Format } from '../common/format.js';
import { floorOf, scheduleAfter, tryOverride, withLaterSteps, type Override } from '../planning/advice/overrides.js';
import { Words } from '../planning/advice/words.js';
import { restated } from '../planning/restate.js';
import { batchesToLoad, namedBatches } from '../planning/runs-of-plan.js';
import { hasPlan, type PlannedShop } from '../planning/shop-plan.js';
import type { Instant } from '../time/instant.js';
import { adoptPlan, shopOf, type Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { lotsLabel, type Step } from './step.js';

function plannedShop(workspace: Workspace, now: Instant): PlannedShop {
  const shop = shopOf(workspace, now);
  if (!hasPlan(shop)) throw new InputError('There is no plan yet. Press Plan first.');
  return shop;
}

function labelOf(override: Override, batchName: (lot: string) => string): string {
  switch (override.kind) {
    case 'lot-to-batch':
      return `Move ${override.lot} to ${batchName(override.batchOf)}`;
    case 'lot-to-new-batch':
      return `Move ${override.lot} to a new batch`;
    case 'defer-lot':
      return `Defer ${override.lot}`;
    case 'move-batch':
      return `Move ${batchName(override.batchOf)}`;
  }
}

/**
 * What the operator places is pinned, and what they defer is kept deferred, so planning again respects both. A plan that
 * is out of date takes overrides too, and stays out of date.
 */
export function applyOverride(workspace: Workspace, { override }: ActionOf<'override'>, now: Instant): Step {
  const shop = plannedShop(workspace, now);
  const { basis, plan } = shop.plan;
  const floor = floorOf(shop, now);
  const batchName = (lot: string): string => namedBatches(shop).find(({ lots }) => lots.includes(lot))?.id ?? 'a batch';
  const trial = tryOverride(floor, basis.startAt, override);
  if (!trial.ok)
    throw new InputError(new Words(new Format(shop.plant), basis.startAt, batchName).refusal(trial.refusal));

  const pinned = new Set([...shop.plan.pinned, ...(trial.placed?.load.lots ?? [])]);
  const keptDeferred = new Set(shop.plan.keptDeferred);
  if (override.kind === 'defer-lot') {
    for (const lot of withLaterSteps(floor, override.lot)) pinned.delete(lot);
    keptDeferred.add(override.lot);
  } else if ('lot' in override) keptDeferred.delete(override.lot);
  const changed = restated(shop.plan, floor.problem, scheduleAfter(floor, plan, trial));
  return {
    workspace: adoptPlan(workspace, { ...changed, pinned: [...pinned], keptDeferred: [...keptDeferred] }, now),
    label: labelOf(override, batchName),
  };
}

export function pin(workspace: Workspace, { batchOf, pinned: wanted }: ActionOf<'pin'>, now: Instant): Step {
  const batch = batchesToLoad(plannedShop(workspace, now)).find(({ lots }) => lots.includes(batchOf));
  if (!batch) throw new InputError(`Lot ${batchOf} is in no batch that waits to be loaded.`);
  const plan = workspace.plan!;
  const others = plan.pinned.filter((lot) => !batch.lots.includes(lot));
  return {
    workspace: { ...workspace, plan: { ...plan, pinned: wanted ? [...others, ...batch.lots] : others } },
    label: `${wanted ? 'Pin' : 'Unpin'} ${batch.id}`,
  };
}

export function freeLots(workspace: Workspace, { ids }: ActionOf<'free-lots'>, now: Instant): Step {
  const keptDeferred = plannedShop(workspace, now).plan.keptDeferred.filter((lot) => !ids.includes(lot));
  return {
    workspace: { ...workspace, plan: { ...workspace.plan!, keptDeferred } },
    label: `Stop deferring ${lotsLabel(ids)}`,
  };
}
