import type { Floor, FloorOven } from '../floor/floor.js';
import type { Batch } from './batch.js';
import type { Trial } from './board-ledger.js';
import type { EditList } from './edits.js';
import type { Timetable } from './timetable.js';

/**
 * Gives the batches of a change their earliest starts, in their trial fields, and sums what that does to the cost.
 * Only what follows an edit is timed, and only until a batch keeps its start. The kinds differ in the order of the work.
 */
export abstract class Retimer implements Trial {
  number = 0;
  readonly timed: Batch[] = [];
  timedCount = 0;
  /** Changes so far, makespan aside. */
  cost = 0;
  drift = 0;
  /** Work done, for the caller to collect. */
  steps = 0;
  /** The cost at which the change is given up. */
  protected allowance = 0;
  protected readonly timetable: Timetable;
  protected readonly list: EditList;
  readonly #floor: Floor;
  #mayDelay = false;

  constructor(timetable: Timetable, list: EditList) {
    this.list = list;
    this.timetable = timetable;
    this.#floor = timetable.floor;
  }

  /** Starts a trial. `cost` and `drift` are for the caller to add to. */
  begin(mayDelay: boolean): void {
    this.#mayDelay = mayDelay;
    this.number = ++this.timetable.trials;
    this.timedCount = 0;
    this.cost = 0;
    this.drift = 0;
  }

  /**
   * False if a batch finds no start, or as soon as the cost is too far above `limit` for the rest to bring it back.
   * `mostSaving` is the sum over the ovens. The oven time of added batches must be in `cost` already.
   */
  abstract retime(limit: number, mostSaving: number, finishRate: number): boolean;

  abstract canDelay(batch: Batch): boolean;

  delay(batch: Batch): void {
    if (batch.delayedInTrial === this.number) return;
    batch.delayedInTrial = this.number;
    this.list.add(batch.oven, batch.position, undefined, undefined, false);
  }

  /**
   * Times a batch after one of `recipe` that ends at `end`, or returns false. It has the right of way, for boards,
   * over batches that start after `turn`.
   */
  protected time(
    batch: Batch,
    isAdded: boolean,
    oven: FloorOven,
    end: number,
    recipe: number,
    release: number,
    turn: number,
  ): boolean {
    const { changeovers, ovenTimeRate } = this.#floor;
    const { boards, anchor } = this.timetable;
    const pair = batch.running ? 0 : changeovers.pair(recipe, batch.recipe);
    const changeoverTicks = changeovers.time[pair]!;
    const length = isAdded ? oven.overhead + batch.burnIn : batch.end - batch.start;
    const ready = Math.max(end, oven.readyAt) + changeoverTicks;
    let start = batch.start;
    if (batch.pin === undefined) {
      start = oven.calendar.earliestStart(Math.max(ready, release), changeoverTicks, length, batch.spareHeat);
      if (start === Infinity) return false;
      if (batch.holdCount > 0 && (isAdded || start !== batch.start || batch.delayedInTrial === this.number)) {
        if (isAdded && this.cost + batch.lateCostAt(start + length) > this.allowance) return false;
        start = boards.earliestStart(batch, oven, start, changeoverTicks, this, this.#mayDelay ? turn : Infinity);
      }
      if (start === Infinity || start + length > batch.deadline) return false;
    } else if (batch.running) {
      if (end > start) return false;
    } else if (ready > start || oven.calendar.earliestStart(start, changeoverTicks, length) !== start) return false;

    const changeoverCost = changeovers.cost[pair]!;
    const timeCost = changeoverCost + batch.lateCostAt(start + length);
    this.timed[this.timedCount++] = batch;
    this.steps += 2;
    batch.trial = this.number;
    batch.trialOven = oven.index;
    batch.trialStart = start;
    batch.trialEnd = start + length;
    if (batch.holdCount > 0) boards.pencilIn(batch);
    batch.trialChangeoverCost = changeoverCost;
    batch.trialCost = timeCost + ovenTimeRate * length;
    this.cost += isAdded ? timeCost : batch.trialCost - batch.cost;
    if (anchor) {
      batch.trialDrift = anchor.drift(batch, oven.index, start);
      this.drift += isAdded ? batch.trialDrift : batch.trialDrift - batch.drift;
    }
    return true;
  }
}
