import { tidyCost } from '../../model/cost.js';
import { InputError } from '../../model/input-error.js';
import { LIMITS } from '../../model/limits.js';
import { counted, figure } from '../common/format.js';
import type { ShopLot } from '../orders/lot-data.js';
import { describeGap, lotResolver } from '../orders/resolve-lot.js';
import type { Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { requireNewIds, requireWaiting } from './lot-actions.js';
import { findLots, withLots, type Step } from './step.js';

/** `total` in `parts` shares that differ by one at most, the larger first. */
export const evenShares = (total: number, parts: number): number[] =>
  Array.from({ length: parts }, (_, at) => Math.floor(total / parts) + Number(at < total % parts));

export const subLotId = (id: string, at: number): string => `${id}/${at + 1}`;

/** Sub-lots share the lot's units and costs by their boards, so that splitting changes no total. */
export function splitLot(workspace: Workspace, { id, boards }: ActionOf<'split-lot'>): Step {
  const lot = findLots(workspace, [id])[0]!;
  requireWaiting(lot);
  const resolution = lotResolver(workspace.plant)(lot);
  if (!resolution.ok) throw new InputError(`Lot ${id} cannot be split yet. ${describeGap(resolution.gap)}`);
  const whole = resolution.lot;
  const total = boards.reduce((sum, count) => sum + count, 0);
  if (boards.length < 2 || total !== whole.boards) {
    const has = counted(whole.boards, 'board');
    throw new InputError(`Lot ${id} has ${has}, not ${figure(total)}. Share them all among two or more sub-lots.`);
  }
  const ids = boards.map((_, at) => subLotId(id, at));
  if (ids.at(-1)!.length > LIMITS.textLength)
    throw new InputError(`The id of lot ${id} is too long to split. Add the parts as new lots.`);
  requireNewIds(workspace, ids);

  let boardsSoFar = 0;
  const unitsOn = (count: number): number => Math.ceil(((lot.quantity ?? 0) * count) / total);
  const subLots = boards.map((count, at): ShopLot => {
    const share = (cost: number | undefined): number | undefined => cost && tidyCost((cost * count) / total);
    const quantity = unitsOn(boardsSoFar + count) - unitsOn(boardsSoFar);
    boardsSoFar += count;
    return {
      ...lot,
      id: ids[at]!,
      boards: count,
      quantity: quantity || undefined,
      deferCost: share(whole.deferCost ?? lot.deferCost),
      lateFee: share(whole.lateFee),
      latePerHour: share(whole.latePerHour),
      origin: 'hand',
      splitFrom: id,
    };
  });
  return { workspace: withLots(workspace, [{ ...lot, stage: 'split' }, ...subLots]), label: `Split lot ${id}` };
}
