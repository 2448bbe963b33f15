import { isRunning, type Pin } from '../../../model/problem.js';
import { lateCostAt, NO_BOARD, qualifies, type Floor, type FloorLot, type FloorOven } from '../floor/floor.js';

/** Loaders are booked as one more type of board, which a batch holds only while it is being loaded. */
export const loaderOf = ({ loaders, boardStock }: Floor): number => (loaders < Infinity ? boardStock.length : NO_BOARD);

/** The boards of one type that a batch holds, or its loader. Its times are set while it is in the board ledger. */
export class Hold {
  board = 0;
  boards = 0;
  start = 0;
  end = 0;

  constructor(readonly batch: Batch) {}
}

/**
 * A batch of the search. Batches are pooled and their lists only ever grow, so that a move allocates nothing. The
 * lots of a batch never change while it is in the timetable: a move edits a copy.
 */
export class Batch {
  /** Only the first `count` are its lots. */
  readonly lots: FloorLot[] = [];
  count = 0;
  size = 0;
  pin: Pin | undefined = undefined;
  running = false;

  // What `seal` sums up.
  recipe = 0;
  burnIn = 0;
  maxBurnIn = 0;
  release = 0;
  deadline = 0;
  /** Whether a lot of it has a previous or a next step. */
  linked = false;
  /** Only the first `holdCount` are its holds. */
  readonly holds: Hold[] = [];
  holdCount = 0;
  #restricted = false;
  #firstDue = 0;
  #lastDue = 0;
  #lateRate = 0;
  #costAtLastDue = 0;

  // Its place in the timetable.
  oven = 0;
  position = 0;
  start = 0;
  end = 0;
  changeoverCost = 0;
  /** Changeover, oven time and lateness. */
  cost = 0;
  drift = 0;
  /** About the most that this batch and those before it would save by starting a batch sooner. */
  savingUpToHere = 0;

  // Its place in the change being tried. `trial` is the number of the last trial that moved or removed it.
  trial = 0;
  /** The last trial in which another batch took its boards, or a previous step moved. */
  delayedInTrial = 0;
  /** The last trial that has it come into a line, and has yet to time it. Kept only on a floor with steps. */
  awaitedInTrial = 0;
  trialOven = 0;
  trialStart = 0;
  trialEnd = 0;
  trialChangeoverCost = 0;
  trialCost = 0;
  trialDrift = 0;

  readonly #loader: number;

  constructor(floor: Floor) {
    this.#loader = loaderOf(floor);
  }

  /** How much more burn-in its lots tolerate. */
  get spareHeat(): number {
    return this.maxBurnIn - this.burnIn;
  }

  clear(): this {
    this.count = 0;
    this.size = 0;
    this.pin = undefined;
    this.running = false;
    return this;
  }

  /** Makes it a sealed batch of these lots. */
  fill(lots: readonly FloorLot[], pin?: Pin): this {
    this.clear();
    for (const lot of lots) this.add(lot);
    this.pin = pin;
    this.running = pin !== undefined && isRunning(pin);
    this.seal();
    return this;
  }

  add(lot: FloorLot): void {
    this.lots[this.count++] = lot;
    this.size += lot.size;
  }

  remove(lot: FloorLot): void {
    const lots = this.lots;
    let at = 0;
    while (lots[at] !== lot) at++;
    lots[at] = lots[--this.count]!;
    this.size -= lot.size;
  }

  /** Sums up its lots, of which there must be at least one. */
  seal(): void {
    let burnIn = 0;
    let maxBurnIn = Infinity;
    let release = 0;
    let deadline = Infinity;
    let firstDue = Infinity;
    let lastDue = -Infinity;
    let lateRate = 0;
    let costAtLastDue = 0;
    let waits = false;
    this.holdCount = 0;
    this.#restricted = false;
    this.linked = false;
    for (let at = 0; at < this.count; at++) {
      const lot = this.lots[at]!;
      // Comparisons are quicker here than Math.max and Math.min, which look out for NaN and -0.
      if (lot.duration > burnIn) burnIn = lot.duration;
      if (lot.maxDuration < maxBurnIn) maxBurnIn = lot.maxDuration;
      if (lot.release > release) release = lot.release;
      if (lot.deadline < deadline) deadline = lot.deadline;
      if (lot.previous !== undefined || lot.next !== undefined) this.linked = true;
      if (lot.due < Infinity) {
        if (lot.due < firstDue) firstDue = lot.due;
        // Kept relative to the last due time, so that large times cost no precision.
        if (lot.due > lastDue) {
          if (lateRate > 0) costAtLastDue += lateRate * (lot.due - lastDue);
          lastDue = lot.due;
        }
        costAtLastDue += lot.lateFee + lot.lateRate * (lastDue - lot.due);
        lateRate += lot.lateRate;
      }
      if (lot.waitRate > 0) waits = true;
      if (lot.ovenBits !== undefined) this.#restricted = true;
      if (lot.board !== NO_BOARD) this.#hold(lot.board, lot.size);
    }
    if (this.#loader !== NO_BOARD && !this.running) this.#hold(this.#loader, 1);
    this.recipe = this.lots[0]!.recipe;
    this.burnIn = burnIn;
    this.maxBurnIn = maxBurnIn;
    this.release = release;
    this.deadline = deadline;
    // With a second rate, every end is priced lot by lot.
    this.#firstDue = waits ? -Infinity : firstDue;
    this.#lastDue = waits ? Infinity : lastDue;
    this.#lateRate = lateRate;
    this.#costAtLastDue = costAtLastDue;
  }

  /** Rules 2 and 3, for a sealed batch of one recipe. */
  fits(oven: FloorOven): boolean {
    if (this.size > oven.capacity || this.burnIn > this.maxBurnIn) return false;
    if (this.#restricted) for (let at = 0; at < this.count; at++) if (!qualifies(this.lots[at]!, oven)) return false;
    return true;
  }

  /** Whether the lot could join this sealed batch with no lot overexposed. */
  tolerates(lot: FloorLot): boolean {
    return lot.duration <= this.maxBurnIn && this.burnIn <= lot.maxDuration;
  }

  /** Also right for a batch that is not sealed. */
  boardsOf(board: number): number {
    let boards = 0;
    for (let at = 0; at < this.count; at++) if (this.lots[at]!.board === board) boards += this.lots[at]!.size;
    return boards;
  }

  lateCostAt(end: number): number {
    if (end <= this.#firstDue) return 0;
    if (end > this.#lastDue) return this.#costAtLastDue + this.#lateRate * (end - this.#lastDue);
    let cost = 0;
    for (let at = 0; at < this.count; at++) cost += lateCostAt(this.lots[at]!, end);
    return cost;
  }

  #hold(board: number, boards: number): void {
    let at = 0;
    while (at < this.holdCount && this.holds[at]!.board !== board) at++;
    if (at === this.holds.length) this.holds.push(new Hold(this));
    const hold = this.holds[at]!;
    if (at === this.holdCount) {
      this.holdCount++;
      hold.board = board;
      hold.boards = 0;
    }
    hold.boards += boards;
  }
}
