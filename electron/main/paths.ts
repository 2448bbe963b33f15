import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The bundle runs from dist/electron. */
const here = dirname(fileURLToPath(import.meta.url));

export const PRELOAD_FILE = join(here, 'preload.cjs');
export const ICON_FILE = join(here, 'icon.png');
export const RENDERER_FOLDER = join(here, '..', 'renderer');
export const UTILITY_FILE = join(here, '..', 'node', 'utility.js');
