import type { Action } from '../actions/action.js';
import { SHOP_LIMITS } from '../fields.js';
import type { Workspace } from '../workspace.js';

const FACTORS = [1, 0, 0.25, 0.5, 2, 4, 8];

/**
 * One change for each point of the trade between finish time and deferral cost: the dearer an hour of finish time, the
 * more is deferred. The price stays when a point is adopted, so planning again does not drift back.
 */
export function tradeOffActions({ plant: { costs } }: Workspace): Action[][] {
  const rates = new Set(FACTORS.map((factor) => Math.min(SHOP_LIMITS.money, factor * (costs.finishPerHour || 1))));
  return [...rates].map((finishPerHour) =>
    finishPerHour === costs.finishPerHour
      ? []
      : [{ type: 'edit-plant', change: { costs: { ...costs, finishPerHour } } }],
  );
}
