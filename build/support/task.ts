const TICK_SECONDS = 20;

/** A failure whose message says all there is to say, so it is shown without a stack. */
export class TaskError extends Error {
  constructor(
    message: string,
    readonly exitCode = 1,
  ) {
    super(message);
  }
}

/** Progress goes to standard error, which leaves standard output to results such as the plan or a tarball's name. */
export function announce(step: string): void {
  console.error(`> ${step}`);
}

/** Announces a long, silent job, and keeps showing that it is alive. */
export async function withProgress<T>(step: string, job: () => Promise<T>): Promise<T> {
  announce(step);
  let seconds = 0;
  const timer = setInterval(() => console.error(`  still at it, ${(seconds += TICK_SECONDS)} s`), TICK_SECONDS * 1000);
  try {
    return await job();
  } finally {
    clearInterval(timer);
  }
}

export function describeFailure(error: unknown): unknown {
  return error instanceof TaskError ? error.message : error;
}

/** Runs the default export of build/tasks/NAME.ts on the remaining arguments. */
export async function runTask([name, ...args]: string[]): Promise<void> {
  try {
    const task: { default: (args: string[]) => Promise<void> } = await import(`../tasks/${name}.js`);
    await task.default(args);
  } catch (error) {
    console.error(describeFailure(error));
    process.exitCode = error instanceof TaskError ? error.exitCode : 1;
  }
}
