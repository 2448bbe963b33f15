import { checkedCost } from '../../model/check.js';
import type { Plan, Schedule } from '../../model/plan.js';
import type { Problem } from '../../model/problem.js';
import { chooseEngine } from '../choose-engine.js';
import type { Work } from '../classic/work.js';
import type { Host } from '../host.js';
import type { SolveOptions } from '../options.js';
import { Rounds } from '../rounds.js';
import { searchEngine } from '../search/engine.js';
import { Deliberation, type Decision } from './deliberation.js';
import { remainingProblem, remainingStart, withRealDeferrals } from './follow-through.js';
import { historyOf } from './history.js';
import type { Outlook } from './outlook.js';

/** Shares of the run at which the plain plan and the deliberation end. Following through has the rest. */
const ENDS = { plain: 0.12, deliberation: 0.93 };
/** With more lots than this, no budget that anyone waits for pays for enough rehearsals. */
const MOST_LOTS = 1_500;
/** Steps of a rehearsal that take about as long as an iteration of the search, and that fit a second. */
const STEPS_AN_ITERATION = 70;
const STEPS_A_SECOND = 30_000_000;
const PAUSE_EVERY_MS = 50;

/** One run that looks ahead: a plain plan for its bound, the deliberation, and a plan for what that leaves. */
class Run {
  readonly #iterations: number;
  /** The shares are of the time that is left when the run begins. */
  readonly #beganMs: number;
  readonly #limitMs: number;

  constructor(
    private readonly problem: Problem,
    private readonly options: SolveOptions,
    private readonly host: Host,
    startMs: number,
  ) {
    const { timeLimitSeconds = Infinity, iterations, effort = 1 } = options;
    const usualWork = Math.ceil(searchEngine.defaultIterations(problem) * effort);
    this.#iterations = iterations ?? (timeLimitSeconds < Infinity ? Infinity : usualWork);
    this.#beganMs = host.now();
    this.#limitMs = Math.max(0, startMs + 1000 * timeLimitSeconds - this.#beganMs);
  }

  /** About how much work the deliberation gets. Exact under an iteration limit. */
  get steps(): number {
    const whole =
      this.#iterations < Infinity ? this.#iterations * STEPS_AN_ITERATION : (this.#limitMs / 1000) * STEPS_A_SECOND;
    return (ENDS.deliberation - ENDS.plain) * whole;
  }

  async plan(deliberation: Deliberation, outlook: Outlook): Promise<Plan> {
    const { problem, host } = this;
    const { startFrom } = this.options;
    const plain = await this.#search(problem, startFrom, 0, ENDS.plain);
    await this.#deliberate(deliberation.work(plain));
    const decision = host.cancelled() ? undefined : deliberation.decision();
    if (!decision) return plain;
    const remaining = remainingProblem(problem, decision, outlook);
    const rest = await this.#search(remaining, remainingStart(startFrom ?? plain, decision), ENDS.deliberation, 1);
    const schedule = withRealDeferrals(rest, problem);
    return schedule.unplaced.length > plain.unplaced.length ? plain : this.#toPlan(schedule, plain, decision);
  }

  /** The plain plan's bound holds, since no more lots are unplaced. */
  #toPlan(schedule: Schedule, plain: Plan, { until, futures }: Decision): Plan {
    const cost = checkedCost(this.problem, schedule);
    const isProven = plain.status === 'optimal' && cost.total <= plain.cost.total;
    const lowerBound = Math.min(plain.lowerBound, cost.total);
    return { ...schedule, cost, lowerBound, status: isProven ? 'optimal' : 'feasible', lookAhead: { until, futures } };
  }

  /** Only plans of the real problem are reported. */
  #search(problem: Problem, startFrom: Schedule | undefined, from: number, to: number): Promise<Plan> {
    const { host, options } = this;
    const beganMs = host.now();
    const stage: SolveOptions = {
      seed: options.seed,
      verifyMoves: options.verifyMoves,
      threads: 1,
      startFrom,
      steadyUntil: options.steadyUntil,
      ...(this.#iterations < Infinity && { iterations: Math.ceil((to - from) * this.#iterations) }),
      ...(this.#limitMs < Infinity && { timeLimitSeconds: Math.max(0, this.#deadlineMs(to) - beganMs) / 1000 }),
    };
    const onProgress: Host['onProgress'] = ({ fraction, plan }) =>
      host.onProgress({ fraction: from + fraction * (to - from), ...(plan && problem === this.problem && { plan }) });
    return new Rounds(chooseEngine(problem), problem, stage, { ...host, onProgress }, beganMs).run();
  }

  async #deliberate(work: Work): Promise<void> {
    const { host } = this;
    const steps = this.#iterations < Infinity ? this.steps : Infinity;
    const deadlineMs = this.#deadlineMs(ENDS.deliberation);
    let pausedMs = host.now();
    for (let spent = 0; spent < steps && host.now() < deadlineMs && !host.cancelled();) {
      const step = work.next();
      if (step.done) return;
      spent += step.value;
      if (host.now() < pausedMs + PAUSE_EVERY_MS) continue;
      const byWork = ENDS.plain + Math.min(1, spent / steps) * (ENDS.deliberation - ENDS.plain);
      const byTime = (host.now() - this.#beganMs) / this.#limitMs;
      host.onProgress({ fraction: Math.min(ENDS.deliberation, Math.max(byWork, byTime)) });
      await host.pause(0);
      pausedMs = host.now();
    }
  }

  /** With an iteration limit the clock only ever stops the run, so a time limit that is not reached changes nothing. */
  #deadlineMs(share: number): number {
    return this.#beganMs + (this.#iterations < Infinity ? 1 : share) * this.#limitMs;
  }
}

/**
 * Plans for a floor that never empties; docs/running-floor.md explains how. None, at once, where looking ahead cannot
 * help: with too little history, with lateness free, or with too little time for the size of the problem.
 */
export function lookAhead(
  problem: Problem,
  options: SolveOptions,
  host: Host,
  startMs: number,
): Promise<Plan> | undefined {
  const { outlook, startFrom, seed = 1 } = options;
  const isFit = outlook && problem.ovens.length > 0 && problem.lots.length <= MOST_LOTS;
  const history = isFit && historyOf(outlook, problem);
  if (!history) return undefined;
  const run = new Run(problem, options, host, startMs);
  const deliberation = new Deliberation(problem, outlook, history, { earlier: startFrom, seed, steps: run.steps });
  return deliberation.canHelp ? run.plan(deliberation, outlook) : undefined;
}
