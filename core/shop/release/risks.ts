import { keyedById } from '../common/rows.js';
import type { FloorNow } from '../floor/floor-now.js';
import { jobsIn } from '../floor/jobs.js';
import { lotGapsOf, type LotGaps } from '../floor/lot-gaps.js';
import { lotResolver } from '../orders/resolve-lot.js';
import type { BatchedLot, Sheet, SheetBatch } from './sheet.js';

export interface OverBurn {
  readonly lot: BatchedLot;
  readonly batch: SheetBatch;
}

/** What a plan assumes or risks in the batches that are still to load, for a last look before it is released. */
export interface Risks extends LotGaps {
  /** Lots that run longer than they need, where no one has said how much longer they may. The worst is first. */
  readonly overBurnt: readonly OverBurn[];
  /** Batches that end while no crew is in, but which do no harm by staying hot until one is. */
  readonly unattended: readonly SheetBatch[];
  /** Those in which a lot would then pass its most hours. */
  readonly leftHot: readonly SheetBatch[];
}

export function risksOf(floor: FloorNow, sheet: Sheet): Risks {
  const batches = sheet.batches.filter(({ state }) => state === 'planned');
  const planned = new Set(batches.flatMap(({ lots }) => lots.map(({ lot }) => lot)));
  const { hours, boards, recipe } = lotGapsOf(floor);
  const lots = keyedById(jobsIn(floor.lots));
  const resolve = lotResolver(floor.plant);
  const hasLimit = ({ id }: BatchedLot): boolean => {
    const resolution = lots.has(id) && resolve(lots.get(id)!);
    return !!resolution && resolution.ok && resolution.lot.maxMinutes !== undefined;
  };
  const extra = ({ lot, batch }: OverBurn): number => batch.burnInMinutes - lot.minutes;
  const alone = batches.filter(({ crewAt, endAt }) => crewAt > endAt);
  const isLeftHot = ({ crewAt, latestUnloadAt = Infinity }: SheetBatch): boolean => crewAt > latestUnloadAt;
  return {
    hours,
    boards: boards.filter(({ id }) => planned.has(id)),
    recipe: recipe.filter(({ id }) => planned.has(id)),
    overBurnt: batches
      .flatMap((batch) => batch.lots.map((lot) => ({ lot, batch })))
      .filter((it) => extra(it) > 0 && !hasLimit(it.lot))
      .sort((a, b) => extra(b) - extra(a)),
    unattended: alone.filter((batch) => !isLeftHot(batch)),
    leftHot: alone.filter(isLeftHot),
  };
}
