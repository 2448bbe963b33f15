import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import ts from 'typescript';
import { capture, tool } from '../support/commands.js';
import { inRoot } from '../support/paths.js';
import { withScratch } from '../support/scratch.js';

const FROM_SCHEMA = /\bz\.(infer|input|output)</;

/**
 * Writes the library's types as one file with only what it exports, and no import of a bundled package. They are
 * joined outside the checkout, where the joiner cannot find zod and spend most of its time reading it.
 */
export function buildDeclarations(): Promise<void> {
  return withScratch(async (scratch) => {
    const project = join(scratch, 'tsconfig.json');
    const config = {
      extends: inRoot('tsconfig.json'),
      files: [inRoot('core/node/index.ts')],
      include: [],
      compilerOptions: {
        // Checking is `npm run typecheck`'s job.
        noCheck: true,
        noEmit: false,
        declaration: true,
        emitDeclarationOnly: true,
        types: [],
        rootDir: inRoot(),
        outDir: scratch,
      },
    };
    await writeFile(project, JSON.stringify(config));
    const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, scratch);
    const program = ts.createProgram(fileNames, options);
    program.emit(undefined, undefined, undefined, true, { afterDeclarations: [spellOutSchemaTypes(program)] });

    const paths = [join(scratch, 'core/node/index.d.ts'), '--project', project, '--out-file', 'dist/types/index.d.ts'];
    const flags = ['--export-referenced-types=false', '--no-banner', '--no-check'];
    await capture(tool('dts-bundle-generator', 'dts-bundle-generator', ...paths, ...flags));
  });
}

/** Turns `type A = z.infer<typeof schema>` into the type that it stands for, since the library's users have no zod. */
function spellOutSchemaTypes(program: ts.Program): ts.TransformerFactory<ts.SourceFile | ts.Bundle> {
  const checker = program.getTypeChecker();
  const flags = ts.NodeBuilderFlags.InTypeAlias | ts.NodeBuilderFlags.NoTruncation;

  function spellOut(node: ts.Node): ts.Node {
    if (!ts.isTypeAliasDeclaration(node)) return node;
    const source = ts.getParseTreeNode(node);
    if (!source || !FROM_SCHEMA.test(source.getText())) return node;
    const type = checker.typeToTypeNode(checker.getTypeAtLocation(source), source, flags)!;
    return ts.factory.updateTypeAliasDeclaration(node, node.modifiers, node.name, node.typeParameters, type);
  }
  return (context) => (file) => ts.visitEachChild(file, spellOut, context);
}
