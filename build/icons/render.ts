import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { inModules, inRoot } from '../support/paths.js';

let started: Promise<void> | undefined;

/** Writes icon.svg, the only icon under version control, as a square PNG. */
export async function renderIcon(path: string, sizePixels: number): Promise<void> {
  await (started ??= initWasm(readFile(inModules('@resvg/resvg-wasm/index_bg.wasm'))));
  const svg = await readFile(inRoot('build/icons/icon.svg'));
  const image = new Resvg(svg, { fitTo: { mode: 'width', value: sizePixels } }).render();
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, image.asPng());
}
