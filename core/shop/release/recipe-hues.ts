import type { FloorNow } from '../floor/floor-now.js';
import { jobsIn } from '../floor/jobs.js';

/** Hues far enough apart to tell at a glance. The recipe's name is always written too. */
const HUES = [175, 250, 55, 315, 120, 10, 215, 90, 285];

export const distinctNames = (names: readonly (string | undefined)[]): string[] =>
  [...new Set(names)].filter((name): name is string => !!name);

/** Every recipe that anything names, the plant's own list first. */
export const recipeNames = ({ plant, lots }: FloorNow): string[] =>
  distinctNames([
    ...plant.recipes.map(({ id }) => id),
    ...[...plant.devices, ...plant.devices.flatMap(({ laterSteps = [] }) => laterSteps), ...jobsIn(lots)].map(
      ({ recipe }) => recipe,
    ),
  ]);

/** Each recipe's hue in OKLCH, for the screen, the paper and the status page alike. */
export function recipeHues(floor: FloorNow): (recipe: string) => number {
  // A revision leaves out the finished lots, so they have no say in the order.
  const names = recipeNames({ ...floor, lots: floor.lots.filter(({ finishedAt }) => finishedAt === undefined) });
  const all = distinctNames([...names, ...recipeNames(floor)]);
  return (recipe) => HUES[(recipe === '' ? 1 : Math.max(0, all.indexOf(recipe))) % HUES.length]!;
}
