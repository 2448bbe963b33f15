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
import { sandboxSwitches } from './sandbox.js';
import { ensureSqliteForNodeApi9 } from './sqlite.js';
import { ensureSystemPackages } from './system-packages.js';

export interface Runtime extends ElectronDist {
  isFallback: boolean;
}

/** Gets an Electron ready to run the app: the official one when it can be had, and the fallback otherwise. */
export async function ensureElectron(): Promise<Runtime> {
  await ensureSystemPackages('electron');
  const official = await chooseOfficial();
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

export function appEnvironment(extra: Record<string, string> = {}): Record<string, string> {
  const env = { ...process.env, ...extra } as Record<string, string>;
  // Terminals inside Electron-based editors can set this, and it turns Electron into plain Node.
  delete env.ELECTRON_RUN_AS_NODE;
  return env;
}

/** The official Electron, or nothing if the fallback is to be used. OVENBIRD_ELECTRON can insist on either. */
async function chooseOfficial(): Promise<ElectronDist | undefined> {
  const choices = HAS_FALLBACK ? ['official', 'fallback'] : ['official'];
  const wanted = process.env.OVENBIRD_ELECTRON;
  if (wanted && !choices.includes(wanted)) {
    throw new TaskError(`OVENBIRD_ELECTRON is "${wanted}". On this system it can be ${choices.join(' or ')}.`);
  }
  if (wanted === 'fallback') return undefined;

  const mayFallBack = HAS_FALLBACK && !wanted;
  const found = findOfficial();
  if (found || (mayFallBack && downloadFailedLately())) return found;
  try {
    return await downloadOfficial();
  } catch {
    const failure = `Electron could not be downloaded (the reason is in ${failureNote()}).`;
    if (!mayFallBack) {
      throw new TaskError(
        `${failure}\nSet ELECTRON_MIRROR to a mirror, or ELECTRON_OVERRIDE_DIST_PATH to an unpacked Electron.`,
      );
    }
    announce(`${failure} The next try is in a day, or when that file is deleted.`);
    return undefined;
  }
}
