import { InputError } from '../../model/input-error.js';
import { LIMITS } from '../../model/limits.js';
import { counted, figure } from '../common/format.js';
import { idsOf, patchRows } from '../common/rows.js';
import { everyLot } from '../floor/floor-now.js';
import type { Order } from '../orders/order.js';
import { describeGap, lotResolver } from '../orders/resolve-lot.js';
import { subLotId } from '../orders/sub-lot.js';
import { voiding } from '../record/entry.js';
import { replayOf, splitOf } from '../record/replay.js';
import type { Instant } from '../time/instant.js';
import type { Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { requireRoom } from './order-actions.js';
import { findLots, lotsAt, sign, withLotsBack, type Step } from './step.js';

/** The sub-lots' orders are empty: each follows the lot's, whatever later lists make of that. */
export function splitLot(workspace: Workspace, action: ActionOf<'split-lot'>, now: Instant): Step {
  const { id, boards } = action;
  const lot = lotsAt(workspace, [id], 'waiting')[0]!;
  const resolution = lotResolver(workspace.plant)(lot);
  if (!resolution.ok) throw new InputError(`Lot ${id} cannot be split yet. ${describeGap(resolution.gap)}`);
  const total = boards.reduce((sum, count) => sum + count, 0);
  if (boards.length < 2 || total !== resolution.lot.boards) {
    const has = counted(resolution.lot.boards, 'board');
    throw new InputError(`Lot ${id} has ${has}, not ${figure(total)}. Share them all among two or more sub-lots.`);
  }
  const parts = boards.map((count, at) => ({ id: subLotId(id, at), boards: count }));
  if (parts.at(-1)!.id.length > LIMITS.textLength)
    throw new InputError(`The id of lot ${id} is too long to split. Add the parts as new lots.`);
  const taken = parts.find((part) => everyLot(workspace).has(part.id));
  if (taken)
    throw new InputError(`There is a lot ${taken.id} already, so ${id} cannot be split. Add the parts as new lots.`);
  requireRoom(workspace, parts.length);

  const put = parts.map((part): Order => ({ id: part.id, origin: 'hand', listed: {}, partOf: id }));
  const withParts = { ...workspace, orders: patchRows(workspace.orders, { put }) };
  return {
    workspace: sign(withParts, [{ kind: 'split', lots: [id], boards: total, parts, at: now }], action, now),
    label: `Split lot ${id}`,
  };
}

/** Only sub-lots that have had the same fate can be one lot again. */
export function joinLot(workspace: Workspace, action: ActionOf<'join-lot'>, now: Instant): Step {
  const { id } = action;
  const replay = replayOf(workspace.record);
  const split = splitOf(replay, id);
  if (!split) throw new InputError(`Lot ${id} is not split.`);
  const parts = idsOf(split.parts);
  const isApart = (part: string): boolean =>
    replay.entriesOfLot.get(part)?.some(({ kind }) => kind !== 'held' && kind !== 'let-go') ?? false;
  const apart = findLots(workspace, parts).find(
    (part) => isApart(part.id) || (part.holds && replay.entriesOfLot.has(part.id)),
  );
  if (apart)
    throw new InputError(`Sub-lot ${apart.id} has a history or a hold of its own, so ${id} cannot be joined again.`);
  const joined = withLotsBack({ ...workspace, orders: patchRows(workspace.orders, { remove: parts }) }, [id]);
  return { workspace: sign(joined, [voiding(split, now)], action, now), label: `Join lot ${id} again` };
}
