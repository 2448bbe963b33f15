import { chmod, rm } from 'node:fs/promises';
import { build } from 'vite';
import { renderIcon } from '../icons/render.js';
import { inRoot } from '../support/paths.js';
import { announce, TaskError } from '../support/task.js';
import { mainConfig, nodeConfig, preloadConfig, rendererConfig } from './configs.js';

/** Each part fills the folder of its name in dist/. */
const PARTS = new Map([
  ['node', buildNode],
  ['electron', buildElectron],
  ['renderer', buildRenderer],
]);

/** Builds the named parts, or all of them. */
export async function buildParts(...names: string[]): Promise<void> {
  const chosen = names.length > 0 ? names : [...PARTS.keys()];
  announce(`Building ${chosen.map((name) => `dist/${name}`).join(', ')}`);
  for (const name of chosen) {
    const buildPart = PARTS.get(name);
    if (!buildPart) throw new TaskError(`There is no part "${name}". Choose from ${[...PARTS.keys()].join(', ')}.`);
    await buildPart();
  }
}

async function buildNode(): Promise<void> {
  await build(nodeConfig());
  await chmod(inRoot('dist', 'node', 'cli.js'), 0o755);
}

async function buildElectron(): Promise<void> {
  await rm(inRoot('dist', 'electron'), { recursive: true, force: true });
  await build(mainConfig());
  await build(preloadConfig());
  await renderWindowIcon();
}

export function renderWindowIcon(): Promise<void> {
  return renderIcon(inRoot('dist', 'electron', 'icon.png'), 256);
}

async function buildRenderer(): Promise<void> {
  await build(rendererConfig());
}
