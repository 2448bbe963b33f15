import { NO_BOARD, qualifies, type FloorOven } from '../search/floor/floor.js';
import { USUAL_HABITS, type Habits } from './habits.js';
import type { Job, Load } from './job.js';
import type { Ovens } from './ovens.js';
import type { Stage } from './stage.js';

/** Each batch length that is tried is at most this share of the one before. */
const NEXT_LENGTH = 0.85;
/** An overdue lot is worth this share of its lateness more, so that it is loaded in the end. */
const AGEING = 0.3;

/** Beyond this many mean batch lengths of work, a longer queue raises the rent no further. */
const LONGEST_QUEUE = 3;

/** About the chance that a random wait is longer than `slack`. */
function chanceLonger(slack: number, meanWait: number): number {
  const root = (3 * meanWait) / (3 * meanWait + slack);
  return root * root * root;
}

/**
 * How a rehearsal loads a free oven: with the batch whose lots would cost most if they were left, less the oven's
 * rent, or not at all. It sees only the lots that have arrived.
 */
export class LoadRule {
  habits: Habits = USUAL_HABITS;
  /** Work done. A step is about one look at a lot. */
  steps = 0;
  readonly #stage: Stage;
  readonly #ovens: Ovens;
  readonly #spareBoards: Int32Array;
  readonly #picked: Job[] = [];
  #pickedCount = 0;
  #pickedBurnIn = 0;
  #best: Load | undefined;
  #bestScore = 0;

  constructor(stage: Stage, ovens: Ovens) {
    this.#stage = stage;
    this.#ovens = ovens;
    this.#spareBoards = new Int32Array(stage.floor.boardStock.length);
  }

  /** For a tick of a largest oven, beyond its cost, while this volume of lots waits. */
  rent(queued: number): number {
    const { lateRate, utilisation, stretch, ovens, runTicks } = this.#stage;
    const { rentForUse, rentForQueue } = this.habits;
    return (
      lateRate *
      stretch *
      stretch *
      (rentForUse * utilisation * utilisation + rentForQueue * Math.min(LONGEST_QUEUE, queued / (ovens * runTicks)))
    );
  }

  /** What a job will likely cost if its next chance comes at `from`, while a tick of an oven costs `price`. */
  costIfLeft(job: Job, from: number, price: number): number {
    const { runTicks, overhead } = this.#stage;
    const { wait, waitForLength, shortWait, sharpness, waste } = this.habits;
    const { lateFee, lateRate } = job;
    const slack = job.due - from - job.duration - overhead;
    const long = wait * runTicks + waitForLength * job.duration;
    const short = shortWait * runTicks;
    const lateness =
      slack <= 0
        ? lateFee + lateRate * (long + sharpness * short - (1 + AGEING) * slack)
        : chanceLonger(slack, long) * (lateFee + lateRate * long) +
          sharpness * chanceLonger(slack, short) * (lateFee + lateRate * short);
    const cost = price * waste * job.volume + lateness + job.waitRate * long;
    return cost < job.sendCost ? cost : job.sendCost;
  }

  /** Whether a waiting job is so late that it is better sent out. */
  givesUpOn(job: Job, now: number, price: number): boolean {
    const lateness = job.chainLateCost(now + job.duration + this.#stage.overhead);
    return lateness > 0 && lateness + this.habits.sendWeight * price * job.volume > job.sendCost;
  }

  /** Sorts a queue by what loading each job now would spare for each slot. It is nearly in order already. */
  appraise(queue: Job[], now: number, nextChance: number, price: number): void {
    const { overhead } = this.#stage;
    for (let at = 0; at < queue.length; at++) {
      const job = queue[at]!;
      job.worth = job.favour * this.costIfLeft(job, nextChance, price);
      const merit = (job.worth - job.chainLateCost(now + job.duration + overhead)) / job.size;
      job.merit = merit;
      let place = at;
      for (; place > 0 && queue[place - 1]!.merit < merit; place--) queue[place] = queue[place - 1]!;
      queue[place] = job;
    }
    this.steps += 4 * queue.length;
  }

  /** Of appraised queues, by recipe. `aloneFor` is how long no other oven will be free. */
  choose(queues: readonly (readonly Job[])[], now: number, rent: number, aloneFor: number): Load | undefined {
    this.#best = undefined;
    this.#bestScore = 0;
    for (const oven of this.#stage.floor.ovens) {
      if (this.#ovens.freeAt[oven.index]! > now) continue;
      for (const queue of queues) if (queue.length > 0) this.#weigh(oven, queue, now, rent, aloneFor);
    }
    return this.#best;
  }

  #weigh(oven: FloorOven, queue: readonly Job[], now: number, rent: number, aloneFor: number): void {
    const { floor, capacity, runTicks, blockade } = this.#stage;
    const { changeovers, windows, ovenTimeRate } = floor;
    const { changeoverWeight, blockadeWeight, padding, pause } = this.habits;
    const ovens = this.#ovens;
    const { recipe } = queue[0]!.lot;
    const pair = changeovers.pair(ovens.recipe[oven.index]!, recipe);
    const changeoverTicks = changeovers.time[pair]!;
    const ready = ovens.loaderFrom(oven, Math.max(now, ovens.freeAt[oven.index]! + changeoverTicks));
    const latestEnd = ovens.latestEnd(oven, recipe);
    const changeoverCost = changeoverWeight * changeovers.cost[pair]!;
    const ovenRent = (rent * oven.capacity) / capacity;
    const price = ovenTimeRate + ovenRent;
    // An oven that is passed over just before the crew leaves stands empty until it is back, so that time is free.
    const closed = this.#stage.chanceAfter(now, pause * runTicks) - now - pause * runTicks;
    for (let limit = Infinity; ;) {
      let burnIn = -1;
      let mostGain = 0;
      for (let at = 0; at < queue.length; at++) {
        const { duration, worth } = queue[at]!;
        if (duration >= limit) continue;
        mostGain += worth;
        if (duration > burnIn) burnIn = duration;
      }
      this.steps += 8 + (queue.length >> 1);
      if (burnIn < 0) return;
      limit = burnIn;
      const end = ready + oven.overhead + burnIn;
      if (mostGain <= price * (end - ready) - ovenRent * closed + changeoverCost) continue;
      if (end > latestEnd || oven.calendar.earliestStart(ready, changeoverTicks, end - ready) !== ready) continue;
      const crewAt = windows.nextInside(end);
      let gain = this.#fill(oven, queue, ready, burnIn, burnIn + oven.calendar.heatAfter(end));
      if (this.#pickedBurnIn < burnIn) continue;
      limit = NEXT_LENGTH * burnIn;
      const taken = Math.max(0, (crewAt < Infinity ? crewAt : end) - now - closed);
      gain -= ovenTimeRate * (end - ready) + changeoverCost;
      gain -= ovenRent * taken + blockadeWeight * blockade.cost(Math.min(taken, aloneFor));
      if (gain <= 0) continue;
      const score = gain / (taken + padding * runTicks);
      if (score <= this.#bestScore) continue;
      this.#bestScore = score;
      this.#best = { oven, start: ready, end, jobs: this.#picked.slice(0, this.#pickedCount) };
    }
  }

  /** Picks the jobs of a batch in the queue's order, and returns what they gain. */
  #fill(oven: FloorOven, queue: readonly Job[], start: number, burnIn: number, heat: number): number {
    const end = start + oven.overhead + burnIn;
    const spare = this.#spareBoards;
    this.#ovens.countBoards(spare, start, end);
    let room = oven.capacity;
    let gain = 0;
    let count = 0;
    let longest = -1;
    for (let at = 0; at < queue.length && room > 0; at++) {
      const job = queue[at]!;
      const { lot } = job;
      if (job.duration > burnIn || job.size > room || lot.maxDuration < heat || !qualifies(lot, oven)) continue;
      const own = job.worth - job.chainLateCost(end);
      if (own <= 0 || (lot.board !== NO_BOARD && spare[lot.board]! < lot.size)) continue;
      if (lot.board !== NO_BOARD) spare[lot.board]! -= lot.size;
      if (lot.duration > longest) longest = lot.duration;
      room -= lot.size;
      gain += own;
      this.#picked[count++] = job;
    }
    this.#pickedCount = count;
    this.#pickedBurnIn = longest;
    this.steps += queue.length;
    return gain;
  }
}
