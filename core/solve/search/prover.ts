import type { Work } from '../classic/work.js';
import type { Bound } from '../engine.js';
import { buildByPrices, suitsBeam } from './beam/build-by-prices.js';
import { basisOf, costGrain, type Basis } from './bounds/basis.js';
import { batchBound, designFor } from './bounds/batches/batch-bound.js';
import { withStepsCharged } from './bounds/batches/step-charges.js';
import { MOST_LOTS_FOR_TIES, proveOptimal } from './bounds/exact.js';
import { lotsAloneBound } from './bounds/lots-alone.js';
import { withWholeBatches } from './bounds/oven-time.js';
import { rentBound, type Contest } from './bounds/rent-bound.js';
import { volumeBound } from './bounds/volume-bound.js';
import type { Layout } from './floor/pins.js';
import type { Prospects } from './floor/prospects.js';
import { isPacking, packByPatterns, runLoads } from './packing/pack.js';
import type { Champion } from './champion.js';
import { Timetable } from './state/timetable.js';

/** The steps of a bound are passes of tight loops, several times quicker than the steps of a move. */
const LOOP_STEPS_A_STEP = 5;

/** Where whole batches can be priced, the rent bound only prepares for that, with the work of so many pricings. */
const PRICINGS_FOR_RENT = 15;

/** Rough prices guide the beam as well as fine ones, and leave it more time. */
const STALL_FOR_BEAM = 0.015;

/** The work that proves how good the best plan is. Some of it finds better plans on the way. */
export class Prover {
  /** No plan beats the champion. */
  exhausted = false;
  readonly #prospects: Prospects;
  readonly #pinsOnly: Layout;
  readonly #champion: Champion;
  readonly #grain: number;
  /** An early plan may finish too soon by deferring too much, and the rent has to cover the finish of the best. */
  readonly #firstFinish: number;
  /** By recipe. */
  readonly #leastTicks = new Map<number, number>();
  #basis: Basis | undefined;
  #bound: Bound = { cost: 0, unplaced: Infinity };

  constructor(prospects: Prospects, pinsOnly: Layout, champion: Champion) {
    this.#prospects = prospects;
    this.#pinsOnly = pinsOnly;
    this.#champion = champion;
    this.#firstFinish = champion.finish();
    this.#grain = costGrain(prospects.floor);
  }

  /** Whether the exact work also finds the best of the plans that cost the same. */
  get settlesTies(): boolean {
    return this.#prospects.open.length <= MOST_LOTS_FOR_TIES;
  }

  /** The best bound so far for the champion's number of unplaced lots. */
  bound(): Bound {
    const { cost, unplaced } = this.#champion.score();
    if (this.exhausted) return { cost, unplaced, fewestUnplaced: true };
    if (unplaced !== this.#bound.unplaced) this.#rebase(unplaced);
    return this.#bound;
  }

  /** Searches all plans, if there are few enough lots. */
  *exactWork(): Work {
    const champion = this.#champion;
    this.exhausted = yield* proveOptimal(this.#prospects, {
      score: () => champion.score(),
      surpass: (plan) => champion.offer(plan),
    });
  }

  /** Bounds and packs the oven time by linear programming, where that is most of the cost. */
  *packingWork(): Work {
    const prospects = this.#prospects;
    if (!isPacking(prospects)) return;
    // The first recipe is often the only one, so its bound does not wait for the rounding.
    const work = packByPatterns(prospects, (recipe, ticks) => {
      this.#leastTicks.set(recipe, ticks);
      if (this.#leastTicks.size === 1) this.#rebase(this.#champion.score().unplaced);
    });
    let step = work.next();
    for (; !step.done; step = work.next()) yield step.value / LOOP_STEPS_A_STEP;
    if (step.value.length === 0) return;
    const timetable = new Timetable(prospects.floor, this.#pinsOnly);
    runLoads(timetable, prospects, step.value);
    this.#champion.offer(timetable.layout());
    this.#rebase(this.#champion.score().unplaced);
  }

  /** Raises the bound by pricing slots and boards, and then whole batches. It begins again whenever a plan places more lots. */
  *pricingWork(): Work {
    for (let done: number | undefined; done !== this.bound().unplaced && !this.exhausted;) {
      const { unplaced } = this.bound();
      const work = this.#price(unplaced);
      while (this.#champion.score().unplaced === unplaced) {
        const step = work.next();
        if (step.done) break;
        yield step.value / LOOP_STEPS_A_STEP;
      }
      done = unplaced;
    }
  }

  *#price(unplaced: number): Work {
    const champion = this.#champion;
    const contest: Contest = { cost: () => champion.score().cost, raiseBound: (cost) => this.#raise(cost) };
    const counted = this.#basis!;
    // Priced batches pay their own oven time, so the count of whole batches adds only its finish.
    const basis = { ...basisOf(this.#prospects, unplaced), earliestFinish: counted.earliestFinish };
    const finish = Math.max(champion.finish(), basis.earliestFinish);
    const design = designFor(basis, finish);
    const rentSteps = design ? PRICINGS_FOR_RENT * design.steps : Infinity;
    const rents = yield* rentBound(design ? basis : counted, Math.max(this.#firstFinish, finish), contest, rentSteps);
    if (!design) return;
    const builds = unplaced === 0 && suitsBeam(this.#prospects);
    const prices = yield* batchBound(
      withStepsCharged(basis),
      design,
      rents,
      contest,
      builds ? STALL_FOR_BEAM : undefined,
    );
    if (builds) yield* buildByPrices(this.#prospects, prices, design.grid.stepTicks, champion);
  }

  #rebase(unplaced: number): void {
    const basis = basisOf(this.#prospects, unplaced);
    const fewestUnplaced = unplaced === this.#prospects.hopeless;
    this.#basis = withWholeBatches(basis, this.#leastTicks);
    // A bound for more unplaced lots holds for fewer too.
    this.#bound = { cost: this.#bound.cost, unplaced, fewestUnplaced };
    this.#raise(Math.max(lotsAloneBound(this.#basis), volumeBound(this.#basis)));
  }

  #raise(cost: number): void {
    const grain = this.#grain;
    const rounded = grain > 0 ? Math.ceil((cost / grain) * (1 - 1e-10) - 1e-6) * grain : 0;
    const best = Math.max(rounded, cost * (1 - 1e-12));
    if (best > this.#bound.cost) this.#bound = { ...this.#bound, cost: best };
  }
}
