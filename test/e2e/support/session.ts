import { _electron, test as base, type ElectronApplication } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Workspace } from '../../../core/shop/workspace/workspace.js';
import { DataFolder } from '../../../electron/store/data-folder.js';
import { save } from '../../electron/support/workspaces.js';
import { pageLoaded } from './bridge.js';
import { launchCommand, temporaryFolder } from './launch.js';

export const START = '2026-03-02T06:00:00Z';

const STAND_IN = fileURLToPath(new URL('dialog-stand-in.cjs', import.meta.url));

export interface SessionOptions {
  dataDir?: string;
  switches?: string[];
  env?: Record<string, string>;
}

interface ShownDialog {
  message?: string;
  detail?: string;
  buttons?: string[];
  defaultPath?: string;
}

declare const dialogs: { answers: string[]; shown: ShownDialog[] };

const ENV = { OVENBIRD_NOW: START, TZ: 'UTC' };

async function openSession(
  { dataDir = temporaryFolder(), switches = [], env }: SessionOptions,
  opened: ElectronApplication[],
) {
  const command = await launchCommand({ dataDir, env: { ...ENV, ...env } });
  const app = await _electron.launch({ ...command, args: [...command.args, ...switches] });
  opened.push(app);
  await app.evaluate(
    (electron, file) => process.getBuiltinModule('module').createRequire(file)(file)(electron),
    STAND_IN,
  );
  const page = await app.firstWindow();
  await pageLoaded(page);
  return {
    app,
    page,
    dataDir,
    /** For the next native dialogs in turn: a button's label, or a path. */
    answer: (...answers: string[]) => app.evaluate((_, more) => void dialogs.answers.push(...more), answers),
    dialogs: () => app.evaluate(() => dialogs.shown),
    log: () => readFileSync(join(dataDir, 'logs', 'ovenbird.log'), 'utf8'),
  };
}

export type Session = Awaited<ReturnType<typeof openSession>>;

/** `open` starts the real app on a fixed clock, with a stand-in for native dialogs, and closes it after the test. */
export const test = base.extend<{ open: (options?: SessionOptions) => Promise<Session> }>({
  async open({}, use) {
    const opened: ElectronApplication[] = [];
    await use((options = {}) => openSession(options, opened));
    for (const app of opened) await app.close();
  },
});

/** Runs the app with no debugger attached, until `script`, which its main process loads first, quits it. */
export async function runWith(script: string, dataDir: string, extra: Record<string, string> = {}) {
  const preload = { NODE_OPTIONS: `--require ${JSON.stringify(script)}` };
  const { executablePath, args, env, cwd } = await launchCommand({ dataDir, env: { ...ENV, ...preload, ...extra } });
  const startedAt = Date.now();
  const child = spawn(executablePath, args, { env, cwd, stdio: ['ignore', 'pipe', 'ignore'], timeout: 30_000 });
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  const [code] = await once(child, 'close');
  return { startedAt, code, output };
}

/** Launches the app, answers its dialogs, and quits it as soon as it opens a window. */
export async function runToExit(
  where: string | Required<Pick<SessionOptions, 'dataDir' | 'env'>>,
  ...answers: string[]
) {
  const { dataDir, env } = typeof where === 'string' ? { dataDir: where, env: {} } : where;
  const { code, output } = await runWith(STAND_IN, dataDir, { ...env, LAUNCH_ANSWERS: JSON.stringify(answers) });
  return { code, dialogs: [...output.matchAll(/^DIALOG (.*)$/gm)].map(([, json]) => JSON.parse(json!) as ShownDialog) };
}

/** A closed data folder that holds `workspace`. */
export function folderWith(workspace: Partial<Workspace>) {
  const data = new DataFolder(temporaryFolder());
  data.open(Date.parse(START));
  save(data.store, workspace, 'Set up');
  data.close();
  return data;
}
