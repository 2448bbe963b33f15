import { firstWhere } from './spans.js';

/** So much of something is taken from `from` up to `to`. */
export interface Use {
  readonly from: number;
  readonly to: number;
  readonly amount: number;
}

/** A stretch of time in which `taken` stays the same. */
export interface Level {
  readonly from: number;
  readonly to: number;
  readonly taken: number;
}

/** How much of one thing, such as a type of board, is taken over time. */
export class Usage {
  /** Each level lasts until the next. The last is 0. */
  readonly #levels: { readonly from: number; taken: number }[] = [{ from: -Infinity, taken: 0 }];

  add({ from, to, amount }: Use): void {
    const first = this.#splitAt(from);
    for (let at = this.#splitAt(to) - 1; at >= first; at--) this.#levels[at]!.taken += amount;
  }

  /** The last level between `from` and `to` that is above `most`, as it would be with the `corrections` added. */
  lastAbove(most: number, from: number, to: number, corrections: readonly Use[]): Level | undefined {
    const levels = this.#levels;
    const changes = corrections
      .flatMap(({ from: time, to: end, amount }) => [
        { time, amount },
        { time: end, amount: -amount },
      ])
      .sort((a, b) => a.time - b.time);
    let next = firstWhere(levels, (level) => level.from > from);
    let change = 0;
    let correction = 0;
    let found;
    for (let time = from; time < to;) {
      while ((levels[next]?.from ?? Infinity) <= time) next++;
      while ((changes[change]?.time ?? Infinity) <= time) correction += changes[change++]!.amount;
      const taken = levels[next - 1]!.taken + correction;
      const end = Math.min(levels[next]?.from ?? Infinity, changes[change]?.time ?? Infinity);
      if (taken > most) found = { from: time, to: end, taken };
      time = end;
    }
    return found;
  }

  /** The place of the level that begins at `time`, which is made if there is none. */
  #splitAt(time: number): number {
    const at = firstWhere(this.#levels, ({ from }) => from >= time);
    if (this.#levels[at]?.from !== time) this.#levels.splice(at, 0, { from: time, taken: this.#levels[at - 1]!.taken });
    return at;
  }
}
