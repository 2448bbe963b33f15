import { lateCostAt, type Stake } from '../floor/floor.js';
import type { Forecast } from './forecast.js';

/** What a rule that dispatches by worth assumes of the future. */
export interface Outlook {
  /** About how long a lot that is passed over will have to wait. */
  readonly meanWait: number;
  /** How many times over the rule counts the makespan and oven time that a full oven saves. */
  readonly fillWeight: number;
  /** An oven that found nothing to run waits at least this long, while lots gather. */
  readonly patience: number;
  /** Only lots that must run may end later. */
  readonly finish: number;
  /** With one, lots and ovens are valued by it, and not by the mean wait and the weight of a full oven. */
  readonly forecast?: Forecast;
}

export const isBetterDeferred = (lot: Stake, end: number, { finish }: Outlook): boolean =>
  !lot.mustRun && (end > finish || lateCostAt(lot, end) >= lot.deferCost);

/**
 * What is saved by having a lot end at `end`, instead of after a further wait of unknown length, which is
 * exponentially distributed with the outlook's mean. However long the wait, it costs no more than deferring the lot.
 */
export function worthOfEnding(lot: Stake, end: number, { meanWait }: Outlook): number {
  let atStake = lot.mustRun ? Infinity : lot.deferCost - lateCostAt(lot, end);
  if (lot.due === Infinity || atStake <= 0) return 0;
  const fee = end <= lot.due ? Math.min(lot.lateFee, atStake) : 0;
  atStake -= fee;
  const usual = lot.lateRate * meanWait;
  const byRate = usual > 0 ? usual * (1 - Math.exp(-atStake / usual)) : 0;
  return (fee + byRate) * Math.exp(-Math.max(0, lot.due - end) / meanWait) + Math.min(atStake, lot.waitRate * meanWait);
}
