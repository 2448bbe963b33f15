import { existsSync } from 'node:fs';
import { cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'vite';
import { nodeConfig, testBundleConfig } from '../bundle/configs.js';
import { HAS_WINDOWS_NODE, runOnWindowsNode } from '../setup/windows-node.js';
import { inModules, inRoot } from '../support/paths.js';
import { withScratch } from '../support/scratch.js';
import { announce } from '../support/task.js';
import { runStages, type Stage, type Tally } from '../testing/tally.js';

/** What the tests read from the checkout. */
const DATA = ['examples', 'test/electron/store/fixtures'];

/** All of the package but `build/`, where it would find this system's binary first. */
const SQLITE = ['package.json', 'lib', 'prebuilds'];

export const WINDOWS_STAGES: Record<string, Stage> = { 'Windows Node': testOnWindowsNode };

export default function testWindows(): Promise<void> {
  return runStages(WINDOWS_STAGES);
}

async function assemble(folder: string): Promise<void> {
  const command = nodeConfig();
  await build({ ...command, build: { ...command.build, outDir: join(folder, 'dist', 'node'), emptyOutDir: false } });
  await build(testBundleConfig(inRoot('test/windows/run.ts'), folder));
  await writeFile(join(folder, 'package.json'), '{ "type": "module" }');
  for (const path of DATA) await cp(inRoot(path), join(folder, path), { recursive: true });
  for (const path of SQLITE) {
    await cp(inModules('better-sqlite3', path), join(folder, 'node_modules/better-sqlite3', path), { recursive: true });
  }
}

async function testOnWindowsNode(tally: Tally): Promise<void> {
  if (!HAS_WINDOWS_NODE) {
    announce('The tests on Windows Node are skipped: they need Windows, or Linux on x64');
    return tally.add({ passed: 0, failed: 0, skipped: 1 });
  }
  announce('Building the tests for Windows Node');
  await withScratch(async (folder) => {
    await assemble(folder);
    const counts = join(folder, 'counts.json');
    try {
      await runOnWindowsNode(folder, 'test/windows/run.js', 'counts.json');
    } finally {
      if (existsSync(counts)) tally.add(JSON.parse(await readFile(counts, 'utf8')));
    }
  });
}
