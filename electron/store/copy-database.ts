import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { checkIntegrity, formatVersion, readOnly } from './database.js';
import { discard, moveFile } from './move-file.js';
import { storageError, StorageError, withPlainErrors } from './storage-error.js';

/** Ends the name of a copy that is not yet known to be whole. */
export const PARTIAL_SUFFIX = '.partial';

/** Refuses a database that is empty, damaged, or of a format above `newestVersion`. */
export function checkDatabase(file: string, newestVersion: number): void {
  readOnly(file, (db) => {
    const version = formatVersion(db);
    if (version === 0) throw storageError('damaged', file);
    if (version > newestVersion) throw storageError('newer', file);
    checkIntegrity(db);
  });
}

function writeCheckedCopy(source: string, copy: string): void {
  const handle = openSync(copy, 'wx');
  try {
    readOnly(source, (db) => withPlainErrors(dirname(copy), () => db.prepare('VACUUM INTO ?').run(copy)));
    fsyncSync(handle);
  } finally {
    closeSync(handle);
  }
  try {
    readOnly(copy, checkIntegrity);
  } catch (error) {
    // The source was sound, so `damaged` would blame the wrong file.
    const isGarbled = error instanceof StorageError && error.fault === 'damaged';
    throw isGarbled ? storageError('unreachable', dirname(copy), error) : error;
  }
}

/**
 * Copies a database, which may be in use, to one self-contained file. Both are checked, and `target` is replaced only
 * by a whole copy. The fault `damaged` always means the source.
 */
export function copyDatabase(source: string, target: string, newestVersion: number): void {
  checkDatabase(source, newestVersion);
  const partial = `${target}.${randomUUID().slice(0, 8)}${PARTIAL_SUFFIX}`;
  withPlainErrors(dirname(target), () => {
    try {
      writeCheckedCopy(source, partial);
      moveFile(partial, target);
    } finally {
      discard(partial);
    }
  });
}
