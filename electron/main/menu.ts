import { app, Menu } from 'electron';
import type { Backups } from './backups.js';
import { ask } from './dialogs.js';
import { menuTemplate, type MenuTask } from './menu-template.js';
import { ICON_FILE } from './paths.js';
import { exportPlant, importPlant } from './plant-files.js';
import { isDamage } from './recovery.js';
import { failureOf } from './requests.js';
import type { Services } from './services.js';
import { showPath } from './show-path.js';

/** A task may return a line that tells the operator that it is done. */
type Tasks = Record<MenuTask, () => unknown>;

function showAbout(): void {
  app.setAboutPanelOptions({
    applicationName: 'Ovenbird',
    applicationVersion: app.getVersion(),
    copyright: `A planner for burn-in ovens. MIT licence. Electron ${process.versions.electron}.`,
    iconPath: ICON_FILE,
  });
  app.showAboutPanel();
}

function tasksOf(services: Services, backups: Backups): Tasks {
  return {
    'import-plant': () => importPlant(services).then((name) => name && `Imported the plant from ${name}.`),
    'export-plant': () => exportPlant(services).then((name) => name && `Exported the plant to ${name}.`),
    'back-up': () => backups.backUpToChosenFile().then((name) => name && `Backed up to ${name}.`),
    restore: () => backups.restoreFromChosenFile(),
    'show-log': () => showPath(services.log.file),
    'show-data': () => showPath(services.data.path),
    about: showAbout,
  };
}

/** Call it again when the undo history changes: an item's label cannot be changed in place on every system. */
export function showMenu(services: Services, backups: Backups): void {
  const { push, workspace, window, onError } = services;

  async function perform(task: MenuTask): Promise<void> {
    try {
      const message = await tasksOf(services, backups)[task]();
      if (typeof message === 'string') push('notice', { tone: 'info', message });
    } catch (error) {
      onError(task, error);
      // Damage brings up its own question. The rest is no notice, which a window that reloads would miss.
      if (isDamage(error)) return;
      const detail = failureOf(error).message;
      await ask({ type: 'error', message: 'That did not work.', detail, buttons: ['OK'] }, window.native);
    }
  }

  const template = menuTemplate({
    isMac: process.platform === 'darwin',
    withDevTools: !app.isPackaged,
    undoState: workspace.undoState,
    send: (command) => push('menu:command', command),
    perform: (task) => void perform(task),
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
