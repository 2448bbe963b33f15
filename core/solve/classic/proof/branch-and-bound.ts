import type { Incumbent } from '../incumbent.js';
import { Matcher } from '../matcher.js';
import { MOST_BATCHES, Profile } from '../profile.js';
import { STEPS_A_SLICE, type Work } from '../work.js';
import { Ascent, type Oracle } from './ascent.js';
import { cutoffFor } from '../grain.js';
import type { Relaxation } from './relaxation.js';
import { SwapRule } from './swap-rule.js';
import { TailBounder } from './tail-bounder.js';

const STEPS_A_NODE = 8;
/** Steps aim this share beyond the cutoff, or they would only ever approach it. */
const OVERSHOOT = 0.005;
/** Before the last release, the starts of a node span at most this share of the mean duration. */
const WIDEST_NODE = 0.15;
const NO_KIND = -1;

/** The plans that end in a certain tail of batches, which starts at some time from `earliest` to `latest`. */
interface Node {
  /** The tail's first batch, where it is one more than the parent's tail has. */
  readonly newKind: number;
  readonly tailLength: number;
  earliest: number;
  latest: number;
  bound: number;
  /** The cell in which the tail starts when the bound is least. */
  weakestCell: number;
}

const nodeOf = (newKind: number, tailLength: number, earliest: number, latest: number): Node => ({
  newKind,
  tailLength,
  earliest,
  latest,
  bound: 0,
  weakestCell: 0,
});

/**
 * The exact method. It builds profiles from the last batch back to the first, and prices the lots anew at each node.
 * After the last release only the lengths of batches matter, not their times, so the makespan is left open until the
 * tail reaches back before that.
 */
export class BranchAndBound {
  readonly #relaxation: Relaxation;
  readonly #incumbent: Incumbent;
  readonly #bounder: TailBounder;
  readonly #swapRule: SwapRule;
  readonly #matcher: Matcher;
  readonly #lastRelease: number;
  /** A batch is as long as its longest lot, so there are no more batches of a kind than lots. */
  readonly #batchesLeft: Int32Array;
  readonly #tail = new Profile();
  readonly #ascents: Ascent[] = [];
  #aim = 0;
  #complete = true;

  constructor(relaxation: Relaxation, incumbent: Incumbent) {
    this.#relaxation = relaxation;
    this.#incumbent = incumbent;
    this.#bounder = new TailBounder(relaxation);
    this.#swapRule = new SwapRule(relaxation.groups);
    this.#matcher = new Matcher(relaxation.groups);
    const { releases, durations, kind, size } = relaxation.groups;
    this.#lastRelease = releases.at(-1)!;
    this.#batchesLeft = new Int32Array(durations.length);
    kind.forEach((at, group) => (this.#batchesLeft[at]! += size[group]!));
  }

  /**
   * Proves that no plan that ends in the cells `first` to `last` costs less than both `aim` and the incumbent, which
   * gets any better plan on the way. Returns false, with nothing proven, if a profile needed too many batches.
   */
  *search(first: number, last: number, aim: number, prices: Ascent): Work<boolean> {
    const { grid } = this.#relaxation;
    const root = nodeOf(NO_KIND, 0, grid.earliest(first), grid.latest(last));
    this.#aim = aim;
    this.#complete = true;
    if (root.earliest <= root.latest) yield* this.#explore(root, prices, 0);
    return this.#complete;
  }

  get #cutoff(): number {
    return cutoffFor(Math.min(this.#aim, this.#incumbent.cost), this.#incumbent.grain);
  }

  *#explore(node: Node, parent: Ascent, depth: number): Work {
    const relaxation = this.#relaxation;
    const ascent = (this.#ascents[depth] ??= new Ascent(relaxation.groups, parent));
    const oracle: Oracle = (prices, unused) => {
      this.#solve(node, prices);
      this.#narrow(node, this.#charge(node, prices));
      this.#bounder.writeUnused(node.weakestCell, unused);
      return node.bound;
    };
    ascent.follow(parent);
    ascent.begin(oracle);
    let solvedForBest = true;
    for (let step = 0; step < STEPS_A_NODE && ascent.bound < this.#cutoff; step++) {
      solvedForBest = ascent.step(oracle, this.#cutoff * (1 + OVERSHOOT));
      if (relaxation.steps > STEPS_A_SLICE) yield relaxation.takeSteps();
    }
    if (ascent.bound >= this.#cutoff) return;

    let children = this.#halves(node);
    if (!children) {
      if (!solvedForBest) this.#solve(node, ascent.prices);
      children = this.#extensions(node, ascent.prices);
    }
    for (const child of children) {
      if (child.bound >= this.#cutoff || !this.#complete) return;
      if (child.newKind !== NO_KIND) {
        this.#tail.insert(0, child.newKind);
        this.#batchesLeft[child.newKind]!--;
      }
      yield* this.#explore(child, ascent, depth + 1);
      if (child.newKind !== NO_KIND) this.#batchesLeft[this.#tail.remove(0)]!++;
    }
  }

  /** By the swap rule, batches after the last release run shortest first. */
  #solve(node: Node, prices: Float64Array): void {
    const relaxation = this.#relaxation;
    const longestLateKind = this.#tail.count > 0 ? this.#tail.kinds[0] : undefined;
    relaxation.solve(prices, relaxation.grid.cellOf(node.latest), longestLateKind);
    relaxation.steps += 300 + 8 * prices.length;
  }

  /** Gives the tail its latest start, at which it has the most choice of lots. */
  #charge(node: Node, prices: Float64Array): number {
    this.#tail.end = node.latest + node.tailLength;
    this.#bounder.prepare(prices, this.#relaxation.grid.cellOf(node.latest));
    return this.#bounder.charge(this.#tail);
  }

  /** Sets a node's bound, and trims the starts that reach the cutoff. `charge` may lack the batch of `unmatchedKind`. */
  #narrow(node: Node, charge: number, unmatchedKind = NO_KIND): void {
    const relaxation = this.#relaxation;
    const { grid, earnings, groups } = relaxation;
    const cutoff = this.#cutoff;
    let earliest = Infinity;
    let lastOpenCell = -1;
    node.bound = Infinity;
    for (let cell = grid.cellOf(node.earliest), last = grid.cellOf(node.latest); cell <= last; cell++) {
      const start = Math.max(node.earliest, grid.earliest(cell));
      const earned = earnings[cell]! + (unmatchedKind === NO_KIND ? 0 : relaxation.worthAt(cell, unmatchedKind));
      const bound = groups.rate * (start + node.tailLength) + (charge - earned);
      relaxation.steps += 5;
      if (bound < node.bound) {
        node.bound = bound;
        node.weakestCell = cell;
      }
      if (bound >= cutoff) continue;
      earliest = Math.min(earliest, start);
      lastOpenCell = cell;
    }
    const latest = Math.min(node.latest, grid.latest(lastOpenCell));
    if (earliest > latest) {
      node.bound = Math.max(node.bound, cutoff);
      return;
    }
    node.earliest = earliest;
    node.latest = latest;
  }

  /** Splits the starts of a tail that may begin before the last release, unless they lie close together. */
  #halves({ tailLength, earliest, latest }: Node): Node[] | undefined {
    const { grid, groups } = this.#relaxation;
    const [first, last] = [grid.cellOf(earliest), grid.cellOf(latest)];
    const narrow = first === last || latest - earliest <= WIDEST_NODE * groups.meanDuration;
    if (narrow || earliest >= this.#lastRelease) return undefined;
    const middle = latest >= this.#lastRelease ? this.#lastRelease - grid.tick : grid.latest((first + last) >> 1);
    return [nodeOf(NO_KIND, tailLength, middle + grid.tick, latest), nodeOf(NO_KIND, tailLength, earliest, middle)];
  }

  /** Tries the tail as a whole profile, and returns each batch that can go before it, the most promising first. */
  #extensions(node: Node, prices: Float64Array): Node[] {
    const { grid, groups } = this.#relaxation;
    const tail = this.#tail;
    const charge = this.#charge(node, prices);
    if (groups.rate * (node.earliest + node.tailLength) + charge < this.#cutoff) this.#tryTailAlone(node);
    if (tail.count === MOST_BATCHES) {
      this.#complete = false;
      return [];
    }
    const children: Node[] = [];
    groups.durations.forEach((duration, kind) => {
      const following = tail.count > 0 ? tail.kinds[0]! : undefined;
      const mayBeLate = following === undefined || kind <= following;
      const earliest = Math.max(node.earliest - duration, this.#bounder.firstStart[kind]!);
      const latest = Math.min(node.latest - duration, mayBeLate ? Infinity : this.#lastRelease - grid.tick);
      if (earliest > latest || this.#batchesLeft[kind] === 0) return;
      const child = nodeOf(kind, node.tailLength + duration, earliest, latest);
      this.#narrow(child, charge, kind);
      if (child.bound >= this.#cutoff) return;
      if (following !== undefined && this.#swapRule.prefersSwap(kind, following, child.earliest, child.latest)) return;
      tail.insert(0, kind);
      this.#narrow(child, this.#charge(child, prices));
      tail.remove(0);
      children.push(child);
    });
    return children.sort((a, b) => a.bound - b.bound);
  }

  /** The best lots for a deadline, if they are done with time to spare, are also best for every makespan in between. */
  #tryTailAlone({ earliest, latest, tailLength }: Node): void {
    const { grid, groups } = this.#relaxation;
    const matcher = this.#matcher;
    const profile = new Profile();
    const leastMakespanCost = groups.rate * (earliest + tailLength);
    for (let end = latest + tailLength; end >= earliest + tailLength; end = profile.end - grid.tick) {
      profile.copy(this.#tail);
      profile.end = end;
      const deferral = matcher.match(profile, this.#cutoff - leastMakespanCost);
      if (deferral === Infinity) break;
      matcher.tighten(profile);
      if (groups.rate * profile.end + deferral < this.#incumbent.cost) this.#incumbent.offer(matcher.loads(profile));
    }
    this.#relaxation.steps += matcher.takeSteps();
  }
}
