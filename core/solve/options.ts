import type { Plan, Schedule } from '../model/plan.js';
import type { Outlook } from './look-ahead/outlook.js';

export const METHODS = ['auto', 'fblpt', 'dp1', 'dp2', 'approx', 'ptas'] as const;

export type Method = (typeof METHODS)[number];

export const DEFAULT_EPSILON = 0.25;

export const MOST_THREADS = 256;

/** Plain data, so that it can cross to another thread or process. */
export interface SolveOptions {
  /** Default `auto`. */
  readonly method?: Method;
  /** `ptas` stays within `1 + epsilon` of the optimum. Default 0.25. */
  readonly epsilon?: number;
  /** With neither limit, the search does a fixed amount of work for the problem's size. */
  readonly timeLimitSeconds?: number;
  /** Work for each thread. The same problem, seed, threads and iterations give the same plan. */
  readonly iterations?: number;
  /** Multiplies the fixed amount of work that is done when neither limit is given. Default 1. */
  readonly effort?: number;
  readonly seed?: number;
  /** Default: all cores. */
  readonly threads?: number;
  /**
   * An earlier plan to start from. It may be stale: what no longer fits the problem is repaired. If it is valid,
   * the result is either strictly better or this same schedule.
   */
  readonly startFrom?: Schedule;
  /** Lots that `startFrom` loads before this tick are moved only for a far greater saving than others. Default 0. */
  readonly steadyUntil?: number;
  /**
   * With past arrivals, `auto` plans for the least cost over the weeks to come, which may make this plan dearer, even
   * than `startFrom`.
   */
  readonly outlook?: Outlook;
  /** Test mode: compares each move's predicted cost with the checker's, and throws on a difference. */
  readonly verifyMoves?: boolean;
}

export interface Progress {
  /** Share of the work or time used, from 0 to 1. */
  readonly fraction: number;
  /** The best plan so far, when it or its bound has changed since the last report. */
  readonly plan?: Plan;
}
