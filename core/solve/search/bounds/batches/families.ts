import { groupBy } from '../../floor/group-by.js';
import type { Demand } from '../basis.js';

/** The batches of one recipe whose longest lot has about one duration. */
export interface Family {
  readonly recipe: number;
  /** None of them burns in for less. */
  readonly burnIn: number;
  /** The lots that they may hold, as places in the list of demands, by earliest start. */
  readonly members: readonly number[];
  /** How many of those could be the longest lot. No plan has more batches of the family. */
  readonly leaders: number;
}

/** Where a recipe has more than `most` durations, neighbours share a family. */
export function familiesOf(demands: readonly Demand[], most: number): Family[] {
  const byStart = [...demands.keys()].sort((a, b) => demands[a]!.earliestStart - demands[b]!.earliestStart);
  const lotAt = (place: number): Demand['lot'] => demands[place]!.lot;
  return [...groupBy(byStart, (place) => lotAt(place).recipe)].flatMap(([recipe, same]) => {
    const durations = [...new Set(same.map((place) => lotAt(place).duration))].sort((a, b) => a - b);
    const count = Math.min(most, durations.length);
    return Array.from({ length: count }, (_, nth): Family => {
      const burnIn = durations[Math.floor((nth * durations.length) / count)]!;
      const longest = durations[Math.floor(((nth + 1) * durations.length) / count) - 1]!;
      const members = same.filter((place) => lotAt(place).duration <= longest && lotAt(place).maxDuration >= burnIn);
      return { recipe, burnIn, members, leaders: members.filter((place) => lotAt(place).duration >= burnIn).length };
    });
  });
}
