import { checkPlan } from '../../model/check.js';
import type { Schedule } from '../../model/plan.js';
import type { Problem } from '../../model/problem.js';
import type { Work } from '../classic/work.js';
import type { Findings, Searcher, Seat, Turn } from '../engine.js';
import { Random } from '../random.js';
import { Annealer } from './annealer.js';
import { suitsBeam } from './beam/build-by-prices.js';
import { toFloor, type Floor } from './floor/floor.js';
import { pinnedLayout, type Layout } from './floor/pins.js';
import { Prospects } from './floor/prospects.js';
import { toLayout, toSchedule } from './floor/schedule.js';
import { Prover } from './prover.js';
import { smallestPlan } from './start/smallest-plan.js';
import { dispatch } from './start/dispatch.js';
import { Opening } from './start/opening.js';
import { repair } from './start/repair.js';
import { Anchor } from './state/anchor.js';
import { recordOf, type PlanRecord } from './state/record.js';
import { beats, COST_NOISE } from './state/score.js';
import { Timetable } from './state/timetable.js';
import { Walker } from './walker.js';

/** An iteration is about one move. */
const STEPS_AN_ITERATION = 32;
/** To move every lot from where an earlier plan had it, a new plan must save this share of the cost. */
const PRICE_OF_UPHEAVAL = 0.02;
/** An opening plan has to save this share to replace an earlier plan, which reheating would improve too. */
const GAIN_TO_START_OVER = 0.15;
/** The most work that goes into ties once the cost is proven to be the least. */
const SETTLING_STEPS = 1_000_000;

/** Work beside the annealing, which may have up to a share of all the steps. */
interface Chore {
  readonly work: Work;
  readonly share: number;
  readonly waitsForPilot: boolean;
  steps: number;
}

/** Of the last thread's work. The more threads search on, the less its own search is missed. */
function pricingShare(threads: number, buildsPlans: boolean): number {
  if (buildsPlans) return threads > 1 ? 0.9 : 0.4;
  return threads > 1 ? Math.min(0.7, 0.175 * threads) : 0.08;
}

/** An earlier plan that lacks most of the lots is not worth staying near. */
function knowsMostLots({ batches, deferred }: Schedule, { lotsById }: Floor): boolean {
  const known = [...batches.flatMap((batch) => batch.lots), ...deferred].filter((id) => lotsById.has(id));
  return 2 * known.length >= lotsById.size;
}

/** One thread's search: an opening and then annealing, with the work of proof beside it. */
export class FloorSearcher implements Searcher {
  readonly #prospects: Prospects;
  /** For scoring plans that come from outside the walk. */
  readonly #scales: Timetable;
  readonly #walker: Walker;
  readonly #annealer: Annealer;
  readonly #prover: Prover;
  #opening: Opening | undefined;
  /** The share of the run that the opening took. Annealing has the rest. */
  #openingShare = 0;
  #chores: Chore[] = [];
  #choreSteps = 0;
  /** The best plan by the model's own measure. */
  #champion: PlanRecord;
  #reported: PlanRecord | undefined;
  #incumbent: Schedule | undefined;

  constructor(problem: Problem, { thread, threads, seed, startFrom, steadyUntil, verifyMoves }: Seat) {
    const floor = toFloor(problem);
    const prospects = new Prospects(floor, pinnedLayout(floor));
    const pinsOnly = smallestPlan(prospects, startFrom);
    const timetable = new Timetable(floor, pinsOnly);
    this.#prospects = prospects;
    this.#scales = new Timetable(floor, pinsOnly);
    dispatch(timetable, prospects);
    let byHand = recordOf(timetable);
    if (startFrom) {
      const isValid = checkPlan(problem, startFrom).valid;
      timetable.load(isValid ? toLayout(startFrom, floor) : pinsOnly);
      if (!isValid) repair(timetable, prospects, startFrom);
      const price = (PRICE_OF_UPHEAVAL * Math.min(timetable.cost, byHand.score.cost)) / (prospects.open.length || 1);
      timetable.anchor = this.#scales.anchor = new Anchor(floor, startFrom, price, steadyUntil);
      timetable.load(timetable.layout());
      byHand = this.#weigh(byHand.layout);
    }

    const random = new Random(seed);
    this.#walker = new Walker(timetable, prospects, random, verifyMoves);
    const staysNear = startFrom !== undefined && knowsMostLots(startFrom, floor);
    const offer = (layout: Layout): void => this.#consider(this.#weigh(layout));
    this.#opening = new Opening(prospects, pinsOnly, random, (layout, cost) => {
      if (!staysNear || cost < (1 - GAIN_TO_START_OVER) * this.#champion.score.cost) offer(layout);
    });
    this.#annealer = new Annealer(this.#walker, prospects, random, staysNear);
    this.#annealer.onCycle = () => this.#adoptIncumbent();
    this.#champion = this.#annealer.best;
    this.#consider(byHand);
    this.#prover = new Prover(prospects, pinsOnly, {
      score: () => this.#champion.score,
      finish: () => this.#champion.finish,
      layout: () => this.#champion.layout,
      offer,
    });
    const chore = (work: Work, share: number, waitsForPilot = false): void =>
      void this.#chores.push({ work, share, waitsForPilot, steps: 0 });
    if (thread === 0) chore(this.#prover.exactWork(), this.#prover.settlesTies ? 0.95 : 0.6);
    if (thread === 0) chore(this.#prover.packingWork(), 0.8);
    if (thread === threads - 1) chore(this.#prover.pricingWork(), pricingShare(threads, suitsBeam(prospects)), true);
  }

  take(turn: Turn): Findings {
    this.#incumbent = turn.incumbent ?? this.#incumbent;
    const canMove = this.#prospects.open.length > 0;
    // The first turn hands over the first plan at once.
    for (let going = this.#reported !== undefined && canMove; going && !this.#prover.exhausted;) {
      const before = this.#steps;
      this.#work(turn);
      going = turn.spend(Math.ceil((this.#steps - before) / STEPS_AN_ITERATION));
    }
    this.#collect();
    const { cost, fewestUnplaced } = this.#prover.bound();
    const costIsLeast = this.#champion.score.cost * (1 - COST_NOISE) <= Math.max(cost, turn.lowerBound);
    if (!canMove || (costIsLeast && fewestUnplaced)) this.#settleTies(turn);

    const isNews = this.#champion !== this.#reported;
    this.#reported = this.#champion;
    return {
      schedule: isNews ? toSchedule(this.#champion.layout, this.#prospects) : undefined,
      bound: this.#prover.bound(),
      finished: this.#prover.exhausted || !canMove,
    };
  }

  get #steps(): number {
    return this.#walker.steps + this.#choreSteps;
  }

  #work(turn: Turn): void {
    const due = this.#chores.find(
      (chore) => chore.steps < chore.share * this.#steps && (!chore.waitsForPilot || this.#annealer.isPastPilot),
    );
    if (due) {
      this.#crown(this.#annealer.best);
      this.#doChore(due);
    } else if (this.#opening) {
      this.#choreSteps += this.#opening.advance(this.#openingShare);
      this.#openingShare = turn.progress();
      if (this.#opening.isOverAt(this.#openingShare) && this.#openingShare < 1) this.#opening = undefined;
    } else {
      const rest = 1 - this.#openingShare;
      const progress = (turn.progress() - this.#openingShare) / rest;
      this.#annealer.advance(progress, rest * turn.expectedIterations() * STEPS_AN_ITERATION);
    }
  }

  #doChore(chore: Chore): void {
    const step = chore.work.next();
    if (step.done) this.#chores = this.#chores.filter((other) => other !== chore);
    const steps = 1 + (step.value ?? 0);
    chore.steps += steps;
    this.#choreSteps += steps;
  }

  /** The run stops as soon as it hears of a plan at the bound, so what it is to hear must be tidy first. */
  #settleTies(turn: Turn): void {
    const lots = this.#prospects.open.length;
    const lastStep = this.#steps + SETTLING_STEPS;
    const hasTime = (): boolean => this.#steps < lastStep && turn.progress() < 1;
    const prover = this.#prover;
    while (prover.settlesTies && !prover.exhausted && this.#chores.length > 0 && hasTime()) {
      this.#doChore(this.#chores[0]!);
    }
    if (lots === 0 || (prover.settlesTies && prover.exhausted) || !hasTime()) return;
    this.#walker.guide(0, 0);
    this.#walker.jumpTo(this.#champion.layout);
    for (let helped = true; helped && hasTime(); turn.spend(0)) {
      helped = this.#walker.polish(Math.min(SETTLING_STEPS / 4, 2_000 * lots));
    }
    this.#collect();
  }

  #collect(): void {
    this.#annealer.collect();
    this.#crown(this.#annealer.best);
  }

  #adoptIncumbent(): void {
    if (this.#incumbent) this.#consider(this.#weigh(toLayout(this.#incumbent, this.#prospects.floor)));
    this.#incumbent = undefined;
  }

  #weigh(layout: Layout): PlanRecord {
    this.#scales.load(layout);
    this.#choreSteps += 20 * this.#prospects.open.length;
    return recordOf(this.#scales);
  }

  #consider(record: PlanRecord): void {
    this.#annealer.consider(record);
    this.#crown(record);
  }

  #crown(record: PlanRecord): void {
    if (beats(record.score, this.#champion.score)) this.#champion = record;
  }
}
