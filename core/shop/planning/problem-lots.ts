import type { Lot } from '../../model/problem.js';
import type { FloorNow } from '../floor/floor-now.js';
import { jobsIn } from '../floor/jobs.js';
import { statusOf, type ShopLot } from '../floor/lot.js';
import { lotResolver, type ResolvedLot } from '../orders/resolve-lot.js';
import type { Plant, PlantOven } from '../plant/plant.js';
import { minutesDown, minutesUp, tickOf, type Instant } from '../time/instant.js';
import { strandedSteps } from './step-links.js';

/** Many lots ask the same of a plant, which never changes. */
const qualifiedByPlant = new WeakMap<Plant, Map<string, string[]>>();

function qualifiedOvens({ ovens: only, recipe, boardType }: ResolvedLot, plant: Plant): string[] | undefined {
  const known = qualifiedByPlant.get(plant) ?? new Map<string, string[]>();
  qualifiedByPlant.set(plant, known);
  const key = JSON.stringify([recipe, boardType]);
  const takes = ({ recipes, boardTypes }: PlantOven): boolean =>
    (recipes?.includes(recipe) ?? true) && (boardType === undefined || (boardTypes?.includes(boardType) ?? true));
  const able = known.get(key) ?? plant.ovens.filter(takes).map(({ id }) => id);
  known.set(key, able);
  const qualified = only ? able.filter((id) => only.includes(id)) : able;
  return qualified.length === plant.ovens.length ? undefined : qualified;
}

/** The lot in minutes from `startAt`, without the fields that are at their default. */
export function problemLot(lot: ResolvedLot, plant: Plant, startAt: Instant): Lot {
  const ovens = qualifiedOvens(lot, plant);
  return {
    id: lot.id,
    duration: lot.minutes,
    release: lot.readyAt === undefined ? 0 : Math.max(0, minutesUp(tickOf(startAt, lot.readyAt))),
    ...(lot.deferCost !== undefined && { deferCost: lot.deferCost }),
    ...(lot.boards !== 1 && { size: lot.boards }),
    ...(lot.recipe !== '' && { recipe: lot.recipe }),
    ...(lot.maxMinutes !== undefined && { maxDuration: lot.maxMinutes }),
    ...(lot.dueAt !== undefined && {
      due: minutesDown(tickOf(startAt, lot.dueAt)),
      ...(lot.lateFee ? { lateFee: lot.lateFee } : {}),
      ...(lot.latePerHour ? { lateRate: lot.latePerHour / 60 } : {}),
    }),
    ...(ovens && { ovens }),
    ...(lot.boardType !== undefined && { board: lot.boardType }),
  };
}

/** The model has no pin for a deferral: a lot that no oven may take is deferred in every plan. */
export const keptDeferred = (lot: Lot): Lot => (lot.deferCost === undefined ? lot : { ...lot, ovens: [] });

/** The jobs that wait, are not held and have their hours, each beside what the solver is told of it, its ties aside. */
export function plannableLots({ plant, lots }: Pick<FloorNow, 'plant' | 'lots'>, startAt: Instant): [ShopLot, Lot][] {
  const resolve = lotResolver(plant);
  const jobs = jobsIn(lots);
  const plannable = jobs.flatMap((lot): [ShopLot, Lot][] => {
    const resolution = statusOf(lot) === 'waiting' ? resolve(lot) : undefined;
    if (!resolution?.ok) return [];
    // Only a clock that was set back finds a lot's last run still to end.
    const isStillIn = (lot.outAt ?? startAt) > Math.max(startAt, lot.readyAt ?? startAt);
    return [[lot, problemLot(isStillIn ? { ...resolution.lot, readyAt: lot.outAt } : resolution.lot, plant, startAt)]];
  });
  if (!jobs.some(({ step }) => step)) return plannable;
  const stranded = strandedSteps(jobs, new Set(plannable.map(([{ id }]) => id)));
  return plannable.filter(([{ id }]) => !stranded.has(id));
}
