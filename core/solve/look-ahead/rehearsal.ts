import { IMPATIENCE, type Job, type Load } from './job.js';
import { LoadRule } from './load-rule.js';
import { Ovens } from './ovens.js';
import type { Stage } from './stage.js';

/** While an oven is idle, the rule looks again after this share of a mean batch length. */
const LOOK_AGAIN = 0.12;
/** For the lots that are passed over, the wait for another oven counts for at most this many mean batch lengths. */
const LONGEST_WAIT = 1.4;

/** A way to begin: these loads, pins included and in order of start, and no others before `until`. */
export interface Script {
  readonly loads: readonly Load[];
  readonly until: number;
}

/** Plays the floor forward: a script first, and then the load rule, as lots arrive. */
export class Rehearsal {
  readonly rule: LoadRule;
  readonly #stage: Stage;
  readonly #ovens: Ovens;
  /** By recipe. */
  readonly #queues: Job[][];
  /** Later steps, until their gap has passed. */
  readonly #resting: Job[] = [];
  #number = 0;
  #cost = 0;
  #queued = 0;
  #log: Load[] | undefined;

  constructor(stage: Stage) {
    const recipes = stage.floor.lots.reduce((most, lot) => Math.max(most, lot.recipe), 0) + 1;
    this.#stage = stage;
    this.#ovens = new Ovens(stage.floor);
    this.#queues = Array.from({ length: recipes }, () => []);
    this.rule = new LoadRule(stage, this.#ovens);
  }

  /** What is paid up to `end`, and what the work that is left then will likely cost. */
  price(script: Script, future: readonly Job[], end: number): number {
    this.#log = undefined;
    this.#play(script, future, end);
    const { floor, capacity, blockade } = this.#stage;
    const crewAt = floor.windows.nextInside(end);
    const from = crewAt < Infinity ? crewAt : end;
    // The rent grows with the queue, so the queue as a whole pays that of its middle.
    const rent = this.rule.rent(this.#queued / 2);
    const left = (job: Job): number =>
      this.rule.costIfLeft(job, Math.max(from, job.readyAt), floor.ovenTimeRate + rent) +
      job.waitRate * Math.max(0, from - job.release) +
      IMPATIENCE * job.lateRate * (from + job.duration - job.release);
    let cost = this.#cost + blockade.cost(Math.max(0, Math.min(...this.#ovens.freeAt) - from));
    for (const oven of floor.ovens) {
      cost += (rent * Math.max(0, this.#ovens.freeAt[oven.index]! - from) * oven.capacity) / capacity;
    }
    for (const queue of this.#queues) for (const job of queue) cost += left(job);
    for (const job of this.#resting) cost += left(job);
    return cost;
  }

  /** The loads that the rule adds to a script before `end`, from the known lots alone. */
  improvise(script: Script, end: number): Load[] {
    const log: Load[] = (this.#log = []);
    this.#play(script, [], end);
    return log.filter(({ start }) => start < end);
  }

  #play({ loads, until }: Script, future: readonly Job[], end: number): void {
    const { known, floor } = this.#stage;
    const ovens = this.#ovens;
    const resting = this.#resting;
    this.#reset(loads);
    let nextKnown = 0;
    let nextImagined = 0;
    for (let now = until; ;) {
      now = Math.min(end, floor.windows.nextInside(now));
      while (ovens.nextFixedStart <= now) this.#load(ovens.takeFixed());
      while (nextKnown < known.length && known[nextKnown]!.release <= now) this.#admit(known[nextKnown++]!, now);
      while (nextImagined < future.length && future[nextImagined]!.release <= now) {
        this.#admit(future[nextImagined++]!, now);
      }
      let next = ovens.nextFixedStart;
      for (let at = resting.length - 1; at >= 0; at--) {
        const job = resting[at]!;
        if (job.readyAt > now) next = Math.min(next, job.readyAt);
        else this.#admit(resting.splice(at, 1)[0]!, now);
      }
      if (now >= end) return;
      // Only a load that may be carried out has to start at the very arrival of its last lot.
      if (this.#log && nextKnown < known.length) next = Math.min(next, known[nextKnown]!.release);
      now = this.#act(now, next);
    }
  }

  #reset(loads: readonly Load[]): void {
    this.#number++;
    this.#cost = this.#queued = this.#resting.length = 0;
    for (const queue of this.#queues) queue.length = 0;
    for (const { jobs } of loads) for (const job of jobs) job.loadedIn = this.#number;
    this.#ovens.reset(loads);
    this.rule.steps += 100 + 2 * this.#stage.known.length;
  }

  #admit(job: Job, now: number): void {
    if (job.loadedIn === this.#number) return;
    job.readyAt = now;
    this.#queues[job.lot.recipe]!.push(job);
    this.#queued += job.volume;
  }

  /** Loads one oven, if the rule wants to. Returns when to act again, given that something comes at `next`. */
  #act(now: number, next: number): number {
    const { floor, runTicks } = this.#stage;
    const { rule } = this;
    const { freeAt } = this.#ovens;
    let free = 0;
    let nextFree = Infinity;
    for (let oven = 0; oven < freeAt.length; oven++) {
      if (freeAt[oven]! > now) nextFree = Math.min(nextFree, freeAt[oven]!);
      else {
        free++;
        this.#ovens.unload(oven);
      }
    }
    rule.steps += 10 + freeAt.length;
    if (free === 0) return nextFree;

    const { pause, caution } = rule.habits;
    const aloneFor = free > 1 ? 0 : nextFree - now;
    const soonest = this.#stage.chanceAfter(now, pause * runTicks);
    const nextChance =
      soonest +
      Math.min(1, caution) *
        Math.max(0, this.#stage.chanceAfter(now, Math.min(aloneFor, LONGEST_WAIT * runTicks)) - soonest);
    const rent = rule.rent(this.#queued);
    const price = floor.ovenTimeRate + rent;
    for (const queue of this.#queues) {
      this.#thin(queue, now, price);
      rule.appraise(queue, now, nextChance, price);
    }
    const load = rule.choose(this.#queues, now, rent, aloneFor);
    if (!load) return Math.min(next, nextFree, now + Math.ceil(LOOK_AGAIN * runTicks));
    this.#log?.push(load);
    for (const job of load.jobs) job.loadedIn = this.#number;
    this.#thin(this.#queues[load.jobs[0]!.lot.recipe]!, now, price);
    this.#load(load);
    return now;
  }

  /** Takes the jobs that have been loaded out of a queue, and sends out those that the rule gives up on. */
  #thin(queue: Job[], now: number, price: number): void {
    let kept = 0;
    for (const job of queue) {
      const isLoaded = job.loadedIn === this.#number;
      if (!isLoaded && (job.sendCost === Infinity || !this.rule.givesUpOn(job, now, price))) {
        queue[kept++] = job;
        continue;
      }
      this.#queued -= job.volume;
      if (isLoaded) continue;
      this.#cost += job.sendCost;
      job.timesSent++;
    }
    if (kept < queue.length) queue.length = kept;
  }

  #load(load: Load): void {
    const { changeovers, ovenTimeRate } = this.#stage.floor;
    const { oven, start, end, jobs } = load;
    const pair = changeovers.pair(this.#ovens.recipe[oven.index]!, jobs[0]!.lot.recipe);
    this.#cost += ovenTimeRate * (end - start) + changeovers.cost[pair]!;
    this.#ovens.load(load);
    for (const job of jobs) {
      this.#cost += job.ownLateCost(end);
      if (!job.next || job.next.loadedIn === this.#number) continue;
      job.next.readyAt = Math.max(job.next.release, end + job.gap);
      this.#resting.push(job.next);
    }
    this.rule.steps += 20 + 4 * jobs.length;
  }
}
