// Reference solvers for the classic problem. They know the rules and nothing else, and share no code with the product.

const lotsIn = (problem, set) => problem.lots.filter((_, at) => set & (1 << at));
const most = (lots, field) => Math.max(0, ...lots.map((lot) => lot[field] ?? 0));

function everyBatch(problem) {
  return Array.from({ length: 1 << problem.lots.length }, (_, set) => {
    const lots = lotsIn(problem, set);
    const fits = lots.length <= problem.ovens[0].capacity;
    return fits ? { ready: most(lots, 'release'), length: most(lots, 'duration') } : undefined;
  });
}

function costOf(problem, running, makespan) {
  const deferral = lotsIn(problem, ~running).reduce((sum, lot) => sum + (lot.deferCost ?? Infinity), 0);
  return (problem.costs?.makespan ?? 1) * makespan + deferral;
}

/** For each set of lots, the earliest time by which they can all be done. */
export function earliestEnds(problem) {
  const batches = everyBatch(problem);
  const ends = batches.map((_, set) => (set === 0 ? 0 : Infinity));
  for (let set = 1; set < batches.length; set++) {
    for (let last = set; last > 0; last = (last - 1) & set) {
      const batch = batches[last];
      if (batch) ends[set] = Math.min(ends[set], Math.max(ends[set ^ last], batch.ready) + batch.length);
    }
  }
  return ends;
}

export const leastCost = (problem) => Math.min(...earliestEnds(problem).map((end, set) => costOf(problem, set, end)));

/** Among the plans of least cost, the least oven time. Tries every sequence of batches. */
export function leastOvenTime(problem) {
  const batches = everyBatch(problem);
  const cost = leastCost(problem);
  const extend = (running, end, ovenTime) => {
    let least = costOf(problem, running, end) <= cost * (1 + 1e-12) ? ovenTime : Infinity;
    const left = (batches.length - 1) ^ running;
    for (let next = left; next > 0; next = (next - 1) & left) {
      if (!batches[next]) continue;
      const { ready, length } = batches[next];
      least = Math.min(least, extend(running | next, Math.max(end, ready) + length, ovenTime + length));
    }
    return least;
  };
  return extend(0, 0, 0);
}
