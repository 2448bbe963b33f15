import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../core/model/input-error.js';
import { writeNewFile } from '../store/write-file.js';

/** With any ending, since the system that reads the outbox may add one, such as `.done`. */
const REVISION_FILE = /^plan-R(\d{4,9})(?!\d)/i;

/** Returns the file's path. To put the same file there twice is no fault, but nothing is ever replaced. */
export async function putInOutbox(folder: string, name: string, content: Uint8Array): Promise<string> {
  const file = join(folder, name);
  if (await writeNewFile(file, content)) return file;
  throw new InputError(
    `The outbox already has a different ${name}, which was left as it is. Another login or PC may be releasing plans ` +
      `to ${folder}. Find out which plan the floor follows, then move that file away or release again.`,
  );
}

/** 0 if the outbox holds no revision. Rejects with the system's error if it cannot be read. */
export async function highestRevisionIn(folder: string): Promise<number> {
  const names = await readdir(folder);
  return names.reduce((highest, name) => Math.max(highest, Number(REVISION_FILE.exec(name)?.[1] ?? 0)), 0);
}
