import { basename, dirname } from 'node:path';
import { createFile, replaceFile } from '../../core/node/replace-file.js';
import { codeOf, faultOf, StorageError, type StorageFault } from './storage-error.js';

function refusal(fault: StorageFault, file: string, cause: unknown): StorageError {
  const reasons: Partial<Record<StorageFault, string>> = {
    busy: 'It is open in another program, such as Excel. Close it there and try again',
    full: 'The disk is full. Free some space and try again',
    'read-only': `It or the folder ${dirname(file)} is read-only. Ask for write access`,
  };
  const byCode: Partial<Record<string, string>> = {
    EISDIR: 'A folder has that name. Choose another name',
    ENAMETOOLONG: 'Its name is too long. Choose a shorter one',
  };
  const reason =
    byCode[codeOf(cause)] ??
    reasons[fault] ??
    `The folder ${dirname(file)} cannot be reached. Check the drive or network share and try again`;
  const message = `${basename(file)} was not saved. ${reason}, or save elsewhere. Any earlier file is unchanged.`;
  return new StorageError(fault, message, { cause });
}

function rethrow(file: string, error: unknown): never {
  const fault = faultOf(error);
  throw fault ? refusal(fault, file, error) : error;
}

/** A reader sees the whole old file or the whole new one. Rejects with a StorageError in the operator's words. */
export const writeFileAtomically = (file: string, content: string | Uint8Array): Promise<void> =>
  replaceFile(file, content).catch((error) => rethrow(file, error));

/** The same, but it never replaces a file. Resolves with false if one of other content has the name. */
export const writeNewFile = (file: string, content: string | Uint8Array): Promise<boolean> =>
  createFile(file, content).then(
    () => true,
    (error) => (codeOf(error) === 'EEXIST' ? false : rethrow(file, error)),
  );
