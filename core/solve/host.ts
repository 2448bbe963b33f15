import type { Problem } from '../model/problem.js';
import type { Seat } from './engine.js';
import type { Progress } from './options.js';
import type { Budget, Clock, Order, Report } from './turn-taker.js';

/** All that another thread needs to join a search, as plain data. */
export interface Assignment {
  readonly problem: Problem;
  readonly seat: Seat;
  readonly budget: Budget;
}

/** A searcher on another thread. It takes its orders one after another, and reports on each. */
export interface RemoteSearcher {
  take(order: Order): Promise<Report>;
  close(): void;
}

/** What the solver needs of the world around it. */
export interface Host {
  readonly now: Clock;
  readonly cores: number;
  startThread(assignment: Assignment): RemoteSearcher;
  /** Lets waiting events run, such as reports and a request to stop, and waits at least `ms`. */
  pause(ms: number): Promise<void>;
  cancelled(): boolean;
  onProgress(progress: Progress): void;
}
