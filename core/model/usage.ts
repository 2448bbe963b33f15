import { firstWhere } from './spans.js';

/** So much of something is taken from `from` up to `to`. */
export interface Use {
  readonly from: number;
  readonly to: number;
  readonly amount: number;
}

/** How much of one thing, such as a type of board, is taken over time. */
export class Usage {
  /** Each level lasts until the next. The last is 0. */
  readonly #levels: { readonly from: number; taken: number }[] = [{ from: -Infinity, taken: 0 }];

  constructor(uses: readonly Use[]) {
    const changes = uses.flatMap(({ from, to, amount }) => [
      { time: from, amount },
      { time: to, amount: -amount },
    ]);
    for (const { time, amount } of changes.sort((a, b) => a.time - b.time)) {
      const last = this.#levels.at(-1)!;
      if (last.from === time) last.taken += amount;
      else this.#levels.push({ from: time, taken: last.taken + amount });
    }
  }

  /** The first start at or after `time` from which at most `most` are taken for `ticks`, or Infinity. */
  firstRoom(time: number, ticks: number, most: number): number {
    if (ticks === 0) return time;
    if (most < 0) return Infinity;
    const levels = this.#levels;
    let start = time;
    for (let at = firstWhere(levels, ({ from }) => from > time) - 1; at < levels.length; at++) {
      if (levels[at]!.from >= start + ticks) break;
      if (levels[at]!.taken > most) start = levels[at + 1]!.from;
    }
    return start;
  }
}
