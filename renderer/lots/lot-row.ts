import { ProblemIndex } from '../../core/model/problem-index.js';
import { obstacleOf, type Obstacle } from '../../core/shop/planning/advice/reasons.js';
import { statusOf, type LotStatus, type ShopLot } from '../../core/shop/floor/lot.js';
import { problemLot } from '../../core/shop/planning/problem-lots.js';
import { toProblem } from '../../core/shop/planning/to-problem.js';
import type { Plant } from '../../core/shop/plant/plant.js';
import { lotResolver, type Gap, type ResolvedLot } from '../../core/shop/orders/resolve-lot.js';
import { HOUR_MS, type Instant } from '../../core/shop/time/instant.js';

/** A lot with what the table shows beside its own fields. */
export interface LotRow {
  readonly lot: ShopLot;
  readonly status: LotStatus;
  readonly resolved?: ResolvedLot;
  readonly gap?: Gap;
  readonly obstacle?: Obstacle;
  readonly testByAt?: Instant;
}

export function lotRowMaker(plant: Plant): (lot: ShopLot) => LotRow {
  const resolve = lotResolver(plant);
  // Obstacles depend on ovens and boards alone, so any time will do and the calendar can go.
  const index = ProblemIndex.of(toProblem({ plant: { ...plant, shifts: [], holidays: [] }, lots: [], runs: [] }, 0));
  const made = new WeakMap<ShopLot, LotRow>();
  const firstObstacle = (lot: ShopLot): Obstacle | undefined => {
    if (lot.jobs) return lot.jobs.map(firstObstacle).find(Boolean);
    const resolution = lot.stage === 'waiting' ? resolve(lot) : undefined;
    return resolution?.ok ? obstacleOf(index, problemLot(resolution.lot, plant, 0)) : undefined;
  };
  const make = (lot: ShopLot): LotRow => {
    const status = statusOf(lot);
    const waiting = lot.stage === 'waiting';
    const resolution = resolve(lot);
    if (!resolution.ok) return { lot, status, gap: waiting ? resolution.gap : undefined };
    const resolved = resolution.lot;
    return {
      lot,
      status,
      resolved,
      obstacle: waiting && plant.ovens.length > 0 ? firstObstacle(lot) : undefined,
      testByAt:
        lot.stage === 'done' && lot.finishedAt !== undefined
          ? lot.finishedAt + resolved.testWindowHours * HOUR_MS
          : undefined,
    };
  };
  return (lot) => {
    const row = made.get(lot) ?? make(lot);
    made.set(lot, row);
    return row;
  };
}

export const needsAttention = ({ gap, obstacle, lot }: LotRow): boolean => (gap ?? obstacle ?? lot.claim) !== undefined;

/** What is changed on a split lot reaches its parts. */
export const isEditable = ({ stage }: ShopLot): boolean => stage === 'waiting' || stage === 'split';
