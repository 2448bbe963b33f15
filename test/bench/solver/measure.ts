import { fork } from 'node:child_process';
import { checkPlan } from '../../../core/model/check.js';
import { describeViolation } from '../../../core/model/violation.js';
import type { Limits } from './plug-ins.js';

export interface Result {
  cost?: number;
  unplaced?: number;
  lowerBound?: number;
  seconds?: number;
  megabytes?: number;
  /** Why there is no cost. */
  failure?: string;
}

const PATIENCE_SECONDS = 60;

function attempt(name: string, problem, limits: Limits) {
  return new Promise((resolve) => {
    const child = fork(new URL('attempt.ts', import.meta.url), {
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      timeout: 1000 * (2 * limits.seconds + PATIENCE_SECONDS),
      killSignal: 'SIGKILL',
    });
    let errors = '';
    child.stderr.on('data', (text) => (errors += text));
    child.once('message', resolve);
    child.once('close', (_, signal) =>
      resolve({ failure: /^\w*Error\b.*/m.exec(errors)?.[0] ?? `ended by ${signal}` }),
    );
    child.send({ name, problem, limits });
  });
}

export async function measure(name: string, problem, limits: Limits): Promise<Result> {
  const { schedule, ...figures } = await attempt(name, problem, limits);
  if (!schedule) return { failure: 'no plan', ...figures };
  const verdict = checkPlan(problem, schedule);
  return verdict.valid
    ? { ...figures, cost: verdict.cost.total, unplaced: schedule.unplaced.length }
    : { ...figures, failure: `INVALID: ${describeViolation(verdict.violations[0])}` };
}
