import { firstWhere } from '../../model/spans.js';
import { jobId } from '../floor/jobs.js';
import { batchesToLoad } from '../planning/runs-of-plan.js';
import type { ReleasedBatch } from '../planning/shop-plan.js';
import type { Run } from '../record/run.js';
import type { Revision } from '../release/release.js';
import { instantOf, type Instant } from '../time/instant.js';

/** The loads that a revision asked of the floor. */
export interface Promised {
  readonly revision: number;
  readonly at: Instant;
  readonly batches: readonly ReleasedBatch[];
}

export function promisedBy({ number, at, shop }: Revision): Promised {
  const { startAt } = shop.plan.basis;
  const batches = batchesToLoad(shop).map(({ oven, start, lots }) => ({
    oven,
    loadAt: instantOf(startAt, start),
    lots,
  }));
  return { revision: number, at, batches };
}

/** When the revision that was in force at a run's load wanted most of the same lots loaded. `promised` is by time. */
export function promiseFor(promised: readonly Promised[], run: Run): { revision: number; loadAt: Instant } | undefined {
  const inForce = promised[firstWhere(promised, ({ at }) => at > run.loadedAt) - 1];
  const loaded = new Set(run.lots.map(({ id, step }) => jobId(id, step)));
  const batch = inForce?.batches.find(({ lots }) => 2 * lots.filter((id) => loaded.has(id)).length > lots.length);
  return batch && { revision: inForce!.revision, loadAt: batch.loadAt };
}

/** The time of each load that fell due while its revision was in force. One that slips and is planned again counts once. */
export function loadsDue(promised: readonly Promised[]): Instant[] {
  const due = new Map<string, Instant>();
  promised.forEach(({ batches }, index) => {
    for (const { loadAt, lots } of batches) {
      const key = JSON.stringify(lots.toSorted());
      if (loadAt < (promised[index + 1]?.at ?? Infinity) && !due.has(key)) due.set(key, loadAt);
    }
  });
  return [...due.values()];
}
