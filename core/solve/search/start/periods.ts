import type { Floor } from '../floor/floor.js';

/** Lots times periods, and the limits of the periods. */
const MOST_PAIRS = 400_000;
const MOST_PERIODS = 80;
const FEWEST_PERIODS = 16;

/** The starts of periods that cover the span, each in a load window, and then the end of the last. */
export function periodsOver({ lots, windows }: Floor, spanTicks: number): number[] {
  const count = Math.max(FEWEST_PERIODS, Math.min(MOST_PERIODS, Math.floor(MOST_PAIRS / lots.length)));
  const times = Array.from({ length: count + 1 }, (_, at) => windows.nextInside(Math.ceil((at * spanTicks) / count)));
  const starts = [...new Set(times.filter(Number.isFinite))];
  return [...starts, (starts.at(-1) ?? 0) + Math.ceil(spanTicks / count) + 1];
}

/** How many periods have gone by at `time`, with the fraction of the one that it is in. */
export function periodsTo(starts: readonly number[], time: number): number {
  // The starts are nearly evenly spaced, so a guess is a step or two out at most.
  let next = Math.max(0, Math.min(starts.length, Math.floor((starts.length * time) / starts[starts.length - 1]!)));
  while (next > 0 && starts[next - 1]! > time) next--;
  while (next < starts.length && starts[next]! <= time) next++;
  if (next === 0 || next === starts.length) return Math.max(0, next - 1);
  return next - (starts[next]! - time) / (starts[next]! - starts[next - 1]!);
}

/** The entry at a fractional place after `row`, by a straight line between its neighbours. */
export function entryAt(values: Float64Array, row: number, place: number): number {
  const whole = Math.floor(place);
  const before = values[row + whole]!;
  return place === whole ? before : before + (place - whole) * (values[row + whole + 1]! - before);
}
