import { MOST_BATCHES, Profile } from '../profile.js';
import type { Range } from '../proof/makespan-bounds.js';
import type { Relaxation } from '../proof/relaxation.js';
import { TailBounder } from '../proof/tail-bounder.js';
import { STEPS_A_SLICE, type Work } from '../work.js';

/** For each tail that is kept, this many are given the full bound. */
const SHORTLIST = 3;
/** Tails compete with those that start in the same stage. This many stages make up a mean duration. */
const STAGES_A_DURATION = 2;
const MOST_STAGES = 1_000;

/** The last batches of a profile, as a list from the first of them on. */
interface Tail {
  readonly kind: number;
  readonly rest: Tail | undefined;
  readonly count: number;
  readonly start: number;
  readonly end: number;
  bound: number;
}

function spellOut(tail: Tail, profile: Profile): Profile {
  profile.count = tail.count;
  profile.end = tail.end;
  for (let at = 0, next = tail; next.rest; next = next.rest) profile.kinds[at++] = next.kind;
  return profile;
}

const byBound = (a: Tail, b: Tail): number => a.bound - b.bound;

/** Builds profiles from the last batch back to the first, keeping at each stage the tails with the least bounds. */
export class Beam {
  readonly #relaxation: Relaxation;
  readonly #bounder: TailBounder;
  readonly #profile = new Profile();

  constructor(relaxation: Relaxation) {
    this.#relaxation = relaxation;
    this.#bounder = new TailBounder(relaxation);
  }

  /** The best profile that it finds among those that end in a range. */
  *search({ first, last, ascent: { prices } }: Range, width: number): Work<Profile> {
    const relaxation = this.#relaxation;
    const { grid, groups, earnings } = relaxation;
    const origin = groups.releases[0]!;
    const stageTicks = Math.max(1, groups.meanDuration / STAGES_A_DURATION, (grid.latest(last) - origin) / MOST_STAGES);
    const stages: (Tail[] | undefined)[] = [];
    const add = (tail: Tail): unknown => (stages[Math.floor((tail.start - origin) / stageTicks)] ??= []).push(tail);
    relaxation.solve(prices, last);
    for (let cell = first; cell <= last; cell++) {
      const end = grid.latest(cell);
      add({ kind: 0, rest: undefined, count: 0, start: end, end, bound: 0 });
    }

    let best = { tail: stages.at(-1)![0]!, cost: Infinity };
    for (let stage = stages.length - 1; stage >= 0; stage--) {
      // A short batch leaves a tail in its stage. Each further pass over the stage is half as wide.
      for (let kept = width; stages[stage]; kept = Math.ceil(kept / 2)) {
        const tails = stages[stage]!;
        stages[stage] = undefined;
        for (const tail of yield* this.#select(tails, kept, prices)) {
          const cell = grid.cellOf(tail.start);
          // With nothing before it a tail is a whole profile; that may also forfeit the rest of some penalties.
          const cost = tail.bound + earnings[cell]!;
          if (cost < best.cost) best = { tail, cost };
          if (tail.count < MOST_BATCHES) this.#extend(tail, cost, best.cost, add);
        }
      }
    }
    return spellOut(best.tail, new Profile());
  }

  /** Puts each possible batch before a tail, with a quick bound. */
  #extend(tail: Tail, costAlone: number, cutoff: number, add: (tail: Tail) => void): void {
    const relaxation = this.#relaxation;
    const { grid, earnings, groups } = relaxation;
    groups.durations.forEach((duration, kind) => {
      const start = tail.start - duration;
      if (start < this.#bounder.firstStart[kind]!) return;
      const cell = grid.cellOf(start);
      const bound = costAlone - relaxation.worthAt(cell, kind) - earnings[cell]!;
      if (bound < cutoff) add({ kind, rest: tail, count: tail.count + 1, start, end: tail.end, bound });
    });
    relaxation.steps += 40 * groups.durations.length;
  }

  *#select(tails: Tail[], width: number, prices: Float64Array): Work<Tail[]> {
    const relaxation = this.#relaxation;
    const empty = tails.filter((tail) => tail.count === 0);
    const shortlist = tails
      .filter((tail) => tail.count > 0)
      .sort(byBound)
      .slice(0, width * SHORTLIST)
      .concat(empty)
      .sort((a, b) => a.start - b.start);
    let prepared = -1;
    for (const tail of shortlist) {
      const cell = relaxation.grid.cellOf(tail.start);
      if (cell !== prepared) this.#bounder.prepare(prices, (prepared = cell));
      const charge = this.#bounder.charge(spellOut(tail, this.#profile));
      tail.bound = relaxation.groups.rate * tail.end + charge - relaxation.earnings[cell]!;
      if (relaxation.steps > STEPS_A_SLICE) yield relaxation.takeSteps();
    }
    // Tails with the same start and bound are most often the same batches in another order.
    return shortlist
      .sort(byBound)
      .filter((tail, at, all) => at === 0 || tail.start !== all[at - 1]!.start || tail.bound !== all[at - 1]!.bound)
      .slice(0, width);
  }
}
