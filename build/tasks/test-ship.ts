import { flipFuses, FuseV1Options, FuseVersion } from '@electron/fuses';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { UNPACKED } from '../package/unpacked.js';
import { withDisplay } from '../setup/display.js';
import { withScratch } from '../support/scratch.js';
import { announce } from '../support/task.js';
import { runPlaywright } from '../testing/runners.js';
import { runStages, type Stage, type Tally } from '../testing/tally.js';
import packageApp from './package.js';
import { ensureEndToEndTools } from './test-e2e.js';

export const SHIP_STAGES: Record<string, Stage> = {
  'packaged app': testPackagedApp,
  'npm package': (tally) => {
    announce('The npm package, installed from a tarball and from git');
    return runPlaywright(['npm-package', '--project=ship'], tally);
  },
};

export default function testShip(): Promise<void> {
  return runStages(SHIP_STAGES);
}

async function testPackagedApp(tally: Tally): Promise<void> {
  await ensureEndToEndTools();
  await packageApp(['--dir']);
  await withDisplay(async () => {
    announce('The packaged app, as it ships');
    await runPlaywright(['packaged-app', '--project=ship'], tally);
    await withScratch((copy) => runMainJobIn(copy, tally));
  });
}

/** Playwright attaches through --inspect, which the shipped fuses forbid. So the copy has that one fuse turned on. */
async function runMainJobIn(copy: string, tally: Tally): Promise<void> {
  announce('The main job, in a copy of the packaged app outside the checkout');
  await cp(UNPACKED.folder, copy, { recursive: true, verbatimSymlinks: true });
  const executable = join(copy, UNPACKED.executable);
  await flipFuses(executable, {
    version: FuseVersion.V1,
    resetAdHocDarwinSignature: process.platform === 'darwin',
    [FuseV1Options.EnableNodeCliInspectArguments]: true,
  });
  const args = ['main-job', '--project=e2e', '--output=test-results/packaged'];
  await runPlaywright(args, tally, { OVENBIRD_EXECUTABLE: executable });
}
