import { NO_BOARD, type Floor, type FloorLot, type FloorOven } from '../floor/floor.js';
import { Batch, Hold, loaderOf } from './batch.js';

/** A change being tried. For the batches that it has timed, the ledger believes it, and not its own entries. */
export interface Trial {
  readonly number: number;
  /** Whether the batch can still be timed again in this trial. */
  canDelay(batch: Batch): boolean;
  /** Has it timed again, since a batch with the right of way took its boards. */
  delay(batch: Batch): void;
}

const NO_TRIAL: Trial = { number: -1, canDelay: () => false, delay: () => {} };

/** The holds on one type of board of the batches that a trial has timed. Only the first `count` count. */
interface TriedHolds {
  trial: number;
  count: number;
  readonly holds: Hold[];
}

/** Index of the first hold that starts after `time`. */
function firstAfter(holds: readonly Hold[], time: number): number {
  let low = 0;
  let high = holds.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds[middle]!.start > time) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Which batch holds which boards, and a loader, when. */
export class BoardLedger {
  /** Work done, for the caller to collect. */
  steps = 0;
  readonly #stock: readonly number[];
  readonly #loader: number;
  readonly #ovens: readonly FloorOven[];
  /** By board type, in order of start. */
  readonly #holds: Hold[][];
  readonly #tried: TriedHolds[];
  /** By board type: no hold has been longer. */
  readonly #longest: Float64Array;
  // The holds that overlap the span in question.
  readonly #from: number[] = [];
  readonly #to: number[] = [];
  readonly #boards: number[] = [];
  #lastOverlapStart = 0;

  constructor(floor: Floor) {
    this.#stock = floor.loaders < Infinity ? [...floor.boardStock, floor.loaders] : floor.boardStock;
    this.#loader = loaderOf(floor);
    this.#ovens = floor.ovens;
    this.#holds = this.#stock.map(() => []);
    this.#tried = this.#stock.map(() => ({ trial: 0, count: 0, holds: [] }));
    this.#longest = new Float64Array(this.#stock.length);
    // Boards out of service are held by a batch that is on no oven and cannot be moved.
    const workshop = new Batch(floor);
    workshop.oven = -1;
    workshop.pin = { oven: '', start: 0, lots: [] };
    for (const outage of floor.outages.toSorted((a, b) => a.start - b.start)) {
      this.#enter(Object.assign(new Hold(workshop), outage));
    }
  }

  book(batch: Batch): void {
    if (batch.end === batch.start) return;
    for (let at = 0; at < batch.holdCount; at++) {
      const hold = batch.holds[at]!;
      hold.start = batch.start;
      hold.end = this.#endOfHold(hold.board, batch.oven, batch.start, batch.end);
      if (hold.end > hold.start) this.#enter(hold);
    }
  }

  /** Books the batch at its trial times, for the rest of its trial only. */
  pencilIn(batch: Batch): void {
    if (batch.trialEnd === batch.trialStart) return;
    for (let at = 0; at < batch.holdCount; at++) {
      const hold = batch.holds[at]!;
      const tried = this.#tried[hold.board]!;
      if (tried.trial !== batch.trial) tried.count = 0;
      tried.trial = batch.trial;
      tried.holds[tried.count++] = hold;
    }
    this.steps += batch.holdCount;
  }

  release(batch: Batch): void {
    if (batch.end === batch.start) return;
    for (let at = 0; at < batch.holdCount; at++) {
      const hold = batch.holds[at]!;
      if (hold.end === hold.start) continue;
      const holds = this.#holds[hold.board]!;
      for (let place = holds.lastIndexOf(hold) + 1; place < holds.length; place++) holds[place - 1] = holds[place]!;
      holds.pop();
    }
  }

  /**
   * The first start at or after `time`, which the oven's calendar allows, at which the batch also has its boards and a
   * loader; or Infinity. Batches of the same oven are ignored, since they make way for it. So do those that start after
   * `rightOfWay`, where the trial can delay them.
   */
  earliestStart(
    batch: Batch,
    oven: FloorOven,
    time: number,
    changeoverTicks: number,
    trial = NO_TRIAL,
    rightOfWay = Infinity,
  ): number {
    const length = oven.overhead + batch.burnIn;
    if (length === 0) return time;
    let start = time;
    let delaysOthers = false;
    for (let at = 0, agreed = 0; agreed < batch.holdCount;) {
      const { board, boards } = batch.holds[at]!;
      const end = this.#endOfHold(board, oven.index, start, start + length);
      let free = this.#shortUntil(board, boards, oven.index, start, end, trial, Infinity);
      const after = Math.max(start, rightOfWay);
      if (free > start && after < this.#lastOverlapStart) {
        free = this.#shortUntil(board, boards, oven.index, start, end, trial, after);
        delaysOthers = true;
      }
      if (free > start) {
        start = oven.calendar.earliestStart(free, changeoverTicks, length, batch.spareHeat);
        if (start === Infinity) return start;
        agreed = 0;
        delaysOthers = false;
      } else {
        agreed++;
        if (++at === batch.holdCount) at = 0;
      }
    }
    if (delaysOthers) this.#delayOthers(batch, oven.index, start, start + length, trial, Math.max(start, rightOfWay));
    return start;
  }

  /** `start` if the other ovens leave these boards free until `end`. Otherwise the next start that might work. */
  shortUntil({ board, size }: Pick<FloorLot, 'board' | 'size'>, oven: FloorOven, start: number, end: number): number {
    return this.#shortUntil(board, size, oven.index, start, end, NO_TRIAL, Infinity);
  }

  /** `start` if the other ovens leave a loader free for this one. Otherwise the next start that might work. */
  noLoaderUntil(oven: FloorOven, start: number): number {
    if (this.#loader === NO_BOARD || start === Infinity) return start;
    return this.#shortUntil(this.#loader, 1, oven.index, start, start + oven.loadTime, NO_TRIAL, Infinity);
  }

  /** The most boards of a type that a batch on this oven could hold from its start to its end. */
  available(board: number, { oven, start, end }: Pick<Batch, 'oven' | 'start' | 'end'>): number {
    const holds = this.#holds[board]!;
    let count = 0;
    let peak = 0;
    for (let at = firstAfter(holds, start - this.#longest[board]!); at < holds.length; at++) {
      const hold = holds[at]!;
      if (hold.start >= end) break;
      if (hold.end <= start || hold.batch.oven === oven) continue;
      let inUse = this.#note(count, hold.start, hold.end, hold.boards);
      for (let other = 0; other < count; other++) if (this.#to[other]! > hold.start) inUse += this.#boards[other]!;
      peak = Math.max(peak, inUse);
      count++;
    }
    this.steps += 4 + count;
    return this.#stock[board]! - peak;
  }

  #endOfHold(board: number, oven: number, start: number, batchEnd: number): number {
    return board === this.#loader ? start + this.#ovens[oven]!.loadTime : batchEnd;
  }

  #enter(hold: Hold): void {
    const holds = this.#holds[hold.board]!;
    let place = holds.push(hold) - 1;
    for (; place > 0 && holds[place - 1]!.start > hold.start; place--) holds[place] = holds[place - 1]!;
    holds[place] = hold;
    this.#longest[hold.board] = Math.max(this.#longest[hold.board]!, hold.end - hold.start);
    this.steps += 2 + ((holds.length - place) >> 2);
  }

  #delayOthers(batch: Batch, oven: number, start: number, batchEnd: number, trial: Trial, after: number): void {
    for (let nth = 0; nth < batch.holdCount; nth++) {
      const { board, boards } = batch.holds[nth]!;
      const end = this.#endOfHold(board, oven, start, batchEnd);
      if (this.#shortUntil(board, boards, oven, start, end, trial, Infinity) === start) continue;
      const holds = this.#holds[board]!;
      for (let at = firstAfter(holds, after); at < holds.length && holds[at]!.start < end; at++) {
        const other = holds[at]!.batch;
        if (other.trial !== trial.number && trial.canDelay(other)) trial.delay(other);
      }
    }
  }

  /**
   * `start` if the boards are there throughout. Otherwise a later time, before which no start can work. Batches that
   * start after `after` and can be delayed do not count.
   */
  #shortUntil(
    board: number,
    boards: number,
    oven: number,
    start: number,
    end: number,
    trial: Trial,
    after: number,
  ): number {
    if (start === end) return start;
    const spare = this.#stock[board]! - boards;
    if (spare < 0) return Infinity;
    const holds = this.#holds[board]!;
    let count = 0;
    let total = 0;
    const first = firstAfter(holds, start - this.#longest[board]!);
    let at = first;
    for (; at < holds.length; at++) {
      const hold = holds[at]!;
      if (hold.start >= end) break;
      if (hold.end <= start || hold.batch.oven === oven || hold.batch.trial === trial.number) continue;
      if (hold.start > after && trial.canDelay(hold.batch)) continue;
      total += this.#note(count++, hold.start, hold.end, hold.boards);
    }
    this.#lastOverlapStart = count > 0 ? this.#from[count - 1]! : 0;
    const tried = this.#tried[board]!;
    const triedCount = tried.trial === trial.number ? tried.count : 0;
    this.steps += 3 + ((at - first + triedCount) >> 1);
    for (at = 0; at < triedCount; at++) {
      const hold = tried.holds[at]!;
      const { trialOven, trialStart, trialEnd } = hold.batch;
      if (trialOven === oven || trialStart >= end || trialEnd <= start) continue;
      const heldUntil = this.#endOfHold(board, trialOven, trialStart, trialEnd);
      if (heldUntil > Math.max(start, trialStart)) total += this.#note(count++, trialStart, heldUntil, hold.boards);
    }
    return total <= spare ? start : this.#endOfLastShortage(count, spare, start);
  }

  #note(at: number, from: number, to: number, boards: number): number {
    this.#from[at] = from;
    this.#to[at] = to;
    this.#boards[at] = boards;
    return boards;
  }

  /** Use only rises where a hold begins, and stays at least as high until one of the holds then open ends. */
  #endOfLastShortage(count: number, spare: number, start: number): number {
    const from = this.#from;
    const to = this.#to;
    for (let at = count - 1; at >= 0; at--) {
      const moment = Math.max(start, from[at]!);
      let inUse = 0;
      let firstReturn = Infinity;
      for (let other = 0; other < count; other++) {
        if (from[other]! > moment || to[other]! <= moment) continue;
        inUse += this.#boards[other]!;
        firstReturn = Math.min(firstReturn, to[other]!);
      }
      this.steps += 1 + (count >> 2);
      if (inUse > spare) return firstReturn;
    }
    return start;
  }
}
