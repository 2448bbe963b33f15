/** Loads the library as it is shipped, and makes it a contender's timed function. */
export async function loadBuiltSolver(method) {
  const { solve } = await import(new URL('../../../dist/node/index.js', import.meta.url).href);
  return async (problem, { seconds, threads }) => {
    const plan = await solve(problem, { method, threads, timeLimitSeconds: seconds });
    return { schedule: plan, lowerBound: plan.lowerBound };
  };
}
