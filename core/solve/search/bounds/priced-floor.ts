import { lateCostAt, NO_BOARD } from '../floor/floor.js';
import type { Basis } from './basis.js';
import { SLOTS, type Instants } from './instants.js';

/** The plans that finish from `from` to `to`, both included. */
export interface FinishRange {
  readonly from: number;
  readonly to: number;
}

/**
 * The Lagrangian relaxation in which slots and boards are rented. Each has a price at each instant; a lot pays for
 * the instants that it covers, and the floor is paid for all that it has until the finish. No valid plan uses more
 * than the floor has, so at any prices its rent is at most that payment, and the cheapest choice of every lot on
 * its own is a lower bound.
 */
export class PricedFloor {
  /** By resource, then instant: use less supply, in the choices of the last `bound`. */
  readonly excess: Float64Array;
  /** By demand: what it paid in all, in those choices. */
  readonly payments: Float64Array;
  /** Work done, for the caller to collect. */
  steps = 0;
  readonly #basis: Basis;
  readonly #instants: Instants;
  /** By resource, then instant and one more: the price before it of a slot, with a board of that type. */
  readonly #rentBefore: Float64Array;
  /** The same shape: how the use changes at each instant. */
  readonly #useChange: Float64Array;

  constructor(basis: Basis, instants: Instants) {
    this.#basis = basis;
    this.#instants = instants;
    this.excess = new Float64Array(instants.supply.length);
    this.payments = new Float64Array(basis.demands.length);
    this.#rentBefore = new Float64Array(instants.resources * (instants.count + 1));
    this.#useChange = new Float64Array(this.#rentBefore.length);
  }

  /** No plan that finishes in the range costs less. Prices are zero or more. */
  bound(prices: Float64Array, range: FinishRange): number {
    const { count, resources, supply } = this.#instants;
    const rentBefore = this.#rentBefore;
    for (let resource = 0; resource < resources; resource++) {
      const row = resource * (count + 1);
      for (let at = 0; at < count; at++) {
        const price = prices[at]! + (resource === SLOTS ? 0 : prices[resource * count + at]!);
        rentBefore[row + at + 1] = rentBefore[row + at]! + price;
      }
    }
    this.#useChange.fill(0);
    const lotsCost = this.#chooseStarts(range.to);
    const { cost, instantsOpen, paid } = this.#chooseFinish(prices, range);
    for (let resource = 0; resource < resources; resource++) {
      for (let at = 0, use = 0; at < count; at++) {
        use += this.#useChange[resource * (count + 1) + at]!;
        this.excess[resource * count + at] = use - (at < instantsOpen ? supply[resource * count + at]! : 0);
      }
    }
    this.steps += supply.length;
    // Rent and payment may be far larger than their difference, so their rounding is taken off.
    return this.#basis.constant + lotsCost * (1 - 1e-12) + cost - paid * 1e-12;
  }

  /** Of the starts between two instants the first is best: it covers no more instants, and is no later. */
  #chooseStarts(latestEnd: number): number {
    const { count, stepTicks, firstStart, resourceOfBoard } = this.#instants;
    const rentBefore = this.#rentBefore;
    const useChange = this.#useChange;
    const lastEnd = Math.min(latestEnd, this.#basis.prospects.floor.horizon);
    let total = 0;
    let tried = 0;
    let demand = 0;
    for (const { lot, earliestStart, earliestEnd, length, share, leaveOutCost } of this.#basis.demands) {
      const row = (lot.board === NO_BOARD ? SLOTS : resourceOfBoard[lot.board]!) * (count + 1);
      let least = leaveOutCost;
      let bestFrom = 0;
      let bestTo = 0;
      for (let from = Math.min(count, Math.ceil(earliestStart / stepTicks)); from <= count; from++) {
        const start = Math.max(earliestStart, firstStart[from]!);
        if (from < count && start > from * stepTicks) continue;
        const end = Math.max(earliestEnd, start + length);
        if (end > lastEnd || end === Infinity) break;
        const unrented = share + lateCostAt(lot, end);
        if (unrented >= least) break;
        const to = Math.min(count, Math.ceil(end / stepTicks));
        const cost = unrented + lot.size * (rentBefore[row + to]! - rentBefore[row + from]!);
        tried++;
        if (cost >= least) continue;
        least = cost;
        bestFrom = from;
        bestTo = to;
      }
      total += least;
      this.payments[demand++] = least;
      useChange[bestFrom]! += lot.size;
      useChange[bestTo]! -= lot.size;
      if (row === SLOTS) continue;
      useChange[row + bestFrom]! += lot.size;
      useChange[row + bestTo]! -= lot.size;
    }
    this.steps += tried + 4 * this.#basis.demands.length;
    return total;
  }

  /** A later finish costs makespan, and earns the payment for more instants. */
  #chooseFinish(prices: Float64Array, range: FinishRange): { cost: number; instantsOpen: number; paid: number } {
    const { count, stepTicks, resources, supply } = this.#instants;
    const { makespanRate } = this.#basis.prospects.floor;
    const best = { cost: Infinity, instantsOpen: 0, paid: 0 };
    for (let open = 0, paid = 0; open <= count; open++) {
      const finish = Math.max(range.from, (open - 1) * stepTicks + 1);
      if (finish > range.to) break;
      if (makespanRate * finish - paid <= best.cost) {
        best.cost = makespanRate * finish - paid;
        best.instantsOpen = open;
        best.paid = paid;
      }
      for (let cell = open; open < count && cell < resources * count; cell += count)
        paid += prices[cell]! * supply[cell]!;
    }
    return best;
  }
}
