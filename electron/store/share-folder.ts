import { execFile } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { StorageError } from './storage-error.js';

/** Modify, inherited by files and folders, for the group Users: by its id, since its name depends on the language. */
const USERS_MAY_MODIFY = '*S-1-5-32-545:(OI)(CI)M';

/** Outside Windows nothing is inherited, so each login opens up what it has made. Links are not followed. */
export function shareContents(path: string): void {
  if (process.platform === 'win32') return;
  try {
    const stats = lstatSync(path);
    if (stats.isDirectory()) for (const name of readdirSync(path)) shareContents(join(path, name));
    if (stats.isSymbolicLink() || stats.uid !== process.getuid?.()) return;
    chmodSync(path, stats.mode | (stats.isDirectory() ? 0o777 : 0o666));
  } catch {
    // It has gone meanwhile, or its file system has no permissions.
  }
}

/** Lets every login change what is put in the folder. In ProgramData, Windows would let the others only read it. */
export async function shareFolder(folder: string): Promise<void> {
  if (process.platform !== 'win32') return shareContents(folder);
  const icacls = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'icacls.exe');
  await promisify(execFile)(icacls, [folder, '/grant', USERS_MAY_MODIFY], { windowsHide: true }).catch((cause) => {
    const remedy = "Use a folder that this login made, or do this from an administrator's login";
    throw new StorageError('read-only', `The other logins could not be given access to ${folder}. ${remedy}.`, {
      cause,
    });
  });
}
