import { checkedCost, checkPlan } from '../../model/check.js';
import { InputError } from '../../model/input-error.js';
import type { Schedule } from '../../model/plan.js';
import type { Problem } from '../../model/problem.js';
import { floorOf, scheduleAfter, tryOverride } from '../planning/advice/overrides.js';
import { Words } from '../planning/advice/words.js';
import { Format } from '../common/format.js';
import { withCurrentPlan } from '../release/release.js';
import type { Instant } from '../time/instant.js';
import { batchNames } from '../release/to-sheet.js';
import { hasPlan, type ShopPlan, type Workspace } from '../workspace/workspace.js';
import type { ActionOf, Override } from './action.js';
import { findLots, withLots, type Step } from './step.js';

/** The bound was proven with the pins and the unplaced lots of that time, so it goes when an override undoes one. */
function overridden({ basis, plan }: ShopPlan, open: Problem, schedule: Schedule): Omit<ShopPlan, 'pinned'> {
  const verdict = checkPlan(basis.problem, schedule);
  if (!verdict.valid) {
    const cost = checkedCost(open, schedule);
    return { basis: { ...basis, problem: open }, plan: { ...schedule, cost, lowerBound: 0, status: 'feasible' } };
  }
  const { cost } = verdict;
  const stillBest =
    plan.status === 'optimal' && cost.total <= plan.cost.total && schedule.unplaced.length === plan.unplaced.length;
  return {
    basis,
    plan: {
      ...schedule,
      cost,
      lowerBound: Math.min(plan.lowerBound, cost.total),
      status: stillBest ? 'optimal' : 'feasible',
    },
  };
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

/** What the operator places is pinned, and what they defer is kept deferred, so planning again respects both. */
export function applyOverride(given: Workspace, { override }: ActionOf<'override'>, now: Instant): Step {
  const workspace = withCurrentPlan(given, 'move anything');
  const { basis, plan, pinned } = workspace.plan;
  const floor = floorOf(workspace, now);
  const names = [...batchNames(workspace)];
  const batchName = (lot: string): string => names.find(([{ lots }]) => lots.includes(lot))?.[1] ?? 'a batch';
  const trial = tryOverride(floor, basis.startAt, override);
  if (!trial.ok)
    throw new InputError(new Words(new Format(workspace.plant), basis.startAt, batchName).refusal(trial.refusal));

  const pinnedLots = new Set([...pinned, ...(trial.placed?.load.lots ?? [])]);
  if (override.kind === 'defer-lot') pinnedLots.delete(override.lot);
  const kept = override.kind === 'defer-lot' || undefined;
  const marked = findLots(workspace, 'lot' in override ? [override.lot] : [])
    .filter(({ keptDeferred }) => keptDeferred !== kept)
    .map((lot) => ({ ...lot, keptDeferred: kept }));
  const changed = overridden(workspace.plan, floor.problem, scheduleAfter(floor, plan, trial));
  return {
    workspace: { ...withLots(workspace, marked), plan: { ...changed, pinned: [...pinnedLots] } },
    label: labelOf(override, batchName),
  };
}

export function pin(workspace: Workspace, { batchOf, pinned: wanted }: ActionOf<'pin'>): Step {
  const named = hasPlan(workspace)
    ? [...batchNames(workspace)].find(([{ lots }]) => lots.includes(batchOf))
    : undefined;
  if (!named || !workspace.plan) throw new InputError(`Lot ${batchOf} is in no batch that waits to be loaded.`);
  const [{ lots }, name] = named;
  const others = workspace.plan.pinned.filter((lot) => !lots.includes(lot));
  return {
    workspace: { ...workspace, plan: { ...workspace.plan, pinned: wanted ? [...others, ...lots] : others } },
    label: `${wanted ? 'Pin' : 'Unpin'} ${name}`,
  };
}
