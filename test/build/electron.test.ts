import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { appCommand, ensureElectron } from '../../build/setup/electron.js';
import { downloadFailedLately, executableIn, failureNote } from '../../build/setup/official-electron.js';
import { ROOT } from '../../build/support/paths.js';

// Choosing a runtime must not change the machine that the test runs on.
vi.mock('../../build/setup/system-packages.js', () => ({ ensureSystemPackages: async () => {}, isRoot: () => false }));

let folder: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'ovenbird-setup-'));
  vi.stubEnv('OVENBIRD_CACHE_DIR', folder);
  vi.stubEnv('OVENBIRD_ELECTRON', '');
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', folder);
});

afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

test('the Electron that ELECTRON_OVERRIDE_DIST_PATH names opens the checkout, with its sandbox on', async () => {
  const executable = executableIn(folder);
  mkdirSync(dirname(executable), { recursive: true });
  writeFileSync(executable, '');
  writeFileSync(join(folder, 'version'), 'v44.1.0\n');

  const runtime = await ensureElectron();
  expect(runtime).toEqual({ folder, version: '44.1.0', isFallback: false });
  expect(await appCommand(runtime, ['--a'])).toEqual({ file: executable, args: [ROOT, '--a'] });
});

test('a wrong setting is an error, not a reason to fall back', async () => {
  await expect(ensureElectron()).rejects.toThrow(/is missing. Correct ELECTRON_OVERRIDE_DIST_PATH/);
  vi.stubEnv('OVENBIRD_ELECTRON', 'newest');
  await expect(ensureElectron()).rejects.toThrow(/OVENBIRD_ELECTRON is "newest"/);
});

test('a failed download is remembered for a day', () => {
  expect(downloadFailedLately()).toBe(false);
  writeFileSync(failureNote(), 'no route');
  expect(downloadFailedLately()).toBe(true);
  const yesterday = new Date(Date.now() - 25 * 60 * 60 * 1000);
  utimesSync(failureNote(), yesterday, yesterday);
  expect(downloadFailedLately()).toBe(false);
});
