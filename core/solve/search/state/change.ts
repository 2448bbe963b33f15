import type { FloorLot, FloorOven } from '../floor/floor.js';
import type { Batch } from './batch.js';
import { EditList, type OvenEdits } from './edits.js';
import { OvenRetimer } from './oven-retimer.js';
import type { Retimer } from './retimer.js';
import { StepRetimer } from './step-retimer.js';
import type { Timetable } from './timetable.js';

// Positions that a batch has for a moment during a commit.
const OFF_THE_LINE = -1;
const ARRIVING = -2;

/**
 * A proposed change to the timetable: `begin`, describe it, `evaluate` it, and `commit` it if it is wanted. Nothing
 * in the timetable alters before the commit, so positions always refer to the lines as they stand.
 */
export class Change {
  /** Work done, for the caller to collect. A step is about as much as copying one lot. */
  steps = 0;
  /** What the search pays for a tick of oven time beyond its cost. */
  ovenTickGuide = 0;
  /** What the search pays for a tick of the soft finish. */
  finishRate = 0;

  // What `evaluate` finds, as differences from the timetable.
  unplaced = 0;
  cost = 0;
  ovenTicks = 0;
  /** The cost as the search sees it: with the soft finish, the oven time guide and the drift. */
  energy = 0;

  readonly #timetable: Timetable;
  readonly #retimer: Retimer;
  readonly #list: EditList;
  #deferral = 0;
  #lotsAdded = 0;
  /** Whether it leaves out a lot that a pin needs. */
  #strandsPin = false;
  readonly #scratch: Batch[] = [];
  readonly #removed: Batch[] = [];

  constructor(timetable: Timetable) {
    this.#timetable = timetable;
    this.finishRate = timetable.floor.makespanRate;
    this.#list = new EditList(timetable.floor.ovens);
    this.#retimer = new (timetable.floor.hasSteps ? StepRetimer : OvenRetimer)(timetable, this.#list);
  }

  /** Drops whatever was proposed and not committed. */
  begin(): void {
    const { ends, trialEnds } = this.#timetable.finish;
    for (let nth = 0; nth < this.#list.count; nth++) {
      const ovenEdits = this.#list.touched[nth]!;
      for (let at = 0; at < ovenEdits.count; at++) {
        const { added, isDraft } = ovenEdits.edits[at]!;
        if (added && isDraft) this.#timetable.recycle(added);
      }
      ovenEdits.count = 0;
      trialEnds[ovenEdits.oven.index] = ends[ovenEdits.oven.index]!;
    }
    this.#list.count = 0;
    this.#deferral = 0;
    this.#strandsPin = false;
    this.unplaced = 0;
    this.steps += 6;
  }

  /** The copy that takes the batch's place, for lots to be added and removed. It vanishes if it ends up empty. */
  rewrite(batch: Batch): Batch {
    const known = this.#list.byOven[batch.oven]!.removalOf(batch);
    if (known) return known.added!;
    const draft = this.replace(batch);
    for (let at = 0; at < batch.count; at++) draft.add(batch.lots[at]!);
    this.steps += batch.count >> 3;
    return draft;
  }

  /** An empty batch in the place of this one, whose lots the caller must put somewhere. */
  replace(batch: Batch): Batch {
    const draft = this.#timetable.newBatch();
    this.#list.add(batch.oven, batch.position, batch, draft, true);
    return draft;
  }

  /** An empty batch before the one at `position`. */
  open(oven: FloorOven, position: number): Batch {
    const draft = this.#timetable.newBatch();
    this.#list.add(oven.index, position, undefined, draft, true);
    return draft;
  }

  /** Takes the batch off its oven. The caller must put it, or its lots, somewhere. */
  remove(batch: Batch): void {
    this.#list.add(batch.oven, batch.position, batch, undefined, false);
  }

  /** Puts a removed batch before the one at `position`. */
  insert(batch: Batch, oven: FloorOven, position: number): void {
    this.#list.add(oven.index, position, undefined, batch, false);
  }

  /** Whether the batch has been taken off its oven, as opposed to rewritten. */
  removes(batch: Batch): boolean {
    return this.#list.byOven[batch.oven]!.removalOf(batch)?.isDraft === false;
  }

  /** Free slots of a batch of the timetable, as this change leaves it. */
  roomIn(batch: Batch): number {
    const ovenEdits = this.#list.byOven[batch.oven]!;
    const edit = ovenEdits.removalOf(batch);
    if (batch.pin || (edit && !edit.isDraft)) return 0;
    return ovenEdits.oven.capacity - (edit?.added ?? batch).size;
  }

  /** Takes a lot from where it is in the timetable: its batch, or the lots left out. */
  lift(lot: FloorLot): void {
    const batch = this.#timetable.batchOf[lot.index];
    if (batch) this.rewrite(batch).remove(lot);
    else if (lot.mustRun) this.unplaced--;
    else this.#deferral -= lot.deferCost;
  }

  /** Defers a lifted lot, or leaves it unplaced. */
  leaveOut(lot: FloorLot): void {
    if (lot.deadline < Infinity) this.#strandsPin = true;
    if (lot.mustRun) this.unplaced++;
    else this.#deferral += lot.deferCost;
  }

  /** Also leaves out the lot's later steps, which this change must not have moved. */
  leaveOutWithSteps(lot: FloorLot): void {
    this.leaveOut(lot);
    for (let step = lot.next; step && !this.#timetable.isLeftOut(step); step = step.next) {
      this.lift(step);
      this.leaveOut(step);
    }
  }

  /** Has the oven's batches timed again from `position` on. */
  touch(oven: FloorOven, position: number): void {
    this.#list.add(oven.index, position, undefined, undefined, false);
  }

  /**
   * Whether the change keeps every rule and adds at most `threshold` to the energy. It gives up early where it can.
   * A batch that is short of boards waits for them, or with `mayDelay` takes them from batches that start after it.
   */
  evaluate(threshold: number, mayDelay = false): boolean {
    if (this.#strandsPin) return false;
    const retimer = this.#retimer;
    const { anchor, finish, floor } = this.#timetable;
    retimer.begin(mayDelay);
    this.#lotsAdded = 0;
    retimer.cost = this.#deferral;
    this.ovenTicks = 0;
    let mostSaving = 0;
    for (let nth = 0; nth < this.#list.count; nth++) {
      const ovenEdits = this.#list.touched[nth]!;
      if (!this.#prepare(ovenEdits)) return false;
      mostSaving += ovenEdits.mostSaving;
    }
    const guide = this.ovenTickGuide * this.ovenTicks;
    const limit = threshold - guide + (anchor ? Math.max(0, anchor.price * this.#lotsAdded - retimer.drift) : 0);
    const timed = retimer.retime(limit, mostSaving, this.finishRate);
    this.steps += retimer.steps;
    retimer.steps = 0;
    if (!timed) return false;

    let endsChanged = false;
    for (let nth = 0; nth < this.#list.count; nth++) {
      const oven = this.#list.touched[nth]!.oven.index;
      endsChanged ||= finish.trialEnds[oven] !== finish.ends[oven];
    }
    this.cost = retimer.cost;
    this.energy = retimer.cost + retimer.drift + guide;
    if (endsChanged && floor.makespanRate > 0) {
      finish.measureTrial();
      this.steps += 2 + (floor.ovens.length >> 1);
      this.cost += floor.makespanRate * (finish.trialLatest - finish.latest);
      this.energy += this.finishRate * (finish.trialSoft - finish.soft);
    }
    return this.energy <= threshold;
  }

  /** Begins and evaluates a change that is one new batch of lots that are left out. Returns it, if it keeps the rules. */
  tryBatch(lots: readonly FloorLot[], oven: FloorOven, position: number): Batch | undefined {
    this.begin();
    const draft = this.open(oven, position);
    for (const lot of lots) {
      this.lift(lot);
      draft.add(lot);
    }
    return this.evaluate(Infinity) ? draft : undefined;
  }

  /** What the evaluated change adds to the sum of starts. */
  laterStarts(): number {
    const { timed, timedCount } = this.#retimer;
    let ticks = 0;
    for (let at = 0; at < timedCount; at++) ticks += timed[at]!.trialStart - timed[at]!.start;
    for (let nth = 0; nth < this.#list.count; nth++) {
      const { edits, count } = this.#list.touched[nth]!;
      for (let at = 0; at < count; at++) ticks += (edits[at]!.added?.start ?? 0) - (edits[at]!.removed?.start ?? 0);
    }
    return ticks;
  }

  /** Only after `evaluate` said yes. */
  commit(): void {
    const timetable = this.#timetable;
    timetable.unplaced += this.unplaced;
    timetable.runningCost += this.#retimer.cost;
    timetable.drift += this.#retimer.drift;
    timetable.ovenTicks += this.ovenTicks;
    timetable.sumOfStarts += this.laterStarts();
    for (let nth = 0; nth < this.#list.count; nth++) this.#takeOut(this.#list.touched[nth]!);
    for (let nth = 0; nth < this.#list.count; nth++) this.#putIn(this.#list.touched[nth]!);
    this.#adoptTimes();
    let endsChanged = false;
    for (let nth = 0; nth < this.#list.count; nth++) {
      const ovenEdits = this.#list.touched[nth]!;
      const oven = ovenEdits.oven.index;
      const first = ovenEdits.edits[0]!.position;
      endsChanged ||= timetable.finish.trialEnds[oven] !== timetable.finish.ends[oven];
      ovenEdits.applyTo(timetable.lines[oven]!, this.#scratch);
      timetable.reindex(oven, first);
      this.steps += 6 + timetable.lines[oven]!.length - first;
      ovenEdits.count = 0;
    }
    this.#list.count = 0;
    if (!endsChanged) return;
    timetable.finish.update();
    this.steps += 2 + timetable.lines.length;
  }

  /** Checks the loads, and counts all that does not depend on time. */
  #prepare(ovenEdits: OvenEdits): boolean {
    const { oven, edits, count } = ovenEdits;
    const { floor, finish, lines } = this.#timetable;
    const retimer = this.#retimer;
    const line = lines[oven.index]!;
    const first = edits[0]!.position;
    let mostSaving = this.finishRate * finish.mostGain(oven.index);
    const settled = edits[0]!.removed ? first : first - 1;
    if (first < line.length) mostSaving += line[line.length - 1]!.savingUpToHere;
    if (first < line.length && settled >= 0) mostSaving -= line[settled]!.savingUpToHere;
    for (let at = 0; at < count; at++) {
      const edit = edits[at]!;
      const { removed, added } = edit;
      if (removed) {
        removed.trial = retimer.number;
        retimer.cost -= removed.cost;
        retimer.drift -= removed.drift;
        this.ovenTicks -= removed.end - removed.start;
      }
      const follower = removed ? edit.position + 1 : edit.position;
      if (follower < line.length) mostSaving += line[follower]!.changeoverCost;
      if (!added) continue;
      if (added.count === 0) {
        this.#timetable.recycle(added);
        edit.added = undefined;
        continue;
      }
      if (edit.isDraft) added.seal();
      this.steps += 4 + added.count;
      this.#lotsAdded += added.count;
      if (!added.fits(oven)) return false;
      retimer.cost += floor.ovenTimeRate * (oven.overhead + added.burnIn);
      this.ovenTicks += oven.overhead + added.burnIn;
    }
    ovenEdits.mostSaving = mostSaving;
    return true;
  }

  #takeOut({ edits, count }: OvenEdits): void {
    const { boards, batchOf } = this.#timetable;
    for (let at = 0; at < count; at++) {
      const { removed } = edits[at]!;
      if (!removed) continue;
      boards.release(removed);
      removed.position = OFF_THE_LINE;
      for (let nth = 0; nth < removed.count; nth++) batchOf[removed.lots[nth]!.index] = undefined;
      this.#removed.push(removed);
    }
  }

  #putIn({ edits, count }: OvenEdits): void {
    const { batchOf } = this.#timetable;
    for (let at = 0; at < count; at++) {
      const { added } = edits[at]!;
      if (!added) continue;
      added.position = ARRIVING;
      for (let nth = 0; nth < added.count; nth++) batchOf[added.lots[nth]!.index] = added;
    }
  }

  #adoptTimes(): void {
    const { timed, timedCount } = this.#retimer;
    const { boards } = this.#timetable;
    for (let at = 0; at < timedCount; at++) {
      const batch = timed[at]!;
      const shifts = batch.position !== ARRIVING && batch.start !== batch.trialStart;
      if (shifts) boards.release(batch);
      batch.oven = batch.trialOven;
      batch.start = batch.trialStart;
      batch.end = batch.trialEnd;
      batch.changeoverCost = batch.trialChangeoverCost;
      batch.cost = batch.trialCost;
      batch.drift = batch.trialDrift;
      if (shifts || batch.position === ARRIVING) boards.book(batch);
    }
    this.steps += timedCount;
    for (let batch = this.#removed.pop(); batch; batch = this.#removed.pop()) {
      if (batch.position === OFF_THE_LINE) this.#timetable.recycle(batch);
    }
  }
}
