import { STEPS_A_SLICE, type Work } from '../../../classic/work.js';
import { takes, type FloorOven } from '../../floor/floor.js';
import { groupBy } from '../../floor/group-by.js';
import type { Basis } from '../basis.js';
import type { FinishRange } from '../priced-floor.js';
import { BoardRents } from './board-rents.js';
import type { Count } from './counts.js';
import type { Family } from './families.js';
import type { Grid } from './grid.js';
import { Lane, NO_BATCH } from './lane.js';
import { LoadFinder } from './load-finder.js';
import { SetUps } from './set-ups.js';
import { Shortlist } from './shortlist.js';

/** Ovens that take the same loads in the same time. */
interface Kind {
  readonly capacity: number;
  /** By demand. */
  readonly allowed: Uint8Array;
  readonly lanes: readonly Lane[];
  /** By shortlist: the most that a load earned when last looked at, less all that could have raised it until then. */
  readonly ceilings: Float64Array;
}

/** Ovens of one overhead. */
interface Bank {
  readonly shortlists: readonly Shortlist[];
  readonly kinds: readonly Kind[];
}

// The fields of a batch in the log. Its lots follow them.
const [BEFORE, FAMILY, FROM, TO, LOTS, FIELDS] = [0, 1, 2, 3, 4, 5];

/**
 * The Lagrangian relaxation in which whole batches are bought. Each lot has a price, which it pays, and which every
 * batch that holds it earns; boards are rented. Each oven then runs the path of batches that earns it most, heedless of
 * the others, and may take a lot more than once. In a valid plan the payments cancel, so that is a lower bound.
 *
 * A batch within one bucket, or in the tail, is loose: it takes no oven's time, and is run as often as its family can be.
 */
export class PricedBatches {
  /** In the shape of the prices: by demand, then by count, and then as those of `BoardRents`. */
  readonly excess: Float64Array;
  /** The finish that the last `bound` chose, rounded down. */
  finish = 0;
  readonly #basis: Basis;
  readonly #families: readonly Family[];
  readonly #counts: readonly Count[];
  /** By demand: what a batch earns by it, and what leaving it out costs with its credits. */
  readonly #netPrices: Float64Array;
  readonly #leaveOutCosts: Float64Array;
  /** By family: what the counts pay for a batch, and how many were run. */
  readonly #bonus: Float64Array;
  readonly #runs: Float64Array;
  readonly #grid: Grid;
  readonly #rents: BoardRents;
  readonly #setUps: SetUps;
  readonly #banks: readonly Bank[];
  readonly #lanes: readonly Lane[];
  readonly #finder: LoadFinder;
  readonly #lastBucket: number;
  /** By family: the gain of its best loose batch, that batch, and the first finish that allows one. */
  readonly #looseGain: Float64Array;
  readonly #looseBatch: Int32Array;
  readonly #looseFrom: readonly number[];
  /** Every batch that was ever the best of something. */
  readonly #log: number[] = [];
  #logged = 0;
  #steps = 0;

  constructor(
    basis: Basis,
    families: readonly Family[],
    counts: readonly Count[],
    boards: readonly number[],
    grid: Grid,
  ) {
    const { prospects, demands } = basis;
    const { ovens } = prospects.floor;
    this.#basis = basis;
    this.#families = families;
    this.#counts = counts;
    this.#netPrices = new Float64Array(demands.length);
    this.#leaveOutCosts = new Float64Array(demands.length);
    this.#bonus = new Float64Array(families.length);
    this.#runs = new Float64Array(families.length);
    this.#grid = grid;
    this.#rents = new BoardRents(basis, boards, grid);
    this.#finder = new LoadFinder(prospects.floor.boardStock);
    this.#setUps = new SetUps(prospects);
    this.excess = new Float64Array(demands.length + counts.length + boards.length * this.#rents.buckets.length);
    this.#looseGain = new Float64Array(families.length);
    this.#looseBatch = new Int32Array(families.length);
    const banks = [...groupBy(ovens, (oven) => oven.overhead)].map(([overhead, same]) => ({
      same,
      shortlists: families.map((family) => new Shortlist(family, overhead, demands, grid, this.#rents)),
    }));
    const bucketsOf = (nth: number): number[] => banks.map(({ shortlists }) => shortlists[nth]!.buckets);
    this.#looseFrom = families.map((_, nth) => Math.min(...bucketsOf(nth)) && grid.count + Math.min(...bucketsOf(nth)));
    this.#lastBucket = grid.count + families.reduce((most, _, nth) => Math.max(most, ...bucketsOf(nth)), 0);

    const allowedOn = (oven: FloorOven): Uint8Array => Uint8Array.from(demands, ({ lot }) => Number(takes(oven, lot)));
    const pinned = new Set(prospects.pins.map(({ oven }) => oven));
    const lanesOf = (kind: FloorOven[], shortlists: Shortlist[]): Lane[] =>
      [
        ...groupBy(kind, (oven) =>
          pinned.has(oven) ? oven : `${oven.readyAt} ${oven.recipe} ${prospects.blocked[oven.index]!.join()}`,
        ).values(),
      ].map((twins) => new Lane(twins[0]!, twins.length, prospects, shortlists, grid, this.#setUps, this.#lastBucket));
    this.#banks = banks.map(({ same, shortlists }) => ({
      shortlists,
      kinds: [...groupBy(same, (oven) => `${oven.capacity} ${allowedOn(oven).join('')}`).values()].map((kind) => ({
        capacity: kind[0]!.capacity,
        allowed: allowedOn(kind[0]!),
        lanes: lanesOf(kind, shortlists),
        ceilings: new Float64Array(families.length),
      })),
    }));
    this.#lanes = this.#banks.flatMap(({ kinds }) => kinds.flatMap(({ lanes }) => lanes));
  }

  /** The buckets in which boards have a price. */
  get rentedBuckets(): readonly number[] {
    return this.#rents.buckets;
  }

  /** No plan that finishes in the range costs less. A lot's price is from 0 to the cost of leaving it out. */
  *bound(prices: Float64Array, range: FinishRange): Work<number> {
    const { constant, prospects } = this.#basis;
    const { count, stepTicks } = this.#grid;
    const lastBucket = Math.min(this.#lastBucket, Math.floor(range.to / stepTicks));
    const paid = this.#charge(prices);
    this.#looseGain.fill(0);
    this.#logged = 0;
    for (const bank of this.#banks) yield* this.#sweep(bank, lastBucket);

    let least = Infinity;
    let finish = lastBucket;
    const { makespanRate } = prospects.floor;
    const first = makespanRate > 0 ? Math.min(lastBucket, Math.floor(range.from / stepTicks)) : lastBucket;
    for (let bucket = first; bucket <= lastBucket; bucket++) {
      let cost =
        makespanRate * Math.max(range.from, bucket * stepTicks) - this.#rents.paidBefore[Math.min(count, bucket)]!;
      for (const lane of this.#lanes) cost += lane.copies * lane.least[bucket]!;
      for (let nth = 0; nth < this.#families.length; nth++) {
        if (bucket >= this.#looseFrom[nth]!) cost -= this.#families[nth]!.leaders * this.#looseGain[nth]!;
      }
      if (cost >= least) continue;
      least = cost;
      finish = bucket;
    }
    this.#measure(finish);
    this.finish = finish * stepTicks;
    yield this.#steps + 2 * this.#rents.before.length;
    this.#steps = 0;
    // The payments may be far larger than what is left of them, so their rounding is taken off.
    return constant + paid + least - 1e-10 * (Math.abs(paid) + Math.abs(least) + this.#rents.paidBefore[count]!);
  }

  /**
   * Returns what the lots and the counts pay in all. What a count pays for a batch comes off the prices of its lots,
   * share by share, so that a full batch earns the same and the one price can move without the others.
   */
  #charge(prices: Float64Array): number {
    const netPrices = this.#netPrices;
    const leaveOutCosts = this.#leaveOutCosts;
    let paid = 0;
    netPrices.set(prices.subarray(0, netPrices.length));
    this.#basis.demands.forEach(({ leaveOutCost }, demand) => (leaveOutCosts[demand] = leaveOutCost));
    this.#bonus.fill(0);
    this.#counts.forEach(({ families, batches, lots }, nth) => {
      const price = prices[netPrices.length + nth]!;
      paid += price * batches;
      for (const family of families) this.#bonus[family]! += price;
      for (const { demand, share, credit } of lots) {
        netPrices[demand]! -= price * share;
        leaveOutCosts[demand]! -= price * credit;
      }
      this.#steps += 2 * lots.length;
    });
    this.#rents.charge(prices.subarray(netPrices.length + this.#counts.length));
    return netPrices.reduce((sum, price, demand) => sum + Math.min(price, leaveOutCosts[demand]!), paid);
  }

  /** Finds the cheapest paths of the bank's ovens, bucket by bucket of their batches' ends. */
  *#sweep({ shortlists, kinds }: Bank, lastBucket: number): Work {
    for (const shortlist of shortlists) shortlist.restart(this.#netPrices);
    for (const { lanes, ceilings } of kinds) {
      ceilings.fill(0);
      for (const lane of lanes) lane.restart();
    }
    for (let end = 0; end <= lastBucket; end++) {
      this.#tryEnd(shortlists, kinds, end);
      if (this.#steps < STEPS_A_SLICE) continue;
      yield this.#steps;
      this.#steps = 0;
    }
  }

  #tryEnd(shortlists: readonly Shortlist[], kinds: readonly Kind[], end: number): void {
    const { count, firstStart } = this.#grid;
    for (let nth = 0; nth < shortlists.length; nth++) {
      const shortlist = shortlists[nth]!;
      const start = end - shortlist.buckets;
      if (start < 0 || start > count || firstStart[start] === Infinity) continue;
      shortlist.admit(start);
      if (shortlist.count === 0) continue;
      const isLoose = start === end || start === count;
      for (const kind of kinds) {
        if (isLoose) this.#tryLoose(kind, shortlist, nth, start);
        else this.#tryOnPaths(kind, shortlist, nth, start);
      }
      this.#steps += shortlist.steps;
      shortlist.steps = 0;
    }
    const { states, recipes } = this.#setUps;
    for (const { lanes } of kinds) {
      for (const lane of lanes) lane.close(end);
      this.#steps += lanes.length * (3 + ((states * recipes) >> 1));
    }
    this.#steps += shortlists.length + this.#finder.steps;
    this.#finder.steps = 0;
  }

  #tryOnPaths(kind: Kind, shortlist: Shortlist, nth: number, start: number): void {
    const { lanes } = kind;
    const { recipe } = shortlist.family;
    const opening = nth * (this.#grid.count + 1) + start;
    const cell = start * this.#setUps.recipes + recipe;
    const state = this.#setUps.stateOf(recipe);
    let toBeat = Infinity;
    for (const { isOpen, ready, free } of lanes) {
      if (isOpen[opening] === 1 && ready[cell]! < Infinity) toBeat = Math.min(toBeat, ready[cell]! - free[state]!);
    }
    this.#steps += 2 + lanes.length;
    const gain = this.#mostGain(kind, shortlist, nth, start, Math.max(0, toBeat));
    if (gain === 0) return;
    for (const { isOpen, ready, readyAfter, free, freeAfter } of lanes) {
      if (isOpen[opening] === 0 || ready[cell]! - gain >= free[state]!) continue;
      free[state] = ready[cell]! - gain;
      freeAfter[state] = this.#logBatch(readyAfter[cell]!, nth, start, start + shortlist.buckets);
    }
  }

  #tryLoose(kind: Kind, shortlist: Shortlist, nth: number, start: number): void {
    const { count } = this.#grid;
    // A batch in the tail follows all those on paths, so its changeover is not counted there.
    let changeover = Infinity;
    for (const { isOpen, oven } of kind.lanes) {
      if (isOpen[nth * (count + 1) + start] === 0) continue;
      const { cost } = this.#basis.prospects.leastChangeover(oven, shortlist.family.recipe);
      changeover = Math.min(changeover, start === count ? cost : 0);
    }
    this.#steps += 2 + kind.lanes.length;
    const gain = this.#mostGain(kind, shortlist, nth, start, changeover + this.#looseGain[nth]!);
    if (gain === 0) return;
    this.#looseGain[nth] = gain - changeover;
    this.#looseBatch[nth] = this.#logBatch(NO_BATCH, nth, start, start);
  }

  /** At least what any such batch earns beyond its oven time, with the finder holding the best. 0 if not over `toBeat`. */
  #mostGain(
    { capacity, allowed, ceilings }: Kind,
    shortlist: Shortlist,
    nth: number,
    start: number,
    toBeat: number,
  ): number {
    const cost = Math.max(0, this.#basis.prospects.floor.ovenTimeRate * shortlist.length - this.#bonus[nth]!);
    const rise = shortlist.arrived + capacity * this.#rents.mostBefore[start]!;
    if (ceilings[nth]! + rise <= toBeat + cost || !shortlist.sortFor(start)) return 0;
    const profit = this.#finder.mostProfit(shortlist, capacity, allowed, toBeat + cost);
    ceilings[nth] = profit - rise;
    return profit > toBeat + cost ? profit - cost : 0;
  }

  #logBatch(before: number, family: number, from: number, to: number): number {
    const log = this.#log;
    const { load, count } = this.#finder;
    const batch = this.#logged;
    log[batch + BEFORE] = before;
    log[batch + FAMILY] = family;
    log[batch + FROM] = from;
    log[batch + TO] = to;
    log[batch + LOTS] = count;
    for (let at = 0; at < count; at++) log[batch + FIELDS + at] = load[at]!.demand;
    this.#logged += FIELDS + count;
    this.#steps += FIELDS + count;
    return batch;
  }

  /** Sets `excess` for the paths that end by this bucket. */
  #measure(finish: number): void {
    const { demands } = this.#basis;
    const log = this.#log;
    const run = (last: number, times: number): void => {
      for (let batch = last; batch !== NO_BATCH; batch = log[batch + BEFORE]!) {
        this.#runs[log[batch + FAMILY]!]! += times;
        for (let at = 0; at < log[batch + LOTS]!; at++) {
          const demand = log[batch + FIELDS + at]!;
          this.excess[demand]! -= times;
          this.#rents.use(demand, times * demands[demand]!.lot.size, log[batch + FROM]!, log[batch + TO]!);
        }
      }
    };
    const isOut = (demand: number): boolean => this.#leaveOutCosts[demand]! < this.#netPrices[demand]!;
    for (let demand = 0; demand < demands.length; demand++) this.excess[demand] = isOut(demand) ? 0 : 1;
    this.#runs.fill(0);
    for (const lane of this.#lanes) run(lane.leastAfter[finish]!, lane.copies);
    this.#families.forEach(({ leaders }, nth) => {
      if (finish >= this.#looseFrom[nth]! && this.#looseGain[nth]! > 0) run(this.#looseBatch[nth]!, leaders);
    });
    this.#counts.forEach(({ families, batches, lots }, nth) => {
      let missing = batches;
      for (const family of families) missing -= this.#runs[family]!;
      for (const { demand, share, credit } of lots)
        missing -= share * this.excess[demand]! + (isOut(demand) ? credit : 0);
      this.excess[demands.length + nth] = missing;
    });
    this.#rents.measure(this.excess.subarray(demands.length + this.#counts.length), finish);
  }
}
