import type { Plan } from '../model/plan.js';
import type { Problem } from '../model/problem.js';
import { chooseEngine } from './choose-engine.js';
import type { Host } from './host.js';
import { lookAhead } from './look-ahead/look-ahead.js';
import type { SolveOptions } from './options.js';
import { runPaperMethod } from './paper-run.js';
import { Rounds } from './rounds.js';

/** Solves a valid problem with valid options. The time limit counts from `startMs`. */
export async function drive(problem: Problem, options: SolveOptions, host: Host, startMs: number): Promise<Plan> {
  const { method = 'auto' } = options;
  if (method !== 'auto') return runPaperMethod(method, problem, options, host, startMs);
  return (
    lookAhead(problem, options, host, startMs) ??
    new Rounds(chooseEngine(problem), problem, options, host, startMs).run()
  );
}
