import { _electron, type ElectronApplication, type Page } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { appCommand, appEnvironment, ensureElectron } from '../../../build/setup/electron.js';
import { sandboxSwitchesForTests } from '../../../build/setup/sandbox.js';

export interface LaunchOptions {
  /** A new, empty folder by default. Pass an earlier launch's to reopen its data. */
  dataDir?: string;
  /** Added to the environment. */
  env?: Record<string, string>;
  /** A packaged app to run instead of this checkout. The default is OVENBIRD_EXECUTABLE, if that is set. */
  executablePath?: string;
}

export interface LaunchedApp {
  app: ElectronApplication;
  page: Page;
  dataDir: string;
}

let scratch: string | undefined;

/** A new, empty folder, removed when the test process ends. */
export function temporaryFolder() {
  if (!scratch) {
    const folder = (scratch = mkdtempSync(join(tmpdir(), 'ovenbird-e2e-')));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  }
  return mkdtempSync(join(scratch, 'folder-'));
}

/** The options for `_electron.launch`, for a test that expects no window or starts the process itself. */
export async function launchCommand({
  dataDir = temporaryFolder(),
  env,
  executablePath = process.env.OVENBIRD_EXECUTABLE,
}: LaunchOptions = {}) {
  const switches = [`--user-data-dir=${dataDir}`];
  const { file, args } = executablePath
    ? { file: executablePath, args: switches }
    : await appCommand(await ensureElectron(), switches);
  const all = new Set([...args, ...(await sandboxSwitchesForTests(dirname(file)))]);
  // Away from the checkout, so that the app cannot lean on a relative path.
  return { executablePath: file, args: [...all], env: appEnvironment(env), cwd: tmpdir() };
}

/** Starts the real app and waits for its window. */
export async function launchApp(options: LaunchOptions = {}): Promise<LaunchedApp> {
  const dataDir = options.dataDir ?? temporaryFolder();
  const app = await _electron.launch(await launchCommand({ ...options, dataDir }));
  try {
    return { app, page: await app.firstWindow(), dataDir };
  } catch (error) {
    app.process().kill('SIGKILL');
    throw error;
  }
}
