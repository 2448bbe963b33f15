import type { SheetBatch } from '../../core/shop/release/sheet.js';
import type { Instant, Period } from '../../core/shop/time/instant.js';

export interface Task {
  readonly kind: 'Load' | 'Unload' | 'Abort';
  readonly at: Instant;
  readonly batch: SheetBatch;
  /** The initials of whoever did it. */
  readonly doneBy?: string;
  /** The first thing still to do at its oven. */
  readonly isNext?: boolean;
}

function tasksOf(batch: SheetBatch): Task[] {
  const { run } = batch;
  return [
    { kind: 'Load', at: batch.loadAt, batch, doneBy: run?.loadedBy },
    { kind: batch.state === 'aborted' ? 'Abort' : 'Unload', at: batch.crewAt, batch, doneBy: run?.endedBy },
  ];
}

/** What is done in this shift, and what is due by its end, overdue work included. */
export function shiftTasks(batches: readonly SheetBatch[], shift: Period): { tasks: Task[]; next: Task | undefined } {
  // The sort is stable and batches come by load time, so an oven's unload stays ahead of its next load.
  const all = batches.flatMap(tasksOf).sort((a, b) => a.at - b.at);
  const nextAt = new Map(
    all
      .filter(({ doneBy }) => doneBy === undefined)
      .toReversed()
      .map((task) => [task.batch.oven, task]),
  );
  const isNext = (task: Task): boolean =>
    nextAt.get(task.batch.oven) === task || (task.batch.state === 'running' && task.kind === 'Unload');
  return {
    tasks: all
      .filter(({ at, doneBy }) => at < shift.to && (doneBy === undefined || at >= shift.from))
      .map((task) => ({ ...task, isNext: isNext(task) })),
    next: all.find(({ at }) => at >= shift.to),
  };
}
