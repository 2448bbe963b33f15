import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { InputError } from '../../../core/model/input-error.js';
import { JobHost, STOP_GRACE_SECONDS, type JobOptions } from '../../../electron/main/job-host.js';
import { scriptedProcesses } from '../support/processes.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const { start, processes } = scriptedProcesses();
  const host = new JobHost(start);
  const run = (options?: JobOptions<'read-plant'>) =>
    host.run('read-plant', { file: 'plant.json', timeZone: 'UTC' }, options).catch((error) => error);
  return { host, processes, run };
}

const pass = (seconds: number) => vi.advanceTimersByTimeAsync(seconds * 1000);

describe('JobHost', () => {
  it('runs jobs side by side in one process, and gives each its own answer', async () => {
    const { processes, run } = setUp();
    const jobs = [run(), run(), run()];
    processes[0]!.onMessage({ id: 3, type: 'failed', failure: { kind: 'full', message: 'No room.' } });
    processes[0]!.onMessage({ id: 2, type: 'failed', failure: { kind: 'input', message: 'Mend it.' } });
    processes[0]!.onMessage({ id: 1, type: 'done', output: 'first' });
    const [first, second, third] = await Promise.all(jobs);
    expect([first, second]).toEqual(['first', new InputError('Mend it.')]);
    expect(third).toMatchObject({ name: 'StorageError', fault: 'full', message: 'No room.' });
    expect([processes.length, vi.getTimerCount()]).toEqual([1, 0]);
  });

  it('takes an exit without an answer as a death, and starts afresh for the next job', async () => {
    const { processes, run } = setUp();
    const lost = run();
    processes[0]!.onExit();
    expect(await lost).toMatchObject({ reason: 'died' });
    const next = run();
    processes[1]!.onMessage({ id: 2, type: 'done', output: 'second' });
    expect(await next).toBe('second');
  });

  it('ends a process that has gone quiet, but not one that keeps reporting', async () => {
    const { processes, run } = setUp();
    const job = run({ quietSeconds: 10 });
    for (let report = 0; report < 5; report++) {
      await pass(9);
      processes[0]!.onMessage({ id: 1, type: 'report', report });
    }
    expect(processes[0]!.killed).toBe(false);
    await pass(11);
    expect([processes[0]!.killed, (await job).reason]).toEqual([true, 'hung']);
  });

  it('ends a process that ignores a stop', async () => {
    const { processes, run } = setUp();
    const controller = new AbortController();
    const job = run({ signal: controller.signal });
    controller.abort();
    expect(processes[0]!.received.at(-1)).toEqual({ id: 1, type: 'stop' });
    await pass(STOP_GRACE_SECONDS + 1);
    expect([processes[0]!.killed, (await job).reason]).toEqual([true, 'hung']);
  });

  it('does not let the exit of an ended process fail the next job', async () => {
    const { host, processes, run } = setUp();
    const ended = run();
    host.end();
    const next = run();
    processes[0]!.onExit();
    processes[1]!.onMessage({ id: 2, type: 'done', output: 'second' });
    expect([(await ended).reason, await next]).toEqual(['ended', 'second']);
  });
});
