// Integer programs of the classic problem, in a form that either peer can take.
import { nonClassicFeature } from '../../../core/solve/classic/recognise.js';
import { groupLots } from '../../../core/solve/classic/groups.js';
import { allLots, levelsOf, toInstance, toSchedule } from '../../../core/solve/classic/instance.js';

const MOST_VARIABLES = 300_000;

type Term = [coefficient: number, variable: number];

/**
 * Minimises the variables' costs. Every variable is at least 0, and every row's sum lies in its range. The hints are the
 * plan that defers every lot.
 */
class Program {
  variables: { most: number; cost: number; whole: boolean; hint: number }[] = [];
  rows: { terms: Term[]; least: number; most: number }[] = [];

  variable(most: number, cost = 0, whole = true, hint = 0): number {
    return this.variables.push({ most, cost, whole, hint }) - 1;
  }

  atLeast(least: number, ...terms: Term[]): void {
    this.rows.push({ terms, least, most: Infinity });
  }

  exactly(value: number, ...terms: Term[]): void {
    this.rows.push({ terms, least: value, most: value });
  }
}

const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);
const greatest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, value), 0);
const deferral = (program: Program, lots: number, penalty: number): number =>
  penalty === Infinity ? program.variable(0) : program.variable(lots, penalty, true, lots);

/** Fills batches, given as `{ start, length }` in running order, each with the longest accepted lots that fit it. */
function fill(instance, accepted: number[], batches) {
  const waiting = new Set(accepted.sort((a, b) => instance.duration[b] - instance.duration[a]));
  return batches
    .map(({ start, length }) => {
      const fitting = [...waiting].filter((lot) => instance.release[lot] <= start && instance.duration[lot] <= length);
      return fitting.slice(0, instance.capacity).filter((lot) => waiting.delete(lot));
    })
    .filter((load) => load.length > 0);
}

/**
 * Counts the batches of each length that start at each release level. Lots flow over that grid towards later levels and
 * longer lengths, until a batch takes them. It has no symmetry, and does not grow with the number of identical lots.
 */
export function flowModel(problem) {
  const instance = toInstance(problem);
  const { count, capacity, rate, releases, durations, level, kind, size, penalty, members, firstMember } =
    groupLots(instance);
  const program = new Program();
  const horizon = greatest(releases) + total(instance.duration);
  const grid = (make) => Array.from(releases, (_, row) => Array.from(durations, (_, column) => make(row, column)));
  const makespan = program.variable(horizon, rate);
  const deferred = Array.from({ length: count }, (_, group) => deferral(program, size[group], penalty[group]));
  const lotsOfKind = Array.from(durations, (ticks) => instance.duration.filter((other) => other === ticks).length);
  const batches = grid((_, column) => program.variable(lotsOfKind[column]));
  const later = grid((row) => program.variable(row + 1 < releases.length ? instance.count : 0, 0, false));
  const longer = grid((_, column) => program.variable(column + 1 < durations.length ? instance.count : 0, 0, false));
  const used = Array.from(releases, () => program.variable(1));
  const remaining = Array.from(releases, () => program.variable(horizon, 0, false));

  const arrivals = grid(() => []);
  deferred.forEach((variable, group) => {
    arrivals[level[group]][kind[group]].push(group);
    program.atLeast(size[group], [1, variable], [size[group], used[level[group]]]);
  });
  grid((row, column) => {
    const groups = arrivals[row][column];
    program.atLeast(
      groups.reduce((lots, group) => lots + size[group], 0),
      [capacity, batches[row][column]],
      [1, later[row][column]],
      [1, longer[row][column]],
      ...groups.map((group) => [1, deferred[group]]),
      ...(row > 0 ? [[-1, later[row - 1][column]]] : []),
      ...(column > 0 ? [[-1, longer[row][column - 1]]] : []),
    );
  });
  releases.forEach((time, row) => {
    const lengths = batches[row].map((variable, column) => [-durations[column], variable]);
    const next = row + 1 < releases.length ? [[-1, remaining[row + 1]]] : [];
    program.exactly(0, [1, remaining[row]], ...lengths, ...next);
    program.atLeast(0, [1, makespan], [-1, remaining[row]], [-time, used[row]]);
    program.atLeast(0, [horizon, used[row]], [-1, remaining[row]]);
    if (row > 0) program.atLeast(0, [1, used[row - 1]], [-1, used[row]]);
  });

  const read = (valueOf) => {
    const accepted = deferred.flatMap((variable, group) =>
      members.slice(firstMember[group] + valueOf(variable), firstMember[group] + size[group]),
    );
    const chosen = grid((row, column) =>
      Array(valueOf(batches[row][column])).fill({ start: releases[row], length: durations[column] }),
    );
    return toSchedule(problem, instance, fill(instance, accepted, chosen.flat(2)));
  };
  return { program, read, boundsHold: true };
}

const slotsFor = ({ count, capacity }): number => Math.ceil((1.2 * count) / capacity) + 2;

/** Gives each lot one of a row of batches. A best plan may need more batches than it has, so its bounds prove nothing. */
export function assignmentModel(problem) {
  const instance = toInstance(problem);
  const { capacity, rate, release, duration, penalty } = instance;
  const program = new Program();
  const lots = allLots(instance);
  const horizon = greatest(release) + total(duration);
  const slots = Array.from({ length: slotsFor(instance) }, () => ({
    start: program.variable(horizon),
    length: program.variable(greatest(duration)),
    holds: lots.map(() => program.variable(1)),
  }));
  const makespan = program.variable(horizon, rate);
  for (const lot of lots) {
    program.exactly(1, [1, deferral(program, 1, penalty[lot])], ...slots.map(({ holds }) => [1, holds[lot]]));
  }
  slots.forEach(({ start, length, holds }, at) => {
    program.atLeast(0, [1, slots[at + 1]?.start ?? makespan], [-1, start], [-1, length]);
    program.atLeast(-capacity, ...holds.map((variable) => [-1, variable]));
    program.atLeast(0, [capacity, length], ...holds.map((variable, lot) => [-duration[lot], variable]));
    for (const lot of lots) {
      program.atLeast(0, [1, start], [-release[lot], holds[lot]]);
      program.atLeast(0, [1, length], [-duration[lot], holds[lot]]);
    }
  });
  const read = (valueOf) => {
    const loads = slots.map(({ holds }) => lots.filter((lot) => valueOf(holds[lot]))).filter((load) => load.length > 0);
    return toSchedule(problem, instance, loads);
  };
  return { program, read, boundsHold: false };
}

/** About how many variables each model would have, or Infinity where it does not apply or is too large to try. */
export function modelSizes(problem) {
  if (nonClassicFeature(problem) || problem.lots.length === 0) return { flow: Infinity, assignment: Infinity };
  const instance = toInstance(problem);
  const ifTractable = (variables: number): number => (variables <= MOST_VARIABLES ? variables : Infinity);
  return {
    flow: ifTractable(3 * levelsOf(instance.release).length * levelsOf(instance.duration).length),
    assignment: ifTractable(instance.count * slotsFor(instance)),
  };
}
