import { randomUUID } from 'node:crypto';
import { access, constants, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

/** On Windows a virus scanner holds a new file for a moment, and a rename fails just as when Excel has it open. */
const RENAME_PAUSES_MS = [50, 150, 400];

const isHeld = (error: unknown): boolean =>
  ['EBUSY', 'EPERM', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '');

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

async function renameOnceFree(temporary: string, target: string): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await rename(temporary, target);
    } catch (cause) {
      if (!isHeld(cause)) throw cause;
      if (attempt === RENAME_PAUSES_MS.length)
        throw Object.assign(new Error(`${target} is in use`, { cause }), { code: 'EBUSY' });
      await setTimeout(RENAME_PAUSES_MS[attempt]);
    }
  }
}

/** A reader sees the whole old file or the whole new one. Rejects with the system's error, `EBUSY` for a held file. */
export async function replaceFile(file: string, content: string | Uint8Array): Promise<void> {
  // Through a link, it is the linked file that is replaced.
  const target = await realpath(file).catch(() => file);
  const old = await stat(target).catch(() => undefined);
  // A pipe or a device must be written to, never replaced. A folder refuses.
  if (old && !old.isFile()) return writeFile(target, content);
  // A rename would replace a read-only file without a word.
  if (old) await access(target, constants.W_OK);
  // The name matches no pattern, such as *.csv, that a program watching the folder might pick up.
  const temporary = join(dirname(target), `.ovenbird-${randomUUID()}.tmp`);
  try {
    await writeAndFlush(temporary, content, old?.mode);
    await renameOnceFree(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw error;
  }
}
