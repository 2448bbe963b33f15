const HOT = 0.4;
const COLD = 0.1;
/** With fewer steps than this for each lot, a run has no time to recover from great heat. */
const AMPLE_STEPS_A_LOT = 400_000;
const HASTE_POWER = 0.5;

export interface Temperatures {
  readonly hot: number;
  readonly cold: number;
}

/**
 * Temperatures in the problem's own money, from a decent plan. `rises` are what random moves would add to its cost,
 * and `costALot` is what an average lot costs in it. Either alone misleads: boards make most rises huge, and overdue
 * lots make the cost huge. Their geometric mean suits every kind of problem measured.
 */
export function calibrate(rises: readonly number[], costALot: number, stepsALot: number): Temperatures {
  const sorted = Float64Array.from(rises).sort();
  const quantile = (share: number): number => sorted[Math.floor(share * sorted.length)] ?? (costALot || 1);
  const typical = quantile(0.3);
  const haste = Math.min(1, stepsALot / AMPLE_STEPS_A_LOT) ** HASTE_POWER;
  const hot = HOT * haste * Math.sqrt(typical * Math.max(costALot, typical / 100));
  return { hot, cold: Math.min(hot / 10, COLD * quantile(0.03)) };
}
