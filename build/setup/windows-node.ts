import { open, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { node, run, type Command } from '../support/commands.js';
import { announce } from '../support/task.js';
import { ensureSystemPackages, isRoot } from './system-packages.js';
import { windowsNodeExe } from './windows-node-exe.js';

/** It only catches a hang. */
const TIMEOUT_MS = 10 * 60_000;

export const HAS_WINDOWS_NODE =
  process.platform === 'win32' || (process.platform === 'linux' && process.arch === 'x64');

/** Wine leaves read-only files to Linux, where root may write to them unless it gives that right up. */
const boundByPermissions = ({ file, args }: Command): Command =>
  isRoot()
    ? { file: 'setpriv', args: ['--bounding-set=-dac_override', '--inh-caps=-dac_override', file, ...args] }
    : { file, args };

/** Runs a script in `folder` on Windows Node: this one on Windows, and elsewhere one under a Wine made for the run. */
export async function runOnWindowsNode(folder: string, ...args: string[]): Promise<void> {
  if (process.platform === 'win32') return run(node(...args), { cwd: folder, timeout: TIMEOUT_MS });
  await ensureSystemPackages('wine');
  const { exe, version } = await windowsNodeExe();
  announce(`Running Node ${version} for Windows under Wine`);
  // No display, no offer to download .NET or a browser engine, and no entries in the user's menus.
  const { DISPLAY: _x11, WAYLAND_DISPLAY: _wayland, ...inherited } = process.env;
  const env = {
    ...inherited,
    WINEPREFIX: join(folder, 'wine'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    LC_ALL: 'C.UTF-8',
  };
  // Windows Node crashes on a Unix pipe, so it writes to a file.
  const outputFile = join(folder, 'output.txt');
  const output = await open(outputFile, 'a');
  const start = (command: Command): Promise<void> =>
    run(boundByPermissions(command), {
      cwd: folder,
      env,
      stdio: ['ignore', output.fd, output.fd],
      timeout: TIMEOUT_MS,
    });
  try {
    await start({ file: 'wine', args: ['reg', 'add', 'HKCU\\Software\\Wine', '/v', 'Version', '/d', 'win10', '/f'] });
    await output.truncate();
    await start({ file: 'wine', args: [exe, ...args] });
  } finally {
    // Ends this run's Wine alone. It fails if that has ended by itself.
    for (const flag of ['-k', '-w']) await start({ file: 'wineserver', args: [flag] }).catch(() => undefined);
    await output.close();
    process.stdout.write(await readFile(outputFile));
  }
}
