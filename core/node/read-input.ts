import { createReadStream } from 'node:fs';
import { InputError } from '../model/input-error.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file. Check the name and the folder',
  ENOTDIR: 'there is no such file. Check the name and the folder',
  EISDIR: 'it is a folder. Name a file in it',
  EACCES: 'permission is denied. Check who may read it',
  EPERM: 'permission is denied. Check who may read it',
  EBUSY: 'another program has locked it. Close it there',
};

/** How messages name an input. */
export const inputName = (path: string): string => (path === '-' ? 'Standard input' : path);

/** The bytes of a file, or of standard input for `-`. Stops reading, and refuses, as soon as they pass `mostBytes`. */
export async function readInput(path: string, mostBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream = path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 });
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > mostBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${CAUSES[code] ?? message}.`);
  }
  if (size > mostBytes) {
    throw new InputError(`${inputName(path)} is larger than ${mostBytes / 2 ** 20} MB. Split it into smaller files.`);
  }
  return Buffer.concat(chunks);
}
