import { DAY_MS, type Period } from '../../core/shop/time/instant.js';
import { app } from '../state/app.svelte.js';

export const HISTORY_PARTS = {
  revisions: 'Revisions',
  handover: 'Handover',
  runs: 'Run log',
  charts: 'Charts',
} as const;

export const USUAL_DAYS = [1, 7, 30, 90, 365] as const;

const dateOf = (wall: number): string => new Date(wall).toISOString().slice(0, 10);

/** What the History screen shows. It outlives the screen, so that a look at another loses no period and no note. */
class HistoryView {
  part = $state<keyof typeof HISTORY_PARTS>('revisions');
  /** So many days up to today, or the first and last day. */
  choice = $state.raw<number | readonly [first: string, last: string]>(30);
  note = $state('');

  readonly #today = $derived(dateOf(app.format.zone.wall(app.now)));
  readonly days = $derived.by((): readonly [string, string] => {
    const { choice } = this;
    return typeof choice === 'number' ? [dateOf(Date.parse(this.#today) - (choice - 1) * DAY_MS), this.#today] : choice;
  });
  readonly period: Period = $derived.by(() => {
    const [first, last] = this.days.toSorted().map(Date.parse);
    const { zone } = app.format;
    return { from: zone.instant(first!), to: zone.instant(last! + DAY_MS) };
  });
}

export const historyView = new HistoryView();
