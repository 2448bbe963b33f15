/** Ovens that end this many times the softness before the last one are left out of the soft finish. */
const FAR = 8;

/**
 * When the floor finishes. The true finish ignores every oven but the last, so most moves leave it alone. The search
 * is guided by a soft maximum instead, which rewards shortening any oven that ends near the last.
 */
export class Finish {
  /** Of each oven, and at least 0. */
  readonly ends: Float64Array;
  /** The same, in the change being tried. */
  readonly trialEnds: Float64Array;
  latest = 0;
  soft = 0;
  trialLatest = 0;
  trialSoft = 0;
  #softnessTicks = 0;
  /** Each oven's term in the sum under the soft maximum. */
  readonly #weights: Float64Array;
  #totalWeight = 0;

  constructor(ovens: number) {
    this.ends = new Float64Array(ovens);
    this.trialEnds = new Float64Array(ovens);
    this.#weights = new Float64Array(ovens);
  }

  /** At 0 the soft finish is the true one. */
  soften(ticks: number): void {
    this.#softnessTicks = ticks;
    this.update();
  }

  /** Call after changing `ends`. */
  update(): void {
    const ends = this.ends;
    this.latest = 0;
    for (let oven = 0; oven < ends.length; oven++) this.latest = Math.max(this.latest, ends[oven]!);
    this.#totalWeight = 0;
    for (let oven = 0; oven < ends.length; oven++) {
      this.#totalWeight += this.#weights[oven] = this.#weight(this.latest - ends[oven]!);
    }
    this.soft = this.latest + this.#softnessTicks * Math.log(this.#totalWeight);
  }

  /** Sets `trialLatest` and `trialSoft` from `trialEnds`. */
  measureTrial(): void {
    const ends = this.trialEnds;
    let latest = 0;
    for (let oven = 0; oven < ends.length; oven++) latest = Math.max(latest, ends[oven]!);
    let total = 0;
    for (let oven = 0; oven < ends.length; oven++) {
      const unchanged = latest === this.latest && ends[oven] === this.ends[oven];
      total += unchanged ? this.#weights[oven]! : this.#weight(latest - ends[oven]!);
    }
    this.trialLatest = latest;
    this.trialSoft = latest + this.#softnessTicks * Math.log(total);
  }

  /** About the most that the soft finish can fall by a change on this oven. */
  mostGain(oven: number): number {
    const weight = this.#weights[oven]!;
    return weight > 0.5 ? this.soft : 2 * weight * this.#softnessTicks;
  }

  #weight(ticksEarlier: number): number {
    if (ticksEarlier === 0) return 1;
    return ticksEarlier < FAR * this.#softnessTicks ? Math.exp(-ticksEarlier / this.#softnessTicks) : 0;
  }
}
