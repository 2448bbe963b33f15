import { idsOf, keyedById } from '../common/rows.js';
import { everyLot, floorNow } from '../floor/floor-now.js';
import { jobsIn } from '../floor/jobs.js';
import type { ShopLot } from '../floor/lot.js';
import { untestedLots } from '../floor/test-window.js';
import { wholeLotOf } from '../orders/order.js';
import { RECENT_MS, runsOfPlan } from '../planning/runs-of-plan.js';
import { entriesAbout, lotsOf, runOf, type Happening } from '../record/entry.js';
import { DAY_MS, type Instant } from '../time/instant.js';
import type { Edit, Patch } from './patch.js';
import type { Workspace } from './workspace.js';

// The workspace holds only part of the books, so that years of them slow nothing. The part is chosen by lot, and a lot
// always comes with all its entries, so the archive changes no answer.

/** What a change needs from the archive to be judged rightly. */
export interface Reach {
  readonly lots: readonly string[];
  /** Runs and entries whose lots it touches. */
  readonly runs?: readonly string[];
  readonly entries?: readonly number[];
  /** The earliest time at which it puts a run in an oven, where that may be among archived runs. */
  readonly since?: Instant;
}

export function reachOf({ orders, entries = [] }: Edit & { readonly entries?: readonly Happening[] }): Reach {
  const since = entries.reduce((first, { kind, at }) => (kind === 'loaded' ? Math.min(first, at) : first), Infinity);
  const lots = [...idsOf(orders?.put ?? []), ...(orders?.remove ?? []), ...entries.flatMap(lotsOf)];
  return { lots, runs: entries.flatMap((entry) => runOf(entry) ?? []), ...(since < Infinity && { since }) };
}

/** Without the lots that the workspace has. */
export function beyond({ orders }: Workspace, reach: Reach): Reach {
  const known = new Set(idsOf(reach.lots.length > 0 ? orders : []));
  return { ...reach, lots: [...new Set(reach.lots)].filter((id) => !known.has(id)) };
}

/** A split lot is open for as long as a sub-lot is. A list's word that is not settled keeps a lot open too. */
function closedAt(lot: ShopLot): Instant {
  const { stage, goneAt = Infinity, finishedAt = Infinity, outAt = -Infinity, testedAt = -Infinity, claim } = lot;
  return stage === 'split' ? -Infinity : Math.max(Math.min(goneAt, claim ? Infinity : finishedAt), outAt, testedAt);
}

/** Takes out the lots that were closed long ago. It finds nothing until one is a day overdue, so it acts once a day. */
export function archiving(workspace: Workspace, now: Instant): Patch | undefined {
  const floor = floorNow(workspace);
  const lots = [...everyLot(workspace).values()];
  // An unload that is still to be recorded is bounded by the later runs of its oven.
  const open = floor.runs.filter(({ state }) => state === 'running');
  const cutoff = open.reduce((first, { loadedAt }) => Math.min(first, loadedAt), now - RECENT_MS);
  // A lot whose test is waited for stays in sight, with the lot that shows why it is.
  const watched = new Set(untestedLots(floor).flatMap(({ lot, witness }) => (witness ? [lot.id, witness] : [])));
  const isOverdue = (lot: ShopLot): boolean => lot.stage !== 'split' && closedAt(lot) < cutoff - DAY_MS;
  if (!lots.some((lot) => isOverdue(lot) && !watched.has(lot.id))) return undefined;

  const { basis } = workspace.plan ?? {};
  const needed = new Set(
    idsOf([...(basis?.problem.lots ?? []), ...(basis ? runsOfPlan(floor, basis) : open).flatMap((run) => run.lots)]),
  );
  const orders = keyedById(workspace.orders);
  const kept = new Set(
    lots
      .filter(
        (lot) =>
          jobsIn([lot]).some(({ id }) => needed.has(id)) ||
          needed.has(lot.id) ||
          watched.has(lot.id) ||
          closedAt(lot) >= cutoff,
      )
      .map(({ id }) => wholeLotOf(orders, id)),
  );
  const remove = idsOf(lots).filter((id) => !kept.has(wholeLotOf(orders, id)));
  if (remove.length === 0) return undefined;
  const staying = new Set(entriesAbout(workspace.record, (id) => kept.has(wholeLotOf(orders, id))));
  const archivedEntries = workspace.record.filter((entry) => !staying.has(entry)).map(({ number }) => number);
  return { orders: { put: [], remove }, archivedEntries };
}
