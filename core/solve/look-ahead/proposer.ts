import { checkPlan } from '../../model/check.js';
import type { Batch } from '../../model/plan.js';
import { ProblemIndex } from '../../model/problem-index.js';
import type { Problem } from '../../model/problem.js';
import type { Random } from '../random.js';
import type { FloorOven } from '../search/floor/floor.js';
import { USUAL_HABITS, type Habits } from './habits.js';
import type { Load } from './job.js';
import type { Rehearsal, Script } from './rehearsal.js';
import type { Stage } from './stage.js';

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

const byStart = (a: Load, b: Load): number => a.start - b.start || a.end - b.end || a.oven.index - b.oven.index;

const keyOf = (loads: readonly Load[], until: number): string =>
  [until, ...loads.map(({ oven, start, jobs }) => [oven.index, start, ...jobs.map(({ lot }) => lot.id).sort()])].join(
    '/',
  );

/** Thinks of ways to begin: those of finished plans, the load rule's on a whim, and variations of good ones. */
export class Proposer {
  readonly #pins: readonly Load[];
  readonly #pinned: ReadonlySet<string>;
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
    this.#pinned = new Set(pins.flatMap(({ lots }) => lots));
  }

  /** The beginnings of a plan, which may be stale. */
  from(batches: readonly Batch[]): Proposal[] {
    const { ovens, lots: known } = ProblemIndex.of(this.problem);
    const loads = batches
      .map((batch) => ({ ...batch, lots: batch.lots.filter((id) => known.has(id) && !this.#pinned.has(id)) }))
      .filter(({ oven, start, lots }) => start >= 0 && lots.length > 0 && ovens.has(oven))
      .map((batch) => this.stage.toLoad(batch));
    return this.ends.flatMap((until) => this.#propose(loads, until) ?? []);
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
    const without = (goes: (load: Load) => boolean): Load[] => own.filter((load) => !goes(load) && load.start < until);
    const sameRecipe = ({ jobs }: Load): boolean => jobs[0]!.lot.recipe === one.jobs[0]!.lot.recipe;
    switch (random.below(6)) {
      case 0:
        return this.#improvise(
          without((load) => load.start >= one.start),
          [],
          0,
          until,
        );
      case 1:
        return this.#improvise(
          without((load) => load === one || load === other),
          [],
          0,
          until,
        );
      case 2:
        return this.#improvise(without(sameRecipe), [], 0, until);
      case 3:
        return this.#improvise(
          without((load) => load === one),
          [one],
          random.below(one.start + 1),
          until,
        );
      case 4: {
        const mates = this.stage.known.filter(
          (job) => job.release > one.start && job.release < until && job.lot.recipe === one.jobs[0]!.lot.recipe,
        );
        const from = mates.length > 0 ? random.pick(mates).release : until;
        return this.#improvise(
          without((load) => load.oven === one.oven && load.start >= one.start),
          [one],
          from,
          until,
        );
      }
      default:
        return this.#improvise(
          without((load) => load === one),
          [],
          0,
          until,
        );
    }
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
    const advanced = this.#advanced(own);
    return (
      this.#accept(advanced, until) ??
      (this.#verdicts.get(keyOf(advanced, until)) ? undefined : this.#accept(own, until))
    );
  }

  /** The same lots gain nothing by waiting, so each load starts as soon as its oven allows. Boards may object. */
  #advanced(own: readonly Load[]): Load[] {
    const { changeovers } = this.stage.floor;
    const lastOn = new Map<FloorOven, Load>();
    const advance = (load: Load): Load => {
      const { oven, jobs } = load;
      if (jobs.some(({ lot }) => this.problem.lots[lot.index]!.after)) return load;
      const before = lastOn.get(oven);
      const changeover =
        changeovers.time[changeovers.pair(before?.jobs[0]!.lot.recipe ?? oven.recipe, jobs[0]!.lot.recipe)]!;
      const ready = Math.max(
        0,
        Math.max(oven.readyAt, before?.end ?? -Infinity) + changeover,
        ...jobs.map((job) => job.release),
      );
      const length = load.end - load.start;
      const start = oven.calendar.earliestStart(ready, changeover, length);
      return start < load.start ? { oven, start, end: start + length, jobs } : load;
    };
    const loads = [...this.#pins, ...own].sort(byStart).flatMap((load) => {
      const isPin = this.#pins.includes(load);
      const placed = isPin ? load : advance(load);
      lastOn.set(load.oven, placed);
      return isPin ? [] : placed;
    });
    return loads.sort(byStart);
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
