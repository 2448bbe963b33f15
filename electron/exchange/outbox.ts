import { mkdir, readdir, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../core/model/input-error.js';
import { writeFileAtomically, writeNewFile } from '../store/write-file.js';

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

/** In a folder of its own, so that a system that takes every file in the outbox for a plan never meets it. */
export const statusPageIn = (folder: string): string => join(folder, 'status', 'ovens.html');

/** The one file in the outbox that is replaced. An outbox that has gone is not made again. */
export async function putStatusPage(folder: string, html: string): Promise<void> {
  // If this fails for any other reason than that the folder is there, the write says why.
  await mkdir(dirname(statusPageIn(folder))).catch(() => undefined);
  await writeFileAtomically(statusPageIn(folder), html);
}

/** As far as the folder can still be reached. */
export const removeStatusPage = (folder: string): Promise<void> => rm(statusPageIn(folder)).catch(() => undefined);
