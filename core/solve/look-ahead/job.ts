import { lateCostAt, type FloorLot, type FloorOven } from '../search/floor/floor.js';

/** Every wait costs this share of the late rate, so that of two equal choices the earlier load wins. */
export const IMPATIENCE = 0.01;

/** A real or imagined lot in a rehearsal. */
export class Job {
  readonly lot: FloorLot;
  // Copied from `lot`, since the load rule reads them most.
  readonly duration: number = 0;
  readonly size: number = 0;
  readonly release: number = 0;
  /** How much later than `lot` it comes and is due. */
  readonly delay: number = 0;
  readonly next: Job | undefined;
  /** From its end to the start of `next`. */
  readonly gap: number = 0;

  // What hangs on it and its later steps together.
  /** The ticks of a full largest oven that they take. */
  readonly volume: number = 0;
  /** The last end that lets them all be on time. */
  readonly due: number = 0;
  readonly lateFee: number = 0;
  readonly lateRate: number = 0;
  readonly waitRate: number = 0;
  /** What it costs to be rid of them. Infinity if they stay. */
  readonly sendCost: number;

  // Notes of the rehearsal that is under way.
  readyAt = 0;
  /** What loading it now spares, and that for each slot. */
  worth = 0;
  merit = 0;
  /** Multiplies its worth, to vary proposals. */
  favour = 1;
  /** The number of the last rehearsal in which it was given a batch. */
  loadedIn = 0;
  timesSent = 0;

  constructor(terms: Terms, delay = 0, notBefore = 0) {
    this.lot = terms.lot;
    this.duration = terms.lot.duration;
    this.size = terms.lot.size;
    this.release = Math.max(notBefore, terms.release + delay);
    this.delay = delay;
    this.next = delay === 0 || !terms.next ? terms.next : new Job(terms.next, delay);
    this.gap = terms.gap;
    this.volume = terms.volume;
    this.due = terms.due + delay;
    this.lateFee = terms.lateFee;
    this.lateRate = terms.lateRate;
    this.waitRate = terms.waitRate;
    this.sendCost = terms.sendCost;
  }

  /** Of it and its later steps, if it ends at `end` and they follow at once. */
  chainLateCost(end: number): number {
    return end > this.due ? this.lateFee + this.lateRate * (end - this.due) : 0;
  }

  ownLateCost(end: number): number {
    return lateCostAt(this.lot, end - this.delay) + IMPATIENCE * this.lot.lateRate * (end - this.release);
  }
}

type Terms = Pick<
  Job,
  'lot' | 'release' | 'next' | 'gap' | 'volume' | 'due' | 'lateFee' | 'lateRate' | 'waitRate' | 'sendCost'
>;

/** A batch of a rehearsal. */
export interface Load {
  readonly oven: FloorOven;
  readonly start: number;
  readonly end: number;
  readonly jobs: readonly Job[];
}
