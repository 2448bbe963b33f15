import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { copyFile, open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { onceFree } from '../../core/node/held-file.js';
import { PARTIAL_SUFFIX } from './copy-database.js';
import { DATABASE, DATABASE_FILES } from './data-folder.js';
import { LOCK_FILES } from './folder-lock.js';
import { forward, forwardedTo, FORWARDING_NOTE } from './forwarding.js';
import { discard, moveFile } from './move-file.js';
import { faultOf, storageError, withPlainErrors } from './storage-error.js';

export type CopyDatabase = (source: string, target: string) => Promise<void>;

/** Any other folder is Chromium's, or what an earlier move left behind. */
const DATA_FOLDERS = /^(backups|logs|damaged-.*)$/;

/** `lockfile` is Chromium's. */
const LEFT_BEHIND = [...DATABASE_FILES, ...LOCK_FILES, FORWARDING_NOTE, 'lockfile'];

function namesIn(root: string, folder: string, kind: 'isFile' | 'isDirectory'): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => entry[kind]() && !entry.name.endsWith(PARTIAL_SUFFIX))
    .map(({ name }) => join(folder, name));
}

function filesUnder(root: string, folder: string): string[] {
  const inner = namesIn(root, folder, 'isDirectory').flatMap((name) => filesUnder(root, name));
  return [...namesIn(root, folder, 'isFile'), ...inner];
}

/** In the order of their arrival. A folder with backups or a database counts as in use, so the database comes first. */
function filesToMove(root: string): string[] {
  const beside = namesIn(root, '', 'isFile').filter((name) => !LEFT_BEHIND.includes(name));
  const folders = namesIn(root, '', 'isDirectory').filter((name) => DATA_FOLDERS.test(name));
  return [...beside, DATABASE, ...folders.flatMap((folder) => filesUnder(root, folder))];
}

async function copyAndFlush(source: string, target: string): Promise<void> {
  try {
    await onceFree(source, () => copyFile(source, target));
    // A backup that was made read-only cannot be opened to be flushed.
    const handle = await open(target, 'r+').catch(() => undefined);
    await handle?.sync().finally(() => handle.close());
  } catch (error) {
    const fault = faultOf(error);
    throw fault ? storageError(fault, fault === 'busy' ? source : dirname(target), error) : error;
  }
}

/**
 * Copies a closed data folder into `to`, and only then forwards `from` to it. Both must be locked. Nothing in `from` is
 * deleted, and after a failure `to` holds no data.
 */
export async function moveData(from: string, to: string, copyDatabase: CopyDatabase): Promise<void> {
  const files = withPlainErrors(from, () => filesToMove(from));
  const staging = join(to, `moving${PARTIAL_SUFFIX}`);
  const earlierNote = forwardedTo(to);
  const placed: string[] = [];
  const makeRoomFor = (file: string): string => {
    withPlainErrors(to, () => mkdirSync(dirname(file), { recursive: true }));
    return file;
  };
  try {
    discard(staging);
    for (const file of files) {
      await (file === DATABASE ? copyDatabase : copyAndFlush)(join(from, file), makeRoomFor(join(staging, file)));
    }
    for (const file of files) {
      const isNew = !existsSync(join(to, file));
      moveFile(join(staging, file), makeRoomFor(join(to, file)));
      if (isNew) placed.unshift(file);
    }
    await forward(to, undefined);
    await forward(from, to);
  } catch (error) {
    if (earlierNote !== undefined) await forward(to, earlierNote);
    for (const file of placed) discard(join(to, file));
    throw error;
  } finally {
    discard(staging);
  }
}
