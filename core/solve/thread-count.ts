import type { Problem } from '../model/problem.js';
import type { Engine } from './engine.js';
import type { SolveOptions } from './options.js';

const MOST_THREADS = 64;
/** Each thread holds a copy of the problem: by default, no more lots than this in all. */
const LOTS_IN_MEMORY = 300_000;

/**
 * Every thread compiles the search for itself, in the background, and runs slowly until that is done. A run that is
 * over by then does better with half the cores left to the compiler. Under an iteration limit the time limit must
 * change nothing.
 */
export function threadCount(engine: Engine, problem: Problem, options: SolveOptions, cores: number): number {
  const { threads, iterations, timeLimitSeconds = Infinity } = options;
  const isBrief = iterations === undefined && 1000 * timeLimitSeconds < (engine.warmUpMs?.(problem) ?? 0);
  const fitInMemory = Math.max(2, Math.floor(LOTS_IN_MEMORY / (problem.lots.length + 1)));
  return threads ?? Math.min(isBrief ? Math.ceil(cores / 2) : cores, MOST_THREADS, fitInMemory);
}
