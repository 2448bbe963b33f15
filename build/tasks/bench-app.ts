import { buildParts } from '../bundle/parts.js';
import { withDisplay } from '../setup/display.js';
import { describeRuntime, ensureElectron } from '../setup/electron.js';
import { run, tool } from '../support/commands.js';
import { announce } from '../support/task.js';
import { ensureEndToEndTools } from './test-e2e.js';

/** Measures the real app. An argument such as `timeline` picks files of test/bench/app. */
export default async function benchApp(args: string[]): Promise<void> {
  await ensureEndToEndTools();
  const runtime = await ensureElectron();
  await buildParts();
  announce(`Measuring the app on ${describeRuntime(runtime)}`);
  await withDisplay(() => run(tool('@playwright/test', 'playwright', 'test', '--config=test/bench/app', ...args)));
}
