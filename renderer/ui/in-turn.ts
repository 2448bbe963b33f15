const waiting = new Set<() => void>();
let isScheduled = false;

function takeTurn(): void {
  const [work] = waiting;
  isScheduled = false;
  if (!work) return;
  waiting.delete(work);
  schedule();
  work();
}

function schedule(): void {
  if (isScheduled) return;
  isScheduled = true;
  requestAnimationFrame(() => setTimeout(takeTurn));
}

/** Runs `work` after a paint, and no other such work before the next. Returns what cancels it, for an `$effect`. */
export function inTurn(work: () => void): () => void {
  waiting.add(work);
  schedule();
  return () => waiting.delete(work);
}
