import type { Span } from '../../../model/problem.js';

/** Sorted spans, with a table that finds the one at a given time in a step or two. */
export class SpanTable {
  /** Both end with Infinity, so that every look-up finds something. */
  readonly from: Float64Array;
  readonly to: Float64Array;
  readonly #firstInBucket: Int32Array;
  readonly #bucketTicks: number;

  constructor(spans: readonly Span[]) {
    this.from = Float64Array.from([...spans.map(([from]) => from), Infinity]);
    this.to = Float64Array.from([...spans.map(([, to]) => to), Infinity]);
    const buckets = 4 * spans.length + 1;
    this.#bucketTicks = Math.max(1, Math.ceil((this.to.findLast(Number.isFinite) ?? 0) / buckets));
    this.#firstInBucket = new Int32Array(buckets + 2).fill(spans.length);
    for (let bucket = 1, span = 0; bucket <= buckets; bucket++) {
      while (this.to[span]! <= bucket * this.#bucketTicks) span++;
      this.#firstInBucket[bucket] = span;
    }
    this.#firstInBucket[0] = 0;
  }

  /** Index of the first span that ends after `time`. */
  firstEndingAfter(time: number): number {
    const table = this.#firstInBucket;
    const bucket = time > 0 ? Math.min(table.length - 2, time / this.#bucketTicks) | 0 : 0;
    let low = table[bucket]!;
    let high = table[bucket + 1]!;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.to[middle]! > time) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** The first instant at or after `time` inside a half-open span, or Infinity. */
  nextInside(time: number): number {
    return Math.max(time, this.from[this.firstEndingAfter(time)]!);
  }
}

/** When one oven may run: load windows, its downtime, the horizon, and if it stays hot the crew's return. */
export class Calendar {
  readonly #windows: SpanTable;
  readonly #downtime: SpanTable;
  readonly #horizon: number;
  readonly #staysHot: boolean;
  // The window and the stretch between downtimes of the last answer. The next question most often falls in the same.
  #opens = Infinity;
  #closes = Infinity;
  #upFrom = Infinity;
  #upTo = Infinity;

  constructor(windows: SpanTable, downtime: readonly Span[], horizon: number, staysHot = false) {
    this.#windows = windows;
    this.#downtime = new SpanTable(downtime);
    this.#horizon = horizon;
    this.#staysHot = staysHot;
  }

  /**
   * The first start at or after `time` for a batch with this changeover before it, or Infinity. `spareHeat` is how
   * much more burn-in its lots tolerate.
   */
  earliestStart(time: number, changeoverTicks: number, length: number, spareHeat = Infinity): number {
    let start = this.#firstOpening(time, changeoverTicks, length);
    if (!this.#staysHot || spareHeat === Infinity) return start;
    if (spareHeat < 0) return Infinity;
    while (start < Infinity) {
      const excess = this.heatAfter(start + length) - spareHeat;
      if (excess <= 0) break;
      start = excess < Infinity ? this.#firstOpening(start + excess, changeoverTicks, length) : Infinity;
    }
    return start;
  }

  /** How long a batch that ends then goes on burning in. */
  heatAfter(end: number): number {
    return this.#staysHot ? this.#windows.nextInside(end) - end : 0;
  }

  #firstOpening(time: number, changeoverTicks: number, length: number): number {
    const clear =
      time >= this.#opens &&
      time < this.#closes &&
      time - changeoverTicks >= this.#upFrom &&
      time + length <= this.#upTo;
    return clear ? time : this.#search(time, changeoverTicks, length);
  }

  #search(time: number, changeoverTicks: number, length: number): number {
    if (time === Infinity) return time;
    const windows = this.#windows;
    const downtime = this.#downtime;
    for (let start = time; ;) {
      const window = windows.firstEndingAfter(start);
      start = Math.max(start, windows.from[window]!);
      if (start === Infinity || start + length > this.#horizon) return Infinity;
      const next = downtime.firstEndingAfter(start - changeoverTicks);
      if (downtime.from[next]! >= start + length) {
        this.#opens = windows.from[window]!;
        this.#closes = windows.to[window]!;
        this.#upFrom = next > 0 ? downtime.to[next - 1]! : -Infinity;
        this.#upTo = Math.min(downtime.from[next]!, this.#horizon);
        return start;
      }
      start = downtime.to[next]! + changeoverTicks;
    }
  }
}
