import { availableParallelism } from 'node:os';
import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Plan } from '../model/plan.js';
import type { Problem } from '../model/problem.js';
import { parseProblem } from '../model/schema.js';
import { drive } from '../solve/driver.js';
import type { Host } from '../solve/host.js';
import { parseSolveOptions } from '../solve/option-schema.js';
import type { Progress, SolveOptions } from '../solve/options.js';
import { now } from './clock.js';
import { startSearchThread } from './search-thread.js';

export interface SolveControls {
  /** Stops the search, which then resolves with the best plan so far. */
  readonly signal?: AbortSignal;
  /** Called with the first plan, and then several times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

/** For a problem that has been validated. The time limit counts from `startMs`. */
export function solveValid(problem: Problem, options: SolveOptions & SolveControls, startMs: number): Promise<Plan> {
  const { signal, onProgress, ...plainOptions } = options;
  const host: Host = {
    now,
    cores: availableParallelism(),
    startThread: startSearchThread,
    pause: (ms) => (ms > 0 ? setTimeout(ms) : setImmediate()),
    cancelled: () => signal?.aborted ?? false,
    onProgress: (progress) => onProgress?.(progress),
  };
  return drive(problem, parseSolveOptions(plainOptions), host, startMs);
}

/** Plans a problem on all cores. Rejects with an `InputError` if the problem or an option is at fault. */
export async function solve(problem: Problem, options: SolveOptions & SolveControls = {}): Promise<Plan> {
  const startMs = now();
  return solveValid(parseProblem(problem), options, startMs);
}
