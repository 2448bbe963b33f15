import { inspect } from 'node:util';
import { InputError } from '../../core/model/input-error.js';
import { StorageError } from '../store/storage-error.js';
import type { FromUtility, JobContext, JobFailure, ToUtility } from './job.js';
import { JOBS, type JobName } from './jobs.js';

type AnyJob = (input: unknown, context: JobContext<unknown>) => unknown;

function failureOf(error: unknown): JobFailure {
  if (error instanceof InputError) return { kind: 'input', message: error.message };
  if (error instanceof StorageError) return { kind: error.fault, message: error.message };
  return { kind: 'internal', message: inspect(error) };
}

/** Returns the function that takes each message from the main process. */
export function serveJobs(send: (message: FromUtility) => void): (message: ToUtility) => void {
  const running = new Map<number, AbortController>();

  async function run(id: number, job: AnyJob, input: unknown): Promise<void> {
    const controller = new AbortController();
    running.set(id, controller);
    try {
      const report = (report: unknown): void => send({ id, type: 'report', report });
      send({ id, type: 'done', output: await job(input, { signal: controller.signal, report }) });
    } catch (error) {
      send({ id, type: 'failed', failure: failureOf(error) });
    } finally {
      running.delete(id);
    }
  }

  return (message) => {
    if (message.type === 'stop') running.get(message.id)?.abort();
    else void run(message.id, JOBS[message.name as JobName] as AnyJob, message.input);
  };
}
