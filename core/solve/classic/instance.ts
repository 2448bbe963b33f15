import type { Batch, Schedule } from '../../model/plan.js';
import { makespanRate, releaseOf, type Problem } from '../../model/problem.js';

/** A classic problem in flat arrays. Lots are numbered as in the problem. */
export interface Instance {
  readonly count: number;
  /** At most `count`, and at least 1. */
  readonly capacity: number;
  /** Cost of a tick of makespan. */
  readonly rate: number;
  readonly duration: Float64Array;
  /** Never negative. */
  readonly release: Float64Array;
  /** Infinite for a lot that must run. */
  readonly penalty: Float64Array;
}

/** The lots of each batch, in running order. A lot in none is deferred. */
export type Loads = readonly (readonly number[])[];

export function toInstance(problem: Problem): Instance {
  const { lots } = problem;
  return {
    count: lots.length,
    capacity: Math.max(1, Math.min(problem.ovens[0]!.capacity, lots.length)),
    rate: makespanRate(problem),
    duration: new Float64Array(lots.map((lot) => lot.duration)),
    release: new Float64Array(lots.map((lot) => Math.max(0, releaseOf(lot)))),
    penalty: new Float64Array(lots.map((lot) => lot.deferCost ?? Infinity)),
  };
}

export function allLots({ count }: Instance): number[] {
  const lots: number[] = [];
  for (let lot = 0; lot < count; lot++) lots.push(lot);
  return lots;
}

export const longestFirst = (instance: Instance, lots: readonly number[] = allLots(instance)): number[] =>
  lots.toSorted((a, b) => instance.duration[b]! - instance.duration[a]!);

/** The distinct values, rising. */
export const levelsOf = (values: Float64Array): Float64Array =>
  values.toSorted().filter((value, at, sorted) => at === 0 || value !== sorted[at - 1]);

export const largest = (values: Float64Array, lots: readonly number[]): number =>
  lots.reduce((most, lot) => Math.max(most, values[lot]!), 0);

export function deferredLots(instance: Instance, loads: Loads): number[] {
  const runs = new Uint8Array(instance.count);
  for (const load of loads) for (const lot of load) runs[lot] = 1;
  return allLots(instance).filter((lot) => !runs[lot]);
}

/** The cost when every batch starts as early as it can. A makespan below `floor` costs as much as `floor`. */
export function costOfLoads(instance: Instance, loads: Loads, floor = 0): number {
  const { rate, duration, release, penalty } = instance;
  const makespan = loads.reduce((end, load) => Math.max(end, largest(release, load)) + largest(duration, load), 0);
  return deferredLots(instance, loads).reduce((cost, lot) => cost + penalty[lot]!, rate * Math.max(floor, makespan));
}

/** Starts every batch as early as it can, and none before `notBefore`. */
export function toSchedule(problem: Problem, instance: Instance, loads: Loads, notBefore = 0): Schedule {
  const idOf = (lot: number): string => problem.lots[lot]!.id;
  let end = notBefore;
  const batches = loads.map((load): Batch => {
    const start = Math.max(end, largest(instance.release, load));
    end = start + largest(instance.duration, load);
    return { oven: problem.ovens[0]!.id, start, end, lots: load.map(idOf) };
  });
  return { batches, deferred: deferredLots(instance, loads).map(idOf), unplaced: [] };
}

/** The loads of a schedule that may be stale: unknown lots are dropped, and what no longer fits is moved on. */
export function toLoads(problem: Problem, instance: Instance, { batches }: Schedule): Loads {
  const unloaded = new Map(problem.lots.map(({ id }, lot) => [id, lot]));
  const loads: number[][] = [];
  const load = (ids: Iterable<string>): void => {
    let room = 0;
    for (const id of ids) {
      const lot = unloaded.get(id);
      if (lot === undefined) continue;
      unloaded.delete(id);
      if (room === 0) room = instance.capacity;
      if (room-- === instance.capacity) loads.push([]);
      loads.at(-1)!.push(lot);
    }
  };
  for (const { lots } of batches.toSorted((a, b) => a.start - b.start)) load(lots);
  load(problem.lots.filter(({ deferCost }) => deferCost === undefined).map(({ id }) => id));
  return loads;
}
