import { hasWords, wordsIn } from '../../core/shop/orders/search.js';
import type { Sort } from '../ui/column.js';
import { needsAttention, type LotRow } from './lot-row.js';

export const STATUS_FILTERS = {
  all: ['All', ({ status }) => status !== 'split'],
  waiting: ['Waiting', ({ status }) => status === 'waiting'],
  held: ['Held', ({ status }) => status === 'held'],
  running: ['In the oven', ({ status }) => status === 'running'],
  done: ['Done', ({ status }) => status === 'done'],
  untested: ['To test', ({ status, lot }) => status === 'done' && lot.testedAt === undefined],
  attention: ['Need attention', needsAttention],
} as const satisfies Record<string, readonly [label: string, passes: (row: LotRow) => boolean]>;

export type StatusFilter = keyof typeof STATUS_FILTERS;

/** Which lots the table shows, and in what order. It outlives the screen, so that coming back finds it unchanged. */
class LotFilter {
  status = $state<StatusFilter>('all');
  search = $state('');
  sort = $state.raw<Sort | undefined>({ label: 'Lot', descending: false });

  apply(rows: readonly LotRow[]): LotRow[] {
    const words = wordsIn(this.search);
    const passes = STATUS_FILTERS[this.status][1];
    return rows.filter((row) => {
      if (!passes(row) || words.length === 0) return passes(row);
      const { lot, resolved } = row;
      return hasWords({ ...lot, recipe: resolved?.recipe, boardType: resolved?.boardType }, words);
    });
  }
}

export const lotFilter = new LotFilter();
