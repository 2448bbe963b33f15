import { InputError } from '../../model/input-error.js';
import { LIMITS } from '../../model/limits.js';
import { duration, figure } from '../common/format.js';
import { defined, keyedById, patchRows } from '../common/rows.js';
import { everyLot, floorNow } from '../floor/floor-now.js';
import { jobsIn, lotIdOf } from '../floor/jobs.js';
import type { ShopLot } from '../floor/lot.js';
import { lineageOf, type Edits, type Order, type OrderData } from '../orders/order.js';
import type { BurnStep } from '../plant/steps.js';
import type { Instant } from '../time/instant.js';
import type { Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { findLots, lotsAt, lotsLabel, withLotsBack, withOrders, type Step } from './step.js';

export function requireRoom(workspace: Workspace, more: number): void {
  if (floorNow(workspace).lots.length + more <= LIMITS.lots) return;
  throw new InputError(`Ovenbird takes at most ${figure(LIMITS.lots)} lots. Remove some first.`);
}

/** The lots with all their sub-lots. */
function withParts({ orders }: Workspace, ids: readonly string[]): string[] {
  const wanted = new Set(ids);
  const known = keyedById(orders);
  const parts = orders.filter(({ id, partOf }) => partOf && lineageOf(known, id).some((it) => wanted.has(it)));
  return [...new Set([...ids, ...parts.map(({ id }) => id)])];
}

function consistent(workspace: Workspace, ids: readonly string[]): Workspace {
  for (const { id, minutes = 0, maxMinutes = Infinity } of jobsIn(findLots(workspace, ids))) {
    if (minutes <= maxMinutes) continue;
    throw new InputError(
      `Lot ${id} would need ${duration(minutes)} but tolerate only ${duration(maxMinutes)}. Change one of the two.`,
    );
  }
  return workspace;
}

/** Adding a lot that is gone brings it back, with all that it has been through. */
export function addLot(workspace: Workspace, { id, data }: ActionOf<'add-lot'>, now: Instant): Step {
  const lots = everyLot(workspace);
  const family = lots.has(id) ? withParts(workspace, [id]) : [];
  if (lots.has(id)) lotsAt(workspace, [id], 'waiting', 'split');
  if (findLots(workspace, family).some(({ stage, goneAt }) => stage !== 'split' && goneAt === undefined)) {
    throw new InputError(`There is a lot ${id} already. Choose another id, or edit that lot.`);
  }
  requireRoom(workspace, 1);
  const { absentSince: _absent, removedAt: _removed, ...before } = workspace.orders.find((it) => it.id === id) ?? {};
  const earlier: Partial<Order> = before;
  const order: Order = {
    seenAt: now,
    listed: {},
    ...earlier,
    id,
    origin: 'hand',
    edits: { ...earlier.edits, ...defined(data) },
  };
  const added = withLotsBack({ ...workspace, orders: patchRows(workspace.orders, { put: [order] }) }, family);
  return { workspace: consistent(added, [id]), label: `Add lot ${id}` };
}

function editLabel(change: OrderData, lots: string): string {
  if (Object.keys(change).join() !== 'mustRun') return `Edit ${lots}`;
  return change.mustRun ? `Make ${lots} must-run` : `Allow deferring ${lots}`;
}

/** The hours that a step has had must not come to count for another. */
function requireBegunSteps(lots: readonly ShopLot[], steps: readonly BurnStep[]): void {
  for (const job of jobsIn(lots)) {
    const number = job.step?.number ?? steps[0]!.number;
    if ((job.stays ?? job.finishedAt) === undefined || steps.some((step) => step.number === number)) continue;
    throw new InputError(
      `Lot ${lotIdOf(job)} has begun step ${number}, so that step has to stay. Change the later ones.`,
    );
  }
}

export function editLots(workspace: Workspace, { ids, change }: ActionOf<'edit-lots'>): Step {
  if (Object.keys(change).every((field) => field === 'note')) findLots(workspace, ids);
  else lotsAt(workspace, ids, 'waiting', 'split');
  if (change.steps) requireBegunSteps(findLots(workspace, withParts(workspace, ids)), change.steps);
  const edits: Edits = Object.fromEntries(Object.entries(change).map(([field, value]) => [field, value ?? null]));
  const edited = withOrders(workspace, ids, (order) => ({ ...order, edits: { ...order.edits, ...edits } }));
  return { workspace: consistent(edited, ids), label: editLabel(change, lotsLabel(ids)) };
}

/** It only hides them: their record stays, and applies again if a list or the operator brings them back. */
export function removeLots(workspace: Workspace, { ids }: ActionOf<'remove-lots'>, now: Instant): Step {
  const all = withParts(workspace, ids);
  lotsAt(workspace, all, 'waiting', 'done', 'split', 'scrapped', 'sent-out');
  return {
    workspace: withOrders(workspace, all, (order) => ({ ...order, removedAt: now })),
    label: `Remove ${lotsLabel(ids)}`,
  };
}
