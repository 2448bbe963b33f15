/** A failure whose message says all there is to say, so it is shown without a stack. */
export class TaskError extends Error {
  constructor(
    message: string,
    readonly exitCode = 1,
  ) {
    super(message);
  }
}

export function announce(step: string): void {
  console.log(`> ${step}`);
}

/** Runs the default export of build/tasks/NAME.ts on the remaining arguments. */
export async function runTask([name, ...args]: string[]): Promise<void> {
  try {
    const task: { default: (args: string[]) => Promise<void> } = await import(`../tasks/${name}.js`);
    await task.default(args);
  } catch (error) {
    console.error(error instanceof TaskError ? error.message : error);
    process.exitCode = error instanceof TaskError ? error.exitCode : 1;
  }
}
