import type { ProblemIndex } from '../../../model/problem-index.js';
import { firstWhere } from '../../../model/spans.js';
import type { Booking, Queues } from './load.js';

export interface Shortage {
  readonly board: string;
  readonly inUse: number;
  readonly stock: number;
  /** No start before this has the boards; Infinity if the batch alone exceeds the stock. */
  readonly until: number;
}

/** From `time` on, this many boards. */
interface Step {
  readonly time: number;
  readonly boards: number;
}

const changesOf = ({ start, end }: Booking, boards: number): Step[] => [
  { time: start, boards },
  { time: end, boards: -boards },
];

const byTime = (a: Step, b: Step): number => a.time - b.time;

/** How many boards of each type the ovens hold over time. */
export class BoardUse {
  readonly #profiles = new Map<string, Step[]>();

  constructor(
    private readonly index: ProblemIndex,
    private readonly queues: Queues,
  ) {}

  /** Call when a booking joins the queues. */
  added(booking: Booking): void {
    for (const board of booking.load.boards.keys()) this.#profiles.delete(board);
  }

  /** `replaced` holds the new queues of the ovens that a trial has already changed. */
  shortage(wanted: Booking, replaced: Queues = new Map()): Shortage | undefined {
    if (wanted.end <= wanted.start) return undefined;
    for (const [board, needed] of wanted.load.boards) {
      const stock = this.index.boardStock.get(board)!;
      if (needed > stock) return { board, inUse: needed, stock, until: Infinity };
      const short = this.#lastAbove(
        stock - needed,
        this.#profile(board),
        this.#corrections(board, wanted, replaced),
        wanted,
      );
      if (short) return { board, inUse: short.boards + needed, stock, until: short.until };
    }
    return undefined;
  }

  #profile(board: string): Step[] {
    let profile = this.#profiles.get(board);
    if (!profile) {
      const holders = [...this.queues.values()].flat().filter(({ load }) => load.boards.has(board));
      let inUse = 0;
      profile = holders
        .flatMap((booking) => changesOf(booking, booking.load.boards.get(board)!))
        .sort(byTime)
        .map(({ time, boards }) => ({ time, boards: (inUse += boards) }));
      this.#profiles.set(board, profile);
    }
    return profile;
  }

  /** An oven's own batches never overlap, so they do not count against it; replaced queues count as they now are. */
  #corrections(board: string, wanted: Booking, replaced: Queues): Step[] {
    const changes: Step[] = [];
    const count = (queue: readonly Booking[], sign: number): void => {
      for (
        let at = firstWhere(queue, ({ end }) => end > wanted.start);
        (queue[at]?.start ?? Infinity) < wanted.end;
        at++
      ) {
        const boards = queue[at]!.load.boards.get(board);
        if (boards) changes.push(...changesOf(queue[at]!, sign * boards));
      }
    };
    count(this.queues.get(wanted.oven)!, -1);
    for (const [oven, queue] of replaced) {
      if (oven === wanted.oven) continue;
      count(this.queues.get(oven)!, -1);
      count(queue, 1);
    }
    return changes.sort(byTime);
  }

  /** The last stretch of the booking in which more than `most` boards are in use. */
  #lastAbove(
    most: number,
    profile: Step[],
    changes: Step[],
    { start, end }: Booking,
  ): { boards: number; until: number } | undefined {
    let step = firstWhere(profile, ({ time }) => time > start);
    let change = 0;
    let correction = 0;
    let found;
    for (let time = start; time < end;) {
      while ((profile[step]?.time ?? Infinity) <= time) step++;
      while ((changes[change]?.time ?? Infinity) <= time) correction += changes[change++]!.boards;
      const boards = (profile[step - 1]?.boards ?? 0) + correction;
      time = Math.min(profile[step]?.time ?? Infinity, changes[change]?.time ?? Infinity);
      if (boards > most) found = { boards, until: time };
    }
    return found;
  }
}
