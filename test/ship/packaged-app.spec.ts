// Looks at the app that `npm run package` left in release/, fuses and all. `npm run test:ship` builds it first.
import { extractFile, listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, test } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UNPACKED } from '../../build/package/unpacked.js';
import { launchCommand, temporaryFolder } from '../e2e/support/launch.js';

const executablePath = join(UNPACKED.folder, UNPACKED.executable);
const resources = join(UNPACKED.folder, UNPACKED.resources);
const asar = join(resources, 'app.asar');

test('the fuses are hardened', async () => {
  const [off, on] = ['0', '1'].map((digit) => digit.charCodeAt(0));
  expect(await getCurrentFuseWire(executablePath)).toMatchObject({
    [FuseV1Options.RunAsNode]: off,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: off,
    [FuseV1Options.EnableNodeCliInspectArguments]: off,
    [FuseV1Options.GrantFileProtocolExtraPrivileges]: off,
    [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: on,
    [FuseV1Options.OnlyLoadAppFromAsar]: on,
  });
});

test('the archive holds the bundles, one SQLite binary and nothing else', () => {
  const files = listPackage(asar, { isPack: false })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.\w+$/.test(path));
  const allowed = /^\/(package\.json$|dist\/(electron|node|renderer)\/|node_modules\/better-sqlite3\/)/;
  expect(files.filter((path) => !allowed.test(path) || /\.(ts|map|c|cpp|txt)$/.test(path))).toEqual([]);
  expect(files.filter((path) => path.endsWith('.node'))).toHaveLength(1);
  expect(files).toEqual(expect.arrayContaining(['/dist/electron/icon.png', '/dist/node/search-worker.js']));
  expect(JSON.parse(extractFile(asar, 'package.json').toString()).main).toBe('dist/electron/main.js');
});

test('the licences of what is bundled come with it', () => {
  const folder = join(resources, 'licenses');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const notice = (name: RegExp) =>
    readFileSync(
      join(
        folder,
        files.find((file) => name.test(file))!,
      ),
      'utf8',
    );
  expect(notice(/better-sqlite3/)).toContain('Permission is hereby granted');
  expect(notice(/[/\\]svelte-\d/)).toContain('Permission is hereby granted');
  expect(notice(/xlsx/)).toContain('Apache License');
  expect(notice(/fontsource/)).toContain('SIL OPEN FONT LICENSE');
});

test('it opens its database, and cannot be turned into Node or a debugger', async () => {
  const dataDir = temporaryFolder();
  const { args, env, cwd } = await launchCommand({ dataDir, executablePath });
  const app = spawn(executablePath, [...args, '--inspect=0'], { cwd, env: { ...env, ELECTRON_RUN_AS_NODE: '1' } });
  const exited = once(app, 'exit');
  let errors = '';
  app.stderr.on('data', (text) => (errors += text));
  try {
    await expect.poll(() => readdirSync(dataDir)).toContain('ovenbird.sqlite-wal');
    expect(errors).not.toContain('Debugger listening');
  } finally {
    app.kill();
    await exited;
  }
});
