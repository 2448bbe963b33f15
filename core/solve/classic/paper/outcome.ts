import type { Loads } from '../instance.js';

/** What one of the paper's methods returns. */
export interface Outcome {
  readonly loads: Loads;
  /** The method starts no batch before this time. Default 0. */
  readonly notBefore?: number;
  /** What the method's guarantee proves of the optimum. */
  readonly lowerBound: number;
}
