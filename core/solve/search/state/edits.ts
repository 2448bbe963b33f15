import type { FloorOven } from '../floor/floor.js';
import type { Batch } from './batch.js';

/** One step of a change: at a position of the oven's present line, a batch goes out, comes in, or both. */
export class Edit {
  position = 0;
  removed: Batch | undefined = undefined;
  added: Batch | undefined = undefined;
  /** Whether `added` is a new batch, and not one that moves from another place. */
  isDraft = false;
}

/** What a change does to one oven. */
export class OvenEdits {
  /** The first `count`, in order of position. At one position, what comes in before the batch there is first. */
  readonly edits: Edit[] = [];
  count = 0;
  /** About the most that the batches after the edits can save. */
  mostSaving = 0;
  /** The last trial that timed this oven. */
  timedInTrial = 0;

  constructor(readonly oven: FloorOven) {}

  add(position: number, removed: Batch | undefined, added: Batch | undefined, isDraft: boolean): void {
    const edits = this.edits;
    if (this.count === edits.length) edits.push(new Edit());
    const edit = edits[this.count]!;
    let at = this.count++;
    for (; at > 0; at--) {
      const before = edits[at - 1]!;
      if (before.position < position || (before.position === position && !before.removed)) break;
      edits[at] = before;
    }
    edits[at] = edit;
    edit.position = position;
    edit.removed = removed;
    edit.added = added;
    edit.isDraft = isDraft;
  }

  removalOf(batch: Batch): Edit | undefined {
    for (let at = 0; at < this.count; at++) if (this.edits[at]!.removed === batch) return this.edits[at];
    return undefined;
  }

  /** Applies the edits to the oven's line. `scratch` is any list that may be overwritten. */
  applyTo(line: Batch[], scratch: Batch[]): void {
    const first = this.edits[0]!.position;
    let length = 0;
    let position = first;
    for (let at = 0; at < this.count; at++) {
      const edit = this.edits[at]!;
      while (position < edit.position) scratch[length++] = line[position++]!;
      if (edit.added) scratch[length++] = edit.added;
      if (edit.removed) position++;
    }
    if (first + length !== position) {
      while (position < line.length) scratch[length++] = line[position++]!;
      while (line.length > first + length) line.pop();
    }
    for (let at = 0; at < length; at++) line[first + at] = scratch[at]!;
  }
}

/** The edits of a change, by oven. */
export class EditList {
  readonly byOven: readonly OvenEdits[];
  /** The first `count` are the ovens with edits, in the order of their first. */
  readonly touched: OvenEdits[] = [];
  count = 0;

  constructor(ovens: readonly FloorOven[]) {
    this.byOven = ovens.map((oven) => new OvenEdits(oven));
  }

  add(oven: number, position: number, removed: Batch | undefined, added: Batch | undefined, isDraft: boolean): void {
    const ovenEdits = this.byOven[oven]!;
    if (ovenEdits.count === 0) {
      this.touched[this.count++] = ovenEdits;
      ovenEdits.mostSaving = 0;
    }
    ovenEdits.add(position, removed, added, isDraft);
  }
}
