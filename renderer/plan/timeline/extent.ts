import type { PlanView } from '../plan-view.svelte.js';
import type { Extent } from './viewport.svelte.js';

/** The time that these plans cover together. An overdue load or unload stays in view. */
export function extentOf(...views: PlanView[]): Extent {
  const now = Math.min(...views.map((view) => view.now));
  const to = Math.max(now, ...views.map(({ sheet }) => sheet.finishAt));
  const first = Math.min(now, ...views.map(({ batches }) => batches[0]?.loadAt ?? now));
  let firstDue = now;
  for (const { state, loadAt, endAt } of views.flatMap(({ batches }) => batches)) {
    if (state === 'planned') firstDue = Math.min(firstDue, loadAt);
    if (state === 'running') firstDue = Math.min(firstDue, endAt);
  }
  const queues = views.flatMap((view) => [...view.queues.values()]);
  const batches = Math.max(1, ...queues.map((queue) => queue.filter(({ endAt }) => endAt >= firstDue).length));
  return { whole: { from: first, to }, ahead: { from: firstDue, to }, batches };
}
