import type { Layout } from './floor/pins.js';
import type { Score } from './state/score.js';

/** The search, as the work beside it sees it. */
export interface Champion {
  /** Of the best plan so far, at its true cost. */
  score(): Score;
  finish(): number;
  layout(): Layout;
  offer(layout: Layout): void;
}
