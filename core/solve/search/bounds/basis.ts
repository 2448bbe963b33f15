import { NO_RECIPE } from '../floor/changeovers.js';
import { lateCostAt, takes, type Floor, type FloorLot, type FloorOven } from '../floor/floor.js';
import { groupBy } from '../floor/group-by.js';
import type { Prospects } from '../floor/prospects.js';
import type { StepCharge } from './batches/step-charges.js';

/** Lots times ovens. Above this, a lot is taken to suit every oven, which only weakens a bound. */
const MOST_PAIRS = 2_000_000;

/** An open lot as the bounds see it. */
export interface Demand {
  readonly lot: FloorLot;
  readonly earliestStart: number;
  readonly earliestEnd: number;
  /** No batch that holds it is shorter. */
  readonly length: number;
  /** The least cost of oven time and changeover that falls to its slots, however full its batch. */
  readonly share: number;
  /** Infinity when it must run. */
  readonly leaveOutCost: number;
  /** Only priced batches know of it. */
  readonly charge?: StepCharge;
}

/** What every bound starts from, for plans with a given number of unplaced lots. */
export interface Basis {
  readonly prospects: Prospects;
  readonly demands: readonly Demand[];
  /** What every plan pays beyond the demands and the makespan. */
  readonly constant: number;
  /** No plan finishes before this. */
  readonly earliestFinish: number;
}

/** What the lot pays if it runs at its first chance. */
export const leastRunCost = (demand: Demand): number => demand.share + lateCostAt(demand.lot, demand.earliestEnd);

/** What the lot pays if no other is in its way. */
export const costAlone = (demand: Demand): number => Math.min(demand.leaveOutCost, leastRunCost(demand));

/** An oven as large and as quick as any of the floor, and set up for nothing if any is. */
export const idealOven = ({ ovens }: Floor): FloorOven => ({
  ...(ovens.find((oven) => oven.recipe === NO_RECIPE) ?? ovens[0]!),
  capacity: ovens.reduce((most, oven) => Math.max(most, oven.capacity), 0),
  overhead: ovens.reduce((least, oven) => Math.min(least, oven.overhead), Infinity),
});

function demandsOf(prospects: Prospects): Demand[] {
  const { floor, open } = prospects;
  // Of ovens that differ in nothing that matters here, one stands for all.
  const kinds = [
    ...groupBy(floor.ovens, (oven) => `${oven.capacity} ${oven.overhead} ${oven.recipe === NO_RECIPE}`).values(),
  ];
  const checksOvens = open.length * floor.ovens.length <= MOST_PAIRS;
  const ideal = idealOven(floor);
  return open.map((lot) => {
    let length = Infinity;
    let share = Infinity;
    for (const oven of checksOvens ? kinds.flatMap((kind) => kind.find((one) => takes(one, lot)) ?? []) : [ideal]) {
      const ticks = oven.overhead + lot.duration;
      const cost = floor.ovenTimeRate * ticks + prospects.leastChangeover(oven, lot.recipe).cost;
      length = Math.min(length, ticks);
      share = Math.min(share, (cost * lot.size) / oven.capacity);
    }
    return {
      lot,
      earliestStart: prospects.earliestStart[lot.index]!,
      earliestEnd: prospects.earliestEnd[lot.index]!,
      length,
      share,
      leaveOutCost: lot.mustRun ? Infinity : lot.deferCost,
    };
  });
}

/** The pins' oven time and lateness, and the deferral of lots that cannot run. */
function settledCost({ floor, pins, earliestEnd }: Prospects): number {
  let cost = 0;
  for (const { start, end, lots } of pins) {
    cost += floor.ovenTimeRate * (end - start);
    for (const lot of lots) cost += lateCostAt(lot, end);
  }
  for (const lot of floor.lots) if (!lot.pinned && earliestEnd[lot.index] === Infinity) cost += lot.deferCost;
  return cost;
}

/**
 * Where `spared` lots that could run may stay unplaced, they are given a price for it, and that price is taken off
 * `spared` times. Any price gives a valid bound; this one is the best when lots do not compete.
 */
export function basisOf(prospects: Prospects, unplaced: number): Basis {
  const spared = unplaced - prospects.hopeless;
  const demands = demandsOf(prospects);
  const mustRun = demands.filter(({ lot }) => lot.mustRun);
  const nthLargest = (values: number[]): number => values.sort((a, b) => b - a)[spared] ?? 0;
  const price = spared > 0 ? nthLargest(mustRun.map(leastRunCost)) : 0;
  return {
    prospects,
    demands:
      spared > 0
        ? demands.map((demand) => (demand.lot.mustRun ? { ...demand, leaveOutCost: price } : demand))
        : demands,
    constant: settledCost(prospects) - spared * price,
    earliestFinish: prospects.pins.reduce(
      (latest, { end }) => Math.max(latest, end),
      nthLargest(mustRun.map((demand) => demand.earliestEnd)),
    ),
  };
}

export const greatestCommonDivisor = (a: number, b: number): number => (b === 0 ? a : greatestCommonDivisor(b, a % b));

/** A number of which every plan's cost is a multiple, or 0 if there is none with a few decimals. */
export function costGrain({ lots, changeovers, makespanRate, ovenTimeRate }: Floor): number {
  const prices = new Set([makespanRate, ovenTimeRate, ...changeovers.cost]);
  for (const lot of lots) prices.add(lot.deferCost).add(lot.lateFee).add(lot.lateRate).add(lot.waitRate);
  for (const scale of [1, 10, 100]) {
    const scaled = [...prices].map((price) => Math.round(price * scale));
    const exact = [...prices].every((price, at) => Number.isSafeInteger(scaled[at]) && scaled[at]! / scale === price);
    if (exact) return scaled.reduce(greatestCommonDivisor, 0) / scale;
  }
  return 0;
}
