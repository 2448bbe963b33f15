import type { Schedule } from '../model/plan.js';
import type { Findings, Searcher } from './engine.js';

/** Milliseconds, on a scale that all threads share. */
export type Clock = () => number;

/** What one thread may use in the whole run. A limit that is not set is infinite. */
export interface Budget {
  readonly iterations: number;
  readonly deadlineMs: number;
  /** A guess at the thread's speed, until it has been measured. */
  readonly iterationsPerMs: number;
}

/** One turn, as plain data. */
export interface Order {
  readonly iterations: number;
  readonly durationMs: number;
  readonly incumbent: Schedule | undefined;
  readonly lowerBound: number;
}

export interface Report extends Findings {
  /** Share of the thread's budget that is used, from 0 to 1. */
  readonly progress: number;
}

/** The guessed speed counts for as much as this long a measurement. */
const GUESS_WEIGHT_MS = 20;

/** Gives one thread's searcher its turns, and keeps it within the budget. */
export class TurnTaker {
  readonly #searcher: Searcher;
  readonly #budget: Budget;
  readonly #now: Clock;
  readonly #openedMs: number;
  #latestMs: number;
  #spent = 0;
  /** In iterations a millisecond, over the last turn. */
  #latestSpeed = 0;
  #finished = false;

  constructor(searcher: Searcher, budget: Budget, now: Clock) {
    this.#searcher = searcher;
    this.#budget = budget;
    this.#now = now;
    this.#openedMs = this.#latestMs = now();
  }

  take({ iterations, durationMs, incumbent, lowerBound }: Order): Report {
    if (this.#finished) return { finished: true, progress: this.#progress() };
    this.#latestMs = this.#now();
    const began = { spent: this.#spent, atMs: this.#latestMs };
    const lastIteration = Math.min(this.#spent + iterations, this.#budget.iterations);
    const endMs = Math.min(this.#latestMs + durationMs, this.#budget.deadlineMs);
    const findings = this.#searcher.take({
      spend: (work) => {
        this.#spent += work;
        if (endMs < Infinity) this.#latestMs = this.#now();
        return this.#spent < lastIteration && this.#latestMs < endMs;
      },
      progress: () => this.#progress(),
      expectedIterations: () => this.#expectedIterations(),
      incumbent,
      lowerBound,
    });
    this.#latestMs = this.#now();
    this.#latestSpeed = (this.#spent - began.spent) / Math.max(GUESS_WEIGHT_MS, this.#latestMs - began.atMs);
    this.#finished = findings.finished === true || this.#progress() >= 1 || this.#latestMs >= this.#budget.deadlineMs;
    return { ...findings, finished: this.#finished, progress: this.#progress() };
  }

  /** With an iteration limit the clock only ever stops the run, so a time limit that is not reached changes nothing. */
  #progress(): number {
    const { iterations, deadlineMs } = this.#budget;
    const [used, whole] =
      iterations < Infinity
        ? [this.#spent, iterations]
        : [this.#latestMs - this.#openedMs, deadlineMs - this.#openedMs];
    return used >= whole ? 1 : used / whole;
  }

  #expectedIterations(): number {
    const { iterations, deadlineMs, iterationsPerMs } = this.#budget;
    if (iterations < Infinity) return iterations;
    const speed =
      (this.#spent + iterationsPerMs * GUESS_WEIGHT_MS) / (this.#latestMs - this.#openedMs + GUESS_WEIGHT_MS);
    // Code runs several times slower until it has been compiled, so the mean speed understates what is to come.
    return Math.ceil(this.#spent + Math.max(speed, this.#latestSpeed) * Math.max(0, deadlineMs - this.#latestMs));
  }
}
