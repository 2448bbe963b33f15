import type { Batch } from './batch.js';
import type { OvenEdits } from './edits.js';
import { Retimer } from './retimer.js';

/** Times one oven after another, each once. That is quickest, and enough where no lot has steps. */
export class OvenRetimer extends Retimer {
  retime(limit: number, mostSaving: number, finishRate: number): boolean {
    if (this.cost > limit + mostSaving) return false;
    const { list } = this;
    const { finish } = this.timetable;
    let savingLeft = mostSaving;
    let endsChanged = false;
    for (let nth = 0; nth < list.count; nth++) {
      const ovenEdits = list.touched[nth]!;
      savingLeft = nth + 1 < list.count ? savingLeft - ovenEdits.mostSaving : 0;
      if (!this.#retimeOven(ovenEdits, limit + savingLeft + (endsChanged ? finishRate * finish.soft : 0))) return false;
      endsChanged ||= finish.trialEnds[ovenEdits.oven.index] !== finish.ends[ovenEdits.oven.index];
    }
    return true;
  }

  canDelay(batch: Batch): boolean {
    return batch.pin === undefined && this.list.byOven[batch.oven]!.timedInTrial !== this.number;
  }

  #retimeOven(ovenEdits: OvenEdits, limit: number): boolean {
    const { oven, edits, count, mostSaving } = ovenEdits;
    ovenEdits.timedInTrial = this.number;
    const { lines, finish } = this.timetable;
    const line = lines[oven.index]!;
    let next = 0;
    let position = edits[0]!.position;
    let end = position > 0 ? line[position - 1]!.end : -Infinity;
    let recipe = position > 0 ? line[position - 1]!.recipe : oven.recipe;
    this.allowance = limit + mostSaving;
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

      if (!this.time(batch, isAdded, oven, end, recipe, batch.release, turn)) return false;
      end = batch.trialEnd;
      recipe = batch.recipe;
      if (!isAdded) {
        if (batch.trialStart === batch.start) {
          if (next === count) return true;
          position = edits[next]!.position;
          end = line[position - 1]!.end;
          recipe = line[position - 1]!.recipe;
        } else if (next === count && batch.trialStart > batch.start) this.allowance = limit;
      }
      if (this.cost > this.allowance) return false;
    }
    finish.trialEnds[oven.index] = Math.max(0, end);
    return true;
  }
}
