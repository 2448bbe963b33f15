import { buildParts } from '../bundle/parts.js';
import { hasDisplay, withDisplay } from '../setup/display.js';
import { describeRuntime, ensureElectron } from '../setup/electron.js';
import { ensureSqliteForNode } from '../setup/sqlite.js';
import { ensureSystemPackages } from '../setup/system-packages.js';
import { announce } from '../support/task.js';
import { runPlaywright } from '../testing/runners.js';
import type { Tally } from '../testing/tally.js';

/** `--no-build` tests dist/ as it stands. Every other argument is Playwright's. */
export default async function testEndToEnd(args: string[], tally?: Tally): Promise<void> {
  await ensureEndToEndTools();
  const runtime = await ensureElectron();
  if (!args.includes('--no-build')) await buildParts();
  announce(`End-to-end tests on ${describeRuntime(runtime)}`);
  // Last, because --project takes a list and would swallow a file name after it.
  const playwrightArgs = [...args.filter((arg) => arg !== '--no-build'), '--project=e2e'];
  await withDisplay(() => runPlaywright(playwrightArgs, tally));
}

/** The tests read back the PDFs and the database that the app writes. */
export async function ensureEndToEndTools(): Promise<void> {
  // All in one go, so that someone who has to install them by hand is told once.
  await ensureSystemPackages('end-to-end tests', 'electron', ...(hasDisplay() ? [] : (['virtual display'] as const)));
  await ensureSqliteForNode();
}
