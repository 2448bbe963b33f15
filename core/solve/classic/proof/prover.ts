import { InputError } from '../../../model/input-error.js';
import { groupLots, type Groups } from '../groups.js';
import type { Incumbent } from '../incumbent.js';
import { costOfLoads, longestFirst, type Instance } from '../instance.js';
import { selectLots, withinDp1Reach } from '../paper/dp1.js';
import { dp2 } from '../paper/dp2.js';
import { advance, type Work } from '../work.js';
import { BranchAndBound } from './branch-and-bound.js';
import { fluidBound } from './fluid-bound.js';
import { cutoffFor, roundUp } from '../grain.js';
import { MakespanBounds } from './makespan-bounds.js';
import { Relaxation } from './relaxation.js';
import { TimeGrid } from './time-grid.js';

/** One solution of the relaxation cannot be interrupted, so it may take no more steps than this. */
const MOST_STEPS_A_SOLUTION = 1.5e7;
/** Each pass of the exact method aims to close this share of the gap that it began with. */
const SHARE_A_PASS = 0.25;
/** A pass that raised the bound by less than this share of the cost would take nearly as long as the last. */
const LEAST_STRIDE = 0.002;

/** With few release times DP2 is often the quickest proof. It is given up after this many steps, to bound its memory. */
const DP2_RELEASE_TIMES = 6;
const DP2_STEPS = 1e8;
const DP2_LOTS_TIMES_CAPACITY = 50_000;

/** Some best plan ends by this time: after the last release it runs full batches, longest first. */
function horizonOf(instance: Instance, knownCost: number): number {
  const { count, capacity, rate, duration, release } = instance;
  const rest = duration.toSorted().reduce((sum, ticks, at) => ((count - 1 - at) % capacity ? sum : sum + ticks), 0);
  return Math.min(Math.ceil(knownCost / rate), release.reduce((a, b) => Math.max(a, b)) + rest);
}

/** Raises the lower bound: by two quick relaxations, then by pricing the lots, then by DP2 or the exact method. */
export class Prover {
  /** None if the problem is too large for it. */
  readonly makespans: MakespanBounds | undefined;
  /** About the most that one solution of the relaxation takes. */
  readonly stepsASolution: number;
  readonly #instance: Instance;
  readonly #incumbent: Incumbent;
  readonly #groups: Groups;
  readonly #horizon: number;
  readonly #deferringAll: number;
  /** For the plans that run a lot, by any means but the prices. */
  #otherBound = 0;
  #dp2: Work<boolean> | undefined;
  #pricing: Work | undefined;
  #exactMethod: Work | undefined;

  constructor(instance: Instance, incumbent: Incumbent) {
    this.#instance = instance;
    this.#incumbent = incumbent;
    this.#deferringAll = costOfLoads(instance, []);
    this.#horizon = horizonOf(instance, incumbent.cost);
    // No good plan pays a penalty above a known cost, so a finite one serves for the lots that must run.
    const penalty = instance.penalty.map((price) => Math.min(price, 2 * incumbent.cost));
    this.#groups = groupLots({ ...instance, penalty });
    const grid = new TimeGrid(this.#groups, this.#horizon);
    const { count } = this.#groups;
    this.stepsASolution = grid.lengths.length * (grid.lastCell + count) + count * (40 + incumbent.loads.length / 4);
    if (this.stepsASolution > MOST_STEPS_A_SOLUTION) return;
    this.makespans = new MakespanBounds(new Relaxation(this.#groups, grid));
  }

  /** Whether the prices are good enough to guide a search. */
  get isPriced(): boolean {
    return this.makespans?.isPriced ?? false;
  }

  get lowerBound(): number {
    const running = Math.max(this.#otherBound, this.makespans?.least ?? 0);
    return Math.min(this.#incumbent.cost, this.#deferringAll, roundUp(running, this.#incumbent.grain));
  }

  *findQuickBounds(): Work {
    const instance = this.#instance;
    if (withinDp1Reach(instance.count, instance.capacity)) {
      // As if every lot came with the first. With one release time this is the optimum.
      const { cost } = yield* selectLots(instance, longestFirst(instance));
      this.#otherBound = instance.rate * this.#groups.releases[0]! + cost;
    }
    this.#otherBound = Math.max(this.#otherBound, yield* fluidBound(this.#groups, this.#horizon));
  }

  /** Spends about `steps` on pricing, unless that has stopped paying. */
  *price(steps: number): Work {
    if (this.makespans) yield* advance((this.#pricing ??= this.makespans.raise(this.#incumbent)), steps);
  }

  /** Takes DP2 about `steps` further, if the problem suits it. */
  *tryDp2(steps: number): Work {
    const { count, capacity } = this.#instance;
    if (this.#groups.releases.length > DP2_RELEASE_TIMES || count * capacity > DP2_LOTS_TIMES_CAPACITY) return;
    yield* advance((this.#dp2 ??= advance(this.#proveByDp2(), DP2_STEPS)), steps);
  }

  /** Takes the exact method about `steps` further. */
  *branch(steps: number): Work {
    if (this.makespans) yield* advance((this.#exactMethod ??= this.#closeGap(this.makespans)), steps);
  }

  *#proveByDp2(): Work {
    try {
      const { loads, lowerBound } = yield* dp2(this.#instance);
      this.#incumbent.offer(loads);
      this.#otherBound = lowerBound;
    } catch (error) {
      // A refusal only leaves the proof to the exact method.
      if (!(error instanceof InputError)) throw error;
    }
  }

  /** Passes with a rising aim cost little more than the last alone, and each one that ends raises the bound. */
  *#closeGap(makespans: MakespanBounds): Work {
    const incumbent = this.#incumbent;
    // A relaxation of its own, since it is put aside with its tables in use.
    const tree = new BranchAndBound(new Relaxation(this.#groups, makespans.relaxation.grid), incumbent);
    const { cost, grain } = incumbent;
    const stride = Math.max(grain, LEAST_STRIDE * cost, SHARE_A_PASS * (cost - this.lowerBound));
    while (makespans.least < cutoffFor(incumbent.cost, grain)) {
      const reach = roundUp(this.lowerBound + stride, grain);
      const aim = reach + stride / 2 < incumbent.cost ? reach : incumbent.cost;
      const { first, last } = makespans.cellsBelow(cutoffFor(aim, grain));
      if (!(yield* tree.search(first, last, aim, makespans.rankedRanges()[0]!.ascent))) return;
      makespans.raiseAllTo(Math.min(aim, incumbent.cost));
    }
  }
}
