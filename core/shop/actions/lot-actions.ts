import { InputError } from '../../model/input-error.js';
import { LIMITS } from '../../model/limits.js';
import { duration, figure } from '../common/format.js';
import type { LotData, LotField, ShopLot } from '../orders/lot-data.js';
import { patchRows } from '../workspace/patch.js';
import type { Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { findLots, lotsLabel, withLots, type Step } from './step.js';

const STAGE_REMEDIES = {
  running: 'is in the oven. Unload or abort its run first',
  done: 'is finished. Choose "Run again" to plan it once more',
  split: 'was split. Work on its sub-lots instead',
} as const;

export function requireWaiting({ id, stage }: ShopLot): void {
  if (stage !== 'waiting') throw new InputError(`Lot ${id} ${STAGE_REMEDIES[stage]}.`);
}

export function requireNewIds({ lots }: Workspace, ids: readonly string[]): void {
  const wanted = new Set(ids);
  const taken = lots.find(({ id }) => wanted.has(id));
  if (taken) throw new InputError(`There is a lot ${taken.id} already. Choose another id, or edit that lot.`);
  if (lots.length + ids.length > LIMITS.lots) {
    throw new InputError(`Ovenbird takes at most ${figure(LIMITS.lots)} lots. Remove some first.`);
  }
}

function consistent(lot: ShopLot): ShopLot {
  const { id, minutes = 0, maxMinutes = Infinity } = lot;
  if (minutes <= maxMinutes) return lot;
  throw new InputError(
    `Lot ${id} would need ${duration(minutes)} but tolerate only ${duration(maxMinutes)}. Change one of the two.`,
  );
}

export function addLot(workspace: Workspace, { id, data }: ActionOf<'add-lot'>): Step {
  requireNewIds(workspace, [id]);
  const edited = (Object.keys(data) as LotField[]).filter((field) => data[field] !== undefined);
  const lot = consistent({ id, ...data, stage: 'waiting', origin: 'hand', ...(edited.length > 0 && { edited }) });
  return { workspace: withLots(workspace, [lot]), label: `Add lot ${id}` };
}

function editLabel(change: LotData, lots: string): string {
  const only = Object.keys(change).join();
  if (only === 'held') return change.held ? `Hold ${lots}` : `Let ${lots} go`;
  if (only === 'mustRun') return change.mustRun ? `Make ${lots} must-run` : `Allow deferring ${lots}`;
  return `Edit ${lots}`;
}

export function editLots(workspace: Workspace, { ids, change }: ActionOf<'edit-lots'>): Step {
  const fields = Object.keys(change) as LotField[];
  const put = findLots(workspace, ids).map((lot) => {
    if (fields.some((field) => field !== 'note')) requireWaiting(lot);
    const edited = new Set([...(lot.edited ?? []), ...fields]);
    // Letting a lot go ends the operator's hold. A later hold in the lot list must count again.
    if ('held' in change && !change.held) edited.delete('held');
    return consistent({
      ...lot,
      ...change,
      edited: edited.size > 0 ? [...edited] : undefined,
      ...(change.mustRun && { keptDeferred: undefined }),
    });
  });
  return { workspace: withLots(workspace, put), label: editLabel(change, lotsLabel(ids)) };
}

export function removeLots(workspace: Workspace, { ids }: ActionOf<'remove-lots'>): Step {
  for (const lot of findLots(workspace, ids)) if (lot.stage === 'running') requireWaiting(lot);
  return {
    workspace: { ...workspace, lots: patchRows(workspace.lots, { remove: ids }) },
    label: `Remove ${lotsLabel(ids)}`,
  };
}

export function runLotsAgain(workspace: Workspace, { ids }: ActionOf<'run-lots-again'>): Step {
  const put = findLots(workspace, ids).map((lot): ShopLot => {
    if (lot.stage !== 'done') throw new InputError(`Lot ${lot.id} is not finished, so there is nothing to run again.`);
    return { ...lot, stage: 'waiting', finishedAt: undefined, servedMinutes: undefined, creditedMinutes: undefined };
  });
  return { workspace: withLots(workspace, put), label: `Run ${lotsLabel(ids)} again` };
}

export function freeLots(workspace: Workspace, { ids }: ActionOf<'free-lots'>): Step {
  const put = findLots(workspace, ids).map((lot) => ({ ...lot, keptDeferred: undefined }));
  return { workspace: withLots(workspace, put), label: `Stop deferring ${lotsLabel(ids)}` };
}
