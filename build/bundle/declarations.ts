import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { capture, tool } from '../support/commands.js';
import { inRoot } from '../support/paths.js';
import { withScratch } from '../support/scratch.js';

/**
 * Writes the library's types as one file with only what it exports: file by file, they would import the bundled
 * packages. They are joined outside the checkout, where the joiner cannot find zod and spend 15 s reading it.
 */
export function buildDeclarations(): Promise<void> {
  return withScratch(async (scratch) => {
    const project = join(scratch, 'tsconfig.json');
    const compilerOptions = {
      // That is `npm run typecheck`'s job.
      noCheck: true,
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      types: [],
      rootDir: inRoot(),
      outDir: scratch,
    };
    const files = [inRoot('core/node/index.ts')];
    await writeFile(project, JSON.stringify({ extends: inRoot('tsconfig.json'), compilerOptions, files, include: [] }));
    await capture(tool('typescript', 'tsc', '--project', project));

    const paths = [join(scratch, 'core/node/index.d.ts'), '--project', project, '--out-file', 'dist/types/index.d.ts'];
    const flags = ['--export-referenced-types=false', '--no-banner', '--no-check'];
    await capture(tool('dts-bundle-generator', 'dts-bundle-generator', ...paths, ...flags));
  });
}
