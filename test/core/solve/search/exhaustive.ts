import { checkPlan } from '../../../../core/model/check.js';
import type { Batch } from '../../../../core/model/plan.js';
import { burnInTime, isRunning, delayCost, type Lot, type Problem } from '../../../../core/model/problem.js';

function* subsets<T>(items: readonly T[]): Generator<T[]> {
  for (let bits = 0; bits < 1 << items.length; bits++) yield items.filter((_, at) => bits & (1 << at));
}

/** Every order of the batches by start and end. Only batches of no length can tie on one oven. */
function* orders(batches: readonly Batch[]): Generator<Batch[]> {
  if (batches.length === 0) return yield [];
  const [first] = batches.toSorted((a, b) => a.start - b.start || a.end - b.end);
  for (const next of batches.filter((b) => b.oven === first.oven && b.start === first.start && b.end === first.end)) {
    for (const rest of orders(batches.filter((batch) => batch !== next))) yield [next, ...rest];
  }
}

/**
 * The least cost for each number of unplaced lots, over every plan whose batches start by `lastStart`: all sets of
 * lots, on all ovens, at all ticks. It shares nothing with the solver, and leaves every rule to the checker.
 */
export function exhaustiveCosts(problem: Problem, lastStart: number): number[] {
  const least = new Array<number>(problem.lots.length + 1).fill(Infinity);
  const lotsOf = (ids: readonly string[]) => problem.lots.filter(({ id }) => ids.includes(id));
  const overhead = (id: string) => problem.ovens.find((oven) => oven.id === id)!.overhead ?? 0;
  const pins = (problem.pinned ?? []).map((pin) => ({
    ...pin,
    end: (isRunning(pin) ? pin.end : undefined) ?? pin.start + overhead(pin.oven) + burnInTime(lotsOf(pin.lots)),
  }));

  const leftOutOf = (batches: readonly Batch[]) => {
    const out = problem.lots.filter(({ id }) => !batches.some((batch) => batch.lots.includes(id)));
    return {
      deferred: out.filter((lot) => lot.deferCost !== undefined).map(({ id }) => id),
      unplaced: out.filter((lot) => lot.deferCost === undefined).map(({ id }) => ({ lot: id, reason: '' })),
    };
  };

  const bare = {
    ...problem,
    lots: problem.lots.map((lot) => ({ ...lot, after: undefined })),
    pinned: [],
    changeovers: [],
  };
  const knownStarts = new Map<string, Batch[]>();
  /** The batches of these lots that would be valid with the floor to themselves. */
  const batchesOf = (lots: readonly Lot[]) => {
    const ids = lots.map(({ id }) => id);
    if (!knownStarts.has(ids.join())) {
      const all = problem.ovens.flatMap(({ id: oven }) =>
        Array.from({ length: lastStart + 1 }, (_, start) => ({
          oven,
          start,
          end: start + overhead(oven) + burnInTime(lots),
          lots: ids,
        })),
      );
      const valid = all.filter((batch) => checkPlan(bare, { batches: [batch], ...leftOutOf([batch]) }).valid);
      knownStarts.set(ids.join(), valid);
    }
    return knownStarts.get(ids.join())!;
  };

  const visit = (waiting: readonly Lot[], batches: readonly Batch[], unplaced: number, paid: number) => {
    const finish = Math.max(0, ...batches.map(({ end }) => end));
    if (paid + (problem.costs?.makespan ?? 1) * finish >= Math.min(...least.slice(0, unplaced + 1))) return;
    if (waiting.length === 0) {
      for (const order of orders(batches)) {
        const verdict = checkPlan(problem, { batches: order, ...leftOutOf(order) });
        if (verdict.valid) least[unplaced] = Math.min(least[unplaced], verdict.cost.total);
      }
      return;
    }
    const [lot, ...others] = waiting;
    for (const mates of subsets(others)) {
      const rest = others.filter((other) => !mates.includes(other));
      for (const batch of batchesOf([lot, ...mates])) {
        if (batches.some(({ oven, start, end }) => oven === batch.oven && start < batch.end && batch.start < end))
          continue;
        const late = [lot, ...mates].reduce((sum, member) => sum + delayCost(member, batch.end), 0);
        const ovenTime = (problem.costs?.ovenTime ?? 0) * (batch.end - batch.start);
        visit(rest, [...batches, batch], unplaced, paid + late + ovenTime);
      }
    }
    visit(others, batches, unplaced + Number(lot.deferCost === undefined), paid + (lot.deferCost ?? 0));
  };
  visit(
    problem.lots.filter(({ id }) => !pins.some((pin) => pin.lots.includes(id))),
    pins,
    0,
    0,
  );
  return least;
}
