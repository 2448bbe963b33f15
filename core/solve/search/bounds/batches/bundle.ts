const MOST_PLANES = 12;
/** The first step aims at this share of the way to the target. */
const FIRST_AIM = 0.05;
/** Shares of the promised gain: a step that keeps the first is taken, and one that keeps the second widens the reach. */
const TAKEN = 0.02;
const GOOD = 0.1;
const WIDER = 2;
const NARROWER = 0.6;
/** The reach narrows after so many misses in a row. */
const MISSES_TO_NARROW = 12;
const MOST_EXCHANGES = 100;

/** A plane that lies above the function. Its slope is in units. */
interface Plane {
  readonly slope: Float64Array;
  /** Products with the slopes of all planes, and with the push of the limits. */
  readonly products: Float64Array;
  pushed: number;
  /** How far above the function it is at the centre. */
  error: number;
  weight: number;
  idle: number;
  finish: number;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at]! * b[at]!;
  return sum;
}

/**
 * Climbs a concave function of prices by the proximal bundle method. It remembers the planes that touched the function
 * lately, and tries the point near its centre that they make look best. No proof rests on it: any prices give a bound.
 */
export class Bundle {
  /** Work done, for the caller to collect. */
  steps = 0;
  /** The prices to try next. */
  readonly trial: Float64Array;
  readonly #centre: Float64Array;
  #value = -Infinity;
  #promise = 0;
  #misses = 0;
  readonly #planes: Plane[] = [];
  /** In units: the weighted mean of the slopes, and what the limits of the prices add to it. */
  readonly #direction: Float64Array;
  readonly #push: Float64Array;
  readonly #gradient = new Float64Array(MOST_PLANES);

  /** Prices run from 0 to their `ceilings`, and `units` says how far each may be expected to move. */
  constructor(
    prices: Float64Array,
    private readonly ceilings: Float64Array,
    private readonly units: Float64Array,
    private reach = 0,
  ) {
    this.trial = prices.slice();
    this.#centre = prices.slice();
    this.#direction = new Float64Array(prices.length);
    this.#push = new Float64Array(prices.length);
  }

  /** The finishes of the planes that count: their mean, and their mean distance from it. */
  get finishes(): { mean: number; spread: number } {
    const mean = this.#planes.reduce((sum, { weight, finish }) => sum + weight * finish, 0);
    return {
      mean,
      spread: this.#planes.reduce((sum, { weight, finish }) => sum + weight * Math.abs(finish - mean), 0),
    };
  }

  /** A fresh start from the same centre, for a function that is much like this one. */
  fork(): Bundle {
    return new Bundle(this.#centre, this.ceilings, this.units, this.reach);
  }

  /** Takes in the function's value and slope at `trial`, and moves that on. */
  learn(value: number, excess: Float64Array, finish: number, target: number): void {
    const plane = this.#vacantPlane();
    const { slope } = plane;
    let rise = 0;
    for (let at = 0; at < slope.length; at++) {
      slope[at] = excess[at]! * this.units[at]!;
      rise += excess[at]! * (this.trial[at]! - this.#centre[at]!);
    }
    Object.assign(plane, { error: 0, idle: 0, finish, pushed: dot(slope, this.#push) });
    this.#multiply(plane);
    if (this.#value === -Infinity) {
      this.#value = value;
      this.reach ||= (FIRST_AIM * (target - value)) / (dot(slope, slope) || 1);
      plane.weight = 1;
    } else if (value > this.#value + TAKEN * this.#promise) this.#moveCentre(value, plane);
    else {
      plane.error = Math.max(0, value - rise - this.#value);
      if (++this.#misses >= MISSES_TO_NARROW) {
        this.reach *= NARROWER;
        this.#misses = 0;
      }
    }
    this.#weigh();
    this.#aim();
    this.steps += (slope.length * (6 + 3 * this.#planes.length)) >> 2;
  }

  #multiply(plane: Plane): void {
    const place = this.#planes.indexOf(plane);
    this.#planes.forEach((other, at) => (plane.products[at] = other.products[place] = dot(plane.slope, other.slope)));
  }

  /** A new plane, or the one that has been idle longest. If none is idle, the lightest is merged into the next. */
  #vacantPlane(): Plane {
    const planes = this.#planes;
    if (planes.length < MOST_PLANES) {
      const [slope, products] = [new Float64Array(this.trial.length), new Float64Array(MOST_PLANES)];
      planes.push({ slope, products, pushed: 0, error: 0, weight: 0, idle: 0, finish: 0 });
      return planes.at(-1)!;
    }
    const [lightest, next] = planes.toSorted((a, b) => a.weight - b.weight || b.idle - a.idle) as [Plane, Plane];
    if (lightest.weight === 0) return lightest;
    const share = lightest.weight / (lightest.weight + next.weight);
    for (let at = 0; at < next.slope.length; at++) next.slope[at]! += share * (lightest.slope[at]! - next.slope[at]!);
    for (const part of ['pushed', 'error', 'finish'] as const) next[part] += share * (lightest[part] - next[part]);
    next.weight += lightest.weight;
    lightest.weight = 0;
    this.#multiply(next);
    return lightest;
  }

  #moveCentre(value: number, newest: Plane): void {
    const gain = value - this.#value;
    const move = this.#direction.map((_, at) => (this.trial[at]! - this.#centre[at]!) / this.units[at]!);
    for (const plane of this.#planes)
      if (plane !== newest) plane.error = Math.max(0, plane.error + dot(plane.slope, move) - gain);
    if (gain > GOOD * this.#promise) this.reach *= WIDER;
    this.#centre.set(this.trial);
    this.#value = value;
    this.#misses = 0;
  }

  /** Finds the mix of planes with the shortest slope and least error, by handing weight from the worst to the best. */
  #weigh(): void {
    const planes = this.#planes;
    const gradient = this.#gradient;
    planes.forEach(({ products, pushed, error }, at) => {
      gradient[at] = planes.reduce(
        (sum, { weight }, other) => sum + weight * products[other]!,
        pushed + error / this.reach,
      );
    });
    for (let exchanges = 0; exchanges < MOST_EXCHANGES; exchanges++) {
      let best = 0;
      let worst = -1;
      for (let at = 0; at < planes.length; at++) {
        if (gradient[at]! < gradient[best]!) best = at;
        if (planes[at]!.weight > 0 && (worst < 0 || gradient[at]! > gradient[worst]!)) worst = at;
      }
      const lead = gradient[worst]! - gradient[best]!;
      if (!(lead * this.reach > this.#promise / 100)) return;
      const [taker, giver] = [planes[best]!, planes[worst]!];
      const curve = taker.products[best]! + giver.products[worst]! - 2 * taker.products[worst]!;
      const weight = curve > 0 ? Math.min(giver.weight, lead / curve) : giver.weight;
      taker.weight += weight;
      giver.weight -= weight;
      for (let at = 0; at < planes.length; at++) gradient[at]! += weight * (taker.products[at]! - giver.products[at]!);
      this.steps += planes.length;
    }
  }

  #aim(): void {
    const { trial, units, ceilings, reach } = this;
    const direction = this.#direction.fill(0);
    let promise = 0;
    for (const plane of this.#planes) {
      const { weight, slope, error } = plane;
      plane.idle = weight > 0 ? 0 : plane.idle + 1;
      promise += weight * error;
      for (let at = 0; weight > 0 && at < slope.length; at++) direction[at]! += weight * slope[at]!;
    }
    for (let at = 0; at < trial.length; at++) {
      trial[at] = Math.min(ceilings[at]!, Math.max(0, this.#centre[at]! + reach * units[at]! * direction[at]!));
      const move = (trial[at]! - this.#centre[at]!) / units[at]!;
      this.#push[at] = move / reach - direction[at]!;
      promise += direction[at]! * move;
    }
    for (const plane of this.#planes) plane.pushed = dot(plane.slope, this.#push);
    this.#promise = promise;
  }
}
