import type { Work } from '../classic/work.js';
import type { Futures } from './futures.js';
import type { Proposal } from './proposer.js';
import type { Rehearsal } from './rehearsal.js';

/** A proposal with what it has cost so far, by the number of the future. */
export interface Runner {
  readonly proposal: Proposal;
  /** Added to its mean cost. */
  readonly handicap: number;
  readonly costs: number[];
}

export interface Course {
  /** The futures are those numbered below `futures`, taken in a circle from `first`. */
  readonly futures: number;
  readonly first: number;
  /** How many of them the first heat runs. */
  readonly heat: number;
  /** How many runners are kept to the end. */
  readonly finalists: number;
  /** Is told who is still in after each heat, best first. */
  readonly onHeat?: (runners: readonly Runner[]) => void;
}

/**
 * Ranks proposals by successive halving. All run the same futures, so luck is shared; after each heat the worse half
 * leaves, and the rest run twice as many. Returns the finalists, best first.
 */
export function* race(
  entrants: readonly Runner[],
  course: Course,
  rehearsal: Rehearsal,
  futures: Futures,
): Work<Runner[]> {
  let runners = [...entrants];
  for (let count = Math.min(course.heat, course.futures); ; count = Math.min(2 * count, course.futures)) {
    const means = new Map<Runner, number>();
    for (const runner of runners) {
      const before = rehearsal.rule.steps;
      let sum = 0;
      for (let nth = 0; nth < count; nth++) {
        const number = (course.first + nth) % course.futures;
        sum += runner.costs[number] ??= rehearsal.price(runner.proposal, futures.at(number), futures.end);
      }
      means.set(runner, runner.handicap + sum / count);
      yield rehearsal.rule.steps - before;
    }
    runners.sort((a, b) => means.get(a)! - means.get(b)!);
    runners = runners.slice(0, Math.max(course.finalists, Math.ceil(runners.length / 2)));
    course.onHeat?.([...runners]);
    if (count === course.futures) return runners.slice(0, course.finalists);
  }
}
