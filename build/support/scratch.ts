import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives `job` a new, empty folder inside `parent`, and removes it afterwards. */
export async function withScratch<T>(job: (scratch: string) => Promise<T>, parent = tmpdir()): Promise<T> {
  const scratch = await mkdtemp(join(parent, 'ovenbird-scratch-'));
  try {
    return await job(scratch);
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}
