/** Milliseconds since 1970-01-01T00:00Z. */
export type Instant = number;

export interface Period {
  readonly from: Instant;
  readonly to: Instant;
}

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;
export const DAY_MINUTES = 24 * 60;

export const floorToMinute = (instant: Instant): Instant => Math.floor(instant / MINUTE_MS) * MINUTE_MS;

// The margin keeps 1.1 h, which is 66.00000000000001 minutes in binary, from rounding up to 67.
const MARGIN_MINUTES = 1e-6;

/** Durations and releases round up to the minute. Adding 0 turns -0 into 0. */
export const minutesUp = (minutes: number): number => Math.ceil(minutes - MARGIN_MINUTES) + 0;

/** Deadlines and caps round down to the minute. */
export const minutesDown = (minutes: number): number => Math.floor(minutes + MARGIN_MINUTES) + 0;

/** The instant of a plan's tick. The app's ticks are minutes. */
export const instantOf = (startAt: Instant, tick: number): Instant => startAt + tick * MINUTE_MS;

/** Minutes from `startAt`, not rounded. */
export const tickOf = (startAt: Instant, instant: Instant): number => (instant - startAt) / MINUTE_MS;
