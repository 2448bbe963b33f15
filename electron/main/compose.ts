import { app } from 'electron';
import { InputError } from '../../core/model/input-error.js';
import { startExchange } from '../exchange/index.js';
import type { DataFolder } from '../store/data-folder.js';
import { Backups } from './backups.js';
import { now, onEachMinute } from './clock.js';
import { dataFolderHandlers } from './data-folder-handlers.js';
import type { DataHome } from './data-home.js';
import { FileDialogs } from './dialogs.js';
import { planningHandlers, workspaceHandlers } from './handlers.js';
import { pushTo, serveRequests } from './ipc.js';
import { JobHost } from './job-host.js';
import type { Log } from './log.js';
import { MainWindow } from './main-window.js';
import { showMenu } from './menu.js';
import { applyTheme } from './operator-preferences.js';
import { Planner } from './planner.js';
import { PreferenceStore } from './preferences.js';
import { isDamage } from './recovery.js';
import type { Handlers } from './requests.js';
import type { Services } from './services.js';
import { utilityProcessNamed } from './utility-process.js';
import { windowHandlers } from './window-handlers.js';
import type { WorkspaceService } from './workspace-service.js';

/** The daily backup waits this long, to leave the disk and the cores to the launch. */
const FIRST_BACKUP_DELAY_MS = 5000;
/** By then the window has drawn a change. */
const PAUSE_MS = 150;

/** The composition root: makes each part of the main process, joins them, and opens the window. */
export function compose(
  data: DataFolder,
  home: DataHome,
  workspace: WorkspaceService,
  log: Log,
  fail: (error: unknown) => void,
): void {
  const preferences = new PreferenceStore(data);
  const window = new MainWindow(preferences, log);
  const push = pushTo(() => window.page);
  const dialogs = new FileDialogs(() => window.native, preferences, log);
  const files = new JobHost(utilityProcessNamed('Ovenbird files', log));
  const solver = new JobHost(utilityProcessNamed('Ovenbird solver', log));
  const services: Services = { data, workspace, preferences, window, dialogs, files, log, push, now, onError };
  const planner = new Planner({ ...services, solver });
  const backups = new Backups(services, () => {
    planner.discard();
    home.keepShared();
    applyTheme(services);
    showMenu(services, backups);
    window.reload();
  });

  function onError(what: string, error: unknown): void {
    if (!(error instanceof InputError)) log.error(`${what} failed`, error);
    if (isDamage(error)) backups.recoverFromDamage().catch(fail);
  }

  const handlers: Handlers = {
    ...workspaceHandlers(services, planner),
    ...planningHandlers(planner),
    ...startExchange(services),
    ...windowHandlers(services, backups),
    ...dataFolderHandlers(services, home, backups),
  };
  serveRequests(() => window.page, handlers, onError);

  // The next action begins from the floor as it stands, so that is worked out in the pause before it.
  const pause = setTimeout(() => {
    try {
      void workspace.shop;
    } catch (error) {
      onError('Working out the floor', error);
    }
  }, PAUSE_MS);
  workspace.onChange((change) => {
    pause.refresh();
    push('workspace:changed', change);
    // After the reply, which the window is waiting for.
    setImmediate(showMenu, services, backups);
  });
  workspace.onRelease(({ number }) => log.info(`Released revision ${number}`));
  onEachMinute((instant) => {
    push('clock:tick', instant);
    void backups.makeDaily();
    // A new version would put a proposal out of date.
    if (!planner.state.request) workspace.archive();
  });
  setTimeout(() => void backups.makeDaily(), FIRST_BACKUP_DELAY_MS);
  app.on('second-instance', () => window.bringForward());
  app.on('will-quit', () => {
    planner.discard();
    solver.end();
    files.end();
  });

  home.keepShared();
  applyTheme(services);
  showMenu(services, backups);
  window.open();
}
