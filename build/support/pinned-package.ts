import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { capture, npm } from './commands.js';
import { TaskError } from './task.js';

/** Fetches a package's tarball into `folder`, runs none of its scripts, and returns the file's name. */
export async function fetchPinned(spec: string, sha512: string, folder: string): Promise<string> {
  const tarball = (await capture(npm('pack', spec, '--ignore-scripts', '--loglevel=error'), { cwd: folder })).trim();
  const found = createHash('sha512')
    .update(await readFile(join(folder, tarball)))
    .digest('base64');
  if (found !== sha512) throw new TaskError(`${spec} has the checksum ${found}, not ${sha512}. It was not used.`);
  return tarball;
}
