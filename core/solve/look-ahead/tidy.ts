import { qualifies, type FloorOven } from '../search/floor/floor.js';
import type { Job, Load } from './job.js';
import type { Stage } from './stage.js';

// Two changes that seldom do a script any harm. Neither looks at boards or loaders, so the result has to be checked.

export const byStart = (a: Load, b: Load): number => a.start - b.start || a.end - b.end || a.oven.index - b.oven.index;

/** The same lots gain nothing by waiting, so each load of first steps starts as soon as its oven allows. */
export function advanced(own: readonly Load[], pins: readonly Load[], { floor, known }: Stage): Load[] {
  const { changeovers } = floor;
  const firsts = new Set(known);
  const lastOn = new Map<FloorOven, Load>();
  const advance = (load: Load): Load => {
    const { oven, jobs } = load;
    if (!jobs.every((job) => firsts.has(job))) return load;
    const before = lastOn.get(oven);
    const pair = changeovers.pair(before?.jobs[0]!.lot.recipe ?? oven.recipe, jobs[0]!.lot.recipe);
    const changeover = changeovers.time[pair]!;
    const free = Math.max(oven.readyAt, before?.end ?? -Infinity);
    const ready = Math.max(0, free + changeover, ...jobs.map((job) => job.release));
    const length = load.end - load.start;
    const start = oven.calendar.earliestStart(ready, changeover, length);
    return start < load.start ? { oven, start, end: start + length, jobs } : load;
  };
  const loads = [...pins, ...own].sort(byStart).flatMap((load) => {
    const isPin = pins.includes(load);
    const placed = isPin ? load : advance(load);
    lastOn.set(load.oven, placed);
    return isPin ? [] : placed;
  });
  return loads.sort(byStart);
}

/** Fills spare slots with the lots that are in no load and can ride along on time, the most urgent first. */
export function toppedUp(own: readonly Load[], pins: readonly Load[], { known }: Stage): Load[] {
  const loaded = new Set([...pins, ...own].flatMap(({ jobs }) => jobs));
  const urgent = known.toSorted((a, b) => a.due - a.duration - (b.due - b.duration));
  return own.map((load) => {
    const { oven, start, end } = load;
    const burnIn = end - start - oven.overhead;
    const jobs = [...load.jobs];
    let room = jobs.reduce((left, job) => left - job.size, oven.capacity);
    const rides = ({ lot, release, due }: Job): boolean =>
      lot.recipe === jobs[0]!.lot.recipe &&
      lot.size <= room &&
      lot.duration <= burnIn &&
      burnIn <= lot.maxDuration &&
      release <= start &&
      (end <= due || lot.duration === burnIn) &&
      qualifies(lot, oven);
    for (const job of urgent) {
      if (loaded.has(job) || !rides(job)) continue;
      loaded.add(job);
      jobs.push(job);
      room -= job.size;
    }
    return { ...load, jobs };
  });
}
