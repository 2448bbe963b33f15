import { existsSync, readFileSync, rmSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { onceFreeSync } from '../../core/node/held-file.js';
import { DataFolder } from './data-folder.js';
import { StorageError, withPlainErrors } from './storage-error.js';
import { writeFileAtomically } from './write-file.js';

/** Left in a folder whose data has moved. It holds the new path and nothing else. */
export const FORWARDING_NOTE = 'moved-to.txt';

export function holdsData(folder: string): boolean {
  const data = new DataFolder(folder);
  return existsSync(data.databaseFile) || data.backups().length > 0;
}

export function forwardedTo(folder: string): string | undefined {
  const note = join(folder, FORWARDING_NOTE);
  if (!existsSync(note)) return undefined;
  const path = withPlainErrors(note, () => onceFreeSync(note, () => readFileSync(note, 'utf8'))).trim();
  if (isAbsolute(path)) return path;
  throw new StorageError('unreachable', `${note} names no folder. Write the data folder's full path in it.`);
}

/** `undefined` takes the note away. */
export async function forward(folder: string, to: string | undefined): Promise<void> {
  const note = join(folder, FORWARDING_NOTE);
  if (to !== undefined) await writeFileAtomically(note, `${to}\n`);
  else withPlainErrors(note, () => onceFreeSync(note, () => rmSync(note, { force: true })));
}

/** The folders that the notes lead through, from `start` to the one that should hold the data. */
export function trailFrom(start: string): string[] {
  const trail = [start];
  for (let next = forwardedTo(start); next !== undefined; next = forwardedTo(next)) {
    if (trail.includes(next)) {
      const note = join(next, FORWARDING_NOTE);
      throw new StorageError('unreachable', `${note} leads in a circle. Write the data folder's full path in it.`);
    }
    trail.push(next);
  }
  return trail;
}
