import { InputError } from '../../model/input-error.js';
import { idsOf, keyedById } from '../common/rows.js';
import { stepNoted } from '../floor/jobs.js';
import { shortMinutesOf } from '../floor/lot.js';
import { lineageOf } from '../orders/order.js';
import type { Happening } from '../record/entry.js';
import type { Instant } from '../time/instant.js';
import type { Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { findLots, lotsAt, lotsLabel, pastTime, sign, withLotsBack, withOrders, type Step } from './step.js';

// What is recorded of lots, outside any run.

export function hold(workspace: Workspace, action: ActionOf<'hold'>, now: Instant): Step {
  const lots = idsOf(findLots(workspace, action.ids));
  return {
    workspace: sign(workspace, [{ kind: 'held', lots, at: now }], action, now),
    label: `Hold ${lotsLabel(lots)}`,
  };
}

/** Ends every hold, and overrules a list that has the lot running or finished where the record does not. */
export function letGo(workspace: Workspace, action: ActionOf<'let-go'>, now: Instant): Step {
  const lots = findLots(workspace, action.ids);
  const orders = keyedById(workspace.orders);
  const claiming = lots.flatMap(
    ({ id, claim }) => (claim && lineageOf(orders, id).find((it) => orders.get(it)!.claim)) ?? [],
  );
  const overruled = withOrders(workspace, new Set(claiming), (order) => ({
    ...order,
    claim: { ...order.claim!, overruled: true },
  }));
  return {
    workspace: sign(overruled, [{ kind: 'let-go', lots: idsOf(lots), at: now }], action, now),
    label: `Let ${lotsLabel(action.ids)} go`,
  };
}

export function scrap(workspace: Workspace, action: ActionOf<'scrap'>, now: Instant): Step {
  const lots = idsOf(findLots(workspace, action.ids));
  return {
    workspace: sign(workspace, [{ kind: 'scrapped', lots, at: now }], action, now),
    label: `Scrap ${lotsLabel(lots)}`,
  };
}

export function sendOut(workspace: Workspace, action: ActionOf<'send-out'>, now: Instant): Step {
  const lots = idsOf(lotsAt(workspace, action.ids, 'waiting'));
  const at = pastTime(workspace, action.at, now);
  return {
    workspace: sign(workspace, [{ kind: 'sent-out', lots, at }], action, now),
    label: `Send ${lotsLabel(lots)} out`,
  };
}

export function markTested(workspace: Workspace, action: ActionOf<'mark-tested'>, now: Instant): Step {
  const lots = idsOf(lotsAt(workspace, action.ids, 'done'));
  const at = pastTime(workspace, action.at, now);
  return {
    workspace: sign(workspace, [{ kind: 'tested', lots, at }], action, now),
    label: `Mark ${lotsLabel(lots)} tested`,
  };
}

export function burnAgain(workspace: Workspace, action: ActionOf<'burn-again'>, now: Instant): Step {
  const lots = lotsAt(workspace, action.ids, 'done', 'sent-out');
  const facts = lots.map(({ id, finishedAt = now, outAt = finishedAt }): Happening => ({
    ...{ kind: 'again', lots: [id], at: now },
    after: Math.max(finishedAt, outAt),
  }));
  return {
    workspace: sign(withLotsBack(workspace, action.ids), facts, action, now),
    label: `Burn ${lotsLabel(action.ids)} again`,
  };
}

export function signForShortfall(workspace: Workspace, action: ActionOf<'sign-for-shortfall'>, now: Instant): Step {
  const facts = lotsAt(workspace, action.ids, 'waiting').map((lot): Happening => {
    if (!lot.creditedMinutes) throw new InputError(`Lot ${lot.id} has had no burn-in that counts. Remove it instead.`);
    return { kind: 'signed', lots: [lot.id], ...stepNoted(lot), minutes: shortMinutesOf(lot), at: now };
  });
  return {
    workspace: sign(workspace, facts, action, now),
    label: `Sign for the shortfall of ${lotsLabel(action.ids)}`,
  };
}
