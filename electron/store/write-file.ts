import { basename, dirname } from 'node:path';
import { replaceFile } from '../../core/node/replace-file.js';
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

/** A reader sees the whole old file or the whole new one. Rejects with a StorageError in the operator's words. */
export async function writeFileAtomically(file: string, content: string | Uint8Array): Promise<void> {
  try {
    await replaceFile(file, content);
  } catch (error) {
    const fault = faultOf(error);
    throw fault ? refusal(fault, file, error) : error;
  }
}
