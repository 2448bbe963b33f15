import { existsSync } from 'node:fs';
import { mkdir, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { inCache } from './paths.js';
import { withScratch } from './scratch.js';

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
  await withScratch(async (scratch) => {
    const folder = join(scratch, 'result');
    await mkdir(folder);
    await fill(folder, scratch);
    await rename(folder, target).catch((error: unknown) => {
      if (!existsSync(target)) throw error;
    });
  }, inCache());
  return target;
}
