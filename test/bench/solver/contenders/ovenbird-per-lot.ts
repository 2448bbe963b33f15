import type { Contender } from '../plug-ins.js';

const ITERATIONS_A_LOT = 2_000;

/** Our search with the same work for each lot, on large floors: its time and memory should grow in step with them. */
export default {
  timed: false,
  takes: ({ lots, loadWindows }) => loadWindows !== undefined && lots.length >= 400,
  async load() {
    const { solve } = await import(new URL('../../../../dist/node/index.js', import.meta.url).href);
    return async (problem, { threads }) => {
      const plan = await solve(problem, { threads, iterations: ITERATIONS_A_LOT * problem.lots.length });
      return { schedule: plan, lowerBound: plan.lowerBound };
    };
  },
} satisfies Contender;
