import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..');

export function inRoot(...parts: string[]): string {
  return join(ROOT, ...parts);
}

export function inModules(...parts: string[]): string {
  return inRoot('node_modules', ...parts);
}

/** Slow downloads and compiles are kept outside the checkout, so that every clone shares them. */
export function inCache(...parts: string[]): string {
  const { OVENBIRD_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const userCache = XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache');
  return join(OVENBIRD_CACHE_DIR || join(userCache, 'ovenbird-build'), ...parts);
}

export interface Manifest {
  name: string;
  version: string;
  license?: string;
  homepage?: string;
  bin?: string | Record<string, string>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}
