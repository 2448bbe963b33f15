import type { Floor } from '../floor/floor.js';
import type { Batch } from './batch.js';
import type { Trial } from './board-ledger.js';
import type { EditList, OvenEdits } from './edits.js';
import type { Timetable } from './timetable.js';

/**
 * Gives the batches of a change their earliest starts, in their trial fields, and sums what that does to the cost.
 * Only what follows an edit is timed, and only until a batch keeps its start.
 */
export class Retimer implements Trial {
  number = 0;
  readonly timed: Batch[] = [];
  timedCount = 0;
  /** Changes so far, makespan aside. */
  cost = 0;
  drift = 0;
  readonly #timetable: Timetable;
  readonly #floor: Floor;
  readonly #list: EditList;
  #mayDelay = false;

  constructor(timetable: Timetable, list: EditList) {
    this.#list = list;
    this.#timetable = timetable;
    this.#floor = timetable.floor;
  }

  /** Starts a trial. `cost` and `drift` are for the caller to add to. */
  begin(mayDelay: boolean): void {
    this.#mayDelay = mayDelay;
    this.number = ++this.#timetable.trials;
    this.timedCount = 0;
    this.cost = 0;
    this.drift = 0;
  }

  canDelay(batch: Batch): boolean {
    return batch.pin === undefined && this.#list.byOven[batch.oven]!.timedInTrial !== this.number;
  }

  delay(batch: Batch): void {
    if (batch.delayedInTrial === this.number) return;
    batch.delayedInTrial = this.number;
    this.#list.add(batch.oven, batch.position, undefined, undefined, false);
  }

  /**
   * False if a batch finds no start, or as soon as the cost is too far above `limit` for the rest of this oven to
   * bring it back. The oven time of added batches must be in `cost` already.
   */
  retime(ovenEdits: OvenEdits, limit: number): boolean {
    const { oven, edits, count, mostSaving } = ovenEdits;
    ovenEdits.timedInTrial = this.number;
    const { changeovers, ovenTimeRate } = this.#floor;
    const { lines, boards, anchor, finish } = this.#timetable;
    const line = lines[oven.index]!;
    let next = 0;
    let position = edits[0]!.position;
    let end = position > 0 ? line[position - 1]!.end : -Infinity;
    let recipe = position > 0 ? line[position - 1]!.recipe : oven.recipe;
    let allowance = limit + mostSaving;
    for (;;) {
      let batch: Batch | undefined;
      // A batch keeps its turn for boards, and a new one takes the turn of the one it replaces.
      let turn = 0;
      const isAdded = next < count && edits[next]!.position === position;
      if (isAdded) {
        const edit = edits[next++]!;
        if (edit.removed) position++;
        if (edit.removed && edit.isDraft) turn = edit.removed.start;
        batch = edit.added;
        if (!batch) continue;
      } else if (position < line.length) {
        batch = line[position++]!;
        turn = batch.start;
      } else break;

      const pair = batch.running ? 0 : changeovers.pair(recipe, batch.recipe);
      const changeoverTicks = changeovers.time[pair]!;
      const length = isAdded ? oven.overhead + batch.burnIn : batch.end - batch.start;
      const ready = Math.max(end, oven.readyAt) + changeoverTicks;
      let start = batch.start;
      if (batch.pin === undefined) {
        start = oven.calendar.earliestStart(Math.max(ready, batch.release), changeoverTicks, length);
        if (batch.holdCount > 0 && (isAdded || start !== batch.start || batch.delayedInTrial === this.number)) {
          if (isAdded && this.cost + batch.lateCostAt(start + length) > allowance) return false;
          start = boards.earliestStart(batch, oven, start, changeoverTicks, this, this.#mayDelay ? turn : Infinity);
        }
        if (start === Infinity) return false;
      } else if (batch.running) {
        if (end > start) return false;
      } else if (ready > start || oven.calendar.earliestStart(start, changeoverTicks, length) !== start) return false;

      end = start + length;
      recipe = batch.recipe;
      const changeoverCost = changeovers.cost[pair]!;
      const timeCost = changeoverCost + batch.lateCostAt(end);
      this.timed[this.timedCount++] = batch;
      batch.trial = this.number;
      batch.trialOven = oven.index;
      batch.trialStart = start;
      batch.trialEnd = end;
      if (batch.holdCount > 0) boards.pencilIn(batch);
      batch.trialChangeoverCost = changeoverCost;
      batch.trialCost = timeCost + ovenTimeRate * length;
      this.cost += isAdded ? timeCost : batch.trialCost - batch.cost;
      if (anchor) {
        batch.trialDrift = anchor.drift(batch, oven.index, start);
        this.drift += isAdded ? batch.trialDrift : batch.trialDrift - batch.drift;
      }

      if (!isAdded) {
        if (start === batch.start) {
          if (next === count) return true;
          position = edits[next]!.position;
          end = line[position - 1]!.end;
          recipe = line[position - 1]!.recipe;
        } else if (next === count && start > batch.start) allowance = limit;
      }
      if (this.cost > allowance) return false;
    }
    finish.trialEnds[oven.index] = Math.max(0, end);
    return true;
  }
}
