import { buildParts } from '../bundle/parts.js';
import { capture, tool } from '../support/commands.js';
import { announce } from '../support/task.js';

/** Builds what the npm package holds. npm runs this before it packs, and when it installs from git. */
export default async function prepare(): Promise<void> {
  await buildParts('node');
  announce('Building dist/types');
  // One file with only what the library exports: declarations file by file would import the bundled packages.
  const args = ['core/node/index.ts', '--out-file=dist/types/index.d.ts', '--project=build/bundle/tsconfig.types.json'];
  const flags = ['--export-referenced-types=false', '--no-banner', '--no-check'];
  await capture(tool('dts-bundle-generator', 'dts-bundle-generator', ...args, ...flags));
}
