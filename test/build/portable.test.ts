import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { builderConfig } from '../../build/package/config.js';
import { inModules } from '../../build/support/paths.js';

// The exe cannot be built everywhere, so this puts the setting to the condition in electron-builder's own source.
test('each start of the portable exe unpacks into a folder of its own', () => {
  const source = readFileSync(inModules('app-builder-lib', 'out', 'targets', 'nsis', 'NsisTarget.js'), 'utf8');
  const [, condition] = /if \((.*)\) \{\s*defines\.UNPACK_DIR_NAME =/.exec(source)!;
  const sharesOneFolder = new Function('unpackDirName', `return ${condition}`);
  const { portable } = builderConfig({ folder: '', version: '45.0.0', isFallback: false });
  expect([undefined, false, portable!.unpackDirName].map((value) => sharesOneFolder(value))).toEqual([
    true,
    true,
    false,
  ]);
});
