import { InputError } from '../../model/input-error.js';
import { isQualified } from '../../model/problem.js';
import { floorNow, type FloorNow } from '../floor/floor-now.js';
import type { ShopLot } from '../floor/lot.js';
import { lotResolver } from '../orders/resolve-lot.js';
import { problemLot } from '../planning/problem-lots.js';
import type { Plant } from '../plant/plant.js';
import type { Instant } from '../time/instant.js';
import type { Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { MOST_PARTS, splitFault, withSplits, type Split } from './split-lot.js';
import { lotsLabel, type Step } from './step.js';

/** Larger parts mean fewer sub-lots to handle, which is worth leaving a quarter of the slots to other lots. */
const ENOUGH_FILL = 0.75;

/** The size of part that fills these ovens: the largest with which they hold nearly as much as with any. */
function fillingSize(capacities: readonly number[], stock: number): number {
  const sizes = [...new Set(capacities.map((slots) => Math.min(slots, stock)))].sort((a, b) => b - a);
  const held = sizes.map((size) => {
    const parts = capacities.reduce((sum, slots) => sum + Math.floor(slots / size), 0);
    return size * Math.min(parts, Math.floor(stock / size));
  });
  return sizes[held.findIndex((boards) => boards >= ENOUGH_FILL * Math.max(...held))]!;
}

/** Gives the boards of each part, for a lot that is too large for every oven that may take it or for its board stock. */
export function partSizer(plant: Plant): (lot: ShopLot) => number[] | undefined {
  const resolve = lotResolver(plant);
  const stocks = new Map<string | undefined, number>(plant.boards.map(({ id, count }) => [id, count]));
  const ovens = plant.ovens.map(({ id, slots }) => ({ id, capacity: slots }));
  const smallest = Math.min(...ovens.map(({ capacity }) => capacity));
  return (lot) => {
    const resolution = lot.stage === 'waiting' ? resolve(lot) : undefined;
    if (!resolution?.ok) return undefined;
    const { boards, boardType } = resolution.lot;
    const stock = stocks.get(boardType) ?? Infinity;
    if (boards <= Math.min(smallest, stock)) return undefined;
    const capacitiesFor = ({ recipe = resolution.lot.recipe }: ShopLot): number[] => {
      const asked = problemLot({ ...resolution.lot, recipe }, plant, 0);
      return ovens.filter((oven) => isQualified(asked, oven)).map(({ capacity }) => capacity);
    };
    // The parts have to fit the step with the smallest ovens.
    const capacities = (lot.jobs?.filter(({ stage }) => stage === 'waiting') ?? [lot])
      .map(capacitiesFor)
      .reduce((a, b) => (Math.max(...b) < Math.max(...a) ? b : a));
    const most = Math.min(stock, Math.max(0, ...capacities));
    if (boards <= most || boards > MOST_PARTS * most) return undefined;
    const size = Math.max(fillingSize(capacities, stock), Math.ceil(boards / MOST_PARTS));
    return Array.from({ length: Math.ceil(boards / size) }, (_, at) => Math.min(size, boards - at * size));
  };
}

/** Without the lots that a list has under way, which are to be settled first. */
export function largeLots({ plant, lots }: FloorNow): Split[] {
  const sizesOf = partSizer(plant);
  return lots.flatMap((lot) => {
    const boards = lot.claim ? undefined : sizesOf(lot);
    return boards ? { id: lot.id, boards } : [];
  });
}

const splittable = (workspace: Workspace): Split[] =>
  largeLots(floorNow(workspace)).filter((split) => !splitFault(workspace, split));

export function splitLargeLots(workspace: Workspace, action: ActionOf<'split-large-lots'>, now: Instant): Step {
  const splits = splittable(workspace);
  if (splits.length === 0) {
    const [first] = largeLots(floorNow(workspace));
    throw new InputError(first ? splitFault(workspace, first)! : 'No lot is too large.');
  }
  return {
    workspace: withSplits(workspace, splits, action, now),
    label: `Split ${lotsLabel(splits.map(({ id }) => id))}`,
  };
}

/** What follows an import, in a plant that has chosen it. */
export const withImportSplit = (workspace: Workspace, initials: string, now: Instant): Workspace =>
  workspace.plant.splitsAtImport
    ? withSplits(workspace, splittable(workspace), { initials, reason: 'Too large, and split at import' }, now)
    : workspace;
