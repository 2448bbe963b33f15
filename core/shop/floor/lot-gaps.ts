import { lotResolver } from '../orders/resolve-lot.js';
import type { FloorNow } from './floor-now.js';
import { statusOf, type ShopLot } from './lot.js';

/** The waiting lots for which neither the list nor the plant says something that a plan needs. */
export interface LotGaps {
  /** They are not planned. */
  readonly hours: readonly ShopLot[];
  /** They have a quantity, and count as one board each. */
  readonly boards: readonly ShopLot[];
  /** They all share ovens with each other. */
  readonly recipe: readonly ShopLot[];
}

export function lotGapsOf({ plant, lots }: Pick<FloorNow, 'plant' | 'lots'>): LotGaps {
  const resolve = lotResolver(plant);
  const gaps: Record<keyof LotGaps, ShopLot[]> = { hours: [], boards: [], recipe: [] };
  for (const lot of lots) {
    if (statusOf(lot) !== 'waiting') continue;
    const resolution = resolve(lot);
    if (!resolution.ok) gaps.hours.push(lot);
    if (resolution.ok && resolution.lot.boardsAssumed) gaps.boards.push(lot);
    if (resolution.ok && resolution.lot.recipe === '') gaps.recipe.push(lot);
  }
  return gaps;
}
