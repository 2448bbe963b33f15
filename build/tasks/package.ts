import { rm } from 'node:fs/promises';
import { buildParts } from '../bundle/parts.js';
import { renderIcon } from '../icons/render.js';
import { builderConfig, ICON_FOLDER, ICON_SIZES_PIXELS } from '../package/config.js';
import { describeRuntime, ensureElectron } from '../setup/electron.js';
import { inRoot, ROOT } from '../support/paths.js';
import { announce, TaskError } from '../support/task.js';

/** Builds this system's installers in release/, or with `--dir` only the unpacked app. */
export default async function packageApp(args: string[]): Promise<void> {
  const unknown = args.find((arg) => arg !== '--dir');
  if (unknown) throw new TaskError(`There is no option "${unknown}". The only one is --dir.`);
  const runtime = await ensureElectron();
  const dir = args.includes('--dir') || runtime.isFallback;

  await buildParts();
  for (const size of ICON_SIZES_PIXELS) await renderIcon(inRoot(ICON_FOLDER, `${size}x${size}.png`), size);
  await rm(inRoot('release'), { recursive: true, force: true });

  announce(`Packaging ${dir ? 'the unpacked app' : 'the installers'} with ${describeRuntime(runtime)}`);
  const { build } = await import('electron-builder');
  await build({ projectDir: ROOT, config: builderConfig(runtime), dir, publish: 'never' });
  if (runtime.isFallback)
    announce('No installers were made: they need the official Electron, as this one is past its support');
}
