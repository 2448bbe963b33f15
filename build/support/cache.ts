import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { inCache } from './paths.js';

/**
 * Returns the cache folder `name`, first having `fill` make it if need be. The folder appears by one rename, so
 * neither an interrupted run nor two at once can leave it half made. `scratch` is thrown away afterwards.
 */
export async function cachedFolder(
  name: string,
  fill: (folder: string, scratch: string) => Promise<void>,
): Promise<string> {
  const target = inCache(name);
  if (existsSync(target)) return target;

  await mkdir(dirname(target), { recursive: true });
  const scratch = await mkdtemp(inCache('unfinished-'));
  try {
    const folder = join(scratch, 'result');
    await mkdir(folder);
    await fill(folder, scratch);
    await rename(folder, target);
  } catch (error) {
    if (!existsSync(target)) throw error;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
  return target;
}
