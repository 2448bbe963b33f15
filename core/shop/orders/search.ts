import type { LotData } from './lot-data.js';

const MOST_WORDS = 20;

export const wordsIn = (search: string): string[] =>
  search.toLowerCase().split(/\s+/).filter(Boolean).slice(0, MOST_WORDS);

/** What a search looks at, in lower case. */
export const searchText = ({
  id,
  device,
  recipe,
  boardType,
  note,
  extra = {},
}: LotData & { readonly id: string }): string =>
  [id, device, recipe, boardType, note, ...Object.values(extra)].join('\n').toLowerCase();

export function hasWords(lot: LotData & { readonly id: string }, words: readonly string[]): boolean {
  const text = searchText(lot);
  return words.every((word) => text.includes(word));
}
