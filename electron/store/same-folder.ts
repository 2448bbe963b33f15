import { realpath } from 'node:fs/promises';
import { isAbsolute, relative, sep } from 'node:path';

const real = (path: string): Promise<string> => realpath(path).catch(() => path);

/** Sees through links and mapped drives, and on Windows through case. */
export const isSameFolder = async (a: string, b: string): Promise<boolean> =>
  relative(await real(a), await real(b)) === '';

/** A folder is within itself. */
export async function isWithin(outer: string, inner: string): Promise<boolean> {
  const way = relative(await real(outer), await real(inner));
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
