import { describeRuntime, ensureElectron } from '../setup/electron.js';
import { ensureSqliteForNode } from '../setup/sqlite.js';
import { announce } from '../support/task.js';

export default async function setup(): Promise<void> {
  await ensureSqliteForNode();
  announce(`Ready, with ${describeRuntime(await ensureElectron())}`);
}
