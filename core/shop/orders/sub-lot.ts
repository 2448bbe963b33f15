import { tidyCost } from '../../model/cost.js';
import { defined } from '../common/rows.js';
import type { OrderData } from './order.js';

/** How a lot of `boards` boards was divided. */
export interface Division {
  readonly boards: number;
  readonly parts: readonly { readonly id: string; readonly boards: number }[];
}

/** `total` in `parts` shares that differ by one at most, the larger first. */
export const evenShares = (total: number, parts: number): number[] =>
  Array.from({ length: parts }, (_, at) => Math.floor(total / parts) + Number(at < total % parts));

export const subLotId = (id: string, at: number): string => `${id}/${at + 1}`;

/**
 * What a sub-lot inherits of its parent's order as that is today, when the parent takes `boardsNow`. Units, boards and
 * costs go by its share of the boards at the split, so that splitting changes no total.
 */
export function inheritance(
  parent: OrderData,
  boardsNow: number,
  { boards: total, parts }: Division,
  id: string,
): { data: OrderData; share: number } {
  const at = parts.findIndex((part) => part.id === id);
  const before = parts.slice(0, at).reduce((sum, { boards }) => sum + boards, 0);
  const own = parts[at]!.boards;
  const portion = (whole: number): number =>
    Math.ceil((whole * (before + own)) / total) - Math.ceil((whole * before) / total);
  const cost = (whole: number | undefined): number | undefined => whole && tidyCost((whole * own) / total);
  const data = defined({
    ...parent,
    boards: Math.max(1, portion(boardsNow)),
    quantity: portion(parent.quantity ?? 0) || undefined,
    deferCost: cost(parent.deferCost),
    lateFee: cost(parent.lateFee),
    latePerHour: cost(parent.latePerHour),
  });
  return { data, share: own / total };
}
