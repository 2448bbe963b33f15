import type { Batch, Schedule } from '../../model/plan.js';
import { ProblemIndex } from '../../model/problem-index.js';
import type { Problem } from '../../model/problem.js';
import type { Work } from '../classic/work.js';
import { Random } from '../random.js';
import { pinnedLayout, toBatch } from '../search/floor/pins.js';
import { toFloor } from '../search/floor/floor.js';
import { Futures } from './futures.js';
import { MOST_DAYS, type History } from './history.js';
import type { Outlook } from './outlook.js';
import { Proposer, type Proposal } from './proposer.js';
import { race, type Runner } from './race.js';
import { Rehearsal, type Script } from './rehearsal.js';
import { Stage } from './stage.js';
import { upheaval } from './steadiness.js';

/** A future reaches this many mean batch lengths beyond the known arrivals. */
const FUTURE_LENGTH = 2;
/** A proposal may reach two shifts past the known arrivals, since most of the lots loaded then are known too. */
const SHIFTS = { pastKnown: 2, most: 4, mostDays: 1.6 };
/** New proposals in a generation, and those that live on. */
const ENTRANTS = 48;
const FINALISTS = 3;
/** The share of new proposals that owe nothing to a parent: in the first generation, and later. */
const INVENTED = { first: 0.6, later: 0.25 };
/** The work pays for this many rehearsals of each future. The first heat of a race runs a share of the futures. */
const REHEARSALS_A_FUTURE = 16;
const FIRST_HEAT = 1 / 32;
/**
 * To move a lot of the earlier plan's next day, a proposal must save so many times what a lot's oven time costs: the
 * least where lots come unannounced, since that plan could not allow for them, and the most from a shift's notice on.
 */
const MOVE_PRICE = { least: 1, most: 2 };
/** The share of that for a lot that it only leaves for later. */
const DROP_SHARE = 0.5;
/** A lot is hopeless if it is sent out in this share of the futures. */
const HOPELESS = 0.9;
/** With fewer futures than these, chance would decide. More ovens mean more choices to tell apart. */
const FEWEST_FUTURES = 16;
const FUTURES_AN_OVEN = 8;
const MOST_FUTURES = 512;

/** How the coming shifts begin. */
export interface Decision {
  /** Besides the pins, no other batch starts before `until`. */
  readonly batches: readonly Batch[];
  readonly until: number;
  /** Lots that are sent out in nearly every future. */
  readonly hopeless: ReadonlySet<string>;
  readonly futures: number;
}

interface Brief {
  /** The plan that people know. */
  readonly earlier: Schedule | undefined;
  readonly seed: number;
  /** About how much work it will be given. */
  readonly steps: number;
}

/** Breeds proposals and races them, generation after generation, for as long as it is given work. */
export class Deliberation {
  readonly #stage: Stage;
  readonly #rehearsal: Rehearsal;
  readonly #futures: Futures;
  readonly #proposer: Proposer;
  readonly #random: Random;
  readonly #isOpen: (lot: string) => boolean;
  readonly #earlier: readonly Batch[];
  readonly #dayTicks: number;
  readonly #movePrice: number;
  readonly #futureCount: number;
  #finalists: readonly Runner[] = [];

  /** Throws an `InputError` if the pins contradict each other. */
  constructor(problem: Problem, outlook: Outlook, history: History, { earlier, seed, steps }: Brief) {
    const { shiftTicks, dayTicks } = outlook;
    const { lots } = ProblemIndex.of(problem);
    const stage = new Stage(problem, history, outlook);
    const shifts = Math.max(
      1,
      Math.min(
        SHIFTS.most,
        SHIFTS.pastKnown + Math.round(history.knownUntil / shiftTicks),
        Math.floor((SHIFTS.mostDays * dayTicks) / shiftTicks),
      ),
    );
    const ends = Array.from({ length: shifts }, (_, before) => (before + 1) * shiftTicks);
    const span = Math.ceil(Math.max(dayTicks, FUTURE_LENGTH * stage.runTicks));
    const end = Math.min(MOST_DAYS * dayTicks, Math.max(history.knownUntil, ends.at(-1)!) + span);
    const pins = pinnedLayout(toFloor(problem)).map(toBatch);
    const pinned = new Set(pins.flatMap((pin) => pin.lots));
    this.#stage = stage;
    this.#random = new Random(seed);
    this.#rehearsal = new Rehearsal(stage);
    this.#futures = new Futures(stage, history, outlook, end, new Random(seed + 1));
    this.#proposer = new Proposer(problem, stage, this.#rehearsal, pins, ends, this.#random);
    this.#dayTicks = dayTicks;
    this.#isOpen = (id) => lots.has(id) && !pinned.has(id);
    this.#earlier = this.#openPart(earlier);

    const { rule } = this.#rehearsal;
    const volume = stage.past.reduce((sum, job) => sum + job.volume, 0) / stage.past.length;
    const notice = Math.min(1, history.knownUntil / shiftTicks);
    const times = MOVE_PRICE.least + notice * (MOVE_PRICE.most - MOVE_PRICE.least);
    this.#movePrice = times * volume * (stage.floor.ovenTimeRate + rule.rent(0));
    const hasStakes = stage.lateRate > 0 && stage.past.length > 0 && lots.size > pinned.size;
    if (hasStakes) this.#price({ loads: pins.map((pin) => stage.toLoad(pin)), until: 0 }, 0);
    this.#futureCount = hasStakes ? Math.min(MOST_FUTURES, Math.floor(steps / rule.steps / REHEARSALS_A_FUTURE)) : 0;
  }

  get canHelp(): boolean {
    return this.#futureCount >= Math.max(FEWEST_FUTURES, FUTURES_AN_OVEN * this.#stage.floor.ovens.length);
  }

  /** Ends only when it runs out of new proposals. `plain` is a valid plan. */
  *work(plain: Schedule): Work {
    const futures = this.#futureCount;
    const course = { futures, heat: Math.ceil(FIRST_HEAT * futures), finalists: FINALISTS };
    let entrants = [this.#earlier, this.#openPart(plain)].flatMap((batches) => this.#proposer.from(batches));
    for (; ; entrants = []) {
      yield* this.#breed(entrants);
      if (entrants.length === 0) return;
      const runners = [...this.#finalists, ...entrants.map((proposal) => this.#runner(proposal))];
      const first = this.#random.below(futures);
      // Any heat of the first race is better than no choice at all, should time run out.
      const onHeat = this.#finalists.length > 0 ? undefined : (ranked: readonly Runner[]) => (this.#finalists = ranked);
      this.#finalists = yield* race(runners, { ...course, first, onHeat }, this.#rehearsal, this.#futures);
    }
  }

  /** None until a heat has been run. */
  decision(): Decision | undefined {
    const proposal = this.#finalists[0]?.proposal;
    if (!proposal) return undefined;
    const sendable = [...this.#stage.jobs].filter(([, job]) => job.sendCost < Infinity);
    const trials = sendable.length > 0 ? 2 * FEWEST_FUTURES : 0;
    for (const [, job] of sendable) job.timesSent = 0;
    for (let trial = 0; trial < trials; trial++) this.#price(proposal, trial);
    const hopeless = new Set(sendable.flatMap(([id, job]) => (job.timesSent >= HOPELESS * trials ? id : [])));
    return { batches: proposal.batches, until: proposal.until, hopeless, futures: this.#futureCount };
  }

  #openPart(schedule: Schedule | undefined): Batch[] {
    return (schedule?.batches ?? [])
      .map((batch) => ({ ...batch, lots: batch.lots.filter(this.#isOpen) }))
      .filter(({ lots }) => lots.length > 0);
  }

  #price(script: Script, future: number): number {
    return this.#rehearsal.price(script, this.#futures.at(future), this.#futures.end);
  }

  *#breed(entrants: Proposal[]): Work {
    const { rule } = this.#rehearsal;
    const isFirst = this.#finalists.length === 0;
    const parents = isFirst ? entrants : this.#finalists.map(({ proposal }) => proposal);
    for (let tries = 0; tries < 4 * ENTRANTS && entrants.length < ENTRANTS; tries++) {
      const before = rule.steps;
      const invents = parents.length === 0 || this.#random.fraction() < (isFirst ? INVENTED.first : INVENTED.later);
      const proposal = invents ? this.#proposer.invent() : this.#proposer.vary(this.#random.pick(parents));
      if (proposal) entrants.push(proposal);
      yield rule.steps - before;
    }
  }

  #runner(proposal: Proposal): Runner {
    const { moved, dropped } = upheaval(this.#earlier, proposal.batches, this.#dayTicks);
    return { proposal, handicap: this.#movePrice * (moved + DROP_SHARE * dropped), costs: [] };
  }
}
