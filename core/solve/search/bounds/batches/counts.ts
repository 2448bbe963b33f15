import { NO_BOARD, takes, type Floor, type FloorLot } from '../../floor/floor.js';
import { groupBy } from '../../floor/group-by.js';
import { idealOven, type Basis } from '../basis.js';
import type { Family } from './families.js';

/**
 * Batches come whole: the lots of a recipe that are at least so long need `batches` that are at least so long, less a
 * credit for each of them that is left out. Without this, one and a tenth batches would do for a load and a tenth.
 */
export interface Count {
  /** Places in the list of families. */
  readonly families: readonly number[];
  readonly batches: number;
  /** `share` is the part of a full batch that the lot fills. */
  readonly lots: readonly { readonly demand: number; readonly credit: number; readonly share: number }[];
  /** What the shortest of the families costs beyond the next shorter. At no higher price is a shorter batch dearer. */
  readonly mostPrice: number;
}

interface Need {
  readonly lots: readonly FloorLot[];
  readonly batches: number;
  readonly mostInOne: number;
  /** The slots that the last of them must take. */
  readonly rest: number;
}

const slotsOf = (lots: readonly FloorLot[]): number => lots.reduce((sum, lot) => sum + lot.size, 0);

function needOf(lots: readonly FloorLot[], { ovens, boardStock }: Floor): Need {
  const capacity = ovens.reduce(
    (most, oven) => (oven.capacity > most && lots.some((lot) => takes(oven, lot)) ? oven.capacity : most),
    0,
  );
  let boards = 0;
  for (const [board, same] of groupBy(lots, (lot) => lot.board)) {
    boards += Math.min(slotsOf(same), board === NO_BOARD ? Infinity : boardStock[board]!);
  }
  const mostInOne = Math.min(capacity, boards);
  const batches = Math.ceil(slotsOf(lots) / mostInOne);
  return { lots, batches, mostInOne, rest: slotsOf(lots) - (batches - 1) * mostInOne };
}

/** One for each family that takes time, where oven time costs something. The families of a recipe come shortest first. */
export function countsOf({ prospects: { floor }, demands }: Basis, families: readonly Family[]): Count[] {
  const { overhead } = idealOven(floor);
  const byRecipe = groupBy(demands.keys(), (demand) => demands[demand]!.lot.recipe);
  const familiesByRecipe = groupBy(families.keys(), (nth) => families[nth]!.recipe);
  return families.flatMap(({ recipe, burnIn }, nth) => {
    const shorter = families[nth - 1]?.recipe === recipe ? families[nth - 1]!.burnIn : -overhead;
    const mostPrice = floor.ovenTimeRate * (burnIn - shorter);
    if (mostPrice === 0) return [];
    const long = byRecipe.get(recipe)!.filter((demand) => demands[demand]!.lot.duration >= burnIn);
    const lots = long.map((demand) => demands[demand]!.lot);
    // The lots on one type of board may need more batches than all of them would by their slots.
    const need = [lots, ...groupBy(lots, (lot) => lot.board).values()]
      .map((some) => needOf(some, floor))
      .reduce((a, b) => ((b.batches - a.batches || b.rest - a.rest) > 0 ? b : a));
    const counted = new Set(need.lots);
    return {
      families: familiesByRecipe.get(recipe)!.filter((other) => other >= nth),
      batches: need.batches,
      lots: long.flatMap((demand) => {
        const { lot } = demands[demand]!;
        return counted.has(lot)
          ? { demand, credit: Math.min(1, lot.size / need.rest), share: lot.size / need.mostInOne }
          : [];
      }),
      mostPrice,
    };
  });
}
