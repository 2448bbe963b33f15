import { existsSync } from 'node:fs';
import type { Command } from '../support/commands.js';
import { ROOT } from '../support/paths.js';
import { announce, TaskError } from '../support/task.js';
import { FALLBACK_VERSION, fallbackDist, fallbackExecutable, HAS_FALLBACK } from './fallback-electron.js';
import {
  downloadFailedLately,
  downloadOfficial,
  executableIn,
  failureNote,
  findOfficial,
  type ElectronDist,
} from './official-electron.js';
import { ensureSqliteForNodeApi9 } from './sqlite.js';
import { ensureSystemPackages, isRoot } from './system-packages.js';

export interface Runtime extends ElectronDist {
  isFallback: boolean;
}

/** Gets an Electron ready to run the app: the official one when it can be had, and the fallback otherwise. */
export async function ensureElectron(): Promise<Runtime> {
  await ensureSystemPackages('electron');
  const official = findOfficial() ?? (await tryDownload());
  if (official) {
    const executable = executableIn(official.folder);
    if (existsSync(executable)) return { ...official, isFallback: false };
    throw new TaskError(`${executable} is missing. Correct ELECTRON_OVERRIDE_DIST_PATH, or delete node_modules.`);
  }
  const folder = await fallbackDist();
  await ensureSqliteForNodeApi9();
  return { folder, version: FALLBACK_VERSION, isFallback: true };
}

export function describeRuntime({ version, isFallback }: Runtime): string {
  return `Electron ${version} (${isFallback ? 'the fallback runtime' : 'official'})`;
}

/** The command that opens this checkout's build. */
export async function appCommand(runtime: Runtime, args: string[]): Promise<Command> {
  const switches = [...sandboxSwitches(), ...args];
  return runtime.isFallback
    ? { file: await fallbackExecutable(), args: switches }
    : { file: executableIn(runtime.folder), args: [ROOT, ...switches] };
}

/** Chromium refuses to start as root with its sandbox on. Everyone else keeps it. */
export function sandboxSwitches(): string[] {
  return isRoot() ? ['--no-sandbox'] : [];
}

export function appEnvironment(extra: Record<string, string> = {}): Record<string, string> {
  const env = { ...process.env, ...extra } as Record<string, string>;
  // Terminals inside Electron-based editors can set this, and it turns Electron into plain Node.
  delete env.ELECTRON_RUN_AS_NODE;
  return env;
}

async function tryDownload(): Promise<ElectronDist | undefined> {
  if (HAS_FALLBACK && downloadFailedLately()) return undefined;
  try {
    return await downloadOfficial();
  } catch {
    const failure = `Electron could not be downloaded (the reason is in ${failureNote()}).`;
    if (!HAS_FALLBACK) {
      throw new TaskError(
        `${failure}\nSet ELECTRON_MIRROR to a mirror, or ELECTRON_OVERRIDE_DIST_PATH to an unpacked Electron.`,
      );
    }
    announce(`${failure} The next try is in a day, or when that file is deleted.`);
    return undefined;
  }
}
