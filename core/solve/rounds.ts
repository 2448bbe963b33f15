import type { Plan } from '../model/plan.js';
import type { Problem } from '../model/problem.js';
import type { Engine, Seat } from './engine.js';
import type { Host, RemoteSearcher } from './host.js';
import type { SolveOptions } from './options.js';
import { Pool, type Entry } from './pool.js';
import { threadCount } from './thread-count.js';
import { TurnTaker, type Budget, type Order, type Report } from './turn-taker.js';

/** About how long an engine's default work takes. Only the length of turns depends on it. */
const DEFAULT_WORK_MS = 3_000;
/** Thread 0 works alone at first, so that a tiny problem is done before any other thread has started. */
const FIRST_TURN_MS = 4;
const OPENING_TURN_MS = 12;
const REPORT_EVERY_MS = 100;
/** How long after the time limit the last reports of other threads are still waited for. */
const GRACE_MS = 15;
/** A thread always holds its next order, so it never waits for thread 0, which also does the pooling. */
const ORDERS_IN_HAND = 2;

/** A new thread takes about this long to get up to speed, and slows thread 0 meanwhile. */
const threadStartMs = (problem: Problem): number => 150 + problem.lots.length / 200;

/** The search stops this long before the time limit, to leave time for writing out and checking the last schedules. */
const closingMs = (problem: Problem, limitMs: number): number => Math.min(limitMs / 5, problem.lots.length / 200);

/** Long enough that handing over and checking a schedule is a small part of it. */
const turnMs = (problem: Problem): number => Math.min(200, 30 + problem.lots.length / 200);

interface PendingTurn {
  report?: Report;
  readonly settled: Promise<void>;
}

interface Lane {
  readonly thread: number;
  /** The last best entry that this thread was told of. */
  heardOf?: Entry;
  finished: boolean;
  progress: number;
}

interface RemoteLane extends Lane {
  readonly searcher: RemoteSearcher;
  readonly pending: PendingTurn[];
}

/** One run of an engine. Thread 0 is the caller's own, and pauses between its turns. */
export class Rounds {
  readonly #problem: Problem;
  readonly #options: SolveOptions;
  readonly #host: Host;
  readonly #startMs: number;
  readonly #limitMs: number;
  readonly #threads: number;
  readonly #budget: Budget;
  readonly #pool: Pool;
  readonly #taker: TurnTaker;
  readonly #own: Lane = { thread: 0, finished: false, progress: 0 };
  readonly #remotes: RemoteLane[] = [];
  #failure: Error | undefined;
  #reported: { atMs: number; best?: Entry; lowerBound?: number } = { atMs: -Infinity };

  constructor(engine: Engine, problem: Problem, options: SolveOptions, host: Host, startMs: number) {
    const { timeLimitSeconds = Infinity, effort = 1 } = options;
    const usualWork = engine.defaultIterations(problem);
    this.#problem = problem;
    this.#options = options;
    this.#host = host;
    this.#startMs = startMs;
    this.#limitMs = 1000 * timeLimitSeconds;
    this.#threads = threadCount(engine, problem, options, host.cores);
    this.#budget = {
      iterations: options.iterations ?? (timeLimitSeconds < Infinity ? Infinity : Math.ceil(usualWork * effort)),
      deadlineMs: startMs + this.#limitMs - closingMs(problem, this.#limitMs),
      iterationsPerMs: usualWork / DEFAULT_WORK_MS,
    };
    this.#pool = new Pool(problem, options.startFrom);
    this.#taker = new TurnTaker(engine.open(problem, this.#seat(0)), this.#budget, host.now);
  }

  async run(): Promise<Plan> {
    try {
      await this.#takeOwnTurn(FIRST_TURN_MS);
      if (!this.#over()) await this.#takeOwnTurn(OPENING_TURN_MS);
      if (!this.#over()) this.#startThreads();
      while (!this.#over()) {
        for (const lane of this.#remotes) this.#sendOrders(lane);
        if (this.#own.finished) await this.#host.pause(1);
        else await this.#takeOwnTurn(turnMs(this.#problem));
        for (const lane of this.#remotes) await this.#collect(lane);
        this.#reportProgress();
      }
      return this.#pool.plan();
    } finally {
      for (const { searcher } of this.#remotes) searcher.close();
    }
  }

  /** Whether turns are amounts of work, pooled in a fixed order, so that the same input gives the same plan. */
  get #repeatable(): boolean {
    return this.#budget.iterations < Infinity;
  }

  #seat(thread: number): Seat {
    const { seed = 1, startFrom, steadyUntil, verifyMoves = false } = this.#options;
    return {
      thread,
      threads: this.#threads,
      seed: (seed % 2 ** 44) * 256 + thread,
      startFrom,
      steadyUntil,
      verifyMoves,
    };
  }

  #interrupted(): boolean {
    if (this.#failure) throw this.#failure;
    return this.#host.cancelled() || this.#host.now() >= this.#startMs + this.#limitMs + GRACE_MS;
  }

  #over(): boolean {
    return this.#interrupted() || this.#pool.proven || [this.#own, ...this.#remotes].every((lane) => lane.finished);
  }

  #startThreads(): void {
    for (let thread = 1; thread < this.#threads; thread++) {
      if (this.#host.now() + threadStartMs(this.#problem) > this.#budget.deadlineMs) return;
      const assignment = { problem: this.#problem, seat: this.#seat(thread), budget: this.#budget };
      const searcher = this.#host.startThread(assignment);
      this.#remotes.push({ thread, searcher, pending: [], finished: false, progress: 0 });
    }
  }

  #order(lane: Lane, durationMs: number): Order {
    const { best, lowerBound } = this.#pool;
    const isNews = best?.thread !== undefined && best.thread !== lane.thread && best !== lane.heardOf;
    lane.heardOf = best;
    return {
      iterations: this.#repeatable ? Math.ceil(durationMs * this.#budget.iterationsPerMs) : Infinity,
      durationMs: this.#repeatable ? Infinity : durationMs,
      incumbent: isNews ? best.schedule : undefined,
      lowerBound,
    };
  }

  #record(lane: Lane, report: Report): void {
    this.#pool.add(report, lane.thread);
    lane.finished = report.finished === true;
    lane.progress = report.progress;
  }

  async #takeOwnTurn(durationMs: number): Promise<void> {
    this.#record(this.#own, this.#taker.take(this.#order(this.#own, durationMs)));
    this.#reportProgress();
    await this.#host.pause(0);
  }

  #sendOrders(lane: RemoteLane): void {
    while (!lane.finished && lane.pending.length < ORDERS_IN_HAND) {
      const turn: PendingTurn = {
        settled: lane.searcher.take(this.#order(lane, turnMs(this.#problem))).then(
          (report) => void (turn.report = report),
          (error: Error) => void (this.#failure ??= error),
        ),
      };
      lane.pending.push(turn);
    }
  }

  /** A repeatable run pools exactly one report a thread each round; a timed run pools those that have come in. */
  async #collect(lane: RemoteLane): Promise<void> {
    while (lane.pending.length > 0 && !lane.finished && !this.#pool.proven) {
      const turn = lane.pending[0]!;
      while (this.#repeatable && !turn.report && !this.#interrupted()) {
        await Promise.race([turn.settled, this.#host.pause(10)]);
        this.#reportProgress();
      }
      if (!turn.report) return;
      lane.pending.shift();
      this.#record(lane, turn.report);
      if (this.#repeatable) return;
    }
  }

  #reportProgress(): void {
    const atMs = this.#host.now();
    if (atMs < this.#reported.atMs + REPORT_EVERY_MS) return;
    const { best, lowerBound } = this.#pool;
    const changed = best !== this.#reported.best || lowerBound !== this.#reported.lowerBound;
    this.#reported = { atMs, best, lowerBound };
    const timeUsed = (atMs - this.#startMs) / Math.max(1, this.#limitMs);
    const workUsed = Math.max(this.#own.progress, ...this.#remotes.map((lane) => lane.progress));
    const fraction = Math.min(1, Math.max(timeUsed, workUsed));
    this.#host.onProgress(changed ? { fraction, plan: this.#pool.plan() } : { fraction });
  }
}
