import type { Seat } from '../engine.js';
import { Random } from '../random.js';
import { Annealer, type Cooling } from './improve/annealer.js';
import { Beam } from './improve/beam.js';
import { Windows } from './improve/windows.js';
import type { Incumbent } from './incumbent.js';
import type { Instance } from './instance.js';
import { bestWaitingPlan } from './paper/algorithm-a.js';
import { withinDp1Reach } from './paper/dp1.js';
import { fullBatches } from './paper/fblpt.js';
import { MOST_BATCHES, type Profile } from './profile.js';
import { Prover } from './proof/prover.js';
import type { Work } from './work.js';

const FROM_BEST: Cooling = { from: 0.04, to: 0.005 };
const FROM_BEAM: Cooling = { from: 0.02, to: 0.005 };
const THINNING: Cooling = { from: 0.2, to: 0.01 };
/** Annealing needs room to add batches. */
const MOST_ANNEALED_BATCHES = MOST_BATCHES - 4;
const FIRST_MOVES_A_BATCH = 30;
const MOST_MOVES_A_BATCH = 2_000;
const GROWTH = 1.5;

/** What one thread does for a classic problem, and in which order: cycles of search and proof that grow longer. */
export class Campaign {
  readonly #instance: Instance;
  readonly #incumbent: Incumbent;
  readonly #seat: Seat;
  readonly #random: Random;
  #prover: Prover | undefined;
  #annealer: Annealer | undefined;
  #beam: Beam | undefined;
  #windows: Windows | undefined;

  constructor(instance: Instance, incumbent: Incumbent, seat: Seat) {
    this.#instance = instance;
    this.#incumbent = incumbent;
    this.#seat = seat;
    this.#random = new Random(seat.seed);
  }

  get lowerBound(): number {
    return this.#prover?.lowerBound ?? 0;
  }

  /** Makes sure that the incumbent is no worse than algorithm A's plan. */
  *matchAlgorithmA(): Work {
    const { count, capacity } = this.#instance;
    if (!withinDp1Reach(count, capacity)) return;
    const better = yield* bestWaitingPlan(this.#instance, () => this.#incumbent.cost);
    if (better) this.#incumbent.offer(fullBatches(better.accepted, capacity));
  }

  /** Never ends. `stepsLeft` tells how much more work the thread is likely to get. */
  *run(stepsLeft: () => number): Work {
    const { thread, threads } = this.#seat;
    const prover = (this.#prover = new Prover(this.#instance, this.#incumbent));
    yield 200 * this.#instance.count;
    if (thread === 0) yield* prover.findQuickBounds();

    for (let cycle = 0; ; cycle++) {
      const batches = this.#incumbent.loads.length;
      const movesABatch = Math.min(MOST_MOVES_A_BATCH, FIRST_MOVES_A_BATCH * GROWTH ** cycle);
      if (batches > MOST_ANNEALED_BATCHES) {
        const steps = 2e6 + 400 * this.#instance.count;
        yield* this.#searchWindows(steps);
        if (thread === 0) yield* prover.price(steps / 2);
        continue;
      }
      const wanted = movesABatch * (batches + 2) * this.#sharedAnnealer.stepsAMove;
      // A cycle that is cut off before it has cooled is wasted.
      const steps = Math.max(wanted / 8, Math.min(wanted, 0.7 * stepsLeft()));
      const fromBeam = cycle >= 3 && cycle % 3 !== 0;
      yield* this.#anneal(fromBeam ? yield* this.#searchBeam(movesABatch) : undefined, steps);
      yield* prover.price(steps / (1 + (cycle * cycle) / 8));
      if (thread > 0 || cycle < 2) continue;
      const proofShare = Math.min(threads > 1 ? 4 : 1, (12 / batches) ** 4);
      yield* prover.branch(steps * proofShare);
    }
  }

  /** Looks for a plan of the incumbent's cost with less oven time. */
  *thin(movesABatch: number): Work {
    const { loads } = this.#incumbent;
    if (loads.length > MOST_ANNEALED_BATCHES) return;
    const annealer = this.#sharedAnnealer;
    annealer.startAt(annealer.profileOf(loads));
    yield* annealer.thin(Math.min(3e6, movesABatch * (loads.length + 2) * annealer.stepsAMove), THINNING);
    this.#incumbent.offer(annealer.bestLoads());
  }

  get #sharedAnnealer(): Annealer {
    return (this.#annealer ??= new Annealer(this.#instance, this.#random));
  }

  /** From a fresh profile, or else from the incumbent's. */
  *#anneal(fresh: Profile | undefined, steps: number): Work {
    const annealer = this.#sharedAnnealer;
    const incumbent = this.#incumbent;
    const costBefore = incumbent.cost;
    const offer = (): void => {
      if (annealer.bestCost < incumbent.cost) incumbent.offer(annealer.bestLoads());
    };
    annealer.startAt(fresh ?? annealer.profileOf(incumbent.loads));
    offer();
    yield* annealer.anneal(steps, fresh ? FROM_BEAM : FROM_BEST, offer);
    if (incumbent.cost < costBefore) yield* this.thin(10);
  }

  *#searchBeam(movesABatch: number): Work<Profile | undefined> {
    const makespans = this.#prover!.makespans;
    if (!makespans) return undefined;
    const ranges = makespans.rankedRanges();
    const range = ranges[Math.floor(this.#random.fraction() ** 2 * Math.min(ranges.length, 4))]!;
    this.#beam ??= new Beam(makespans.relaxation);
    const cells = makespans.cellsBelow(this.#incumbent.cost, range.first, range.last);
    return yield* this.#beam.search({ ...range, ...cells }, Math.ceil(movesABatch / 30));
  }

  *#searchWindows(steps: number): Work {
    this.#windows ??= new Windows(this.#instance, this.#random);
    this.#incumbent.offer(yield* this.#windows.improve(this.#incumbent.loads, steps));
  }
}
