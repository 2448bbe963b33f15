import type { Random } from '../../random.js';
import { countUpTo, groupLots, type Groups } from '../groups.js';
import { largest, type Instance, type Loads } from '../instance.js';
import { Matcher } from '../matcher.js';
import { MOST_BATCHES, Profile } from '../profile.js';
import { NOISE } from '../grain.js';
import { STEPS_A_SLICE, type Work } from '../work.js';
import { Moves } from './moves.js';
import type { PriceGuide } from './price-guide.js';

const STEPS_A_MOVE = 30;
/** How much a guide's rating counts, beside the true cost. */
const GUIDE_WEIGHT = 0.4;
/** Makes a batch of the profile cheaper than an added one, whose oven time would go uncounted. */
const SURCHARGE = 1.001;

/** Temperatures, as shares of the cost of a batch of mean duration. */
export interface Cooling {
  readonly from: number;
  readonly to: number;
}

/**
 * Simulated annealing over profiles.
 *
 * Any lot can run alone after the last batch, so no penalty need count for more than that would cost. With penalties
 * so capped, a profile that leaves out a must-run lot is merely dear, and `bestLoads` adds the missing batches.
 */
export class Annealer {
  /** Of the best profile since `startAt`: at least what its loads really cost. */
  bestCost = Infinity;
  readonly best = new Profile();
  readonly #instance: Instance;
  readonly #floor: number;
  readonly #groups: Groups;
  readonly #matcher: Matcher;
  readonly #moves: Moves;
  readonly #random: Random;
  readonly #current = new Profile();
  readonly #trial = new Profile();
  #cost = Infinity;

  /** A makespan below `floor` costs as much as `floor`. */
  constructor(instance: Instance, random: Random, floor = 0) {
    const { rate, release, duration, penalty } = instance;
    const mustEnd = (lot: number): number => (penalty[lot] === Infinity ? release[lot]! + duration[lot]! : 0);
    this.#floor = penalty.reduce((latest, _, lot) => Math.max(latest, mustEnd(lot)), floor);
    const alone = (lot: number): number =>
      SURCHARGE * rate * (duration[lot]! + Math.max(0, release[lot]! - this.#floor));
    this.#instance = instance;
    this.#groups = groupLots({ ...instance, penalty: penalty.map((price, lot) => Math.min(price, alone(lot))) });
    this.#matcher = new Matcher(this.#groups);
    this.#moves = new Moves(this.#groups, random);
    this.#random = random;
  }

  /** About what one trial profile takes. */
  get stepsAMove(): number {
    return 150 + 7 * this.#groups.count;
  }

  /** The profile of some loads, or of as many of the last as it can hold. */
  profileOf(loads: Loads): Profile {
    const { release, duration } = this.#instance;
    const profile = new Profile();
    for (const load of loads) {
      const length = largest(duration, load);
      profile.end = Math.max(profile.end, largest(release, load)) + length;
      if (length === 0) continue;
      if (profile.count === MOST_BATCHES) profile.remove(0);
      profile.insert(profile.count, countUpTo(this.#groups.durations, length) - 1);
    }
    return profile;
  }

  startAt(profile: Profile): void {
    this.#trial.copy(profile);
    this.bestCost = Infinity;
    this.#tryTrial(Infinity);
  }

  /** Lowers the cost. Calls `onBest`, between slices of work, whenever the best profile has changed. */
  *anneal(steps: number, cooling: Cooling, onBest?: () => void, guide?: PriceGuide): Work {
    let rating = guide?.rate(this.#current) ?? 0;
    yield* this.#cool(steps, cooling, onBest, (allowance) => {
      if (guide) {
        this.#matcher.steps += 3 * this.#trial.count;
        if (GUIDE_WEIGHT * (guide.rate(this.#trial) - rating) > allowance) return;
      }
      if (this.#tryTrial(this.#cost + this.#groups.rate * allowance) && guide) rating = guide.rate(this.#current);
    });
  }

  /** From the best profile, lowers the oven time without raising the cost. */
  *thin(steps: number, cooling: Cooling): Work {
    const { durations } = this.#groups;
    this.startAt(this.best);
    yield* this.#cool(steps, cooling, undefined, (allowance) => {
      const longer = this.#trial.ovenTime(durations) - this.#current.ovenTime(durations);
      if (longer <= allowance) this.#tryTrial(this.bestCost * (1 + NOISE));
    });
  }

  bestLoads(): Loads {
    const { count, size, penalty, firstMember, members } = this.#groups;
    const loads = this.#matcher.loads(this.best);
    const { deferred } = this.#matcher;
    for (let group = 0; group < count; group++) {
      const end = firstMember[group]! + size[group]!;
      for (let member = end - deferred[group]!; member < end; member++) {
        if (this.#instance.penalty[members[member]!]! > penalty[group]!) loads.push([members[member]!]);
      }
    }
    return loads;
  }

  /** `judge` is told how many ticks' worth the trial profile may be worse than the current one. */
  *#cool(steps: number, { from, to }: Cooling, onBest: (() => void) | undefined, judge: (ticks: number) => void): Work {
    for (let done = 0; done < steps;) {
      const temperature = this.#groups.meanDuration * from * (to / from) ** (done / steps);
      const costBefore = this.bestCost;
      const slice = this.#walk(Math.min(STEPS_A_SLICE, steps / 16), temperature, judge);
      if (this.bestCost < costBefore) onBest?.();
      done += slice;
      yield slice;
    }
  }

  #walk(steps: number, temperature: number, judge: (ticks: number) => void): number {
    const matcher = this.#matcher;
    while (matcher.steps < steps) {
      matcher.steps += STEPS_A_MOVE + this.#current.count;
      this.#trial.copy(this.#current);
      this.#moves.change(this.#trial);
      if (!this.#trial.equals(this.#current)) judge(-temperature * Math.log(1 - this.#random.fraction()));
    }
    return matcher.takeSteps();
  }

  /** Moves to the trial profile if it costs at most `limit`, and returns whether it did. */
  #tryTrial(limit: number): boolean {
    const { rate, durations } = this.#groups;
    const trial = this.#trial;
    const allowed = limit - rate * Math.max(this.#floor, trial.end);
    const deferral = allowed < 0 ? Infinity : this.#matcher.match(trial, allowed);
    if (deferral === Infinity) return false;
    this.#matcher.tighten(trial);
    this.#current.copy(trial);
    this.#cost = deferral + rate * Math.max(this.#floor, trial.end);
    const better =
      this.#cost < this.bestCost * (1 - NOISE) ||
      (this.#cost <= this.bestCost * (1 + NOISE) && trial.ovenTime(durations) < this.best.ovenTime(durations));
    if (better) {
      this.best.copy(trial);
      this.bestCost = Math.min(this.bestCost, this.#cost);
    }
    return true;
  }
}
