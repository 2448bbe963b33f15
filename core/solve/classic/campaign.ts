import type { Seat } from '../engine.js';
import { Random } from '../random.js';
import { Annealer, type Cooling } from './improve/annealer.js';
import { Beam } from './improve/beam.js';
import { PriceGuide } from './improve/price-guide.js';
import { Windows } from './improve/windows.js';
import type { Incumbent } from './incumbent.js';
import type { Instance } from './instance.js';
import { MOST_BATCHES, type Profile } from './profile.js';
import { Prover } from './proof/prover.js';
import type { Work } from './work.js';

/** Where prices have shaped or guide the profile, there is less to shake out of it. */
const WITH_PRICES: Cooling = { from: 0.012, to: 0.003 };
const WITHOUT_PRICES: Cooling = { from: 0.03, to: 0.005 };
/** Few durations lie far apart, so that every move is a large one. */
const WITH_FEW_DURATIONS: Cooling = { from: 0.07, to: 0.012 };
const FEW_DURATIONS = 12;
const THINNING: Cooling = { from: 0.2, to: 0.01 };
/** Annealing needs room to add batches. */
const MOST_ANNEALED_BATCHES = MOST_BATCHES - 4;
/** A cycle's effort is the number of moves that it makes for each batch. */
const FIRST_EFFORT = 30;
const MOST_EFFORT = 2_000;
const EFFORT_GROWTH = 15;
const THINNING_EFFORT = 8;
const MOST_THINNING_STEPS = 3e6;
const EFFORT_A_BEAM_WIDTH = 30;
/** A beam ends in one of this many ranges of makespans, those with the least bounds. */
const BEAM_RANGES = 4;
const GUIDED_SHARE = 0.8;
/** In a run of a tenth of a second, all the time is better spent on annealing than on prices, unless lots are few. */
const SHORT_RUN_STEPS = 1.5e7;
/** About how often the relaxation is solved before its prices are of use. */
const SOLUTIONS_TO_PRICE = 150;
/** The exact method's work grows steeply with the number of batches. At this many it gets as much as the search. */
const BATCHES_FOR_EQUAL_SHARE = 12;

/**
 * No one temperature suits all problems, so each cycle starts up to this many times hotter than its cooling says. The
 * fewer the batches, the higher the walls between good profiles.
 */
const heatSpread = (batches: number): number => 2.5 + (12 / (batches + 1)) ** 2;

/** The steps that a thread has taken, and about how many it will get in all. */
export interface Allowance {
  spent: number;
  total: number;
}

/** What one thread does for a classic problem: cycles of search and, on thread 0, of proof, that grow longer. */
export class Campaign {
  readonly #instance: Instance;
  readonly #incumbent: Incumbent;
  readonly #seat: Seat;
  readonly #random: Random;
  readonly #unpricedCooling: Cooling;
  #prover: Prover | undefined;
  #annealer: Annealer | undefined;
  #beam: Beam | undefined;
  #windows: Windows | undefined;

  constructor(instance: Instance, incumbent: Incumbent, seat: Seat) {
    this.#instance = instance;
    this.#incumbent = incumbent;
    this.#seat = seat;
    this.#random = new Random(seat.seed);
    this.#unpricedCooling = new Set(instance.duration).size <= FEW_DURATIONS ? WITH_FEW_DURATIONS : WITHOUT_PRICES;
  }

  get lowerBound(): number {
    return this.#prover?.lowerBound ?? 0;
  }

  /** Never ends. */
  *run(allowance: Allowance): Work {
    for (let cycle = 0; ; cycle++) {
      if (this.#incumbent.loads.length > MOST_ANNEALED_BATCHES) yield* this.#windowCycle(allowance);
      else yield* this.#profileCycle(cycle, allowance);
    }
  }

  /** Looks for a plan of the incumbent's cost with less oven time. */
  *thin(effort: number): Work {
    const { loads } = this.#incumbent;
    if (loads.length > MOST_ANNEALED_BATCHES) return;
    const annealer = this.#readyAnnealer();
    annealer.startAt(annealer.profileOf(loads));
    const steps = Math.min(MOST_THINNING_STEPS, this.#stepsFor(effort));
    // Plans of equal cost may have only dearer ones between them.
    yield* annealer.anneal(steps / 2, THINNING);
    yield* annealer.thin(steps, THINNING);
    this.#incumbent.offer(annealer.bestLoads());
  }

  *#windowCycle(allowance: Allowance): Work {
    const steps = 2e6 + 400 * this.#instance.count;
    if (this.#seat.thread === 0) yield* this.#bound(steps / 2, allowance);
    this.#windows ??= new Windows(this.#instance, this.#random);
    this.#incumbent.offer(yield* this.#windows.improve(this.#incumbent.loads, steps));
  }

  *#profileCycle(cycle: number, allowance: Allowance): Work {
    const { thread, threads } = this.#seat;
    const effort = Math.min(MOST_EFFORT, FIRST_EFFORT + EFFORT_GROWTH * cycle);
    const fresh = cycle % 2 === 1 ? yield* this.#searchBeam(effort) : undefined;
    // A cycle that is cut off before it has cooled is wasted.
    const wanted = this.#stepsFor(effort);
    const steps = Math.max(wanted / 16, Math.min(wanted, 0.7 * (allowance.total - allowance.spent)));
    yield* this.#anneal(fresh, steps);

    yield* this.#bound(steps / (1 + cycle ** 2 / 16), allowance);
    if (thread > 0 || !this.#prover?.isPriced) return;
    const share = (BATCHES_FOR_EQUAL_SHARE / this.#incumbent.loads.length) ** 4;
    yield* this.#prover.branch(steps * Math.min(threads > 1 ? 4 : 1, share));
  }

  #readyAnnealer(): Annealer {
    return (this.#annealer ??= new Annealer(this.#instance, this.#random));
  }

  #stepsFor(effort: number): number {
    return effort * (this.#incumbent.loads.length + 2) * this.#readyAnnealer().stepsAMove;
  }

  /** From a fresh profile, or else from the incumbent's. */
  *#anneal(fresh: Profile | undefined, steps: number): Work {
    const annealer = this.#readyAnnealer();
    const incumbent = this.#incumbent;
    const costBefore = incumbent.cost;
    const offer = (): void => {
      if (annealer.bestCost < incumbent.cost) incumbent.offer(annealer.bestLoads());
    };
    annealer.startAt(fresh ?? annealer.profileOf(incumbent.loads));
    offer();
    const guide = this.#guideFor(annealer.best);
    const { from, to } = (fresh ?? guide) ? WITH_PRICES : this.#unpricedCooling;
    const cooling = { from: from * heatSpread(annealer.best.count) ** this.#random.fraction(), to };
    yield* annealer.anneal(steps, cooling, offer, guide);
    if (incumbent.cost < costBefore) yield* this.thin(THINNING_EFFORT);
  }

  /** The prices mislead on some problems, so only some cycles follow them. */
  #guideFor({ end }: Profile): PriceGuide | undefined {
    const makespans = this.#prover?.isPriced && this.#prover.makespans;
    if (!makespans || this.#random.fraction() >= GUIDED_SHARE) return undefined;
    return new PriceGuide(makespans.relaxation, makespans.rangeAt(end).ascent.prices);
  }

  /** Only thread 0 proves, but every thread needs prices of its own to guide its search. */
  *#bound(steps: number, { spent, total }: Allowance): Work {
    const { count } = this.#instance;
    if (!this.#prover) {
      this.#prover = new Prover(this.#instance, this.#incumbent);
      yield 200 * count;
      if (this.#seat.thread === 0) yield* this.#prover.findQuickBounds();
    }
    const prover = this.#prover;
    if (this.#seat.thread === 0) yield* prover.tryDp2(2 * steps);
    const stepsToPrice = SOLUTIONS_TO_PRICE * prover.stepsASolution;
    if (total <= 4 * SHORT_RUN_STEPS && spent <= Math.min(SHORT_RUN_STEPS, 100 * count ** 3)) return;
    // The search gains so much by prices that it first waits for them, if they come soon enough.
    while (prover.makespans && !prover.isPriced && stepsToPrice < total / 4) yield* prover.price(prover.stepsASolution);
    yield* prover.price(steps);
  }

  *#searchBeam(effort: number): Work<Profile | undefined> {
    const makespans = this.#prover?.isPriced && this.#prover.makespans;
    if (!makespans) return undefined;
    const ranges = makespans.rankedRanges();
    const range = ranges[Math.floor(this.#random.fraction() ** 2 * Math.min(ranges.length, BEAM_RANGES))]!;
    const cells = makespans.cellsBelow(this.#incumbent.cost, range.first, range.last);
    this.#beam ??= new Beam(makespans.relaxation);
    return yield* this.#beam.search({ ...range, ...cells }, Math.ceil(effort / EFFORT_A_BEAM_WIDTH));
  }
}
