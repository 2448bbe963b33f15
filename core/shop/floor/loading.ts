import { defined, keyedById } from '../common/rows.js';
import { boardsOf, lotResolver } from '../orders/resolve-lot.js';
import { overheadMinutes, type Plant, type PlantOven } from '../plant/plant.js';
import type { LoadedLot, Loading } from '../record/entry.js';
import { lotsLeftIn, timeAtTemperature, type Run } from '../record/run.js';
import { HOUR_MS, type Instant } from '../time/instant.js';
import { lotIdOf, stepNoted } from './jobs.js';
import { shortMinutesOf, type ShopLot } from './lot.js';

/** Two accounts of a load this close together are of the same load: a crew books its lots in one by one. */
export const SAME_LOAD_MS = HOUR_MS;

/** The jobs as they would go into the oven now, under the first one's recipe and for as long as the longest needs. */
export function loadingOf(plant: Plant, oven: PlantOven, lots: readonly ShopLot[]): Loading {
  const resolve = lotResolver(plant);
  const devices = keyedById(plant.devices);
  const loads = lots.map((lot): LoadedLot => {
    // A lot that is done and goes in all the same is there for its whole time.
    const resolution = resolve(lot.stage === 'done' ? { ...lot, creditedMinutes: 0 } : lot);
    const noted = { id: lotIdOf(lot), ...stepNoted(lot) };
    if (!resolution.ok) {
      const device = devices.get(lot.device ?? '');
      return defined({
        ...noted,
        boards: boardsOf(lot, device) ?? 1,
        boardType: lot.boardType ?? device?.boardType,
        minutes: 0,
      });
    }
    const { boards, boardType, minutes, maxMinutes, needMinutes } = resolution.lot;
    return defined({ ...noted, boards, boardType, minutes, maxMinutes, needMinutes });
  });
  return {
    oven: oven.id,
    recipe: lots[0]?.recipe ?? devices.get(lots[0]?.device ?? '')?.recipe ?? '',
    minutes: loads.reduce((longest, { minutes }) => Math.max(longest, minutes), 0),
    overheadMinutes: overheadMinutes(oven),
    ...(oven.staysHot && { staysHot: true }),
    loads,
  };
}

export interface Shortfall {
  readonly lot: string;
  readonly minutes: number;
}

/** The lots of a run that would still lack burn-in if it were unloaded at `at`. */
export function shortfallsAt(run: Run, lots: ReadonlyMap<string, ShopLot>, at: Instant): Shortfall[] {
  return lotsLeftIn(run).flatMap(({ id, addedAt = run.loadedAt }) => {
    const lot = lots.get(id)?.jobs?.find((job) => job.run === run.id) ?? lots.get(id);
    const minutes = lot?.run === run.id ? shortMinutesOf(lot) - timeAtTemperature(run, addedAt, at) : 0;
    return minutes > 0 ? { lot: id, minutes } : [];
  });
}
