// Entry of every npm script: `node build/run.js TASK [ARGUMENTS]` runs build/tasks/TASK.ts.
// It is plain JavaScript because in a fresh clone it has to install the tool that runs TypeScript.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);

/** @type {(path: string) => Record<string, { version: string, optional?: boolean }>} */
const packagesIn = (path) =>
  existsSync(new URL(path, root)) ? JSON.parse(readFileSync(new URL(path, root), 'utf8')).packages : {};

/** @returns {boolean} */
function isInstalled() {
  // A linked folder belongs to another checkout, and `npm ci` would empty it.
  if (lstatSync(new URL('node_modules', root), { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  // npm writes this record last, so an interrupted install has none.
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
const isNewEnough = major > 22 || (major === 22 && minor >= 14);
if (!isNewEnough && !(process.platform === 'linux' && major === 20 && minor >= 19)) {
  console.error(`Building Ovenbird needs Node 22.14 or later (on Linux, 20.19 will do). This is ${process.version}.`);
  process.exit(1);
}

if (!isInstalled()) {
  console.error('> Installing the npm packages');
  // No package needs its install script. The last two flags undo what an outer npm command hands down.
  const command = 'npm ci --include=dev --ignore-scripts --loglevel=error --global=false --dry-run=false';
  // The shell is for Windows, where npm is a batch file.
  if (spawnSync(command, { cwd: fileURLToPath(root), shell: true, stdio: [0, 2, 2] }).status !== 0) process.exit(1);
}

const { register } = await import('tsx/esm/api');
register();
const { runTask } = await import('./support/task.js');
await runTask(process.argv.slice(2));
