import { describeFailure } from '../support/task.js';

interface Counts {
  passed: number;
  failed: number;
  skipped: number;
}

export type Stage = (tally: Tally) => Promise<void>;

/** Adds up the tests of several runners. */
export class Tally implements Counts {
  passed = 0;
  failed = 0;
  skipped = 0;

  add({ passed, failed, skipped }: Counts): void {
    this.passed += passed;
    this.failed += failed;
    this.skipped += skipped;
  }

  toString(): string {
    return `${this.passed} passed, ${this.failed} failed${this.skipped > 0 ? `, ${this.skipped} skipped` : ''}`;
  }
}

/** Runs every stage, even after one fails. A stage that fails outside any test, as lint does, counts as one failure. */
export async function runStages(stages: Record<string, Stage>): Promise<void> {
  const tally = new Tally();
  const summary: string[] = [];
  for (const [name, stage] of Object.entries(stages)) {
    const failedBefore = tally.failed;
    const startedMs = performance.now();
    await stage(tally).catch((error: unknown) => {
      console.error(describeFailure(error));
      if (tally.failed === failedBefore) tally.failed += 1;
    });
    const seconds = Math.round((performance.now() - startedMs) / 1000);
    summary.push(`${tally.failed > failedBefore ? 'FAILED' : 'ok    '} ${name} (${seconds} s)`);
  }
  console.log(['', ...summary, tally].join('\n'));
  if (tally.failed > 0) process.exitCode = 1;
}
