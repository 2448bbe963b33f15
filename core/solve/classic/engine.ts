import type { Problem } from '../../model/problem.js';
import type { Engine, Findings, Searcher, Seat, Turn } from '../engine.js';
import { Campaign, type Allowance } from './campaign.js';
import { dispatch } from './improve/dispatch.js';
import { startEarly } from './improve/start-early.js';
import { Incumbent } from './incumbent.js';
import { longestFirst, toInstance, toLoads, toSchedule, type Instance, type Loads } from './instance.js';
import { bestWaitingPlan } from './paper/algorithm-a.js';
import { withinDp1Reach } from './paper/dp1.js';
import { fullBatches } from './paper/fblpt.js';
import { instantBound } from './proof/fluid-bound.js';
import { cutoffFor, roundUp } from './grain.js';
import { advance, finish, type Work } from './work.js';

/** So that an iteration takes a few microseconds. */
const STEPS_AN_ITERATION = 500;
/** Algorithm A gets this much work however short the run. */
const STEPS_FOR_ALGORITHM_A = 1e7;
/** Writing out and checking a schedule takes long, so a thread works at least this much for each lot in between. */
const STEPS_A_LOT_BETWEEN_SCHEDULES = 2_000;
/** The search for less oven time that comes before a proof is announced. */
const CLOSING_EFFORT = 150;

/** With makespan free of charge, every lot with a penalty runs, and full batches take the least oven time. */
const loadsAtNoCharge = (instance: Instance): Loads =>
  fullBatches(
    longestFirst(instance).filter((lot) => instance.penalty[lot]! > 0),
    instance.capacity,
  );

/** Makes sure that the incumbent is no worse than algorithm A's plan. */
function* matchAlgorithmA(instance: Instance, incumbent: Incumbent): Work {
  if (!withinDp1Reach(instance.count, instance.capacity)) return;
  const better = yield* bestWaitingPlan(instance, () => incumbent.cost);
  if (better) incumbent.offer(fullBatches(better.accepted, instance.capacity));
}

function* inSequence(...works: Work[]): Work {
  for (const work of works) yield* work;
}

class ClassicSearcher implements Searcher {
  readonly #problem: Problem;
  readonly #instance: Instance;
  readonly #incumbent: Incumbent;
  readonly #campaign: Campaign;
  readonly #work: Work;
  readonly #allowance: Allowance = { spent: 0, total: 0 };
  #lowerBound: number;
  #reported: { loads?: Loads; atSteps: number } = { atSteps: -Infinity };

  constructor(problem: Problem, seat: Seat) {
    const instance = (this.#instance = toInstance(problem));
    const incumbent = (this.#incumbent = new Incumbent(instance));
    this.#problem = problem;
    this.#lowerBound = instantBound(instance);
    this.#campaign = new Campaign(instance, incumbent, seat);
    this.#work = this.#campaign.run(this.#allowance);
    incumbent.offer([]);
    incumbent.offer(instance.rate === 0 ? loadsAtNoCharge(instance) : dispatch(instance));
    if (seat.startFrom) incumbent.offer(toLoads(problem, instance, seat.startFrom));
    if (seat.thread > 0) {
      // Thread 0 has the same first plan, and reports it.
      this.#reported = { loads: incumbent.loads, atSteps: 0 };
      return;
    }
    const algorithmA = matchAlgorithmA(instance, incumbent);
    finish(advance(algorithmA, STEPS_FOR_ALGORITHM_A));
    this.#work = inSequence(algorithmA, this.#work);
  }

  take(turn: Turn): Findings {
    const incumbent = this.#incumbent;
    const allowance = this.#allowance;
    if (turn.incumbent) this.#adopt(toLoads(this.#problem, this.#instance, turn.incumbent));
    this.#lowerBound = Math.max(this.#lowerBound, turn.lowerBound);
    allowance.total = turn.expectedIterations() * STEPS_AN_ITERATION;
    // The first plan is reported before any search.
    let goesOn = this.#reported.loads !== undefined && turn.spend(0);
    while (goesOn && !this.#isProven()) {
      const steps = this.#work.next().value ?? 0;
      allowance.spent += steps;
      this.#lowerBound = Math.max(this.#lowerBound, this.#campaign.lowerBound);
      goesOn = turn.spend(steps / STEPS_AN_ITERATION);
    }

    const finished = this.#isProven();
    if (finished && incumbent.loads.length > 0 && this.#instance.rate > 0) finish(this.#campaign.thin(CLOSING_EFFORT));
    const bound = { cost: finished ? incumbent.cost : roundUp(this.#lowerBound, incumbent.grain), unplaced: 0 };
    const isDue = allowance.spent >= this.#reported.atSteps + STEPS_A_LOT_BETWEEN_SCHEDULES * this.#instance.count;
    if (incumbent.loads === this.#reported.loads || !(isDue || finished || turn.progress() >= 1)) {
      return { bound, finished };
    }
    this.#reported = { loads: incumbent.loads, atSteps: allowance.spent };
    const schedule = toSchedule(this.#problem, this.#instance, startEarly(this.#instance, incumbent.loads));
    return { schedule, bound, finished };
  }

  #isProven(): boolean {
    return this.#lowerBound >= cutoffFor(this.#incumbent.cost, this.#incumbent.grain);
  }

  #adopt(loads: Loads): void {
    this.#incumbent.offer(loads);
    if (this.#incumbent.loads === loads) this.#reported.loads = loads;
  }
}

export const classicEngine: Engine = {
  defaultIterations: ({ lots }) => 800_000 + 4 * lots.length,
  open: (problem, seat) => new ClassicSearcher(problem, seat),
};
