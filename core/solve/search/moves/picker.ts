import type { Random } from '../../random.js';
import { NO_BOARD, stakeOf, takes, type FloorLot, type FloorOven } from '../floor/floor.js';
import type { Batch } from '../state/batch.js';
import type { Timetable } from '../state/timetable.js';

/** Of the positions near a time, the share that is exactly at it. */
const EXACT_SHARE = 0.5;
/** Of the partners of a lot on scarce boards, the share that is sought on the same boards only. */
const KIN_SHARE = 0.5;
const OVEN_TRIES = 4;
const MOST_IDLE_TRIES = 12;
const UNPLACED_SHARE = 0.1;
const TROUBLED_SHARE = 0.4;

/** The open lots by recipe, then by a trait, then by time. Lots near each other in it are likely batch mates. */
interface Ordering {
  readonly trait: (lot: FloorLot) => number;
  readonly lots: FloorLot[];
  readonly ranks: Int32Array;
}

/** Draws the lots, batches, ovens and places that moves work on, favouring those that are near each other. */
export class Picker {
  readonly #timetable: Timetable;
  readonly #random: Random;
  readonly #lots: readonly FloorLot[];
  readonly #orderings: readonly Ordering[];
  /** By recipe: where its lots begin in every ordering, and how many there are. */
  readonly #firstRank: Int32Array;
  readonly #lotCount: Int32Array;
  readonly #times: Float64Array;
  readonly #idleTries: number;
  readonly #stepped: readonly FloorLot[];
  #leftOut: readonly FloorLot[] = [];
  /** Late or left out. */
  #troubled: readonly FloorLot[] = [];
  #unplaced: readonly FloorLot[] = [];

  constructor(timetable: Timetable, random: Random, open: readonly FloorLot[]) {
    const { lots } = timetable.floor;
    this.#timetable = timetable;
    this.#random = random;
    this.#lots = open;
    this.#idleTries = Math.min(MOST_IDLE_TRIES, Math.ceil(timetable.lines.length / 2));
    const traits = [(lot: FloorLot): number => lot.duration, (lot: FloorLot): number => lot.board];
    const telling = traits.filter((trait) => open.some((lot) => trait(lot) !== trait(open[0]!)));
    this.#orderings = [(): number => 0, ...telling].map((trait) => ({
      trait,
      lots: [...open],
      ranks: new Int32Array(lots.length),
    }));
    this.#lotCount = new Int32Array(open.reduce((most, lot) => Math.max(most, lot.recipe + 1), 0));
    for (const lot of open) this.#lotCount[lot.recipe]!++;
    let rank = 0;
    this.#firstRank = this.#lotCount.map((count) => (rank += count) - count);
    this.#times = new Float64Array(lots.length);
    this.#stepped = open.filter((lot) => lot.next ?? lot.previous);
  }

  /** Sorts the lots by their present times. Returns the steps of work. */
  refresh(): number {
    const times = this.#times;
    for (const lot of this.#lots) times[lot.index] = this.timeOf(lot) + this.#random.fraction();
    for (const { trait, lots, ranks } of this.#orderings) {
      lots.sort((a, b) => a.recipe - b.recipe || trait(a) - trait(b) || times[a.index]! - times[b.index]!);
      lots.forEach((lot, rank) => (ranks[lot.index] = rank));
    }
    this.#leftOut = this.#lots.filter((lot) => this.#timetable.isLeftOut(lot));
    this.#unplaced = this.#leftOut.filter((lot) => lot.mustRun);
    this.#troubled = this.#lots.filter(
      (lot) => (this.#timetable.batchOf[lot.index]?.end ?? Infinity) >= stakeOf(lot).due + 1,
    );
    return 30 * this.#lots.length * this.#orderings.length;
  }

  chance(probability: number): boolean {
    return this.#random.fraction() < probability;
  }

  below(count: number): number {
    return this.#random.below(count);
  }

  /** From 1 to `most`, small numbers far more often. */
  few(most: number): number {
    const bits = this.#random.bits();
    const scale = 1 + (((bits & 1023) * (32 - Math.clz32(most))) >> 10);
    return 1 + (((bits >> 10) & ((1 << scale) - 1)) % most);
  }

  /** Any open lot. Those that were late or left out at the last refresh come up more often. */
  lot(): FloorLot {
    const draw = this.#random.fraction();
    if (draw < UNPLACED_SHARE && this.#unplaced.length > 0) return this.#random.pick(this.#unplaced);
    const lots = draw > 1 - TROUBLED_SHARE && this.#troubled.length > 0 ? this.#troubled : this.#lots;
    return lots[this.#random.below(lots.length)]!;
  }

  /** A lot that was late or left out at the last refresh. Any lot if there was none. */
  troubledLot(): FloorLot {
    return this.#random.pick(this.#troubled.length > 0 ? this.#troubled : this.#lots);
  }

  /** A lot that was left out at the last refresh, half the time one that must run. Any lot if there was none. */
  leftOutLot(): FloorLot {
    const lots = this.#unplaced.length > 0 && this.chance(0.5) ? this.#unplaced : this.#leftOut;
    return lots.length > 0 ? lots[this.#random.below(lots.length)]! : this.lot();
  }

  /** An open lot with a previous or a next step, of which there must be one. */
  steppedLot(): FloorLot {
    return this.#random.pick(this.#stepped);
  }

  /** Another open lot of the same recipe, or the lot itself if there is none. */
  partner(lot: FloorLot): FloorLot {
    if (lot.board !== NO_BOARD && this.chance(KIN_SHARE)) return this.kin(lot);
    return this.#near(lot, this.#orderings[this.#random.below(this.#orderings.length)]!);
  }

  /** A partner that most likely has the same boards, or where boards do not matter the same duration. */
  kin(lot: FloorLot): FloorLot {
    return this.#near(lot, this.#orderings[this.#orderings.length - 1]!);
  }

  /** A partner that is near in time, and most likely in duration, whatever its boards. */
  neighbour(lot: FloorLot): FloorLot {
    return this.#near(lot, this.#orderings[this.chance(0.7) ? Math.min(1, this.#orderings.length - 1) : 0]!);
  }

  #near(lot: FloorLot, { lots, ranks }: Ordering): FloorLot {
    const count = this.#lotCount[lot.recipe]!;
    if (count < 2) return lot;
    const first = this.#firstRank[lot.recipe]!;
    const mates = this.#timetable.batchOf[lot.index]?.count ?? 1;
    const distance = Math.min(count - 1, this.few(count - 1) + this.#random.below(mates + 1));
    const rank = ranks[lot.index]! - first;
    const step = this.chance(0.5) ? distance : -distance;
    const other = rank + step >= 0 && rank + step < count ? rank + step : rank - step;
    return lots[first + (other >= 0 && other < count ? other : this.#random.below(count))]!;
  }

  /** A batch that is not pinned, if the draw finds one. */
  batch(): Batch | undefined {
    const { lines, batchOf } = this.#timetable;
    const line = lines[this.#random.below(lines.length)]!;
    const batch = line.length > 0 ? line[this.#random.below(line.length)] : batchOf[this.lot().index];
    return batch?.pin ? undefined : batch;
  }

  member(batch: Batch): FloorLot {
    return batch.lots[this.#random.below(batch.count)]!;
  }

  /** A lot of the batch that has this board type, of which there must be one. */
  memberOn(batch: Batch, board: number): FloorLot {
    let at = this.#random.below(batch.count);
    while (batch.lots[at]!.board !== board) at = at + 1 === batch.count ? 0 : at + 1;
    return batch.lots[at]!;
  }

  /** An oven that takes the lot, if a few draws find one. */
  ovenFor(lot: FloorLot): FloorOven | undefined {
    const { ovens } = this.#timetable.floor;
    for (let tries = 0; tries < OVEN_TRIES; tries++) {
      const oven = ovens[this.#random.below(ovens.length)]!;
      if (takes(oven, lot)) return oven;
    }
    return undefined;
  }

  /** Of a few ovens that take the lot, the one where a batch from `start` to `end` is least in the way. */
  idleOvenFor(lot: FloorLot, start: number, end: number): FloorOven | undefined {
    let best: FloorOven | undefined;
    let least = Infinity;
    for (let tries = this.few(this.#idleTries); tries > 0 && least > 0; tries--) {
      const oven = this.ovenFor(lot);
      if (!oven) continue;
      const line = this.#timetable.lines[oven.index]!;
      const position = this.#timetable.positionAt(oven, start);
      const wait = position > 0 ? Math.max(0, line[position - 1]!.end - start) : 0;
      const overlap = wait + (position < line.length ? Math.max(0, end + wait - line[position]!.start) : 0);
      if (overlap >= least) continue;
      best = oven;
      least = overlap;
    }
    return best;
  }

  /** The start of the lot's batch, or for a lot that is left out some time at which it might run. */
  timeOf(lot: FloorLot): number {
    return this.#timetable.batchOf[lot.index]?.start ?? this.goodTimeFor(lot);
  }

  /** Some time from when the lot is ready to its last start on time, or now and then to the finish. */
  goodTimeFor(lot: FloorLot): number {
    const finish = this.#timetable.finish.latest;
    const last = this.chance(0.8) ? Math.min(finish, stakeOf(lot).due - lot.duration) : finish;
    const ready = this.#timetable.readyAt(lot);
    const first = ready < Infinity ? ready : lot.release;
    return first + Math.floor(this.#random.fraction() * Math.max(0, last - first + 1));
  }

  /** A position on the oven, up to its end, most often near `time`. */
  positionNear(oven: FloorOven, time: number): number {
    const { length } = this.#timetable.lines[oven.index]!;
    const position = this.#timetable.positionAt(oven, time);
    if (length === 0 || this.chance(EXACT_SHARE)) return position;
    const distance = this.few(length);
    return this.chance(0.5) ? Math.min(length, position + distance) : Math.max(0, position - distance);
  }
}
