import { renameSync, rmSync } from 'node:fs';
import { onceFreeSync } from '../../core/node/held-file.js';
import { isHeld, storageError, faultOf } from './storage-error.js';

/** Renames within a folder that may be written to, waiting out a virus scan. Throws a StorageError. */
export function moveFile(from: string, to: string): void {
  try {
    onceFreeSync(to, () => renameSync(from, to));
  } catch (error) {
    const fault = faultOf(error);
    throw fault ? storageError(fault, isHeld(from) ? from : to, error) : error;
  }
}

/** Deletes a file or folder that is no longer needed. If it is held it stays, which is no reason to fail. */
export function discard(path: string): void {
  try {
    rmSync(path, { force: true, recursive: true });
  } catch {
    // It only takes room.
  }
}
