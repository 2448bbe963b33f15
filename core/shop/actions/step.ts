import { InputError } from '../../model/input-error.js';
import { counted, Format } from '../common/format.js';
import { defined, keyedById, patchRows } from '../common/rows.js';
import { everyLot } from '../floor/floor-now.js';
import { jobsToLoad } from '../floor/jobs.js';
import type { ShopLot } from '../floor/lot.js';
import type { Order } from '../orders/order.js';
import type { PlantOven } from '../plant/plant.js';
import type { Happening } from '../record/entry.js';
import { replayOf } from '../record/replay.js';
import type { Run } from '../record/run.js';
import { floorToMinute, type Instant } from '../time/instant.js';
import { recorded } from '../workspace/recording.js';
import type { Workspace } from '../workspace/workspace.js';

/** The workspace after an action, and what Undo calls that action. */
export interface Step {
  readonly workspace: Workspace;
  readonly label: string;
}

export interface Signature {
  readonly initials: string;
  readonly reason?: string;
}

export const lotsLabel = (ids: readonly string[]): string =>
  ids.length === 1 ? `lot ${ids[0]}` : counted(ids.length, 'lot');

export const when = ({ plant }: Workspace, instant: Instant): string => new Format(plant).dayTime(instant);

/** When something happened: `at`, or else now. */
export function pastTime(workspace: Workspace, at: Instant | undefined, now: Instant): Instant {
  const minute = floorToMinute(at ?? now);
  if (minute > now)
    throw new InputError(`${when(workspace, minute)} is still to come. Record it when it has happened.`);
  return minute;
}

export const sign = (
  workspace: Workspace,
  facts: readonly Happening[],
  { initials, reason }: Signature,
  now: Instant,
): Workspace => recorded(workspace, reason ? facts.map((fact) => ({ ...fact, reason })) : facts, initials, now);

export function findLots(workspace: Workspace, ids: readonly string[]): ShopLot[] {
  const known = everyLot(workspace);
  return [...new Set(ids)].map((id) => {
    const lot = known.get(id);
    if (!lot) throw new InputError(`Lot ${id} is not in the lot list. Import or add it first.`);
    return lot;
  });
}

/** What would go into an oven at `at`. An id is a lot's, or that of one of its steps. */
export const findJobs = (workspace: Workspace, ids: readonly string[], at: Instant): ShopLot[] =>
  jobsToLoad(everyLot(workspace), ids, at);

const STAGE_REMEDIES: Readonly<Record<ShopLot['stage'], string>> = {
  waiting: 'has not had its burn-in yet',
  running: 'is in the oven. Unload its run or take it out first',
  done: 'is finished. Choose "Burn again" to plan it once more',
  split: 'was split. Work on its sub-lots instead',
  scrapped: 'is scrapped. If that is wrong, strike it out in its history',
  'sent-out': 'was sent out. If that is wrong, strike it out in its history',
};

/** The lots, provided that each is at one of these stages. */
export function lotsAt(workspace: Workspace, ids: readonly string[], ...stages: ShopLot['stage'][]): ShopLot[] {
  const lots = findLots(workspace, ids);
  const other = lots.find(({ stage }) => !stages.includes(stage));
  if (other) throw new InputError(`Lot ${other.id} ${STAGE_REMEDIES[other.stage]}.`);
  return lots;
}

/** Changes these lots' orders. One that `change` hands back as it is stays untouched. */
export function withOrders(workspace: Workspace, ids: Iterable<string>, change: (order: Order) => Order): Workspace {
  const orders = keyedById(workspace.orders);
  const put = [...ids].flatMap((id) => {
    const changed = change(orders.get(id)!);
    return changed === orders.get(id) ? [] : defined(changed);
  });
  return put.length > 0 ? { ...workspace, orders: patchRows(workspace.orders, { put }) } : workspace;
}

/** Brings back those of the lots that were removed. */
export const withLotsBack = (workspace: Workspace, ids: readonly string[]): Workspace =>
  withOrders(workspace, ids, (order) => (order.removedAt === undefined ? order : { ...order, removedAt: undefined }));

export function findRun({ record }: Workspace, id: string): Run {
  const run = replayOf(record).runs.find((candidate) => candidate.id === id);
  if (!run) throw new InputError(`There is no run ${id}. Record its load first.`);
  return run;
}

export function findOven({ plant }: Workspace, id: string): PlantOven {
  const oven = plant.ovens.find((candidate) => candidate.id === id);
  if (!oven) throw new InputError(`Oven ${id} is not in the plant. Add it on the Plant screen, or plan again.`);
  return oven;
}

export function withOven(workspace: Workspace, changed: PlantOven): Workspace {
  const ovens = workspace.plant.ovens.map((oven) => (oven.id === changed.id ? defined(changed) : oven));
  return { ...workspace, plant: { ...workspace.plant, ovens } };
}
