import { randomUUID } from 'node:crypto';
import { access, constants, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { codeOf, faultOf, StorageError, type StorageFault } from './storage-error.js';

/** On Windows a virus scanner holds a new file for a moment, and a rename fails just as when Excel has it open. */
const RENAME_PAUSES_MS = [50, 150, 400];

const isHeld = (error: unknown): boolean => ['EBUSY', 'EPERM', 'EACCES'].includes(codeOf(error));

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

async function writeAndFlush(file: string, content: string | Uint8Array, mode: number | undefined): Promise<void> {
  const handle = await open(file, 'wx');
  try {
    // Some shares have no permissions to set.
    if (mode !== undefined) await handle.chmod(mode).catch(() => undefined);
    await handle.writeFile(content);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

async function replace(temporary: string, target: string): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await rename(temporary, target);
    } catch (error) {
      if (!isHeld(error)) throw error;
      if (attempt === RENAME_PAUSES_MS.length) throw refusal('busy', target, error);
      await setTimeout(RENAME_PAUSES_MS[attempt]);
    }
  }
}

/** A reader sees the whole old file or the whole new one. Rejects with a StorageError in the operator's words. */
export async function writeFileAtomically(file: string, content: string | Uint8Array): Promise<void> {
  // Through a link, it is the linked file that is replaced.
  const target = await realpath(file).catch(() => file);
  // The name matches no pattern, such as *.csv, that a program watching the folder might pick up.
  const temporary = join(dirname(target), `.ovenbird-${randomUUID()}.tmp`);
  try {
    const old = await stat(target).catch(() => undefined);
    if (old?.isDirectory()) throw Object.assign(new Error(`${target} is a folder`), { code: 'EISDIR' });
    // A rename would replace a read-only file without a word.
    if (old) await access(target, constants.W_OK);
    await writeAndFlush(temporary, content, old?.mode);
    await replace(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    const fault = faultOf(error);
    throw fault ? refusal(fault, file, error) : error;
  }
}
