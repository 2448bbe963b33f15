import { checkedCost } from '../../model/check.js';
import type { PlannedWorkspace, ShopPlan, Workspace } from '../workspace/workspace.js';

export function adoptDraft(workspace: Workspace, { basis, plan, pinned }: ShopPlan): PlannedWorkspace {
  checkedCost(basis.problem, plan);
  return { ...workspace, plan: { basis, plan, pinned } };
}
