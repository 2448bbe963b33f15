import type { Plan } from '../model/plan.js';
import type { Problem } from '../model/problem.js';
import { chooseEngine } from './choose-engine.js';
import type { Host } from './host.js';
import type { SolveOptions } from './options.js';
import { runPaperMethod } from './paper-run.js';
import { Rounds } from './rounds.js';

/** Solves a valid problem with valid options. The time limit counts from `startMs`. */
export async function drive(problem: Problem, options: SolveOptions, host: Host, startMs: number): Promise<Plan> {
  const { method = 'auto' } = options;
  return method === 'auto'
    ? new Rounds(chooseEngine(problem), problem, options, host, startMs).run()
    : runPaperMethod(method, problem, options, host, startMs);
}
