import { join } from 'node:path';
import { app } from 'electron';
import { DataFolder } from '../store/data-folder.js';
import { isUsedByOtherLogin } from '../store/folder-lock.js';
import { StorageError } from '../store/storage-error.js';
import { now } from './clock.js';
import { compose } from './compose.js';
import { DataHome } from './data-home.js';
import { ask, askToTryAgain, chooseFolder } from './dialogs.js';
import { Log } from './log.js';
import { findPlaces } from './places.js';
import { declareAppScheme, serveAppScheme } from './protocol.js';
import { openOrRecover } from './recovery.js';
import { lockDown } from './security.js';
import { WorkspaceService } from './workspace-service.js';

const places = findPlaces();
const data = new DataFolder(places.profile);
const log = new Log(() => join(data.path, 'logs'));
const needs = { data, log, now, ask, chooseFolder };
const home = new DataHome(places, needs, () => app.quit());

async function fail(error: unknown): Promise<void> {
  log.error('Ovenbird cannot go on', error);
  await app.whenReady();
  const detail = `${error instanceof StorageError ? error.message : String(error)}\n\nThe log is ${log.file}.`;
  const question = { type: 'error', message: 'Ovenbird cannot open its data.', detail } as const;
  // The portable exe and the AppImage run from a folder that goes when they end.
  const execPath = process.env.PORTABLE_EXECUTABLE_FILE ?? process.env.APPIMAGE ?? process.execPath;
  if (await askToTryAgain(question, log)) app.relaunch({ execPath, args: process.argv.slice(1) });
  home.leave();
  app.exit(1);
}

async function start(): Promise<void> {
  declareAppScheme();
  lockDown(log);
  // Before the lock, which in a read-only folder fails as if another Ovenbird held it.
  data.prepare();
  app.setPath('userData', places.profile);
  // Chromium's caches get a folder of their own, away from the operator's data.
  app.setPath('sessionData', join(places.profile, 'chromium'));
  // Chromium hands over to a window of this login, but gives the same answer when another login has the folder.
  const isFirst = app.requestSingleInstanceLock();
  if (!isFirst && !isUsedByOtherLogin(places.profile)) return app.quit();

  app.on('quit', () => home.leave());
  await app.whenReady();
  if (!(await home.enter())) return app.quit();
  if (!isFirst) app.requestSingleInstanceLock();
  log.info(`Ovenbird ${app.getVersion()} starts, on Electron ${process.versions.electron} and ${process.platform}`);
  serveAppScheme();
  const workspace = await openOrRecover(needs, () => new WorkspaceService(data, now));
  if (workspace) compose(data, home, workspace, log, fail);
  else app.quit();
}

// All work is stored as it is done, so carrying on loses nothing, where Electron's own dialog would block the app.
process.on('uncaughtException', (error) => log.error('Uncaught exception', error));
process.on('unhandledRejection', (error) => log.error('Unhandled rejection', error));

// Not awaited: at the top level, waiting for `ready` would keep it from ever coming.
start().catch(fail);
