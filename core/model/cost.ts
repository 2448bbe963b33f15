import { finishOf, type Cost, type Schedule } from './plan.js';
import { ProblemIndex } from './problem-index.js';
import { delayCost, makespanRate, ovenTimeRate, type Problem } from './problem.js';
import { sequence } from './sequence.js';

/** Drops the noise that summing fractions leaves in the last digits, so that 0.1 + 0.2 prints as 0.3. */
export const tidyCost = (cost: number): number => (Number.isInteger(cost) ? cost : Number(cost.toPrecision(13)));

/** The cost of a schedule whose ids are all known, from scratch. */
export function costOf(problem: Problem, schedule: Schedule): Cost {
  const index = ProblemIndex.of(problem);
  let busyTicks = 0;
  let changeover = 0;
  let lateness = 0;
  for (const batch of sequence(index, schedule.batches)) {
    busyTicks += batch.end - batch.start;
    changeover += batch.changeover.cost;
    for (const lot of batch.members) lateness += delayCost(lot, batch.end);
  }
  const makespan = makespanRate(problem) * finishOf(schedule);
  const deferral = schedule.deferred.reduce((sum, id) => sum + (index.lots.get(id)!.deferCost ?? 0), 0);
  const ovenTime = ovenTimeRate(problem) * busyTicks;
  return {
    total: tidyCost(makespan + deferral + ovenTime + changeover + lateness),
    makespan: tidyCost(makespan),
    deferral: tidyCost(deferral),
    ovenTime: tidyCost(ovenTime),
    changeover: tidyCost(changeover),
    lateness: tidyCost(lateness),
  };
}
