import { setTimeout } from 'node:timers/promises';

/** On Windows a virus scanner holds a new file for a moment, and a rename fails just as when Excel has it open. */
const PAUSES_MS = [50, 100, 200, 400, 750, 1500];

/** Windows answers EPERM for a held target, so the caller must already know that it may write to the folder. */
function pauseAfter(cause: unknown, attempt: number, file: string): number {
  if (!['EBUSY', 'EPERM', 'EACCES'].includes((cause as NodeJS.ErrnoException).code ?? '')) throw cause;
  const pauseMs = PAUSES_MS[attempt];
  if (pauseMs !== undefined) return pauseMs;
  throw Object.assign(new Error(`${file} is in use`, { cause }), { code: 'EBUSY' });
}

/** Repeats `work` for 3 s while another program holds `file`, and then rejects with `EBUSY`. */
export async function onceFree<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      await setTimeout(pauseAfter(error, attempt, file));
    }
  }
}

/** {@link onceFree}, for steps between which nothing else may happen. It blocks the thread. */
export function onceFreeSync<Result>(file: string, work: () => Result): Result {
  for (let attempt = 0; ; attempt++) {
    try {
      return work();
    } catch (error) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseAfter(error, attempt, file));
    }
  }
}
