import type { Cost } from '../../core/model/plan.js';
import { counted, type Format } from '../../core/shop/common/format.js';
import type { ShopPlan } from '../../core/shop/planning/shop-plan.js';

export const COST_PARTS: readonly (readonly [keyof Cost, string])[] = [
  ['makespan', 'Finish time'],
  ['ovenTime', 'Oven time'],
  ['changeover', 'Changeovers'],
  ['lateness', 'Lateness and waiting'],
  ['deferral', 'Deferrals'],
];

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

export function savingOf({ basis: { byHand }, plan }: ShopPlan, format: Format): string | undefined {
  const placedMore = byHand.unplaced - plan.unplaced.length;
  if (placedMore !== 0)
    return placedMore > 0 ? `Places ${counted(placedMore, 'more lot')} than planning by hand` : undefined;
  const saved = byHand.cost - plan.cost.total;
  if (Math.abs(saved) < 0.005) return 'Costs the same as planning by hand';
  return saved > 0
    ? `Saves ${format.money(saved)} (${percent(saved / byHand.cost)}) against planning by hand`
    : `Costs ${format.money(-saved)} more than planning by hand`;
}
