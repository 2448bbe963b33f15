import { buildParts } from '../bundle/parts.js';
import { withDisplay } from '../setup/display.js';
import { describeRuntime, ensureElectron } from '../setup/electron.js';
import { ensureSqliteForNode } from '../setup/sqlite.js';
import { ensureSystemPackages } from '../setup/system-packages.js';
import { run, tool } from '../support/commands.js';
import { announce } from '../support/task.js';

/** `--no-build` tests dist/ as it stands. Every other argument is Playwright's. */
export default async function testEndToEnd(args: string[]): Promise<void> {
  await ensureSystemPackages('end-to-end tests');
  await ensureSqliteForNode();
  const runtime = await ensureElectron();
  if (!args.includes('--no-build')) await buildParts();
  announce(`End-to-end tests on ${describeRuntime(runtime)}`);
  const playwrightArgs = args.filter((arg) => arg !== '--no-build');
  await withDisplay(() => run(tool('@playwright/test', 'playwright', 'test', ...playwrightArgs)));
}
