/** `[from, to]`, in ticks from the plan's start. */
export type Span = readonly [from: number, to: number];

/** Makes a lot the next step of another. */
export interface After {
  readonly lot: string;
  /** Least ticks from the end of that lot's batch to the start of this one's. Default 0. */
  readonly gap?: number;
}

export interface Lot {
  readonly id: string;
  /** Least burn-in time. */
  readonly duration: number;
  /** When the lot reaches the ovens. Default 0. */
  readonly release?: number;
  /** Paid when the lot is left out of the plan. Without it the lot must run. */
  readonly deferCost?: number;
  /** Boards, and so oven slots, that it takes. Default 1. */
  readonly size?: number;
  /** Only lots with the same recipe share a batch. Default `""`. */
  readonly recipe?: string;
  /** Longest burn-in that it tolerates. */
  readonly maxDuration?: number;
  /** Negative when already overdue. */
  readonly due?: number;
  /** Paid once when its batch ends after `due`. */
  readonly lateFee?: number;
  /** Paid for each tick late. */
  readonly lateRate?: number;
  /** Paid for each tick by which its batch ends after `release + duration`, due or not. */
  readonly waitRate?: number;
  /** Ids of the ovens qualified for it. Default all; an empty list allows none. */
  readonly ovens?: readonly string[];
  /** Board type. The lot holds `size` of them from its batch's start to its end. */
  readonly board?: string;
  /** It runs only if that lot does, and later. A lot has at most one next step. */
  readonly after?: After;
}

export interface Oven {
  readonly id: string;
  /** Slots. */
  readonly capacity: number;
  readonly readyAt?: number;
  /** Ticks added to every batch: load, ramp, cool, unload. */
  readonly overhead?: number;
  /** The first ticks of each batch, at most the overhead, that occupy a loader. Default 0. */
  readonly loadTime?: number;
  /** It does not cool until a crew comes, so the wait for one is burn-in too. */
  readonly staysHot?: boolean;
  /** What it is set up for at the start. With none, the first batch needs no changeover. */
  readonly recipe?: string;
  /** In any order, possibly overlapping. `[a, a]` is an instant that no batch may straddle. */
  readonly downtime?: readonly Span[];
}

export interface Changeover {
  readonly from: string;
  readonly to: string;
  readonly time?: number;
  readonly cost?: number;
}

/** So many boards of a type that is in stock are out of service from `from` up to `to`. Entries add up. */
export interface BoardDowntime {
  readonly type: string;
  readonly count: number;
  readonly from: number;
  readonly to: number;
}

/** A batch that appears in the plan exactly so. */
export interface Pin {
  readonly oven: string;
  readonly start: number;
  readonly lots: readonly string[];
  /** Already in the oven, as is any pin with a negative start: a fact that the rules do not judge. */
  readonly running?: boolean;
  /** The actual end of a running batch, where it differs from the usual one. */
  readonly end?: number;
}

export interface Rates {
  /** For each tick until the last batch ends. Default 1. */
  readonly makespan?: number;
  /** For each tick of every batch. Default 0. */
  readonly ovenTime?: number;
}

/** What is to be planned. Times are whole ticks from the plan's start, 0. */
export interface Problem {
  readonly lots: readonly Lot[];
  readonly ovens: readonly Oven[];
  /** A missing pair is free. */
  readonly changeovers?: readonly Changeover[];
  /** A batch starts at some `from <= start < to`. Default always; an empty list allows no start. */
  readonly loadWindows?: readonly Span[];
  /** How many ovens can be loaded at once. Default unlimited. */
  readonly loaders?: number;
  /** Stock by board type, shared by all ovens. A type not listed is unlimited. */
  readonly boards?: Readonly<Record<string, number>>;
  readonly boardDowntime?: readonly BoardDowntime[];
  /** Every batch ends by then. */
  readonly horizon?: number;
  readonly pinned?: readonly Pin[];
  readonly costs?: Rates;
}

export const sizeOf = (lot: Lot): number => lot.size ?? 1;
export const releaseOf = (lot: Lot): number => lot.release ?? 0;
export const recipeOf = (lot: Lot): string => lot.recipe ?? '';
export const isQualified = (lot: Lot, oven: Oven): boolean => lot.ovens?.includes(oven.id) ?? true;
export const isRunning = (pin: Pin): boolean => pin.running === true || pin.start < 0;
export const makespanRate = (problem: Problem): number => problem.costs?.makespan ?? 1;
export const ovenTimeRate = (problem: Problem): number => problem.costs?.ovenTime ?? 0;

/** A batch burns in for as long as its longest lot needs. */
export const burnInTime = (lots: readonly Lot[]): number =>
  lots.reduce((longest, lot) => Math.max(longest, lot.duration), 0);

/** The longest burn-in that all these lots tolerate. */
export const mostBurnIn = (lots: readonly Lot[]): number =>
  lots.reduce((most, lot) => Math.min(most, lot.maxDuration ?? Infinity), Infinity);

export const slotsTaken = (lots: readonly Lot[]): number => lots.reduce((sum, lot) => sum + sizeOf(lot), 0);

/** A lot cannot end sooner, unless it is in an oven already. */
export const soonestEndOf = (lot: Lot): number => Math.max(0, releaseOf(lot)) + lot.duration;

const waitCost = (lot: Lot, end: number): number => (lot.waitRate ?? 0) * Math.max(0, end - soonestEndOf(lot));

/** What a lot pays for lateness when its batch ends at `end`. */
export const lateCost = (lot: Lot, end: number): number =>
  lot.due !== undefined && end > lot.due ? (lot.lateFee ?? 0) + (lot.lateRate ?? 0) * (end - lot.due) : 0;

/** All that a lot pays for the time at which its batch ends. */
export const delayCost = (lot: Lot, end: number): number => lateCost(lot, end) + waitCost(lot, end);
