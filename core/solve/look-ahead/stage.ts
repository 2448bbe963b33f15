import type { Batch } from '../../model/plan.js';
import { ProblemIndex } from '../../model/problem-index.js';
import { releaseOf, type Lot, type Problem } from '../../model/problem.js';
import { takes, toFloor, type Floor, type FloorLot } from '../search/floor/floor.js';
import { Blockade } from './blockade.js';
import type { History } from './history.js';
import { Job, type Load } from './job.js';
import type { Outlook } from './outlook.js';

/** A lot whose lateness is free is rehearsed as late from its arrival, at this share of the usual rate. */
const NOMINAL_RATE = 0.02;

/** In mean batch lengths. */
const LONGEST_CLOSURE = 20;
const MOST_STRETCH = 2;

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The real and the past lots in one floor, so that they share its numbers for recipes and boards. */
function commonFloor(problem: Problem, past: readonly Lot[]): Floor {
  const { ovens } = ProblemIndex.of(problem);
  const lots = [...problem.lots, ...past].map((lot, at) => ({
    ...lot,
    id: String(at),
    after: undefined,
    ovens: lot.ovens?.filter((id) => ovens.has(id)),
  }));
  return toFloor({ ...problem, lots, pinned: [] });
}

/** All that the rehearsals of one problem share. */
export class Stage {
  readonly floor: Floor;
  /** The problem's lots, by id. */
  readonly jobs: ReadonlyMap<string, Job>;
  /** The first steps of the problem and of the history that some oven takes, in order of release. */
  readonly known: readonly Job[];
  readonly past: readonly Job[];
  /** Slots of the largest oven, and its overhead. */
  readonly capacity: number;
  readonly overhead: number;
  /** The slots of all ovens, in largest ovens. */
  readonly ovens: number;
  /** The mean length of a past lot's batch. */
  readonly runTicks: number;
  /** The late rate of a largest oven full of usual lots. 0 if lateness is free. */
  readonly lateRate: number;
  /** The share of the ovens' time that past arrivals would fill if every batch were full. */
  readonly utilisation: number;
  /** How many times its length a batch keeps its oven, since it may end while no crew is there. */
  readonly stretch: number;
  readonly blockade: Blockade;
  readonly #problem: Problem;
  readonly #sendsOut: boolean;

  constructor(problem: Problem, history: History, { dayTicks, deferral }: Outlook) {
    const floor = commonFloor(problem, history.lots);
    const pastLots = floor.lots.slice(problem.lots.length);
    const largest = floor.ovens.reduce((a, b) => (b.capacity > a.capacity ? b : a));
    this.#problem = problem;
    this.#sendsOut = deferral === 'subcontract';
    this.floor = floor;
    this.capacity = largest.capacity;
    this.overhead = largest.overhead;
    this.ovens = floor.ovens.reduce((sum, oven) => sum + oven.capacity, 0) / this.capacity;
    this.runTicks = Math.max(1, mean(pastLots.map((lot) => lot.duration)) + this.overhead);
    const rates = pastLots.map((lot) =>
      lot.due < Infinity ? lot.lateRate + lot.waitRate + lot.lateFee / this.runTicks : 0,
    );
    this.lateRate = (mean(rates) * this.capacity) / mean(pastLots.map((lot) => lot.size));

    const firsts = (lots: readonly Lot[], jobs: ReadonlyMap<string, Job>): Job[] =>
      lots
        .flatMap((lot) => (lot.after ? [] : jobs.get(lot.id)!))
        .filter(({ lot }) => floor.ovens.some((oven) => takes(oven, lot)))
        .sort((a, b) => a.release - b.release);
    this.jobs = this.#jobsOf(problem.lots, floor.lots);
    this.known = firsts(problem.lots, this.jobs);
    this.past = firsts(history.lots, this.#jobsOf(history.lots, pastLots));
    this.utilisation = this.past.reduce((sum, job) => sum + job.volume, 0) / (this.ovens * history.days * dayTicks);
    this.stretch = this.#stretchOver(7 * dayTicks);
    const longest = floor.lots.reduce((most, lot) => Math.max(most, lot.duration), 0) + this.overhead;
    this.blockade = new Blockade(this.past, history.days * dayTicks, this.overhead, longest);
  }

  /** The first time to load once `ticks` have passed. It is finite even after the last load window. */
  chanceAfter(now: number, ticks: number): number {
    return Math.min(this.floor.windows.nextInside(now + ticks), now + ticks + LONGEST_CLOSURE * this.runTicks);
  }

  toLoad({ oven, start, end, lots }: Batch): Load {
    return { oven: this.floor.ovensById.get(oven)!, start, end, jobs: lots.map((id) => this.jobs.get(id)!) };
  }

  /** Of a load of real lots. */
  toBatch({ oven, start, end, jobs }: Load): Batch {
    const indexes = jobs.map((job) => job.lot.index);
    return { oven: oven.id, start, end, lots: indexes.map((index) => this.#problem.lots[index]!.id) };
  }

  #stretchOver(weekTicks: number): number {
    const runs = this.past
      .map((job, nth, all) => ({ start: (weekTicks * nth) / all.length, length: job.duration + this.overhead }))
      .filter(({ start }) => this.floor.windows.nextInside(start) === start);
    const taken = mean(runs.map(({ start, length }) => this.chanceAfter(start, length) - start));
    return Math.min(MOST_STRETCH, taken / mean(runs.map(({ length }) => length)) || 1);
  }

  #jobsOf(lots: readonly Lot[], numbered: readonly FloorLot[]): Map<string, Job> {
    const nextAt = new Map(lots.flatMap((lot, at) => (lot.after ? [[lot.after.lot, at] as const] : [])));
    const jobs = new Map<string, Job>();
    lots.forEach((first, firstAt) => {
      if (first.after) return;
      const chain: number[] = [];
      for (let at: number | undefined = firstAt; at !== undefined; at = nextAt.get(lots[at]!.id)) chain.push(at);
      let next: Job | undefined;
      let gap = 0;
      for (const at of chain.reverse()) {
        next = this.#jobOf(numbered[at]!, releaseOf(lots[at]!), next, gap);
        gap = lots[at]!.after?.gap ?? 0;
        jobs.set(lots[at]!.id, next);
      }
    });
    return jobs;
  }

  #jobOf(given: FloorLot, release: number, next: Job | undefined, gap: number): Job {
    const length = given.duration + this.overhead;
    const isFree = given.due === Infinity && !next;
    const nominal = { due: release + length, lateRate: (NOMINAL_RATE * this.lateRate * given.size) / this.capacity };
    const lot = isFree ? Object.assign(given, nominal, { lateFee: 0 }) : given;
    const counts = lot.due < Infinity ? 1 : 0;
    const terms = {
      lot,
      release,
      next,
      gap,
      volume: (lot.size * length) / this.capacity + (next?.volume ?? 0),
      due: Math.min(lot.due, next ? next.due - next.lot.duration - this.overhead - gap : Infinity),
      lateFee: counts * lot.lateFee + (next?.lateFee ?? 0),
      lateRate: counts * lot.lateRate + (next?.lateRate ?? 0),
      waitRate: lot.waitRate + (next?.waitRate ?? 0),
      sendCost: this.#sendsOut && !lot.mustRun ? lot.deferCost + (next?.sendCost ?? 0) : Infinity,
    };
    return new Job(terms, 0, -Infinity);
  }
}
