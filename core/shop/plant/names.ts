import { defined } from '../common/rows.js';
import type { Plant } from './plant.js';

/** The things of a plant that have a name of their own, with the list that holds each. */
export const NAMED_LISTS = { oven: 'ovens', recipe: 'recipes', device: 'devices', board: 'boards' } as const;

export type Named = keyof typeof NAMED_LISTS;

export interface Renaming {
  readonly what: Named;
  readonly from: string;
  readonly to: string;
}

/** Gives the new name for an old one of that kind, and any other name back as it is. */
export type Renamer = <Name extends string | undefined>(what: Named, name: Name) => Name | string;

/** Follows the renamings in turn. */
export const renamerOf =
  (renamings: readonly Renaming[]): Renamer =>
  (what, name) =>
    renamings.reduce<typeof name | string>(
      (now, step) => (step.what === what && step.from === now ? step.to : now),
      name,
    );

/** For names from outside, which may predate any renaming. One that the plant has again today means that. */
export function formerNames(plant: Plant, renamings: readonly Renaming[]): Renamer {
  const lapsed = renamings.filter(({ what, from }) => !plant[NAMED_LISTS[what]].some(({ id }) => id === from));
  return (what, name) => {
    const last = lapsed.findLast((step) => step.what === what && step.from === name);
    return last ? renamerOf(renamings.slice(renamings.indexOf(last)))(what, name) : name;
  };
}

interface Naming {
  readonly device?: string | null;
  readonly recipe?: string | null;
  readonly boardType?: string | null;
  readonly ovens?: readonly string[] | null;
  readonly steps?: readonly Naming[] | null;
}

/** A lot's data under the new names. It is the same object when none of its names changes. */
export function withNames<Data extends Naming>(data: Data, as: Renamer): Data {
  const names = defined({
    device: data.device && as('device', data.device),
    recipe: data.recipe && as('recipe', data.recipe),
    boardType: data.boardType && as('board', data.boardType),
    ovens: data.ovens && data.ovens.map((id) => as('oven', id)),
  });
  const isSame = Object.entries(names).every(([field, name]) => String(name) === String(data[field as keyof Naming]));
  const steps = data.steps?.map((step) => withNames(step, as));
  if (steps?.some((step, at) => step !== data.steps![at])) return { ...data, ...names, steps };
  return isSame ? data : { ...data, ...names };
}
