import { countUpTo, type Groups } from '../groups.js';

/** Rules out orders of two adjacent batches that the opposite order is as good as. */
export class SwapRule {
  readonly #groups: Groups;
  /** The shortest kind of duration, other than none, among the lots of each release level. */
  readonly #shortestKind: Int32Array;

  constructor(groups: Groups) {
    const { releases, durations, level, kind } = groups;
    this.#groups = groups;
    this.#shortestKind = new Int32Array(releases.length).fill(durations.length);
    level.forEach((at, group) => {
      if (durations[kind[group]!]! > 0) this.#shortestKind[at] = Math.min(this.#shortestKind[at]!, kind[group]!);
    });
  }

  /**
   * Whether the `second` of two batches should run before the `first`, for every start of the pair from `earliest` to
   * `latest`. It must lose no lot by that, and the first must gain a lot or be the longer. Such swaps cannot go round
   * in a circle, so some best plan has none left.
   */
  prefersSwap(first: number, second: number, earliest: number, latest: number): boolean {
    const { durations } = this.#groups;
    if (this.#anyReleased(earliest, latest + durations[first]!, second)) return false;
    return first > second || this.#anyReleased(latest, earliest + durations[second]!, first);
  }

  /** Whether a lot that fits a batch of this kind is released after `from` and by `to`. */
  #anyReleased(from: number, to: number, kind: number): boolean {
    const { releases } = this.#groups;
    for (let level = countUpTo(releases, from); level < releases.length && releases[level]! <= to; level++) {
      if (this.#shortestKind[level]! <= kind) return true;
    }
    return false;
  }
}
