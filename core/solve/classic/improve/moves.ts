import type { Random } from '../../random.js';
import { countUpTo, type Groups } from '../groups.js';
import { MOST_BATCHES, type Profile } from '../profile.js';

/** Moves that add a batch come first, so that a full profile can pass them over. */
const WEIGHTS = {
  insert: 2,
  split: 1,
  resize: 4,
  remove: 2,
  swap: 2,
  move: 3,
  replace: 2,
  trade: 4,
  merge: 1,
  shift: 1,
  snap: 1,
};
type Move = keyof typeof WEIGHTS;
const DRAWS = (Object.keys(WEIGHTS) as Move[]).flatMap((move) => Array<Move>(WEIGHTS[move]).fill(move));
/** When a move changes the total length, the batches before it keep their times this often, and else those after. */
const EARLIER_BATCHES_STAY = 0.4;
const ALSO_SNAP = 0.1;

/** Random changes to a profile. */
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
    const firstDraw = profile.count === MOST_BATCHES ? WEIGHTS.insert + WEIGHTS.split : 0;
    this.#apply(profile.count === 0 ? 'insert' : DRAWS[random.between(firstDraw, DRAWS.length - 1)]!, profile, at);
    if (random.fraction() < EARLIER_BATCHES_STAY) profile.end += profile.ovenTime(durations) - before;
    if (at < profile.count && random.fraction() < ALSO_SNAP) this.#snapToRelease(profile, at);
  }

  #apply(move: Move, profile: Profile, at: number): void {
    switch (move) {
      case 'insert':
        return this.#insert(profile);
      case 'split':
        return this.#split(profile, at);
      case 'resize':
        return profile.insert(at, this.#kindNear(profile.remove(at)));
      case 'remove':
        return void profile.remove(at);
      case 'swap':
        return this.#swap(profile, at);
      case 'move':
        return profile.insert(this.#placeNear(profile, at), profile.remove(at));
      case 'replace':
        return profile.insert(this.#placeNear(profile, at), this.#kindNear(profile.remove(at)));
      case 'trade':
        return this.#trade(profile, at);
      case 'merge':
        return this.#merge(profile, at);
      case 'shift':
        return this.#shift(profile);
      case 'snap':
        return this.#snapToRelease(profile, at);
    }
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
    return Math.max(0, Math.min(kinds - 1, kind + this.#offset(0.2 * kinds)));
  }

  #placeNear({ count }: Profile, at: number): number {
    return Math.max(0, Math.min(count - 1, at + this.#offset(0.6 * count * this.#random.fraction())));
  }

  /** The longest kind of at most this length, or else the shortest of all. */
  #kindWithin(length: number): number {
    return Math.max(0, countUpTo(this.#groups.durations, length) - 1);
  }
}
