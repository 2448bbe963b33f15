import type { Engine } from '../engine.js';
import { FloorSearcher } from './searcher.js';

/** The search for the whole model. */
export const searchEngine: Engine = {
  defaultIterations: ({ lots }) =>
    Math.round(Math.min(10_000_000, 4_000_000 * (lots.length / 120) ** (lots.length < 120 ? 0.75 : 0.25))) + 10_000,
  open: (problem, seat) => new FloorSearcher(problem, seat),
};
