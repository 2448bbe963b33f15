import { buildDeclarations } from '../bundle/declarations.js';
import { buildParts } from '../bundle/parts.js';
import { announce } from '../support/task.js';

/** Builds what the npm package holds. npm runs this before it packs, and when it installs from git. */
export default async function prepare(): Promise<void> {
  await buildParts('node');
  announce('Building dist/types');
  await buildDeclarations();
}
