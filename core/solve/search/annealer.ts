import type { Random } from '../random.js';
import type { Prospects } from './floor/prospects.js';
import { isPreferred, type PlanRecord } from './state/record.js';
import { calibrate, type Calibration } from './temperatures.js';
import type { Walker } from './walker.js';

const SLICE_STEPS = 15_000;
const SAMPLE_STEPS = 100_000;
/** Shares of the run: the pilot ends at the first, and full cycles give way to reheats at the second. */
const PILOT_END = 0.03;
const REHEATS_FROM = 0.8;
/** A full cycle wants this many steps times the square of the lots. More would do less good than another cycle. */
const CYCLE_STEPS = 400;
/** A floor that is short of boards starts cool, and some need more to regroup. There every other full cycle has this much. */
const EXTRA_HEAT = 2.5;
const REHEAT_LENGTH = 0.25;
/** The share of a cycle that cools. The rest polishes. */
const COOLING = 0.98;
/** How far down the range of temperatures the pilot begins, and a reheat: at least, and at most how much further. */
const PILOT_DEPTH = 0.6;
const REHEAT_DEPTH = 0.2;
const REHEAT_SPREAD = 0.35;

// Three guides fade as a cycle cools. These are their strengths at the hot end.
/** The share of the makespan rate that is paid for oven time, so that packing pays on ovens that do not end last. */
const OVEN_TIME_GUIDE = 0.1;
/** Of the soft finish, in batch lengths. */
const SOFTNESS = 0.3;
/** The share of the makespan that is forgiven: a last batch is far easier to drop later than to add later. */
const RELIEF = 1.2;
const MOST_RELIEF = 0.9;

interface Cycle {
  /** Shares of the whole run. */
  readonly from: number;
  readonly to: number;
  /** How far down the range of temperatures it begins, from 0 to 1. */
  readonly depth: number;
  /** Multiplies the hot end. */
  readonly heat: number;
  polishing: boolean;
}

/**
 * Simulated annealing in cycles. A short pilot finds a decent plan, on which the temperatures are calibrated. Full
 * cycles then melt the plan and cool it, as many as the budget has room for. Reheats, which start from the best plan
 * and only soften it, come last; a search that is to stay near an earlier plan uses these alone.
 */
export class Annealer {
  best: PlanRecord;
  /** Called before each cycle, for the chance to `consider` other plans. */
  onCycle: () => void = () => {};
  readonly #walker: Walker;
  readonly #prospects: Prospects;
  readonly #random: Random;
  readonly #staysNear: boolean;
  readonly #meanLength: number;
  #calibration: Calibration = () => ({ hot: 0, cold: 0 });
  #cycle: Cycle | undefined;

  constructor(walker: Walker, prospects: Prospects, random: Random, staysNear: boolean) {
    const { open, floor } = prospects;
    this.#walker = walker;
    this.#prospects = prospects;
    this.#random = random;
    this.#staysNear = staysNear;
    this.#meanLength = open.reduce((sum, lot) => sum + lot.duration, 0) / open.length + floor.ovens[0]!.overhead;
    this.best = walker.best;
  }

  get isPastPilot(): boolean {
    return (this.#cycle?.from ?? 0) > 0;
  }

  /** Does a slice of work. `expectedSteps` is for the whole run. */
  advance(progress: number, expectedSteps: number): void {
    const walker = this.#walker;
    const { floor } = this.#prospects;
    if (!this.#cycle || progress >= this.#cycle.to) this.#cycle = this.#nextCycle(progress, expectedSteps);
    const cycle = this.#cycle;
    const phase = (progress - cycle.from) / (cycle.to - cycle.from) / COOLING;
    const steps = Math.min(SLICE_STEPS, expectedSteps / 200);
    if (phase < 1) {
      const { hot, cold } = this.#calibration(expectedSteps);
      const warmth = (1 - cycle.depth) * (1 - phase);
      const temperature = cold * ((cycle.heat * hot) / cold) ** warmth;
      walker.guide(
        (OVEN_TIME_GUIDE * warmth * floor.makespanRate) / floor.ovens.length,
        SOFTNESS * warmth * this.#meanLength,
        Math.min(MOST_RELIEF, RELIEF * warmth),
      );
      walker.wander(temperature, steps);
      return;
    }
    if (!cycle.polishing) {
      this.collect();
      walker.guide(0, 0);
      walker.jumpTo(walker.best.layout);
      cycle.polishing = true;
    }
    walker.polish(steps);
  }

  /** Brings `best` up to date with the walk. */
  collect(): void {
    this.#walker.keepIfBest();
    this.consider(this.#walker.best);
  }

  consider(record: PlanRecord): void {
    if (isPreferred(record, this.best)) this.best = record;
  }

  #nextCycle(progress: number, expectedSteps: number): Cycle {
    const lots = this.#prospects.open.length;
    this.collect();
    this.onCycle();
    if (this.best !== this.#walker.best || this.#cycle) this.#walker.jumpTo(this.best.layout);
    if (!this.isPastPilot) {
      const rises = this.#walker.sampleRises(Math.min(SAMPLE_STEPS, expectedSteps / 100));
      this.#calibration = calibrate(this.#prospects, this.best.score.cost, rises);
    }
    const cycleOf = (to: number, depth: number, heat = 1): Cycle => ({
      from: progress,
      to,
      depth,
      heat,
      polishing: false,
    });
    if (progress < PILOT_END) return { ...cycleOf(PILOT_END, PILOT_DEPTH), from: 0 };

    const fullShare = Math.max(0.01, (CYCLE_STEPS * lots ** 2) / expectedSteps);
    const reheats = this.#staysNear || progress + fullShare / 2 > REHEATS_FROM;
    if (!this.#staysNear && !this.isPastPilot && fullShare > REHEATS_FROM) return cycleOf(1, 0);
    const left = (reheats ? 1 : REHEATS_FROM) - progress;
    const count = Math.max(1, Math.round(left / (reheats ? REHEAT_LENGTH * Math.min(1, fullShare) : fullShare)));
    const to = progress + Math.max(1e-9, left / count);
    if (reheats) return cycleOf(to, REHEAT_DEPTH + REHEAT_SPREAD * this.#random.fraction());
    return cycleOf(to, 0, count % 2 === 0 && this.#prospects.floor.boardStock.length > 0 ? EXTRA_HEAT : 1);
  }
}
