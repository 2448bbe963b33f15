/** A set of batches fits two 32-bit words. Longer plans are searched a window at a time. */
export const MOST_BATCHES = 64;

/** Batch lengths that run back to back and finish at `end`. It says nothing of which lots they hold. */
export class Profile {
  /** Each batch's length, as a place in the list of distinct durations. */
  readonly kinds = new Int32Array(MOST_BATCHES);
  count = 0;
  end = 0;

  copy(other: Profile): void {
    for (let at = 0; at < other.count; at++) this.kinds[at] = other.kinds[at]!;
    this.count = other.count;
    this.end = other.end;
  }

  equals(other: Profile): boolean {
    if (this.count !== other.count || this.end !== other.end) return false;
    for (let at = 0; at < this.count; at++) if (this.kinds[at] !== other.kinds[at]) return false;
    return true;
  }

  insert(at: number, kind: number): void {
    for (let later = this.count++; later > at; later--) this.kinds[later] = this.kinds[later - 1]!;
    this.kinds[at] = kind;
  }

  /** Returns the kind of the removed batch. */
  remove(at: number): number {
    const kind = this.kinds[at]!;
    this.count--;
    for (let later = at; later < this.count; later++) this.kinds[later] = this.kinds[later + 1]!;
    return kind;
  }

  ovenTime(durations: Float64Array): number {
    return this.end - this.startOf(0, durations);
  }

  startOf(at: number, durations: Float64Array): number {
    let start = this.end;
    for (let later = at; later < this.count; later++) start -= durations[this.kinds[later]!]!;
    return start;
  }
}
