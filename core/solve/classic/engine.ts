import type { Problem } from '../../model/problem.js';
import type { Engine, Findings, Searcher, Seat, Turn } from '../engine.js';
import { Campaign } from './campaign.js';
import { dispatch } from './improve/dispatch.js';
import { startEarly } from './improve/start-early.js';
import { Incumbent } from './incumbent.js';
import { longestFirst, toInstance, toLoads, toSchedule, type Instance, type Loads } from './instance.js';
import { fullBatches } from './paper/fblpt.js';
import { cutoffFor } from './proof/grain.js';
import { advance, finish, type Work } from './work.js';

/** So that an iteration takes a few microseconds. */
const STEPS_AN_ITERATION = 500;
/** Algorithm A gets this much work however short the run, which is enough for some thousands of lots. */
const STEPS_FOR_ALGORITHM_A = 1e7;
/** Writing out and checking a schedule takes long, so a thread works at least this much for each lot in between. */
const STEPS_A_LOT_BETWEEN_SCHEDULES = 2_000;
/** The search for less oven time that comes before a proof is announced. */
const CLOSING_MOVES_A_BATCH = 150;

/** With makespan free of charge, every lot with a penalty runs, and full batches take the least oven time. */
const loadsAtNoCharge = (instance: Instance): Loads =>
  fullBatches(
    longestFirst(instance).filter((lot) => instance.penalty[lot]! > 0),
    instance.capacity,
  );

class ClassicSearcher implements Searcher {
  readonly #problem: Problem;
  readonly #instance: Instance;
  readonly #incumbent: Incumbent;
  readonly #campaign: Campaign;
  readonly #work: Work;
  #steps = 0;
  #expectedSteps = 0;
  #reported: { loads?: Loads; atSteps: number } = { atSteps: -Infinity };

  constructor(problem: Problem, seat: Seat) {
    const instance = (this.#instance = toInstance(problem));
    const incumbent = (this.#incumbent = new Incumbent(instance));
    const campaign = (this.#campaign = new Campaign(instance, incumbent, seat));
    this.#problem = problem;
    incumbent.offer([]);
    incumbent.offer(instance.rate === 0 ? loadsAtNoCharge(instance) : dispatch(instance));
    if (seat.startFrom) incumbent.offer(toLoads(problem, instance, seat.startFrom));

    const algorithmA = campaign.matchAlgorithmA();
    if (seat.thread === 0) finish(advance(algorithmA, STEPS_FOR_ALGORITHM_A));
    else this.#reported = { loads: incumbent.loads, atSteps: 0 };
    const stepsLeft = (): number => this.#expectedSteps - this.#steps;
    this.#work = (function* (): Work {
      if (seat.thread === 0) yield* algorithmA;
      yield* campaign.run(stepsLeft);
    })();
  }

  take(turn: Turn): Findings {
    const incumbent = this.#incumbent;
    if (turn.incumbent) this.#adopt(toLoads(this.#problem, this.#instance, turn.incumbent));
    this.#expectedSteps = turn.expectedIterations() * STEPS_AN_ITERATION;
    const isProven = (): boolean =>
      Math.max(turn.lowerBound, this.#campaign.lowerBound) >= cutoffFor(incumbent.cost, incumbent.grain);
    for (let goesOn = turn.spend(0); goesOn && !isProven();) {
      const steps = this.#work.next().value ?? 0;
      this.#steps += steps;
      goesOn = turn.spend(steps / STEPS_AN_ITERATION);
    }

    const finished = isProven();
    if (finished && incumbent.loads.length > 0 && this.#instance.rate > 0) {
      finish(this.#campaign.thin(CLOSING_MOVES_A_BATCH));
    }
    const bound = { cost: finished ? incumbent.cost : this.#campaign.lowerBound, unplaced: 0 };
    const isDue = this.#steps >= this.#reported.atSteps + STEPS_A_LOT_BETWEEN_SCHEDULES * this.#instance.count;
    if (incumbent.loads === this.#reported.loads || !(isDue || finished || turn.progress() >= 1)) {
      return { bound, finished };
    }
    this.#reported = { loads: incumbent.loads, atSteps: this.#steps };
    const schedule = toSchedule(this.#problem, this.#instance, startEarly(this.#instance, incumbent.loads));
    return { schedule, bound, finished };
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
