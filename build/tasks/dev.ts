import { spawn, type ChildProcess } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { build, createServer, type InlineConfig, type Rolldown } from 'vite';
import { mainConfig, nodeConfig, preloadConfig, rendererConfig } from '../bundle/configs.js';
import { renderWindowIcon } from '../bundle/parts.js';
import { hasDisplay } from '../setup/display.js';
import { appCommand, appEnvironment, ensureElectron } from '../setup/electron.js';
import { checkSandbox } from '../setup/sandbox.js';
import { inCache } from '../support/paths.js';
import { announce, TaskError } from '../support/task.js';

/** One edit in core/ rebuilds several bundles; this gathers them into one restart. */
const SETTLE_MS = 300;

/** The renderer is hot-reloaded. A change to any other process restarts the app. The arguments go to the app. */
export default async function dev(args: string[]): Promise<void> {
  if (!hasDisplay()) throw new TaskError('There is no display to open the app on. `npm start` works without one.');
  const runtime = await ensureElectron();
  await checkSandbox(runtime.folder);
  await renderWindowIcon();

  // A half-written migration must not meet real data. Of two such switches, the later one counts.
  const command = await appCommand(runtime, [`--user-data-dir=${inCache('dev-data')}`, ...args]);
  const server = await (await createServer(rendererConfig())).listen();
  const url = server.resolvedUrls!.local[0]!;
  const env = appEnvironment({ OVENBIRD_DEV_URL: url });
  announce(`Serving the renderer at ${url}`);

  const app = new RestartableApp(() => spawn(command.file, command.args, { env, stdio: 'inherit' }));
  const stopWatching = await watch([nodeConfig(), mainConfig(), preloadConfig()], () => app.restart());
  process.once('SIGTERM', () => app.quit());
  await once(app, 'quit');
  await Promise.all([stopWatching(), server.close()]);
}

/** Calls `onBuilt` each time that every bundle is built, and without error. Returns how to stop. */
async function watch(configs: InlineConfig[], onBuilt: () => void): Promise<() => Promise<unknown>> {
  const unready = new Set(configs);
  const watchers: Rolldown.RolldownWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  for (const config of configs) {
    const watcher = (await build({ ...config, build: { ...config.build, watch: {} } })) as Rolldown.RolldownWatcher;
    watchers.push(watcher);
    watcher.on('event', ({ code }) => {
      if (code === 'BUNDLE_START') unready.add(config);
      if (code === 'BUNDLE_END') unready.delete(config);
      clearTimeout(timer);
      if (unready.size === 0) timer = setTimeout(onBuilt, SETTLE_MS);
    });
  }
  return () => {
    clearTimeout(timer);
    return Promise.all(watchers.map((watcher) => watcher.close()));
  };
}

/** Emits `quit` when the app is quit. A crash leaves it waiting for the edit that mends it. */
class RestartableApp extends EventEmitter {
  private child: ChildProcess | undefined;
  private isRestarting = false;

  constructor(private readonly launch: () => ChildProcess) {
    super();
  }

  restart(): void {
    if (!this.child) return this.open();
    // The next one has to wait for this one's exit, or it would lose the single-instance lock.
    this.isRestarting = true;
    this.child.kill();
  }

  quit(): void {
    this.child?.removeAllListeners('exit').kill();
    this.emit('quit');
  }

  private open(): void {
    announce('Opening Ovenbird');
    this.isRestarting = false;
    this.child = this.launch().once('exit', (code, signal) => {
      this.child = undefined;
      if (this.isRestarting) this.open();
      else if (code === 0) this.emit('quit');
      else announce(`Ovenbird stopped (${signal ?? `exit code ${code}`}). It opens again after the next change`);
    });
  }
}
