import { statSync } from 'node:fs';
import { join } from 'node:path';
import { capture, isOnPath } from '../support/commands.js';
import { TaskError } from '../support/task.js';
import { isRoot } from './system-packages.js';

const SET_USER_ID = 0o4000;

/** Chromium refuses to start as root with its sandbox on. Everyone else keeps it. */
export function sandboxSwitches(): string[] {
  return isRoot() ? ['--no-sandbox'] : [];
}

/**
 * On Linux the sandbox needs user namespaces, which Ubuntu 24.04 and most containers deny, or else a helper that
 * belongs to root. With neither, Electron aborts.
 */
export async function checkSandbox(electronFolder: string): Promise<void> {
  if (process.platform !== 'linux' || isRoot() || !isOnPath('unshare')) return;
  const helper = join(electronFolder, 'chrome-sandbox');
  const { uid, mode } = statSync(helper);
  if (uid === 0 && mode & SET_USER_ID) return;
  await capture({ file: 'unshare', args: ['--user', '--map-root-user', 'true'] }).catch(() => {
    throw new TaskError(
      "This system needs root to set up Chromium's sandbox. Run this, then try again:\n" +
        `  sudo chown root '${helper}' && sudo chmod 4755 '${helper}'`,
    );
  });
}
