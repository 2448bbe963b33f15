import type { Layout } from './floor/pins.js';
import type { Prospects } from './floor/prospects.js';
import { beats } from './state/score.js';
import type { Record, Walker } from './walker.js';

const SLICE_STEPS = 20_000;
const CYCLE = 3000;
const GUIDE = 0.1;
const SOFT = 0.3;
const HOT = 0.3;
const HOT_QUANTILE = 0.4;
const COLD = 0.1;
const COLD_QUANTILE = 0.03;

interface Cycle {
  /** Shares of the whole run. */
  readonly from: number;
  readonly to: number;
  readonly hot: number;
}

/** Simulated annealing in cycles. */
export class Annealer {
  best: Record;
  readonly #walker: Walker;
  readonly #prospects: Prospects;
  readonly #meanLength: number;
  #hot = 0;
  #cold = 0;
  #cycle: Cycle | undefined;
  #polishing = false;

  constructor(walker: Walker, prospects: Prospects) {
    const { open, floor } = prospects;
    this.#walker = walker;
    this.#prospects = prospects;
    this.best = walker.best;
    this.#meanLength = open.reduce((sum, lot) => sum + lot.duration, 0) / open.length + floor.ovens[0]!.overhead;
  }

  advance(progress: number, expectedSteps: number): void {
    const walker = this.#walker;
    const { floor, open } = this.#prospects;
    if (!this.#cycle) this.#calibrate();
    if (!this.#cycle || progress >= this.#cycle.to) {
      this.collect();
      const wanted = CYCLE * open.length ** 2;
      const cycles = Math.max(1, Math.floor(((1 - progress) * expectedSteps) / wanted));
      if (this.#cycle) walker.jumpTo(this.best.layout);
      this.#cycle = { from: progress, to: progress + (1 - progress) / cycles, hot: this.#hot };
      this.#polishing = false;
    }
    const { from, to, hot } = this.#cycle;
    const phase = (progress - from) / (to - from) / 0.98;
    if (phase < 1) {
      const temperature = hot * (this.#cold / hot) ** phase;
      walker.guide(
        (GUIDE * floor.makespanRate * (1 - phase)) / floor.ovens.length,
        SOFT * this.#meanLength * (1 - phase),
      );
      walker.wander(temperature, SLICE_STEPS);
      return;
    }
    if (!this.#polishing) {
      walker.keepIfBest();
      walker.guide(0, 0);
      walker.jumpTo(walker.best.layout);
      this.#polishing = true;
    }
    walker.polish(SLICE_STEPS);
  }

  collect(): void {
    this.#walker.keepIfBest();
    if (beats(this.#walker.best.score, this.best.score)) this.best = this.#walker.best;
  }

  offer(layout: Layout): void {
    this.collect();
    this.#walker.jumpTo(layout);
    this.collect();
  }

  #calibrate(): void {
    const rises = this.#walker.sampleRises(5 * SLICE_STEPS).sort((a, b) => a - b);
    const quantile = (share: number): number => rises[Math.floor(share * rises.length)] ?? 1;
    this.#hot = HOT * quantile(HOT_QUANTILE);
    this.#cold = Math.min(this.#hot / 10, COLD * quantile(COLD_QUANTILE));
  }
}
