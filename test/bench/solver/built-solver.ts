import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../../build/support/paths.js';
import { obstacleTo, type PaperMethod } from '../../../core/solve/methods.js';
import type { Contender } from './plug-ins.js';

/** Loads the library as it is shipped, and makes it a contender's timed function. */
export async function loadBuiltSolver(method, checkout = ROOT) {
  const { solve } = await import(pathToFileURL(resolve(checkout, 'dist/node/index.js')).href);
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
