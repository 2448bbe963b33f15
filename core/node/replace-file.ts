import { randomUUID } from 'node:crypto';
import {
  access,
  constants,
  copyFile,
  link,
  open,
  readFile,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { onceFree } from './held-file.js';

type Content = string | Uint8Array;

const isTaken = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'EEXIST';

async function writeAndFlush(file: string, content: Content, mode: number | undefined): Promise<void> {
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

/** Writes the content beside `target`, for `publish` to give it that name. */
async function viaTemporary(
  target: string,
  content: Content,
  mode: number | undefined,
  publish: (temporary: string) => Promise<void>,
): Promise<void> {
  // The name matches no pattern, such as *.csv, that a program watching the folder might pick up.
  const temporary = join(dirname(target), `.ovenbird-${randomUUID()}.tmp`);
  try {
    await writeAndFlush(temporary, content, mode);
    await onceFree(target, () => publish(temporary));
  } finally {
    await onceFree(temporary, () => rm(temporary, { force: true })).catch(() => undefined);
  }
}

/** A reader sees the whole old file or the whole new one. Rejects with the system's error, `EBUSY` for a held file. */
export async function replaceFile(file: string, content: Content): Promise<void> {
  // Through a link, it is the linked file that is replaced.
  const target = await realpath(file).catch(() => file);
  const old = await stat(target).catch(() => undefined);
  // A pipe or a device must be written to, never replaced. A folder refuses.
  if (old && !old.isFile()) return writeFile(target, content);
  // A rename would replace a read-only file without a word.
  if (old) await access(target, constants.W_OK);
  await viaTemporary(target, content, old?.mode, (temporary) => rename(temporary, target));
}

/**
 * Like {@link replaceFile}, but it replaces nothing: the file system itself refuses a name that is taken, so no other
 * writer can slip in after a check. Rejects with `EEXIST`, unless the file that is there has the same content.
 */
export async function createFile(file: string, content: Content): Promise<void> {
  try {
    await viaTemporary(file, content, undefined, (temporary) =>
      link(temporary, file).catch((error: unknown) => {
        if (isTaken(error)) throw error;
        // FAT and some shares have no hard links.
        return copyFile(temporary, file, constants.COPYFILE_EXCL);
      }),
    );
  } catch (error) {
    if (!isTaken(error) || !(await onceFree(file, () => readFile(file))).equals(Buffer.from(content))) throw error;
  }
}
