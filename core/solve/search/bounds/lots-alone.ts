import { costAlone, leastRunCost, type Basis } from './basis.js';

/** The cost if no lot is ever in another's way. A finish before a lot's earliest end forces that lot out. */
export function lotsAloneBound({ prospects, demands, constant, earliestFinish }: Basis): number {
  const { makespanRate } = prospects.floor;
  let cost = demands.reduce((sum, demand) => sum + costAlone(demand), constant);
  let least = Infinity;
  const late = demands.filter((demand) => demand.earliestEnd > earliestFinish);
  for (const demand of late.sort((a, b) => b.earliestEnd - a.earliestEnd)) {
    least = Math.min(least, cost + makespanRate * demand.earliestEnd);
    cost += Math.max(0, demand.leaveOutCost - leastRunCost(demand));
  }
  return Math.min(least, cost + makespanRate * earliestFinish);
}
