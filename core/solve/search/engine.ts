import type { Problem } from '../../model/problem.js';
import type { Engine } from '../engine.js';
import { FloorSearcher } from './searcher.js';

const USUAL_LOTS = 120;
const USUAL_ITERATIONS = 1_600_000;
const FEWEST_ITERATIONS = 10_000;
const MOST_ITERATIONS = 4_000_000;
/** Steps bring in far more code, and their search is further from done when it is cut short. */
const WARM_UP_MS = { aLot: 3, aLotWithSteps: 12, least: 500, most: 6_000 };

/** A small floor needs little. A large one could use far more, but someone is waiting. */
function defaultIterations({ lots }: Problem): number {
  const scale = (lots.length / USUAL_LOTS) ** (lots.length < USUAL_LOTS ? 0.75 : 0.25);
  return Math.round(Math.max(FEWEST_ITERATIONS, Math.min(MOST_ITERATIONS, USUAL_ITERATIONS * scale)));
}

function warmUpMs({ lots }: Problem): number {
  const { aLot, aLotWithSteps, least, most } = WARM_UP_MS;
  const bySize = lots.length * (lots.some((lot) => lot.after) ? aLotWithSteps : aLot);
  return Math.max(least, Math.min(most, bySize));
}

/** The search for the whole model. docs/floor-search.md explains it. */
export const searchEngine: Engine = {
  defaultIterations,
  warmUpMs,
  open: (problem, seat) => new FloorSearcher(problem, seat),
};
