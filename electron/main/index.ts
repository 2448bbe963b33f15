import { join, resolve } from 'node:path';
import { app } from 'electron';
import { DataFolder } from '../store/data-folder.js';
import { StorageError } from '../store/storage-error.js';
import { now } from './clock.js';
import { compose } from './compose.js';
import { ask } from './dialogs.js';
import { Log } from './log.js';
import { declareAppScheme, serveAppScheme } from './protocol.js';
import { openOrRecover } from './recovery.js';
import { lockDown } from './security.js';
import { WorkspaceService } from './workspace-service.js';

const chosenFolder = app.commandLine.getSwitchValue('user-data-dir');
const data = new DataFolder(chosenFolder ? resolve(chosenFolder) : app.getPath('userData'));
const log = new Log(join(data.path, 'logs'));

async function fail(error: unknown): Promise<void> {
  log.error('Ovenbird cannot go on', error);
  await app.whenReady();
  const detail = error instanceof StorageError ? error.message : `${String(error)}\n\nThe log is ${log.file}.`;
  await ask({ type: 'error', message: 'Ovenbird cannot open its data.', detail, buttons: ['Quit'] });
  data.close();
  app.exit(1);
}

async function start(): Promise<void> {
  declareAppScheme();
  lockDown(log);
  // Before the lock, which in a read-only folder fails as if another Ovenbird held it.
  data.prepare();
  app.setPath('userData', data.path);
  // Chromium's caches get a folder of their own, away from the operator's data.
  app.setPath('sessionData', join(data.path, 'chromium'));
  if (!app.requestSingleInstanceLock()) return app.quit();

  log.info(`Ovenbird ${app.getVersion()} starts, on Electron ${process.versions.electron} and ${process.platform}`);
  app.on('quit', () => data.close());
  await app.whenReady();
  serveAppScheme();
  const workspace = await openOrRecover({ data, log, now, ask }, () => new WorkspaceService(data, now));
  if (workspace) compose(data, workspace, log, fail);
  else app.quit();
}

// All work is stored as it is done, so carrying on loses nothing, where Electron's own dialog would block the app.
process.on('uncaughtException', (error) => log.error('Uncaught exception', error));
process.on('unhandledRejection', (error) => log.error('Unhandled rejection', error));

// Not awaited: at the top level, waiting for `ready` would keep it from ever coming.
start().catch(fail);
