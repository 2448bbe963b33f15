import type { Instance } from './instance.js';

/** Costs that differ by less than this share are equal: the rest is the noise of summing fractions. */
export const NOISE = 2e-12;

/** Makes whole numbers of money with up to four decimals, and of hourly rates taken by the minute. */
const SCALE = 600_000;

export const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** An amount that the cost of every plan with no needless wait is a multiple of, or 0 if none is known. */
export function costGrain({ rate, duration, release, penalty }: Instance): number {
  const tick = release.reduce(gcd, duration.reduce(gcd, 0));
  let grain = 0;
  for (const amount of [rate * tick, ...penalty]) {
    if (amount === Infinity) continue;
    const whole = Math.round(amount * SCALE);
    if (!Number.isSafeInteger(whole) || Math.abs(amount * SCALE - whole) > 1e-15 * whole) return 0;
    grain = gcd(whole, grain);
  }
  return grain / SCALE;
}

/** Raises a lower bound to the next cost that a plan can have. */
export const roundUp = (bound: number, grain: number): number =>
  grain > 0 ? Math.max(bound, Math.ceil((bound * (1 - 1e-9)) / grain) * grain) : bound;

/** A lower bound at or above the result rules out every cost below `cost`. */
export const cutoffFor = (cost: number, grain: number): number => cost - Math.max(NOISE * cost, grain - 2e-9 * cost);
