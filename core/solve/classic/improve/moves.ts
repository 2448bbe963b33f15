import type { Random } from '../../random.js';
import { countUpTo, type Groups } from '../groups.js';
import { MOST_BATCHES, type Profile } from '../profile.js';

/** Random changes to a profile. Each move edits the batches at or near `at`, and leaves the end where it is. */
export class Moves {
  readonly #groups: Groups;
  readonly #random: Random;

  constructor(groups: Groups, random: Random) {
    this.#groups = groups;
    this.#random = random;
  }

  change(profile: Profile): void {
    const random = this.#random;
    const { durations } = this.#groups;
    const at = random.below(profile.count);
    const before = profile.ovenTime(durations);
    const draw = profile.count === 0 ? 0 : random.between(profile.count === MOST_BATCHES ? 3 : 0, 19);
    if (draw < 2) this.#insert(profile);
    else if (draw < 3) this.#split(profile, at);
    else if (draw < 6) profile.kinds[at] = this.#kindNear(profile.kinds[at]!);
    else if (draw < 8) profile.remove(at);
    else if (draw < 10) this.#swap(profile, at);
    else if (draw < 13) profile.insert(this.#placeNear(profile, at), profile.remove(at));
    else if (draw < 15) profile.insert(this.#placeNear(profile, at), this.#kindNear(profile.remove(at)));
    else if (draw < 17) this.#trade(profile, at);
    else if (draw < 18) this.#merge(profile, at);
    else if (draw < 19) this.#shift(profile);
    else this.#snapToRelease(profile, at);

    // Either the batches before the change keep their times, or those after it do.
    if (random.fraction() < 0.4) profile.end += profile.ovenTime(durations) - before;
    if (at < profile.count && random.fraction() < 0.1) this.#snapToRelease(profile, at);
  }

  #insert(profile: Profile): void {
    const random = this.#random;
    const { kind, durations } = this.#groups;
    profile.insert(
      random.below(profile.count + 1),
      random.bits() & 1 ? random.pick(kind) : random.below(durations.length),
    );
  }

  #split(profile: Profile, at: number): void {
    const { durations } = this.#groups;
    const whole = profile.kinds[at]!;
    const part = this.#random.below(whole);
    profile.kinds[at] = part;
    profile.insert(at + (this.#random.bits() & 1), this.#kindWithin(durations[whole]! - durations[part]!));
  }

  #swap(profile: Profile, at: number): void {
    const { kinds } = profile;
    const other = this.#placeNear(profile, at);
    const kind = kinds[at]!;
    kinds[at] = kinds[other]!;
    kinds[other] = kind;
  }

  /** Resizes one batch, and lets another make up for it. */
  #trade(profile: Profile, at: number): void {
    const { durations } = this.#groups;
    const { kinds } = profile;
    const other = this.#placeNear(profile, at);
    const together = durations[kinds[at]!]! + durations[kinds[other]!]!;
    kinds[at] = this.#kindNear(kinds[at]!);
    if (other !== at) kinds[other] = this.#kindWithin(together - durations[kinds[at]!]!);
  }

  #merge(profile: Profile, at: number): void {
    const { durations } = this.#groups;
    const { kinds } = profile;
    const other = this.#placeNear(profile, at);
    const within = this.#kindWithin(durations[kinds[at]!]! + durations[kinds[other]!]!);
    kinds[at] = Math.min(durations.length - 1, within + (this.#random.below(4) === 0 ? 1 : 0));
    profile.remove(other);
  }

  #shift(profile: Profile): void {
    profile.end += this.#offset(this.#groups.meanDuration * 0.5);
  }

  /** Shifts the whole profile so that one batch starts at the release just before or just after its start. */
  #snapToRelease(profile: Profile, at: number): void {
    const { releases, durations } = this.#groups;
    const start = profile.startOf(at, durations);
    const level = countUpTo(releases, start) - (this.#random.bits() & 1);
    if (level >= 0 && level < releases.length) profile.end += releases[level]! - start;
  }

  /** Not 0, of either sign, and more often small than near `reach`. */
  #offset(reach: number): number {
    const fraction = this.#random.fraction();
    const size = 1 + Math.floor(fraction * fraction * reach);
    return this.#random.bits() & 1 ? size : -size;
  }

  #kindNear(kind: number): number {
    const kinds = this.#groups.durations.length;
    return Math.max(0, Math.min(kinds - 1, kind + this.#offset(0.3 * kinds)));
  }

  #placeNear({ count }: Profile, at: number): number {
    return Math.max(0, Math.min(count - 1, at + this.#offset(0.6 * count * this.#random.fraction())));
  }

  /** The longest kind of at most this length, or else the shortest of all. */
  #kindWithin(length: number): number {
    return Math.max(0, countUpTo(this.#groups.durations, length) - 1);
  }
}
