import type { Lot } from '../../model/problem.js';
import { defined } from '../common/rows.js';
import type { ShopLot } from '../floor/lot.js';
import { instantOf, minutesUp, tickOf, type Instant } from '../time/instant.js';

/**
 * Ties a job to its lot's other steps. One that still waits is followed by the model's rule. One that has been loaded
 * is a fact, so the gap counts from its real unload, which is no sooner than `now` while it is in the oven.
 */
export function linked(lot: Lot, { step, readyAt, outAt }: ShopLot, startAt: Instant, now: Instant): Lot {
  if (!step) return lot;
  const { follows, gapMinutes, awaitsUnload } = step;
  const times = [readyAt, outAt, step.readyAt, awaitsUnload && instantOf(now, gapMinutes)];
  const release = minutesUp(tickOf(startAt, Math.max(...times.map((at) => at ?? startAt), startAt)));
  const after = follows === undefined ? undefined : { lot: follows, ...(gapMinutes > 0 && { gap: gapMinutes }) };
  return defined({ ...lot, release, after });
}

/** What is left of a job without its ties, which the live plan keeps up to date by itself. */
export const unlinked = (lot: Lot): Lot => ({ ...lot, release: 0, after: undefined });

/** The jobs among `present` that wait for a step which is not. `jobs` has each lot's steps in their order. */
export function strandedSteps(jobs: readonly ShopLot[], present: ReadonlySet<string>): Set<string> {
  const stranded = new Set<string>();
  for (const { id, step } of jobs) {
    const follows = step?.follows;
    if (follows !== undefined && present.has(id) && (!present.has(follows) || stranded.has(follows))) stranded.add(id);
  }
  return stranded;
}
