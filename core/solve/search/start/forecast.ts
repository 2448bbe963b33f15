import type { Work } from '../../classic/work.js';
import { lateCostAt, NO_BOARD, stakeOf, type Floor, type FloorLot } from '../floor/floor.js';
import { entryAt, periodsOver, periodsTo } from './periods.js';

/** How far a rent moves in the first round, as a share of what the median lot has at stake for a slot and a tick. */
const FIRST_PACE = 0.15;
/** A lot is in two minds about a chance that is within half this share of its expected cost. That lets rents settle. */
const HESITATION = 0.15;
/** A lot is followed until no more than this share of it is waiting. */
const NEGLIGIBLE = 0.02;
/** About how long after a lot is passed over its first chance may come, in periods. */
const PERIODS_AHEAD = 0.6;
/** Its steps are passes of tight loops, several times quicker than the steps of a move. */
const LOOP_STEPS_A_STEP = 3;

/** Below so many lots, annealing soon finds out by itself what to defer. */
const FEWEST_LOTS = 600;
/** A floor is crowded when its work, in full ovens, lasts this many times as long as the median lot can wait. */
const CROWDED = 1.5;
/** A forecast covers this many times that work, or the arrivals. */
const SPAN = 1.5;

/** What a forecast assumes. */
export interface Assumptions {
  /** From one batch that a lot of the mean duration could join to the next, in that duration. */
  readonly gap: number;
  /** The gap grows with a lot's duration to this power. */
  readonly gapPower: number;
  /** The share of the slots and boards that can be put to use. */
  readonly usable: number;
}

/** What lots of one duration have in common, by period. */
interface Chances {
  /** Until when, in periods, a batch that starts then keeps its oven. */
  readonly reach: Float64Array;
  /** That there is one. */
  readonly likelihood: Float64Array;
  gapTicks: number;
}

/**
 * What each lot can expect to cost if it is passed over at some time. Chances to run come at random, and a lot takes
 * one if that is cheaper than to wait on. It pays a rent for slots and boards, which rises until the floor is not
 * overbooked, so on a crowded floor the lots that earn least for their room expect to be deferred.
 */
export class Forecast {
  readonly #floor: Floor;
  readonly #lots: readonly FloorLot[];
  readonly #starts: readonly number[];
  readonly #overhead: number;
  readonly #slots: number;
  /** By resource, the slots first and then each type of board; then by entry of `#starts`. */
  readonly #rent: Float64Array;
  readonly #rentBefore: Float64Array;
  readonly #useChange: Float64Array;
  /** By duration. */
  readonly #chances = new Map<number, Chances>();
  /** By lot of the floor, then entry of `#starts`: its expected cost if it has not started before. */
  readonly #expected: Float64Array;
  /** By period, for one lot: how likely it is to take a chance there. */
  readonly #keenness: Float64Array;
  readonly #pace: number;
  #rounds = 0;

  constructor(floor: Floor, lots: readonly FloorLot[], spanTicks: number) {
    const { ovens, windows } = floor;
    const starts = periodsOver(floor, spanTicks);
    const overhead = Math.round(ovens.reduce((sum, oven) => sum + oven.overhead, 0) / ovens.length);
    this.#floor = floor;
    this.#lots = lots;
    this.#starts = starts;
    this.#overhead = overhead;
    this.#slots = ovens.reduce((sum, oven) => sum + oven.capacity, 0);
    this.#rent = new Float64Array((1 + floor.boardStock.length) * starts.length);
    this.#rentBefore = this.#rent.slice();
    this.#useChange = this.#rent.slice();
    this.#expected = new Float64Array(floor.lots.length * starts.length);
    this.#keenness = new Float64Array(starts.length);
    const densities = Float64Array.from(lots, (lot) => {
      const stake = stakeOf(lot);
      return (
        (stake.mustRun ? lateCostAt(stake, spanTicks) : stake.deferCost) / (lot.size * (1 + overhead + lot.duration))
      );
    });
    this.#pace = FIRST_PACE * densities.sort()[lots.length >> 1]!;
    for (const duration of new Set(lots.map((lot) => lot.duration))) {
      const reach = Float64Array.from(starts, (start) =>
        periodsTo(starts, windows.nextInside(start + overhead + duration)),
      );
      this.#chances.set(duration, { reach, likelihood: new Float64Array(starts.length), gapTicks: 0 });
    }
  }

  /** Brings the rents nearer to those at which demand meets supply, a round at a time and without end. */
  *settle({ gap, gapPower, usable }: Assumptions): Work {
    const starts = this.#starts;
    const meanDuration = 1 + this.#lots.reduce((sum, lot) => sum + lot.duration, 0) / this.#lots.length;
    for (const [duration, chances] of this.#chances) {
      chances.gapTicks = gap * meanDuration * ((1 + duration) / meanDuration) ** gapPower;
      chances.likelihood.set(
        starts.map((start, at) => 1 - Math.exp(((starts[at - 1] ?? -Infinity) - start) / chances.gapTicks)),
      );
    }
    for (; ; this.#adjustRents(usable)) {
      this.#useChange.fill(0);
      yield (3 * this.#rent.length + this.#followAll()) / LOOP_STEPS_A_STEP;
    }
  }

  /** What is saved by running the lot from `start` to `end`, instead of passing it over. Its slots are left aside. */
  worthOf(lot: FloorLot, start: number, end: number): number {
    const width = this.#starts.length;
    const stake = stakeOf(lot);
    const place = Math.min(width - 1, periodsTo(this.#starts, start) + PERIODS_AHEAD);
    let later = entryAt(this.#expected, lot.index * width, place);
    // After the last period, a lot that must run still goes on growing late.
    if (stake.mustRun) later = Math.max(later, lateCostAt(stake, end + this.#chances.get(lot.duration)!.gapTicks));
    return (
      later - lateCostAt(stake, end) - (lot.board === NO_BOARD ? 0 : lot.size * this.rentOf(start, end, lot.board))
    );
  }

  /** Of one board of the type, or else of one slot. */
  rentOf(from: number, to: number, board = NO_BOARD): number {
    const starts = this.#starts;
    const row = (board + 1) * starts.length;
    return (
      entryAt(this.#rentBefore, row, periodsTo(starts, to)) - entryAt(this.#rentBefore, row, periodsTo(starts, from))
    );
  }

  #followAll(): number {
    let steps = 0;
    for (const lot of this.#lots) steps += this.#follow(lot);
    return steps;
  }

  /** Works out the lot's expected costs from the last period back, and books its likely use. Returns the steps. */
  #follow(lot: FloorLot): number {
    const starts = this.#starts;
    const rentBefore = this.#rentBefore;
    const expected = this.#expected;
    const keenness = this.#keenness;
    const width = starts.length;
    const stake = stakeOf(lot);
    const { reach, likelihood } = this.#chances.get(lot.duration)!;
    const length = this.#overhead + lot.duration;
    const share = (this.#floor.ovenTimeRate * length * lot.size * this.#floor.ovens.length) / this.#slots;
    const row = (lot.board + 1) * width;
    const first = Math.ceil(periodsTo(starts, lot.release));
    let cost = stake.mustRun ? share + lateCostAt(stake, starts[width - 1]! + length) : stake.deferCost;
    let last = first;
    while (last < width - 1 && share + lateCostAt(stake, starts[last]! + length) < cost) last++;
    expected.fill(cost, lot.index * width + last, (lot.index + 1) * width);
    for (let at = last - 1; at >= first; at--) {
      let rent = entryAt(rentBefore, 0, reach[at]!) - rentBefore[at]!;
      if (row > 0) rent += entryAt(rentBefore, row, reach[at]!) - rentBefore[row + at]!;
      const saving = cost - (share + lateCostAt(stake, starts[at]! + length) + lot.size * rent);
      keenness[at] = Math.min(1, 0.5 + saving / (HESITATION * cost));
      if (saving > 0) cost -= likelihood[at]! * saving;
      expected[lot.index * width + at] = cost;
    }
    expected.fill(cost, lot.index * width, lot.index * width + first);
    for (let at = first, waiting = lot.size; at < last && waiting > NEGLIGIBLE * lot.size; at++) {
      if (!(keenness[at]! > 0)) continue;
      const slots = waiting * likelihood[at]! * keenness[at]!;
      waiting -= slots;
      this.#book(0, at, reach[at]!, slots);
      if (row > 0) this.#book(row, at, reach[at]!, slots);
    }
    return 8 + (last - first);
  }

  #book(row: number, from: number, to: number, amount: number): void {
    const whole = Math.floor(to);
    this.#useChange[row + from]! += amount;
    this.#useChange[row + whole]! -= amount * (1 - (to - whole));
    if (to > whole) this.#useChange[row + whole + 1]! -= amount * (to - whole);
  }

  #adjustRents(usable: number): void {
    const starts = this.#starts;
    const pace = this.#pace / Math.sqrt(++this.#rounds);
    [this.#slots, ...this.#floor.boardStock].forEach((supply, resource) => {
      const row = resource * starts.length;
      for (let at = 0, use = 0; at + 1 < starts.length; at++) {
        use += this.#useChange[row + at]!;
        const overbooked = Math.min(1, use / (usable * Math.max(1, supply)) - 1);
        const rent = (this.#rent[row + at] = Math.max(0, this.#rent[row + at]! + pace * overbooked));
        this.#rentBefore[row + at + 1] = this.#rentBefore[row + at]! + rent * (starts[at + 1]! - starts[at]!);
      }
    });
  }
}

/** None for a floor that is small, or has room enough. */
export function forecastIfCrowded(floor: Floor, lots: readonly FloorLot[]): Forecast | undefined {
  if (lots.length < FEWEST_LOTS) return undefined;
  const slots = floor.ovens.reduce((sum, oven) => sum + oven.capacity, 0);
  const workTicks = lots.reduce((sum, lot) => sum + lot.size * (floor.ovens[0]!.overhead + lot.duration), 0) / slots;
  const medianDue = Float64Array.from(lots, (lot) => stakeOf(lot).due).sort()[lots.length >> 1]!;
  const lastRelease = lots.reduce((last, lot) => Math.max(last, lot.release), 0);
  const isCrowded = workTicks > CROWDED * Math.max(0, medianDue);
  return isCrowded ? new Forecast(floor, lots, SPAN * Math.max(workTicks, lastRelease)) : undefined;
}
