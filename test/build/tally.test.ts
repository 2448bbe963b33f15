import { afterEach, expect, test, vi } from 'vitest';
import { runStages, type Stage } from '../../build/testing/tally.js';

afterEach(() => {
  process.exitCode = undefined;
  vi.restoreAllMocks();
});

async function closingLine(stages: Record<string, Stage>) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.spyOn(console, 'error').mockImplementation(() => {});
  await runStages(stages);
  return log.mock.lastCall![0].split('\n').at(-1);
}

const runner =
  (passed: number, failed: number, skipped = 0): Stage =>
  async (tally) => {
    tally.add({ passed, failed, skipped });
    if (failed > 0) throw new Error('exit code 1');
  };

test('adds up the runners', async () => {
  expect(await closingLine({ a: runner(3, 0), b: runner(4, 0, 1) })).toBe('7 passed, 0 failed, 1 skipped');
  expect(process.exitCode).toBeUndefined();
});

test('goes on after a failure, and counts a stage that fails outside any test once', async () => {
  const lint = () => Promise.reject(new Error('lint'));
  expect(await closingLine({ lint, a: runner(3, 2), b: runner(4, 0) })).toBe('7 passed, 3 failed');
  expect(process.exitCode).toBe(1);
});
