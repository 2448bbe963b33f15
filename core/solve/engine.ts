import type { Schedule } from '../model/plan.js';
import type { Problem } from '../model/problem.js';

/**
 * A run is a series of rounds. In each, every thread's searcher takes one turn, and what they found is pooled. A
 * searcher hears of it a turn or two later. Under an iteration limit a turn is a fixed amount of work, so timing
 * never affects the result.
 */
export interface Turn {
  /** Counts work just done, and says whether the turn goes on. It may read the clock: call it every 0.1 to 2 ms. */
  spend(iterations: number): boolean;
  /** Share of the whole run's budget that is used, from 0 to 1. */
  progress(): number;
  /** About how many iterations this thread will get in the whole run. Exact under an iteration limit. */
  expectedIterations(): number;
  /** The best schedule of all threads, when another thread found it since this searcher's last turn. */
  readonly incumbent: Schedule | undefined;
  /** The best bound of all threads for that schedule's number of unplaced lots. */
  readonly lowerBound: number;
}

/** Proven: no plan with at most `unplaced` unplaced lots costs less than `cost`. */
export interface Bound {
  readonly cost: number;
  readonly unplaced: number;
  /** Also proven: no plan has fewer unplaced lots. Goes without saying for 0. */
  readonly fewestUnplaced?: boolean;
}

export interface Findings {
  /** The searcher's best schedule, if it improved in this turn. */
  readonly schedule?: Schedule;
  readonly bound?: Bound;
  /** This searcher has nothing more to try. */
  readonly finished?: boolean;
}

export interface Searcher {
  /** Thread 0's first turn is short, and always finds a schedule, even if the turn is over before it begins. */
  take(turn: Turn): Findings;
}

/** What sets one thread's searcher apart from the others. */
export interface Seat {
  readonly thread: number;
  readonly threads: number;
  /** Already differs from thread to thread. */
  readonly seed: number;
  readonly startFrom: Schedule | undefined;
  readonly steadyUntil?: number;
  readonly verifyMoves: boolean;
}

/** A kind of search. An iteration is whatever it counts, and should take roughly the same time throughout a run. */
export interface Engine {
  /** A few seconds' worth of work for one thread. */
  defaultIterations(problem: Problem): number;
  /** How long a run must be before a thread on every core gains more than it loses to compiling. */
  warmUpMs?(problem: Problem): number;
  /** Throws an InputError if the problem contradicts itself. */
  open(problem: Problem, seat: Seat): Searcher;
}
