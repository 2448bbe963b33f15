import type { Shop } from '../../core/shop/planning/shop-plan.js';

const distinct = (names: readonly (string | undefined)[]): string[] =>
  [...new Set(names)].filter((name): name is string => !!name);

/** Every recipe that anything names, the plant's own list first. */
export const recipeNames = ({ plant, lots }: Shop): string[] =>
  distinct([...plant.recipes.map(({ id }) => id), ...[...plant.devices, ...lots].map(({ recipe }) => recipe)]);

export const boardTypeNames = ({ plant, lots }: Shop): string[] =>
  distinct([...plant.boards.map(({ id }) => id), ...[...plant.devices, ...lots].map(({ boardType }) => boardType)]);
