import { InputError } from '../../core/model/input-error.js';
import type { FromUtility, JobFailure, ToUtility } from '../solver/job.js';
import type { JobInput, JobName, JobOutput, JobReport } from '../solver/jobs.js';
import { StorageError } from '../store/storage-error.js';

export interface JobProcess {
  send(message: ToUtility): void;
  kill(): void;
}

export type StartProcess = (events: { onMessage(message: FromUtility): void; onExit(): void }) => JobProcess;

export interface JobOptions<Name extends JobName> {
  /** Asks the job to finish early. If it does not within {@link STOP_GRACE_SECONDS}, it has hung. */
  readonly signal?: AbortSignal;
  /** How long the process may say nothing before it counts as hung. Default 60. */
  readonly quietSeconds?: number;
  onReport?(report: JobReport<Name>): void;
}

export const STOP_GRACE_SECONDS = 3;

const LOST_MESSAGES = {
  died: 'The background process ended unexpectedly, perhaps for lack of memory. Nothing was changed. Try again.',
  hung: 'The background process stopped answering, and was ended. Nothing was changed. Try again.',
  ended: 'The work was cancelled.',
};

/** The process went away before the job was done. The next job gets a new one. */
export class JobLostError extends Error {
  override readonly name = 'JobLostError';
  readonly reason: keyof typeof LOST_MESSAGES;

  constructor(reason: JobLostError['reason']) {
    super(LOST_MESSAGES[reason]);
    this.reason = reason;
  }
}

interface RunningJob {
  readonly options: JobOptions<JobName>;
  quietSeconds: number;
  stoppingSeconds: number;
  resolve(output: never): void;
  reject(error: unknown): void;
}

function errorOf({ kind, message }: JobFailure): Error {
  if (kind === 'input') return new InputError(message);
  return kind === 'internal' ? new Error(message) : new StorageError(kind, message);
}

/** Runs the jobs of solver/jobs.ts in one utility process, which starts with the first job and stays for the next. */
export class JobHost {
  readonly #startProcess: StartProcess;
  readonly #jobs = new Map<number, RunningJob>();
  #process?: JobProcess;
  #lastId = 0;

  constructor(startProcess: StartProcess) {
    this.#startProcess = startProcess;
  }

  /** Rejects with the job's own InputError or StorageError, or with a {@link JobLostError}. */
  async run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    options: JobOptions<Name> = {},
  ): Promise<JobOutput<Name>> {
    const id = ++this.#lastId;
    const child = (this.#process ??= this.#start());
    const stop = (): void => child.send({ id, type: 'stop' });
    const watchdog = setInterval(() => this.#countSecond(id), 1000);
    try {
      return await new Promise((resolve, reject) => {
        this.#jobs.set(id, { options, quietSeconds: 0, stoppingSeconds: 0, resolve, reject });
        child.send({ id, type: 'start', name, input });
        if (options.signal?.aborted) stop();
        options.signal?.addEventListener('abort', stop);
      });
    } finally {
      clearInterval(watchdog);
      options.signal?.removeEventListener('abort', stop);
      this.#jobs.delete(id);
    }
  }

  /** Starts the process now, so that the first job need not wait for it. */
  warmUp(): void {
    this.#process ??= this.#start();
  }

  /** Ends the process and its jobs at once, which also frees its memory. */
  end(): void {
    this.#lose('ended');
  }

  #start(): JobProcess {
    // A process that has been given up may still be heard from.
    const child = this.#startProcess({
      onMessage: (message) => child === this.#process && this.#receive(message),
      onExit: () => child === this.#process && this.#lose('died'),
    });
    return child;
  }

  #receive(message: FromUtility): void {
    for (const job of this.#jobs.values()) job.quietSeconds = 0;
    const job = this.#jobs.get(message.id);
    if (message.type === 'report') job?.options.onReport?.(message.report as never);
    else if (message.type === 'done') job?.resolve(message.output as never);
    else job?.reject(errorOf(message.failure));
  }

  /** Counting ticks, where a deadline would do, keeps a computer's sleep from looking like a hang. */
  #countSecond(id: number): void {
    const job = this.#jobs.get(id);
    if (!job) return;
    const { signal, quietSeconds = 60 } = job.options;
    if (signal?.aborted) job.stoppingSeconds++;
    if (++job.quietSeconds > quietSeconds || job.stoppingSeconds > STOP_GRACE_SECONDS) this.#lose('hung');
  }

  #lose(reason: JobLostError['reason']): void {
    const child = this.#process;
    this.#process = undefined;
    child?.kill();
    for (const job of this.#jobs.values()) job.reject(new JobLostError(reason));
    this.#jobs.clear();
  }
}
