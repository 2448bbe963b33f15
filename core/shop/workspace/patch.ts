import { keyedById, patchRows, type Identified, type RowsPatch } from '../common/rows.js';
import type { Order } from '../orders/order.js';
import type { PlanBasis, Release, ShopPlan } from '../planning/shop-plan.js';
import type { Plant } from '../plant/plant.js';
import type { Entry } from '../record/entry.js';
import type { Issued, Workspace } from './workspace.js';

/** The part of a change that undo can simply put back. Plain JSON. */
export interface Edit {
  readonly plant?: Plant;
  readonly orders?: RowsPatch<Order>;
  /** `null` removes the plan. Without `basis`, the basis stays. */
  readonly plan?: (Omit<ShopPlan, 'basis'> & { readonly basis?: PlanBasis }) | null;
}

/** The difference between two workspaces: what the store writes and the renderer is sent. */
export interface Patch extends Edit {
  readonly entries?: readonly Entry[];
  /** The numbers of entries that go to the archive with their lots. They stay in the store. */
  readonly archivedEntries?: readonly number[];
  readonly release?: Release;
  readonly issued?: Issued;
}

function diffRows<Row extends Identified>(before: readonly Row[], after: readonly Row[]): RowsPatch<Row> | undefined {
  if (before === after) return undefined;
  const old = keyedById(before);
  const put = after.filter((row) => old.get(row.id) !== row);
  for (const { id } of after) old.delete(id);
  return put.length + old.size > 0 ? { put, remove: [...old.keys()] } : undefined;
}

function diffPlan(before: ShopPlan | undefined, after: ShopPlan | undefined): Patch['plan'] {
  if (!after) return null;
  const { basis, ...rest } = after;
  return basis === before?.basis ? rest : after;
}

/** Compares by identity, so it is quick, and relies on a change sharing what it did not touch. */
export function editBetween(before: Workspace, after: Workspace): Edit {
  const orders = diffRows(before.orders, after.orders);
  return {
    ...(before.plant !== after.plant && { plant: after.plant }),
    ...(orders && { orders }),
    ...(before.plan !== after.plan && { plan: diffPlan(before.plan, after.plan) }),
  };
}

/** What a change adds for good, besides its edit. */
export function additionsBetween(before: Workspace, after: Workspace): Patch {
  const entries = after.record.filter(({ number }) => number > before.issued.entry);
  return { ...(entries.length > 0 && { entries }), ...(before.issued !== after.issued && { issued: after.issued }) };
}

export const isEmptyPatch = (patch: Patch): boolean => Object.keys(patch).length === 0;

function patchRecord(record: readonly Entry[], { entries = [], archivedEntries = [] }: Patch): readonly Entry[] {
  if (entries.length + archivedEntries.length === 0) return record;
  const all = new Map([...record, ...entries].map((entry) => [entry.number, entry]));
  for (const number of archivedEntries) all.delete(number);
  return [...all.values()].sort((a, b) => a.number - b.number);
}

export function applyPatch(workspace: Workspace, patch: Patch): Workspace {
  const plan =
    patch.plan === undefined
      ? workspace.plan
      : patch.plan && { ...patch.plan, basis: patch.plan.basis ?? workspace.plan!.basis };
  const release = patch.release ?? workspace.release;
  return {
    plant: patch.plant ?? workspace.plant,
    orders: patch.orders ? patchRows(workspace.orders, patch.orders) : workspace.orders,
    record: patchRecord(workspace.record, patch),
    ...(plan && { plan }),
    ...(release && { release }),
    issued: patch.issued ?? workspace.issued,
  };
}
