import { access, realpath } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError } from '../model/input-error.js';
import { replaceFile } from './replace-file.js';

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

export const writeOutput = (path: string, bytes: Uint8Array): Promise<void> =>
  replaceFile(path, bytes).catch((error: unknown) => refuse(path, error));
