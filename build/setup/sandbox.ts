import { statSync } from 'node:fs';
import { join } from 'node:path';
import { capture, isOnPath } from '../support/commands.js';
import { TaskError } from '../support/task.js';
import { isRoot } from './system-packages.js';

const SET_USER_ID = 0o4000;
const HELPER = 'chrome-sandbox';

/** Chromium refuses to start as root with its sandbox on. Everyone else keeps it. */
export function sandboxSwitches(): string[] {
  return isRoot() ? ['--no-sandbox'] : [];
}

/**
 * On Linux the sandbox needs user namespaces, which Ubuntu 24.04 and most containers deny, or else a helper that
 * belongs to root. With neither, Electron aborts.
 */
async function canSandbox(helper: string): Promise<boolean> {
  if (process.platform !== 'linux' || !isOnPath('unshare')) return true;
  const { uid, mode = 0 } = statSync(helper, { throwIfNoEntry: false }) ?? {};
  if (uid === 0 && mode & SET_USER_ID) return true;
  return capture({ file: 'unshare', args: ['--user', '--map-root-user', 'true'] }).then(
    () => true,
    () => false,
  );
}

/** Tests go without a sandbox that cannot be had, as those that Playwright launches always do. */
export async function sandboxSwitchesForTests(electronFolder: string): Promise<string[]> {
  return isRoot() || !(await canSandbox(join(electronFolder, HELPER))) ? ['--no-sandbox'] : [];
}

/** The app itself never does. */
export async function checkSandbox(electronFolder: string): Promise<void> {
  const helper = join(electronFolder, HELPER);
  if (isRoot() || (await canSandbox(helper))) return;
  throw new TaskError(
    "This system needs root to set up Chromium's sandbox. Run this, then try again:\n" +
      `  sudo chown root '${helper}' && sudo chmod 4755 '${helper}'`,
  );
}
