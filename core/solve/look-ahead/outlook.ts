import type { Lot } from '../../model/problem.js';

export const DEFERRALS = ['postpone', 'subcontract'] as const;

/** What becomes of a deferred lot: it waits and comes back, or it leaves the floor for its deferral cost. */
export type Deferral = (typeof DEFERRALS)[number];

/** What the solver needs to know, beyond the problem, of a floor that never empties. */
export interface Outlook {
  /**
   * The lots that have reached the floor, whatever became of them, as they were on arrival. `release` is the tick of
   * arrival, at most 0. A later step counts as arriving with the first. Their ids are unrelated to the problem's.
   */
  readonly arrivals: readonly Lot[];
  /** Until the next plan can take over: to the end of the shift, and of any freeze after it. */
  readonly shiftTicks: number;
  readonly dayTicks: number;
  readonly deferral: Deferral;
}
