import type { Workspace } from '../../core/shop/workspace/workspace.js';

const distinct = (names: readonly (string | undefined)[]): string[] =>
  [...new Set(names)].filter((name): name is string => !!name);

/** Every recipe that anything names, the plant's own list first. */
export const recipeNames = ({ plant, lots }: Workspace): string[] =>
  distinct([...plant.recipes.map(({ id }) => id), ...[...plant.devices, ...lots].map(({ recipe }) => recipe)]);

export const boardTypeNames = ({ plant, lots }: Workspace): string[] =>
  distinct([...plant.boards.map(({ id }) => id), ...[...plant.devices, ...lots].map(({ boardType }) => boardType)]);
