import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { run, tool } from '../support/commands.js';
import { withScratch } from '../support/scratch.js';
import type { Tally } from './tally.js';

interface VitestReport {
  numPassedTests: number;
  numFailedTests: number;
  numTotalTests: number;
}

interface PlaywrightReport {
  stats: { expected: number; unexpected: number; flaky: number; skipped: number };
}

export function runVitest(args: string[], tally?: Tally): Promise<void> {
  return withReport<VitestReport>(
    (path) =>
      run(tool('vitest', 'vitest', 'run', '--reporter=default', '--reporter=json', `--outputFile=${path}`, ...args)),
    ({ numPassedTests: passed, numFailedTests: failed, numTotalTests }) =>
      tally?.add({ passed, failed, skipped: numTotalTests - passed - failed }),
  );
}

export function runPlaywright(args: string[], tally?: Tally, env: Record<string, string> = {}): Promise<void> {
  return withReport<PlaywrightReport>(
    (path) =>
      run(tool('@playwright/test', 'playwright', 'test', '--reporter=list,json', ...args), {
        env: { ...process.env, ...env, PLAYWRIGHT_JSON_OUTPUT_FILE: path },
      }),
    ({ stats }) =>
      tally?.add({ passed: stats.expected + stats.flaky, failed: stats.unexpected, skipped: stats.skipped }),
  );
}

/** Reads the JSON report that a runner writes, whether or not the run fails. */
function withReport<Report>(runTests: (path: string) => Promise<void>, read: (report: Report) => void): Promise<void> {
  return withScratch(async (scratch) => {
    const path = join(scratch, 'report.json');
    try {
      await runTests(path);
    } finally {
      if (existsSync(path)) read(JSON.parse(await readFile(path, 'utf8')));
    }
  });
}
