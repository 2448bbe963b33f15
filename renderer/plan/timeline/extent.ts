import type { PlanView } from '../plan-view.svelte.js';
import type { Extent } from './viewport.svelte.js';

/** The time that these plans cover together. An overdue load or unload stays in view. */
export function extentOf(...views: PlanView[]): Extent {
  const now = Math.min(...views.map((view) => view.now));
  const to = Math.max(now, ...views.map(({ sheet }) => sheet.finishAt));
  const first = Math.min(now, ...views.map(({ batches }) => batches[0]?.loadAt ?? now));
  const firstDue = views
    .flatMap(({ batches }) => batches)
    .reduce(
      (due, { state, loadAt, endAt }) =>
        Math.min(due, state === 'planned' ? loadAt : state === 'running' ? endAt : due),
      now,
    );
  const queues = views.flatMap((view) => [...view.queues.values()]);
  const batches = Math.max(1, ...queues.map((queue) => queue.filter(({ endAt }) => endAt >= firstDue).length));
  return { whole: { from: first, to }, ahead: { from: firstDue, to }, batches };
}
