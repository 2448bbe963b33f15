import { remembered } from '../common/remembered.js';
import { renamerOf, withNames, type Renaming } from '../plant/names.js';
import type { Entry, EntryOf } from './entry.js';

/** For each entry that does not stand, the one that voids it. Voiding a void lets its entry stand again. */
export function voidsIn(record: readonly Entry[]): Map<number, Entry> {
  const voids = new Map<number, Entry>();
  for (const entry of record.toReversed()) {
    if (entry.kind === 'voided' && !voids.has(entry.number)) voids.set(entry.entry, entry);
  }
  return voids;
}

const renamed = remembered<Entry, Entry>();

function underNames(entry: Entry, later: readonly Renaming[]): Entry {
  if (!('loads' in entry)) return entry;
  const as = renamerOf(later);
  const loads = entry.loads.map((lot) => withNames(lot, as));
  if (entry.kind === 'added') return { ...entry, loads };
  return { ...entry, loads, oven: as('oven', entry.oven), recipe: as('recipe', entry.recipe) };
}

export const renamingsAfter = (entries: readonly Entry[], number: number): EntryOf<'renamed'>[] =>
  entries.filter((entry): entry is EntryOf<'renamed'> => entry.kind === 'renamed' && entry.number > number);

/** The entries that count, in the order of entering, with today's names for ovens, recipes and boards. */
export function standingEntries(record: readonly Entry[]): Entry[] {
  const voids = voidsIn(record);
  const standing = record.filter(({ kind, number }) => kind !== 'voided' && !voids.has(number));
  const renamings = renamingsAfter(standing, 0);
  return standing.map((entry) => {
    const later = renamingsAfter(renamings, entry.number);
    return later.length > 0 ? renamed(entry, later, () => underNames(entry, later)) : entry;
  });
}
