import type { Prospects } from '../../floor/prospects.js';

/** Time cut into buckets of one width. Bucket `count`, the tail, has no end. */
export interface Grid {
  readonly count: number;
  readonly stepTicks: number;
  /** By bucket, the tail included: its first tick in a load window, or Infinity. */
  readonly firstStart: Float64Array;
}

export function gridOver({ floor }: Prospects, spanTicks: number, stepTicks: number): Grid {
  const count = Math.ceil(spanTicks / stepTicks);
  const firstStart = Float64Array.from({ length: count + 1 }, (_, bucket) => {
    const start = floor.windows.nextInside(bucket * stepTicks);
    return bucket === count || start < (bucket + 1) * stepTicks ? start : Infinity;
  });
  return { count, stepTicks, firstStart };
}

const MOST_STEPS_TRIED = 200;
const MOST_TICKS_WEIGHED = 200;

/** A width from `least` to twice that. Rounding down to it loses least where it divides the lengths and the shifts. */
export function stepFrom(least: number, { floor, open }: Prospects): number {
  const sample = <Item>(items: readonly Item[]): Item[] =>
    items.filter((_, at) => at % Math.ceil(items.length / MOST_TICKS_WEIGHED) === 0);
  const lengths = sample(open).map((lot, at) => lot.duration + floor.ovens[at % floor.ovens.length]!.overhead);
  const openings = sample([...floor.windows.from].filter(Number.isFinite));
  const meanLoss = (ticks: readonly number[], step: number): number =>
    ticks.reduce((sum, tick) => sum + (tick % step), 0) / (ticks.length || 1);
  let best = { step: least, loss: Infinity };
  for (let step = least; step <= Math.min(2 * least, least + MOST_STEPS_TRIED); step++) {
    const loss = meanLoss(lengths, step) + meanLoss(openings, step) / 2 + step / 4;
    if (loss < best.loss) best = { step, loss };
  }
  return best.step;
}
