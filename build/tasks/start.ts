import { buildParts } from '../bundle/parts.js';
import { hasDisplay } from '../setup/display.js';
import { appCommand, appEnvironment, describeRuntime, ensureElectron } from '../setup/electron.js';
import { checkSandbox } from '../setup/sandbox.js';
import { node, run } from '../support/commands.js';
import { announce } from '../support/task.js';

const PLAN_EXAMPLE = ['plan', 'examples/lots.csv', '--plant', 'examples/plant.json'];

/** The arguments go to the app. */
export default async function start(args: string[]): Promise<void> {
  if (!hasDisplay()) return planInTerminal();
  const runtime = await ensureElectron();
  await checkSandbox(runtime.folder);
  await buildParts();
  announce(`Opening Ovenbird on ${describeRuntime(runtime)}`);
  await run(await appCommand(runtime, args), { env: appEnvironment() });
}

async function planInTerminal(): Promise<void> {
  announce('There is no display to open the app on, so the example will be planned in the terminal');
  await buildParts('node');
  announce(`ovenbird ${PLAN_EXAMPLE.join(' ')}`);
  await run(node('dist/node/cli.js', ...PLAN_EXAMPLE));
}
