import { InputError } from '../../model/input-error.js';
import { LIMITS } from '../../model/limits.js';
import { counted, figure } from '../common/format.js';
import { idsOf, patchRows } from '../common/rows.js';
import { everyLot } from '../floor/floor-now.js';
import type { Order } from '../orders/order.js';
import { describeGap, lotResolver } from '../orders/resolve-lot.js';
import { subLotId, type Division } from '../orders/sub-lot.js';
import { voiding, type Happening } from '../record/entry.js';
import { replayOf, splitOf } from '../record/replay.js';
import type { Instant } from '../time/instant.js';
import type { Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { requireRoom } from './order-actions.js';
import { findLots, lotsAt, sign, withLotsBack, type Signature, type Step } from './step.js';

export const MOST_PARTS = 1000;

/** A lot, and the boards of each of its parts. */
export interface Split {
  readonly id: string;
  readonly boards: readonly number[];
}

const partsOf = ({ id, boards }: Split): Division['parts'] =>
  boards.map((count, at) => ({ id: subLotId(id, at), boards: count }));

const boardsIn = ({ boards }: Split): number => boards.reduce((sum, count) => sum + count, 0);

/** Why its sub-lots cannot have their ids. */
export function splitFault(workspace: Workspace, split: Split): string | undefined {
  const parts = partsOf(split);
  if (parts.at(-1)!.id.length > LIMITS.textLength) {
    return `The id of lot ${split.id} is too long to split. Add the parts as new lots.`;
  }
  const taken = parts.find((part) => everyLot(workspace).has(part.id));
  return taken && `There is a lot ${taken.id} already, so ${split.id} cannot be split. Add the parts as new lots.`;
}

/** The sub-lots' orders are empty: each follows the lot's, whatever later lists make of that. */
export function withSplits(workspace: Workspace, splits: readonly Split[], by: Signature, now: Instant): Workspace {
  if (splits.length === 0) return workspace;
  const put = splits.flatMap((split) =>
    partsOf(split).map(({ id }): Order => ({ id, origin: 'hand', listed: {}, partOf: split.id })),
  );
  requireRoom(workspace, put.length);
  const facts = splits.map((split): Happening => ({
    kind: 'split',
    lots: [split.id],
    boards: boardsIn(split),
    parts: partsOf(split),
    at: now,
  }));
  return sign({ ...workspace, orders: patchRows(workspace.orders, { put }) }, facts, by, now);
}

export function splitLot(workspace: Workspace, action: ActionOf<'split-lot'>, now: Instant): Step {
  const { id, boards } = action;
  const lot = lotsAt(workspace, [id], 'waiting')[0]!;
  const resolution = lotResolver(workspace.plant)(lot);
  if (!resolution.ok) throw new InputError(`Lot ${id} cannot be split yet. ${describeGap(resolution.gap)}`);
  const total = boardsIn(action);
  if (boards.length < 2 || total !== resolution.lot.boards) {
    const has = counted(resolution.lot.boards, 'board');
    throw new InputError(`Lot ${id} has ${has}, not ${figure(total)}. Share them all among two or more sub-lots.`);
  }
  const fault = splitFault(workspace, action);
  if (fault) throw new InputError(fault);
  return { workspace: withSplits(workspace, [action], action, now), label: `Split lot ${id}` };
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
