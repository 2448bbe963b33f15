// Entry of every npm script: `node build/run.js TASK [ARGUMENTS]` runs build/tasks/TASK.ts.
// It is plain JavaScript because in a fresh clone it has to install the tool that runs TypeScript.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const modules = join(root, 'node_modules');
const stamp = join(modules, '.ovenbird-lock-hash');
const lockHash = createHash('sha256')
  .update(readFileSync(join(root, 'package-lock.json')))
  .digest('hex');

// A linked folder belongs to another checkout, and `npm ci` would empty it.
const isLinked = lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink();
const isCurrent = existsSync(stamp) && readFileSync(stamp, 'utf8') === lockHash;

if (!isLinked && !isCurrent) {
  console.log('> Installing the npm packages');
  // No package needs its install script. The shell is there for Windows, where npm is a batch file.
  const command = 'npm ci --include=dev --ignore-scripts --loglevel=error';
  if (spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' }).status !== 0) process.exit(1);
  writeFileSync(stamp, lockHash);
}

const { register } = await import('tsx/esm/api');
register();
const { runTask } = await import('./support/task.js');
await runTask(process.argv.slice(2));
