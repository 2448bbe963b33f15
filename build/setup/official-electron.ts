import { existsSync, readFileSync, statSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { capture, node } from '../support/commands.js';
import { inCache, inModules, readManifest } from '../support/paths.js';
import { withProgress } from '../support/task.js';

const RETRY_AFTER_MS = 24 * 60 * 60 * 1000;
const DOWNLOAD_TIMEOUT_MS = 10 * 60 * 1000;
const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
};

export interface ElectronDist {
  folder: string;
  version: string;
}

export function executableIn(folder: string): string {
  return join(folder, EXECUTABLES[process.platform] ?? 'electron');
}

/** The Electron that ELECTRON_OVERRIDE_DIST_PATH names, or else the one that is already downloaded. */
export function findOfficial(): ElectronDist | undefined {
  const folder = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (folder) return describe(folder);
  // The installer writes this file last.
  return existsSync(inModules('electron', 'path.txt')) ? describe(inModules('electron', 'dist')) : undefined;
}

/** Downloads the official binary. A failure is thrown, and noted with its reason in `failureNote()`. */
export async function downloadOfficial(): Promise<ElectronDist> {
  try {
    await withProgress(`Downloading Electron ${pinnedVersion()} (once; over 100 MB)`, () =>
      capture(node(inModules('electron', 'install.js')), { timeout: DOWNLOAD_TIMEOUT_MS }),
    );
  } catch (error) {
    await mkdir(inCache(), { recursive: true });
    await writeFile(failureNote(), String(error));
    throw error;
  }
  await rm(failureNote(), { force: true });
  return describe(inModules('electron', 'dist'));
}

export function downloadFailedLately(): boolean {
  const note = statSync(failureNote(), { throwIfNoEntry: false });
  return note !== undefined && Date.now() - note.mtimeMs < RETRY_AFTER_MS;
}

export function failureNote(): string {
  return inCache('electron-download-failed.txt');
}

function describe(folder: string): ElectronDist {
  const versionFile = join(folder, 'version');
  const version = existsSync(versionFile) ? readFileSync(versionFile, 'utf8').trim().replace(/^v/, '') : undefined;
  return { folder, version: version ?? pinnedVersion() };
}

function pinnedVersion(): string {
  return readManifest(inModules('electron')).version;
}
