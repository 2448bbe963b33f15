import type { Span } from './problem.js';

/** Index of the first entry that satisfies `holds`, which must be false up to some entry and true from there on. */
export function firstWhere<T>(entries: readonly T[], holds: (entry: T) => boolean): number {
  let low = 0;
  let high = entries.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(entries[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function merge(spans: readonly Span[], joins: (lastEnd: number, nextStart: number) => boolean): Span[] {
  const merged: [number, number][] = [];
  for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    const last = merged.at(-1);
    if (last && joins(last[1], from)) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}

/** Half-open windows, sorted and disjoint, without the empty ones. */
export const mergeWindows = (windows: readonly Span[]): Span[] =>
  merge(
    windows.filter(([from, to]) => from < to),
    (lastEnd, nextStart) => nextStart <= lastEnd,
  );

/** Downtime, sorted. Spans that only touch stay apart, since a batch of no length may stand between them. */
export const mergeDowntime = (downtime: readonly Span[]): Span[] =>
  merge(downtime, (lastEnd, nextStart) => nextStart < lastEnd);

/** The first instant at or after `time` inside one of the merged windows, or Infinity. */
export function nextInWindow(windows: readonly Span[], time: number): number {
  const window = windows[firstWhere(windows, ([, to]) => to > time)];
  return window ? Math.max(time, window[0]) : Infinity;
}

/** The first of the merged downtime spans that `[from, to]` meets. */
export function downtimeMet(downtime: readonly Span[], from: number, to: number): Span | undefined {
  const next = downtime[firstWhere(downtime, ([, end]) => end > from)];
  return next && next[0] < to ? next : undefined;
}
