import { stat } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';

/** A share that is away can take Windows most of a minute to give up on. */
const PATIENCE_MS = 1500;

/** The first of the folders that is there. A source may throw, as Electron does for a redirected folder that is away. */
export async function firstReachable(sources: readonly (() => string | undefined)[]): Promise<string | undefined> {
  for (const source of sources) {
    try {
      const folder = source();
      if (folder && (await Promise.race([stat(folder), setTimeout(PATIENCE_MS, undefined)]))?.isDirectory())
        return folder;
    } catch {
      // The next one may be.
    }
  }
  return undefined;
}
