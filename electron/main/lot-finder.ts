import { InputError } from '../../core/model/input-error.js';
import { everyLot } from '../../core/shop/floor/floor-now.js';
import { historyOf, type LotHistory } from '../../core/shop/floor/history.js';
import type { ShopLot } from '../../core/shop/floor/lot.js';
import { hasWords, wordsIn } from '../../core/shop/orders/search.js';
import type { Services } from './services.js';

type Needs = Pick<Services, 'workspace'> & { readonly data: Pick<Services['data'], 'store'> };

const MOST_FOUND = 100;

/** The lots that the Lots screen does not have: those that are archived, removed or gone from the list. Newest first. */
export function earlierLots({ data, workspace }: Needs, search: string): ShopLot[] {
  const words = wordsIn(search);
  if (words.length === 0) return [];
  const archived = data.store.searchArchive(words, MOST_FOUND);
  const lots = everyLot(workspace.widened({ lots: archived }));
  const gone = [...everyLot(workspace.current).values()].filter(
    (lot) => lot.goneAt !== undefined && hasWords(lot, words),
  );
  const lastSeen = ({ finishedAt, goneAt }: ShopLot): number => finishedAt ?? goneAt ?? 0;
  return [...gone, ...archived.map((id) => lots.get(id)!)]
    .sort((a, b) => lastSeen(b) - lastSeen(a))
    .slice(0, MOST_FOUND);
}

export function lotHistory({ workspace }: Needs, id: string): LotHistory {
  const history = historyOf(workspace.widened({ lots: [id] }), id);
  if (!history) throw new InputError(`Ovenbird has no lot ${id}. Search for part of its id on the Lots screen.`);
  return history;
}
