import type { Shop } from '../../core/shop/planning/shop-plan.js';
import { distinctNames } from '../../core/shop/release/recipe-hues.js';

export { recipeNames } from '../../core/shop/release/recipe-hues.js';

export const boardTypeNames = ({ plant, lots }: Shop): string[] =>
  distinctNames([
    ...plant.boards.map(({ id }) => id),
    ...[...plant.devices, ...lots].map(({ boardType }) => boardType),
  ]);
