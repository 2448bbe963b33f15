import type { Prospects } from './floor/prospects.js';

interface Regime {
  readonly heat: number;
  /** How steeply the heat falls with the steps, where they are not ample. */
  readonly hastePower: number;
}

const USUAL: Regime = { heat: 0.8, hastePower: 0.2 };
/** A floor that is short of boards spreads out when it is hot, and is slow to close up again. */
const SHORT_OF_BOARDS: Regime = { heat: 0.4, hastePower: 1 };
const COLD = 0.1;
/** With fewer steps than this for each lot, a run has no time to recover from great heat. */
const AMPLE_STEPS_A_LOT = 400_000;

export interface Temperatures {
  readonly hot: number;
  readonly cold: number;
}

/** For a run of so many steps. A timed run learns only as it goes how many it will get. */
export type Calibration = (steps: number) => Temperatures;

/**
 * Temperatures in the problem's own money, from a decent plan of this `cost`, to which random moves would add the
 * `rises`. Either measure alone misleads: a long queue makes most rises huge, and overdue lots make the cost huge. The
 * hot end follows their geometric mean, and the cold end the smallest rises.
 */
export function calibrate({ floor, open }: Prospects, cost: number, rises: readonly number[]): Calibration {
  const costALot = cost / open.length;
  const sorted = Float64Array.from(rises).sort();
  const quantile = (share: number): number => sorted[Math.floor(share * sorted.length)] ?? (costALot || 1);
  const typical = quantile(0.3);
  const scale = Math.sqrt(typical * Math.max(costALot, typical / 100));
  const { heat, hastePower } = floor.boardStock.length > 0 ? SHORT_OF_BOARDS : USUAL;
  return (steps) => {
    const hot = heat * scale * Math.min(1, steps / open.length / AMPLE_STEPS_A_LOT) ** hastePower;
    return { hot, cold: Math.min(hot / 10, COLD * quantile(0.03)) };
  };
}
