import type { ShopLot } from '../orders/lot-data.js';
import type { Plant } from '../plant/plant.js';
import { byId, type PlanBasis, type Release, type Run, type ShopPlan, type Workspace } from './workspace.js';

export interface RowsPatch<Row> {
  readonly put: readonly Row[];
  readonly remove: readonly string[];
}

/** The difference between two workspaces: what the store writes, undo keeps and the renderer is sent. Plain JSON. */
export interface Patch {
  readonly plant?: Plant;
  readonly lots?: RowsPatch<ShopLot>;
  readonly runs?: RowsPatch<Run>;
  /** `null` removes the plan. Without `basis`, the basis stays. */
  readonly plan?: (Omit<ShopPlan, 'basis'> & { readonly basis?: PlanBasis }) | null;
  readonly release?: Release;
}

interface Identified {
  readonly id: string;
}

export const keyedById = <Row extends Identified>(rows: readonly Row[]): Map<string, Row> =>
  new Map(rows.map((row) => [row.id, row]));

function diffRows<Row extends Identified>(before: readonly Row[], after: readonly Row[]): RowsPatch<Row> | undefined {
  if (before === after) return undefined;
  const old = keyedById(before);
  const put = after.filter((row) => old.get(row.id) !== row);
  for (const { id } of after) old.delete(id);
  return put.length + old.size > 0 ? { put, remove: [...old.keys()] } : undefined;
}

/** Adds, replaces and removes rows, and keeps them sorted by id. */
export function patchRows<Row extends Identified>(rows: readonly Row[], patch: Partial<RowsPatch<Row>>): Row[] {
  const current = keyedById(rows);
  for (const id of patch.remove ?? []) current.delete(id);
  for (const row of patch.put ?? []) current.set(row.id, row);
  return [...current.values()].sort(byId);
}

function diffPlan(before: ShopPlan | undefined, after: ShopPlan | undefined): Patch['plan'] {
  if (!after) return null;
  return after.basis === before?.basis ? { plan: after.plan, pinned: after.pinned } : after;
}

/** Compares by identity, so it is quick, and relies on a change sharing what it did not touch. */
export function diffWorkspaces(before: Workspace, after: Workspace): Patch {
  const lots = diffRows(before.lots, after.lots);
  const runs = diffRows(before.runs, after.runs);
  return {
    ...(before.plant !== after.plant && { plant: after.plant }),
    ...(lots && { lots }),
    ...(runs && { runs }),
    ...(before.plan !== after.plan && { plan: diffPlan(before.plan, after.plan) }),
    ...(after.release && before.release !== after.release && { release: after.release }),
  };
}

export const isEmptyPatch = (patch: Patch): boolean => Object.keys(patch).length === 0;

export function applyPatch(workspace: Workspace, patch: Patch): Workspace {
  const plan =
    patch.plan === undefined
      ? workspace.plan
      : patch.plan && { ...patch.plan, basis: patch.plan.basis ?? workspace.plan!.basis };
  const release = patch.release ?? workspace.release;
  return {
    plant: patch.plant ?? workspace.plant,
    lots: patch.lots ? patchRows(workspace.lots, patch.lots) : workspace.lots,
    runs: patch.runs ? patchRows(workspace.runs, patch.runs) : workspace.runs,
    ...(plan && { plan }),
    ...(release && { release }),
  };
}
