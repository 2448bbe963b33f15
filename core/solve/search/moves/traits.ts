import { stakeOf, type FloorLot } from '../floor/floor.js';

/** What lots may be divided by. Those with a low value belong in the earlier batch. */
const TRAIT_COUNT = 5;

export const drawTrait = (pick: { below(count: number): number }): number => pick.below(TRAIT_COUNT);

export function traitOf(lot: FloorLot, trait: number): number {
  switch (trait) {
    case 0:
      return lot.duration;
    case 1:
      return -lot.duration;
    case 2:
      return lot.release;
    case 3:
      return stakeOf(lot).due;
    default:
      return -(stakeOf(lot).lateRate + stakeOf(lot).lateFee) / lot.size;
  }
}
