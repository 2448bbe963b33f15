import { InputError } from '../../model/input-error.js';
import { counted } from '../common/format.js';
import type { ShopLot } from '../orders/lot-data.js';
import { keyedById, patchRows } from '../workspace/patch.js';
import type { PlantOven } from '../plant/plant.js';
import type { Workspace } from '../workspace/workspace.js';

/** The workspace after an action, and what Undo calls that action. */
export interface Step {
  readonly workspace: Workspace;
  readonly label: string;
}

/** Drops the fields that are `undefined`: a field that is not set is absent. */
export const defined = <Row extends object>(row: Row): Row =>
  Object.fromEntries(Object.entries(row).filter(([, value]) => value !== undefined)) as Row;

export const lotsLabel = (ids: readonly string[]): string =>
  ids.length === 1 ? `lot ${ids[0]}` : counted(ids.length, 'lot');

export function findLots({ lots }: Workspace, ids: readonly string[]): ShopLot[] {
  const known = keyedById(lots);
  return [...new Set(ids)].map((id) => {
    const lot = known.get(id);
    if (!lot) throw new InputError(`Lot ${id} is not in the lot list. Import or add it first.`);
    return lot;
  });
}

export const withLots = (workspace: Workspace, put: readonly ShopLot[]): Workspace => ({
  ...workspace,
  lots: patchRows(workspace.lots, { put: put.map(defined) }),
});

export function findOven({ plant }: Workspace, id: string): PlantOven {
  const oven = plant.ovens.find((candidate) => candidate.id === id);
  if (!oven) throw new InputError(`Oven ${id} is not in the plant. Add it on the Plant screen, or plan again.`);
  return oven;
}

export function withOven(workspace: Workspace, changed: PlantOven): Workspace {
  const ovens = workspace.plant.ovens.map((oven) => (oven.id === changed.id ? defined(changed) : oven));
  return { ...workspace, plant: { ...workspace.plant, ovens } };
}
