import type { Floor, FloorLot, FloorOven } from '../floor/floor.js';
import { groupBy } from '../floor/group-by.js';
import { idealOven, costAlone, type Basis, type Demand } from './basis.js';

const RELEASES_TRIED = 12;

/** No plan runs these lots in fewer batches, or in fewer ticks of oven time. */
interface Packing {
  readonly batches: number;
  readonly ticks: number;
}

/**
 * For lots of one recipe, longest first. The lots of at least a given duration need a number of batches of at least
 * that length: their slots over the capacity, and one each for those that take over half an oven.
 */
function pack(lots: readonly FloorLot[], { capacity, overhead }: FloorOven): Packing {
  let slots = 0;
  let large = 0;
  let batches = 0;
  let ticks = 0;
  for (const lot of lots) {
    slots += lot.size;
    if (2 * lot.size > capacity) large++;
    const needed = Math.max(large, Math.ceil(slots / capacity));
    ticks += (needed - batches) * (overhead + lot.duration);
    batches = needed;
  }
  return { batches, ticks };
}

/** The first time by which the ovens, from `release` on, have had `ticks` between them. */
function timeToWork({ ovens }: Floor, release: number, ticks: number): number {
  const opens = ovens.map((oven) => Math.max(oven.readyAt, release)).sort((a, b) => a - b);
  let sum = ticks;
  let finish = Infinity;
  opens.forEach((time, at) => {
    sum += time;
    finish = Math.min(finish, Math.max(time, Math.ceil(sum / (at + 1))));
  });
  return ticks > 0 ? finish : 0;
}

const sumOf = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

/**
 * Strengthens a basis by counting whole batches for the lots that must run: they put off the earliest finish, and
 * replace the shares of a recipe where they cost more. `provenTicks` holds better bounds on a recipe's oven time.
 */
export function withWholeBatches(basis: Basis, provenTicks: ReadonlyMap<number, number>): Basis {
  const { floor } = basis.prospects;
  const ideal = idealOven(floor);
  const isForced = (demand: Demand): boolean => demand.leaveOutCost === Infinity;
  const demands: Demand[] = [];
  const forcedByRecipe: FloorLot[][] = [];
  let { constant } = basis;
  let allTicks = 0;
  for (const [recipe, same] of groupBy(basis.demands, ({ lot }) => lot.recipe)) {
    const forced = same.filter(isForced).map(({ lot }) => lot);
    forcedByRecipe.push(forced.sort((a, b) => b.duration - a.duration));
    const packing = pack(forced, ideal);
    const ticks = Math.max(packing.ticks, forced.length > 0 ? (provenTicks.get(recipe) ?? 0) : 0);
    const cost = floor.ovenTimeRate * ticks + packing.batches * basis.prospects.leastChangeover(ideal, recipe).cost;
    const unshared = same.map((demand) => ({ ...demand, share: 0 }));
    const wholeIsDearer = cost + sumOf(unshared, costAlone) > sumOf(same, costAlone);
    for (const demand of wholeIsDearer ? unshared : same) demands.push(demand);
    if (wholeIsDearer) constant += cost;
    allTicks += ticks;
  }

  const releases = [...new Set(forcedByRecipe.flat().map((lot) => lot.release))].sort((a, b) => a - b);
  let earliestFinish = Math.max(basis.earliestFinish, timeToWork(floor, releases[0] ?? 0, allTicks));
  for (let at = 1; at < releases.length; at += Math.ceil(releases.length / RELEASES_TRIED)) {
    const later = (lot: FloorLot): boolean => lot.release >= releases[at]!;
    const ticks = sumOf(forcedByRecipe, (lots) => pack(lots.filter(later), ideal).ticks);
    earliestFinish = Math.max(earliestFinish, timeToWork(floor, releases[at]!, ticks));
  }
  return { prospects: basis.prospects, demands, constant, earliestFinish };
}
