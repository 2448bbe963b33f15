import { obstacleTo, type PaperMethod } from '../../../core/solve/methods.js';
import type { Contender } from './plug-ins.js';

/** Loads the library as it is shipped, and makes it a contender's timed function. */
export async function loadBuiltSolver(method) {
  const { solve } = await import(new URL('../../../dist/node/index.js', import.meta.url).href);
  return async (problem, { seconds, threads }) => {
    const plan = await solve(problem, { method, threads, timeLimitSeconds: seconds });
    return { schedule: plan, lowerBound: plan.lowerBound };
  };
}

export const paperContender = (method: PaperMethod): Contender => ({
  onlyByName: method !== 'approx',
  timed: false,
  takes: (problem) => !obstacleTo(method, problem),
  load: () => loadBuiltSolver(method),
});
