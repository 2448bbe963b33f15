export interface Batch {
  readonly oven: string;
  readonly start: number;
  readonly end: number;
  readonly lots: readonly string[];
}

/** A must-run lot that the plan could not place. */
export interface Unplaced {
  readonly lot: string;
  readonly reason: string;
}

/** Where every lot goes. Batches of one oven are listed in the order that they run. */
export interface Schedule {
  readonly batches: readonly Batch[];
  readonly deferred: readonly string[];
  readonly unplaced: readonly Unplaced[];
}

export interface Cost {
  readonly total: number;
  readonly makespan: number;
  readonly deferral: number;
  readonly ovenTime: number;
  readonly changeover: number;
  readonly lateness: number;
}

/** Says that a plan allows for likely arrivals. */
export interface LookAhead {
  /** An oven that stands idle before this tick, when it could be loaded, waits for them. */
  readonly until: number;
  /** How many futures the choice was tried against. */
  readonly futures: number;
}

/** A schedule with its cost, and the proof of how good it is. */
export interface Plan extends Schedule {
  readonly cost: Cost;
  /** Proven: no plan with as few unplaced lots costs less. */
  readonly lowerBound: number;
  /** `optimal` only when that is proven of this plan. */
  readonly status: 'optimal' | 'feasible';
  readonly lookAhead?: LookAhead;
}

/** When the last batch ends, and at least 0. */
export const finishOf = (schedule: Schedule): number =>
  schedule.batches.reduce((latest, batch) => Math.max(latest, batch.end), 0);
