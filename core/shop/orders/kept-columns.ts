import type { LotData } from './lot-data.js';

const MOST_NAMES = 100;

/** The names of the kept columns that any of these lots has, in the order in which they come. */
export function keptNames(lots: Iterable<Pick<LotData, 'extra'>>): string[] {
  const names = new Set<string>();
  for (const { extra } of lots) for (const name in extra) if (names.size < MOST_NAMES) names.add(name);
  return [...names];
}

export const keptText = ({ extra }: Pick<LotData, 'extra'>, name: string): string | undefined =>
  extra && Object.hasOwn(extra, name) ? extra[name] : undefined;

/** What to call a kept column beside others, one of which may have its name. */
export const keptLabel = (name: string, others: readonly string[]): string =>
  others.some((other) => other.toLowerCase() === name.toLowerCase()) ? `${name} (list)` : name;
