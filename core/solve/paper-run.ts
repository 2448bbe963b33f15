import { InputError } from '../model/input-error.js';
import type { Plan } from '../model/plan.js';
import type { Problem } from '../model/problem.js';
import { toInstance, toSchedule } from './classic/instance.js';
import { PAPER_METHODS } from './classic/paper/index.js';
import type { Host } from './host.js';
import { describeObstacle, obstacleTo, type PaperMethod } from './methods.js';
import { DEFAULT_EPSILON, type SolveOptions } from './options.js';
import { Pool } from './pool.js';

const PAUSE_EVERY_MS = 30;
const REPORT_EVERY_MS = 100;

/** Runs one of the paper's methods as itself: it gives its own schedule or refuses, and nothing stands in for it. */
export async function runPaperMethod(
  method: PaperMethod,
  problem: Problem,
  { epsilon = DEFAULT_EPSILON, timeLimitSeconds = Infinity }: SolveOptions,
  host: Host,
  startMs: number,
): Promise<Plan> {
  const obstacle = obstacleTo(method, problem);
  if (obstacle) {
    throw new InputError(`Method ${method} cannot take this problem: ${describeObstacle(obstacle)}. Use method auto.`);
  }
  const instance = toInstance(problem);
  const work = PAPER_METHODS[method](instance, epsilon);
  let pausedMs = host.now();
  let reportedMs = pausedMs;
  let step = work.next();
  for (; !step.done; step = work.next()) {
    if (host.now() < pausedMs + PAUSE_EVERY_MS) continue;
    await host.pause(0);
    pausedMs = host.now();
    const fraction = (pausedMs - startMs) / (1000 * timeLimitSeconds);
    if (host.cancelled()) {
      throw new InputError(`Method ${method} was stopped before it had a plan. Method auto has one at any moment.`);
    }
    if (fraction >= 1) {
      throw new InputError(
        `Method ${method} did not finish within the time limit of ${timeLimitSeconds} s. ` +
          'Allow more time, or use method auto.',
      );
    }
    if (pausedMs < reportedMs + REPORT_EVERY_MS) continue;
    reportedMs = pausedMs;
    host.onProgress({ fraction });
  }
  const { loads, notBefore, lowerBound } = step.value;
  const pool = new Pool(problem);
  pool.add({ schedule: toSchedule(problem, instance, loads, notBefore), bound: { cost: lowerBound, unplaced: 0 } }, 0);
  return pool.plan();
}
