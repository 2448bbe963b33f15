import { mkdirSync, mkdtempSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { app } from 'electron';
import type { Places } from './data-home.js';

function sharedFolder(): string {
  if (process.platform === 'win32') return join(process.env.ProgramData ?? 'C:\\ProgramData', 'Ovenbird');
  return process.platform === 'darwin' ? '/Users/Shared/Ovenbird' : '/var/lib/ovenbird';
}

export function findPlaces(): Places {
  const chosen = app.commandLine.getSwitchValue('user-data-dir');
  // A folder that is named at launch is meant, whatever the other logins use.
  const shared = process.env.OVENBIRD_SHARED_DIR || (chosen ? undefined : sharedFolder());
  const places = { shared: shared && resolve(shared), personal: homedir() };
  try {
    const own = chosen ? resolve(chosen) : app.getPath('userData');
    if (!chosen) mkdirSync(own, { recursive: true });
    return { ...places, own, profile: own };
  } catch {
    // AppData is redirected to a share that is away. The shared folder does not need it.
    return { ...places, profile: mkdtempSync(join(tmpdir(), 'ovenbird-')) };
  }
}
