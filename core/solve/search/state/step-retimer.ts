import { lateCostAt, type FloorLot } from '../floor/floor.js';
import type { Batch } from './batch.js';
import type { Edit, EditList, OvenEdits } from './edits.js';
import { Retimer } from './retimer.js';
import type { Timetable } from './timetable.js';

/** Steps beyond this many after a lot are left out of the estimate of what moving it may save. */
const STEPS_WEIGHED = 4;

/** How far the timing of one oven has come. */
class Cursor {
  /** The rest is stale unless this is the present trial. */
  trial = 0;
  /** The first edit and the first batch of the line that are not dealt with. */
  nextEdit = 0;
  position = 0;
  /** Whether the batch at `position` follows something that changed, which then has this end and recipe. */
  disturbed = false;
  end = 0;
  recipe = 0;
  /** About the most that the rest of this oven can save. */
  saving = 0;

  constructor(
    readonly ovenEdits: OvenEdits,
    readonly line: readonly Batch[],
  ) {}

  /** The position of its next piece of work, or Infinity. */
  get workAt(): number {
    if (this.disturbed) return this.position;
    const { edits, count } = this.ovenEdits;
    return this.nextEdit < count ? edits[this.nextEdit]!.position : Infinity;
  }

  /** The edit that is its next piece of work, unless that is a batch of the line. */
  get edit(): Edit | undefined {
    const { edits, count } = this.ovenEdits;
    const edit = this.nextEdit < count ? edits[this.nextEdit] : undefined;
    return this.disturbed && edit?.position !== this.position ? undefined : edit;
  }

  /** About when that work falls, or Infinity. */
  get time(): number {
    const { workAt, line, edit } = this;
    if (workAt === Infinity) return workAt;
    if (workAt < line.length && (!edit?.added || edit.removed)) return line[workAt]!.start;
    return workAt > 0 ? line[workAt - 1]!.end : -Infinity;
  }
}

/**
 * Times all ovens together, in order of time, since steps hand a change from one oven to another and back. A batch
 * waits until the previous steps of its lots are settled, and one that moves has their next steps timed again.
 */
export class StepRetimer extends Retimer {
  readonly #cursors: readonly Cursor[];
  /** By lot, for linked lots whose batch is edited: the last such trial, and the batch that it gives them, if any. */
  readonly #movedInTrial: Float64Array;
  readonly #movedTo: (Batch | undefined)[];
  /** Added batches that are not timed yet, and about the most that their lots' later steps can save. */
  #awaited = 0;
  #awaitedSaving = 0;

  constructor(timetable: Timetable, list: EditList) {
    super(timetable, list);
    this.#cursors = list.byOven.map((ovenEdits) => new Cursor(ovenEdits, timetable.lines[ovenEdits.oven.index]!));
    this.#movedInTrial = new Float64Array(timetable.floor.lots.length);
    this.#movedTo = timetable.floor.lots.map(() => undefined);
  }

  retime(limit: number, _mostSaving: number, finishRate: number): boolean {
    if (!this.#followLots()) return false;
    const { list } = this;
    const { ends, trialEnds } = this.timetable.finish;
    for (;;) {
      let first: Cursor | undefined;
      let firstTime = Infinity;
      this.allowance = limit + (this.#awaited > 0 ? this.#awaitedSaving : 0);
      for (let nth = 0; nth < list.count; nth++) {
        const oven = list.touched[nth]!.oven.index;
        const cursor = this.#cursorOf(oven);
        const { time } = cursor;
        if (time < Infinity) this.allowance += cursor.saving;
        else if (trialEnds[oven]! < ends[oven]!) this.allowance += finishRate * (ends[oven]! - trialEnds[oven]!);
        if (time >= firstTime) continue;
        first = cursor;
        firstTime = time;
      }
      this.steps += 1 + (list.count >> 1);
      if (!first) return true;
      if (this.cost > this.allowance) return false;
      for (let waits = 0, other = this.#waitsFor(first); other; other = this.#waitsFor(first)) {
        // The ovens wait for each other in a circle: some step would come before its previous one.
        if (++waits >= list.count) return false;
        first = other;
      }
      if (!this.#advance(first)) return false;
    }
  }

  canDelay(batch: Batch): boolean {
    if (batch.pin !== undefined) return false;
    const cursor = this.#cursors[batch.oven]!;
    return cursor.trial !== this.number || batch.position >= cursor.position;
  }

  #cursorOf(oven: number): Cursor {
    const cursor = this.#cursors[oven]!;
    if (cursor.trial === this.number) return cursor;
    cursor.trial = this.number;
    cursor.nextEdit = cursor.position = 0;
    cursor.disturbed = false;
    cursor.saving = cursor.ovenEdits.mostSaving;
    return cursor;
  }

  #batchOf({ index }: FloorLot): Batch | undefined {
    return this.#movedInTrial[index] === this.number ? this.#movedTo[index] : this.timetable.batchOf[index];
  }

  /** Notes where the change puts the linked lots. False if it keeps a lot without its previous step. */
  #followLots(): boolean {
    const { touched, count: ovens } = this.list;
    this.#awaited = this.#awaitedSaving = 0;
    for (let nth = 0; nth < ovens; nth++) {
      const { edits, count, oven } = touched[nth]!;
      for (let at = 0; at < count; at++) {
        const { added, position } = edits[at]!;
        if (added) this.#await(added, oven.index, position);
      }
    }
    for (let nth = 0; nth < ovens; nth++) {
      const { edits, count } = touched[nth]!;
      for (let at = 0; at < count; at++) if (edits[at]!.removed?.linked) this.#vacate(edits[at]!.removed!);
    }
    for (let nth = 0; nth < ovens; nth++) {
      const { edits, count } = touched[nth]!;
      for (let at = 0; at < count; at++) {
        if (this.#breaksChain(edits[at]!.added) || this.#breaksChain(edits[at]!.removed)) return false;
      }
    }
    return true;
  }

  #await(batch: Batch, oven: number, position: number): void {
    batch.awaitedInTrial = this.number;
    batch.trialOven = oven;
    this.#awaited++;
    if (!batch.linked) return;
    const free = position > 0 ? this.timetable.lines[oven]![position - 1]!.end : 0;
    const soonest = Math.max(free, batch.release) + batch.burnIn;
    this.steps += batch.count;
    for (let at = 0; at < batch.count; at++) {
      const lot = batch.lots[at]!;
      this.#movedInTrial[lot.index] = this.number;
      this.#movedTo[lot.index] = batch;
      const home = lot.next && this.timetable.batchOf[lot.index];
      if (home && soonest < home.end) this.#awaitedSaving += this.#savingAfter(lot, home.end - soonest);
    }
  }

  #vacate({ lots, count }: Batch): void {
    for (let at = 0; at < count; at++) {
      const { index } = lots[at]!;
      if (this.#movedInTrial[index] !== this.number) this.#movedTo[index] = undefined;
      this.#movedInTrial[index] = this.number;
    }
  }

  #breaksChain(batch: Batch | undefined): boolean {
    for (let at = 0; batch?.linked && at < batch.count; at++) {
      const lot = batch.lots[at]!;
      const { previous, next } = lot;
      if (this.#batchOf(lot) ? previous && !this.#batchOf(previous) : next && this.#batchOf(next)) return true;
    }
    return false;
  }

  /** The lateness that the lot's later steps would save by ending so many ticks sooner. */
  #savingAfter(lot: FloorLot, ticks: number): number {
    let saving = 0;
    for (let step = lot.next, weighed = 0; step && weighed < STEPS_WEIGHED; step = step.next, weighed++) {
      const batch = this.timetable.batchOf[step.index];
      if (batch) saving += lateCostAt(step, batch.end) - lateCostAt(step, batch.end - ticks);
    }
    return saving;
  }

  /** An oven that has to go on first, since it may yet move a previous step of this one's next batch. */
  #waitsFor(cursor: Cursor): Cursor | undefined {
    const { edit, line, position } = cursor;
    const batch = edit ? edit.added : position < line.length ? line[position] : undefined;
    for (let at = 0; batch?.linked && at < batch.count; at++) {
      const { previous } = batch.lots[at]!;
      if (!previous) continue;
      const before = this.#batchOf(previous)!;
      if (before.awaitedInTrial === this.number) return this.#cursorOf(before.trialOven);
      if (before.trial === this.number || this.list.byOven[before.oven]!.count === 0) continue;
      const other = this.#cursorOf(before.oven);
      if (other.workAt <= before.position) return other;
    }
    return undefined;
  }

  /** Does the oven's next piece of work. */
  #advance(cursor: Cursor): boolean {
    const { edit, line, ovenEdits } = cursor;
    const { oven } = ovenEdits;
    if (!cursor.disturbed) {
      const position = (cursor.position = edit!.position);
      cursor.end = position > 0 ? line[position - 1]!.end : -Infinity;
      cursor.recipe = position > 0 ? line[position - 1]!.recipe : oven.recipe;
      cursor.disturbed = true;
    }
    if (edit) {
      const { added, removed, isDraft } = edit;
      cursor.nextEdit++;
      if (removed) cursor.position++;
      return !added || this.#place(cursor, added, true, removed && isDraft ? removed.start : 0);
    }
    if (cursor.position === line.length) {
      cursor.disturbed = false;
      this.timetable.finish.trialEnds[oven.index] = Math.max(0, cursor.end);
      return true;
    }
    const batch = line[cursor.position++]!;
    if (!this.#place(cursor, batch, false, batch.start)) return false;
    if (batch.trialStart === batch.start) cursor.disturbed = false;
    else if (batch.trialStart > batch.start && cursor.nextEdit === ovenEdits.count) cursor.saving = 0;
    return true;
  }

  #place(cursor: Cursor, batch: Batch, isAdded: boolean, turn: number): boolean {
    let { release } = batch;
    for (let at = 0; batch.linked && at < batch.count; at++) {
      const { previous, gap } = batch.lots[at]!;
      const before = previous && this.#batchOf(previous);
      if (before) release = Math.max(release, (before.trial === this.number ? before.trialEnd : before.end) + gap);
    }
    if (!this.time(batch, isAdded, cursor.ovenEdits.oven, cursor.end, cursor.recipe, release, turn)) return false;
    cursor.end = batch.trialEnd;
    cursor.recipe = batch.recipe;
    if (isAdded) {
      batch.awaitedInTrial = 0;
      this.#awaited--;
    }
    if (!batch.linked) return true;
    this.steps += 1 + (batch.count >> 1);
    for (let at = 0; at < batch.count; at++) if (!this.#handOn(batch.lots[at]!, batch.trialEnd)) return false;
    return true;
  }

  /** Has the lot's next step timed again, if it must start later or might start sooner. False if it cannot. */
  #handOn(lot: FloorLot, end: number): boolean {
    const { next } = lot;
    const batch = next && this.#batchOf(next);
    if (!batch || batch.awaitedInTrial === this.number) return true;
    const ready = end + next.gap;
    if (batch.trial === this.number) return ready <= batch.trialStart;
    if (!this.canDelay(batch)) return ready <= batch.start;
    if (ready > batch.start) this.delay(batch);
    else if (end < this.timetable.batchOf[lot.index]!.end && this.timetable.couldStartSooner(batch)) {
      const { line } = this.#cursors[batch.oven]!;
      const savedBefore = batch.position > 0 ? line[batch.position - 1]!.savingUpToHere : 0;
      this.delay(batch);
      this.#cursorOf(batch.oven).saving +=
        line[line.length - 1]!.savingUpToHere - savedBefore + this.#savingAfter(next, batch.start - ready);
    }
    return true;
  }
}
