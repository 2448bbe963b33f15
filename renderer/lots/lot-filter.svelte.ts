import { hasWords, wordsIn } from '../../core/shop/orders/search.js';
import { lotTimeliness } from '../plan/plan-focus.svelte.js';
import { app } from '../state/app.svelte.js';
import type { Sort } from '../ui/column.js';
import { needsAttention, type LotRow } from './lot-row.js';

export const STATUS_FILTERS = {
  all: ['All', ({ status }) => status !== 'split'],
  waiting: ['Waiting', ({ status }) => status === 'waiting'],
  held: ['Held', ({ status }) => status === 'held'],
  running: ['In the oven', ({ status }) => status === 'running'],
  done: ['Done', ({ status }) => status === 'done'],
  untested: ['To test', ({ status, lot }) => status === 'done' && lot.testedAt === undefined],
  'sent-out': ['Sent out', ({ status }) => status === 'sent-out'],
  late: ['Late', ({ lot }) => lotTimeliness().get(lot.id) === 'late'],
  'at-risk': ['At risk', ({ lot }) => lotTimeliness().get(lot.id) === 'at-risk'],
  attention: [
    'Need attention',
    (row) => needsAttention(row) || (row.status === 'waiting' && !!row.resolved?.boardsAssumed),
  ],
} as const satisfies Record<string, readonly [label: string, passes: (row: LotRow) => boolean]>;

export type StatusFilter = keyof typeof STATUS_FILTERS;

/** These are offered only when they would show a lot. */
export const RARE_FILTERS: readonly StatusFilter[] = ['sent-out', 'late', 'at-risk', 'attention'];

/** Which lots the table shows, and in what order. It outlives the screen, so that coming back finds it unchanged. */
class LotFilter {
  status = $state<StatusFilter>('all');
  search = $state('');
  sort = $state.raw<Sort | undefined>({ label: 'Lot', descending: false });

  /** Leads to the Lots screen, with just these lots. */
  show(status: StatusFilter): void {
    this.status = status;
    this.search = '';
    app.screen = 'lots';
  }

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
