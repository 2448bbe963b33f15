import { checkPlan } from '../../model/check.js';
import type { Batch } from '../../model/plan.js';
import { ProblemIndex } from '../../model/problem-index.js';
import { burnInTime, type Problem } from '../../model/problem.js';
import type { Random } from '../random.js';
import { USUAL_HABITS, type Habits } from './habits.js';
import type { Job, Load } from './job.js';
import type { Rehearsal, Script } from './rehearsal.js';
import type { Stage } from './stage.js';
import { advanced, byStart, toppedUp } from './tidy.js';

/** At most about how far a whim moves each habit and each lot's worth, as a logarithm. */
const HABIT_WHIM = 1;
const LOT_WHIM = 0.6;
/** How much the lots of a batch that is made anew are favoured. */
const LOYALTY = 2;
/** The checker's work for each lot. */
const CHECK_STEPS = 150;

/** A script that keeps every rule of the problem. */
export interface Proposal extends Script {
  /** The loads that are not pinned, as the plan would have them. */
  readonly batches: readonly Batch[];
}

const keyOf = (loads: readonly Load[], until: number): string =>
  [until, ...loads.map(({ oven, start, jobs }) => [oven.index, start, ...jobs.map(({ lot }) => lot.id).sort()])].join(
    '/',
  );

/** Thinks of ways to begin: those of finished plans, the load rule's on a whim, and variations of good ones. */
export class Proposer {
  readonly #pins: readonly Load[];
  /** Whether each script that has been thought of is valid. */
  readonly #verdicts = new Map<string, boolean>();

  /** A script ends at one of `ends`. `pins` are the pinned batches of a valid plan. */
  constructor(
    private readonly problem: Problem,
    private readonly stage: Stage,
    private readonly rehearsal: Rehearsal,
    pins: readonly Batch[],
    private readonly ends: readonly number[],
    private readonly random: Random,
  ) {
    this.#pins = pins.map((batch) => stage.toLoad(batch));
  }

  /** The beginnings of a plan, which may be stale: as they are, and topped up. Their lots must wait, unpinned. */
  from(batches: readonly Batch[]): Proposal[] {
    const index = ProblemIndex.of(this.problem);
    const loads = batches.flatMap((batch) => {
      const oven = index.ovens.get(batch.oven);
      const start = Math.max(0, batch.start);
      const end = start + (oven?.overhead ?? 0) + burnInTime(index.members(batch));
      return oven ? this.stage.toLoad({ ...batch, start, end }) : [];
    });
    return this.ends.flatMap((until) => {
      const own = loads.filter(({ start }) => start < until).sort(byStart);
      return [own, toppedUp(own, this.#pins, this.stage)].flatMap((script) => this.#propose(script, until) ?? []);
    });
  }

  /** None if it is not new, or breaks a rule. */
  invent(): Proposal | undefined {
    const { random, ends } = this;
    const from = random.fraction() < 0.3 ? random.below(ends[0]! + 1) : 0;
    return this.#improvise([], [], from, random.pick(ends));
  }

  /** Takes some loads out of a proposal, and has the rule fill the gaps. */
  vary(parent: Proposal): Proposal | undefined {
    const { random, ends } = this;
    const own = parent.loads.filter((load) => !this.#pins.includes(load));
    if (own.length === 0) return this.invent();
    const one = random.pick(own);
    const other = random.pick(own);
    const until = random.fraction() < 0.3 ? random.pick(ends) : parent.until;
    const sameRecipe = ({ lot }: Job): boolean => lot.recipe === one.jobs[0]!.lot.recipe;
    const refill = (goes: (load: Load) => boolean, remade: readonly Load[] = [], from = 0): Proposal | undefined => {
      const kept = own.filter((load) => !goes(load) && load.start < until);
      return this.#improvise(kept, remade, from, until);
    };
    const waitForCompany = (): Proposal | undefined => {
      const mates = this.stage.known.filter((job) => job.release > one.start && job.release < until && sameRecipe(job));
      const from = mates.length > 0 ? random.pick(mates).release : until;
      return refill((load) => load.oven === one.oven && load.start >= one.start, [one], from);
    };
    return random.pick([
      () => refill((load) => load === one),
      () => refill((load) => load === one || load === other),
      () => refill((load) => load.start >= one.start),
      () => refill((load) => sameRecipe(load.jobs[0]!)),
      () => refill((load) => load === one, [one], random.below(one.start + 1)),
      waitForCompany,
    ])();
  }

  #improvise(kept: readonly Load[], remade: readonly Load[], from: number, until: number): Proposal | undefined {
    const { random, rehearsal, stage } = this;
    const strength = random.fraction();
    const whim = (spread: number): number =>
      Math.exp(2.4 * strength * spread * (random.fraction() - random.fraction()));
    const habits: Record<keyof Habits, number> = { ...USUAL_HABITS };
    for (const name of Object.keys(habits) as (keyof Habits)[]) habits[name] *= whim(HABIT_WHIM);
    rehearsal.rule.habits = habits;
    for (const job of stage.jobs.values()) job.favour = whim(LOT_WHIM);
    for (const job of remade.flatMap(({ jobs }) => jobs)) job.favour *= LOYALTY;
    const added = rehearsal.improvise({ loads: [...this.#pins, ...kept].sort(byStart), until: from }, until);
    rehearsal.rule.habits = USUAL_HABITS;
    for (const job of stage.jobs.values()) job.favour = 1;
    rehearsal.rule.steps += 20 * stage.jobs.size;
    return this.#propose([...kept, ...added], until);
  }

  #propose(all: readonly Load[], until: number): Proposal | undefined {
    const own = all.filter(({ start }) => start < until).sort(byStart);
    const early = advanced(own, this.#pins, this.stage);
    const proposal = this.#accept(early, until);
    return this.#verdicts.get(keyOf(early, until)) ? proposal : this.#accept(own, until);
  }

  #accept(own: readonly Load[], until: number): Proposal | undefined {
    const key = keyOf(own, until);
    if (this.#verdicts.has(key)) return undefined;
    const loads = [...this.#pins, ...own].sort(byStart);
    this.#verdicts.set(key, this.#isValid(loads));
    return this.#verdicts.get(key) ? { loads, until, batches: own.map((load) => this.stage.toBatch(load)) } : undefined;
  }

  #isValid(loads: readonly Load[]): boolean {
    const { lots } = this.problem;
    const batches = loads.map((load) => this.stage.toBatch(load));
    const loaded = new Set(batches.flatMap((batch) => batch.lots));
    const left = lots.filter(({ id }) => !loaded.has(id));
    this.rehearsal.rule.steps += CHECK_STEPS * lots.length;
    return checkPlan(this.problem, {
      batches,
      deferred: left.flatMap(({ id, deferCost }) => (deferCost === undefined ? [] : id)),
      unplaced: left.flatMap(({ id, deferCost }) => (deferCost === undefined ? { lot: id, reason: '' } : [])),
    }).valid;
  }
}
