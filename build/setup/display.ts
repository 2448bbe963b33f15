import { spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { TaskError } from '../support/task.js';
import { ensureSystemPackages } from './system-packages.js';

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Runs `job` with a display, a virtual one if there is no other. Processes that it starts inherit the display. */
export async function withDisplay<T>(job: () => Promise<T>): Promise<T> {
  if (hasDisplay()) return job();
  await ensureSystemPackages('virtual display');

  // With -displayfd the server itself picks a free number, so runs at the same time cannot collide. Without -noreset
  // it would restart each time the app quits, and turn away a launch that follows at once.
  const args = ['-displayfd', '3', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp', '-noreset'];
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
  try {
    process.env.DISPLAY = await new Promise<string>((resolve, reject) => {
      (server.stdio[3] as Readable).once('data', (number) => resolve(`:${String(number).trim()}`));
      server.once('error', reject);
      server.once('exit', () => reject(new TaskError('Xvfb did not start. Run it by hand to see why.')));
    });
    return await job();
  } finally {
    delete process.env.DISPLAY;
    server.kill();
  }
}
