import { checkedCost, checkPlan } from '../model/check.js';
import { tidyCost } from '../model/cost.js';
import type { Cost, Plan, Schedule } from '../model/plan.js';
import type { Problem } from '../model/problem.js';
import type { Bound, Findings } from './engine.js';

/** Costs that differ by less than this share are equal: the rest is the noise of summing fractions. */
const COST_NOISE = 1e-11;
/** A bound that passes a checked plan's cost by more than this share is a defect, not noise. */
const FALSE_BOUND = 1e-7;

export interface Entry {
  readonly schedule: Schedule;
  readonly cost: Cost;
  /** The thread that found it. None for the plan that the run started from. */
  readonly thread?: number;
}

const ovenTime = ({ batches }: Schedule): number => batches.reduce((sum, { start, end }) => sum + end - start, 0);
const sumOfStarts = ({ batches }: Schedule): number => batches.reduce((sum, { start }) => sum + start, 0);

/** Fewer unplaced lots, then lower cost, then less oven time, then earlier starts. */
function beats(a: Entry, b: Entry): boolean {
  const saving = b.cost.total - a.cost.total;
  const lead =
    b.schedule.unplaced.length - a.schedule.unplaced.length ||
    (Math.abs(saving) > COST_NOISE * b.cost.total ? saving : 0) ||
    ovenTime(b.schedule) - ovenTime(a.schedule) ||
    sumOfStarts(b.schedule) - sumOfStarts(a.schedule);
  return lead > 0;
}

/** The best schedule and the best bounds of all threads. Nothing enters without passing the checker. */
export class Pool {
  readonly #problem: Problem;
  readonly #boundByUnplaced = new Map<number, number>();
  #fewestUnplaced = 0;
  #best: Entry | undefined;

  constructor(problem: Problem, startFrom?: Schedule) {
    this.#problem = problem;
    const verdict = startFrom && checkPlan(problem, startFrom);
    if (startFrom && verdict?.valid) this.#best = { schedule: startFrom, cost: verdict.cost };
  }

  get best(): Entry | undefined {
    return this.#best;
  }

  /** Holds for every plan with as few unplaced lots as the best one. */
  get lowerBound(): number {
    const unplaced = this.#best?.schedule.unplaced.length ?? Infinity;
    let bound = 0;
    for (const [most, cost] of this.#boundByUnplaced) if (most >= unplaced) bound = Math.max(bound, cost);
    return bound;
  }

  get proven(): boolean {
    return this.#boundIsMet() && this.#best!.schedule.unplaced.length <= this.#fewestUnplaced;
  }

  add({ schedule, bound }: Findings, thread: number): void {
    if (bound) this.#addBound(bound);
    if (!schedule) return;
    const entry = { schedule, cost: checkedCost(this.#problem, schedule), thread };
    if (!this.#best || beats(entry, this.#best)) this.#best = entry;
  }

  plan(): Plan {
    if (!this.#best) throw new Error('The search ended its first turn without a schedule');
    const { schedule, cost } = this.#best;
    if (this.lowerBound - cost.total > FALSE_BOUND * Math.max(1, cost.total)) {
      throw new Error(`The lower bound ${this.lowerBound} is above the cost ${cost.total} of a valid plan`);
    }
    return {
      batches: schedule.batches,
      deferred: schedule.deferred,
      unplaced: schedule.unplaced,
      cost,
      lowerBound: this.#boundIsMet() ? cost.total : tidyCost(this.lowerBound),
      status: this.proven ? 'optimal' : 'feasible',
    };
  }

  #boundIsMet(): boolean {
    return this.#best !== undefined && this.lowerBound >= this.#best.cost.total * (1 - COST_NOISE);
  }

  #addBound({ cost, unplaced, fewestUnplaced }: Bound): void {
    if (cost > (this.#boundByUnplaced.get(unplaced) ?? 0)) this.#boundByUnplaced.set(unplaced, cost);
    if (fewestUnplaced) this.#fewestUnplaced = Math.max(this.#fewestUnplaced, unplaced);
  }
}
