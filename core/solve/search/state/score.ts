/** What plans are compared by, most important first. */
export interface Score {
  readonly unplaced: number;
  readonly cost: number;
  readonly ovenTicks: number;
  readonly sumOfStarts: number;
}

/** Costs that differ by less than this share are equal: the rest is the noise of summing fractions. */
export const COST_NOISE = 1e-11;

export function beats(a: Score, b: Score): boolean {
  if (a.unplaced !== b.unplaced) return a.unplaced < b.unplaced;
  if (Math.abs(a.cost - b.cost) > COST_NOISE * Math.abs(b.cost)) return a.cost < b.cost;
  return a.ovenTicks !== b.ovenTicks ? a.ovenTicks < b.ovenTicks : a.sumOfStarts < b.sumOfStarts;
}
