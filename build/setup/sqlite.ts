import { existsSync } from 'node:fs';
import { copyFile, cp, mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { cachedFolder } from '../support/cache.js';
import { capture, npm } from '../support/commands.js';
import { inModules, readManifest } from '../support/paths.js';
import { TaskError, withProgress } from '../support/task.js';
import { ensureSystemPackages } from './system-packages.js';

/** Where better-sqlite3 looks, inside its own folder, before it turns to its prebuilt binaries. */
export const COMPILED_ADDON = join('build', 'Release', 'better_sqlite3.node');

const PREBUILT_NODE_API = 10;
const STABLE_DEFINE = `'NAPI_VERSION=${PREBUILT_NODE_API}'`;
// Node-API 9 has the calls that the addon needs, but only as experiments: NAPI_VERSION=9 compiles, then aborts on load.
const EXPERIMENTAL_DEFINES =
  "'NAPI_EXPERIMENTAL', 'NODE_API_EXPERIMENTAL_NOGC_ENV_OPT_OUT', 'NODE_API_EXPERIMENTAL_BASIC_ENV_OPT_OUT'";

/** Makes better-sqlite3 loadable in the Node that runs this. */
export async function ensureSqliteForNode(): Promise<void> {
  if (Number(process.versions.napi) < PREBUILT_NODE_API) await ensureSqliteForNodeApi9();
}

/** The prebuilt binaries of better-sqlite3 crash Node 20 and Electron 33. One compiled file serves both. */
export async function ensureSqliteForNodeApi9(): Promise<void> {
  const installed = inModules('better-sqlite3', COMPILED_ADDON);
  if (existsSync(installed)) return;
  if (process.platform !== 'linux') {
    throw new TaskError(`Node ${process.versions.node} is too old for SQLite here. Install Node 22.14 or later.`);
  }

  const { version } = readManifest(inModules('better-sqlite3'));
  const folder = await cachedFolder(`better-sqlite3-${version}-${process.arch}`, compile);
  const unfinished = `${installed}.${process.pid}`;
  await mkdir(dirname(installed), { recursive: true });
  await copyFile(join(folder, 'addon.node'), unfinished);
  await rename(unfinished, installed);
}

async function compile(folder: string, scratch: string): Promise<void> {
  await ensureSystemPackages('compiler');
  for (const name of ['better-sqlite3', 'node-addon-api']) {
    await cp(inModules(name), join(scratch, 'node_modules', name), { recursive: true });
  }
  const source = join(scratch, 'node_modules', 'better-sqlite3');
  const recipePath = join(source, 'binding.gyp');
  const recipe = await readFile(recipePath, 'utf8');
  if (!recipe.includes(STABLE_DEFINE)) {
    throw new TaskError(`better-sqlite3's binding.gyp no longer has ${STABLE_DEFINE}. Update build/setup/sqlite.ts.`);
  }
  await writeFile(recipePath, recipe.replace(STABLE_DEFINE, EXPERIMENTAL_DEFINES));
  await withProgress('Compiling SQLite for Node-API 9 (once; a minute or two)', () =>
    capture(npm('run', 'build-release', '--prefix', source), { cwd: source, env: { ...process.env, JOBS: 'max' } }),
  );
  await copyFile(join(source, COMPILED_ADDON), join(folder, 'addon.node'));
}
