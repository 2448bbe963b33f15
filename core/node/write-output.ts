import { randomUUID } from 'node:crypto';
import { access, constants, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../model/input-error.js';

const IN_USE = 'it is open in another program, such as Excel, or is read-only. Close it there, or name another file';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist, or cannot be reached. Check the folder, or name another',
  ENOTDIR: 'its folder does not exist. Check the folder, or name another',
  EISDIR: 'it is a folder. Name a file in it',
  ENOSPC: 'the disk is full. Free some space, or name a file on another',
  EROFS: 'the disk is read-only. Name a file on another',
  EACCES: IN_USE,
  EPERM: IN_USE,
  EBUSY: IN_USE,
};

function refuse(path: string, error: unknown): never {
  const { code = '', message } = error as NodeJS.ErrnoException;
  throw new InputError(`Cannot write ${path}: ${CAUSES[code] ?? message}. Any earlier file is unchanged.`);
}

const resolved = (path: string): Promise<string> => realpath(path).catch(() => path);

/** Refuses, before the work is done, a file that has no folder or that would replace one of the inputs. */
export async function checkOutput(path: string, inputs: readonly (string | undefined)[]): Promise<void> {
  await access(dirname(path)).catch((error: unknown) => refuse(path, error));
  const sources = await Promise.all(inputs.filter((input) => input !== undefined).map(resolved));
  if (sources.includes(await resolved(path)))
    throw new InputError(`${path} is an input. Write the plan to another file.`);
}

/** Whoever reads the file sees the whole old one or the whole new one. */
export async function writeOutput(path: string, bytes: Uint8Array): Promise<void> {
  const target = await resolved(path);
  const temporary = join(dirname(target), `.ovenbird-${randomUUID()}.tmp`);
  try {
    const old = await stat(target).catch(() => undefined);
    // A pipe or a device must be written to, never replaced.
    if (old && !old.isFile()) return await writeFile(target, bytes);
    if (old) await access(target, constants.W_OK);
    await writeFile(temporary, bytes, { mode: old?.mode, flush: true });
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    refuse(path, error);
  }
}
