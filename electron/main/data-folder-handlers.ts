import type { dataFolderRequests } from '../../core/contract/data-folder.js';
import type { Backups } from './backups.js';
import type { DataHome } from './data-home.js';
import { ask, chooseFolder } from './dialogs.js';
import { isDamage } from './recovery.js';
import { failureOf, type Handlers } from './requests.js';
import type { Services } from './services.js';

export function dataFolderHandlers(
  { data, window, onError }: Services,
  home: DataHome,
  backups: Backups,
): Handlers<keyof typeof dataFolderRequests> {
  async function moveTo(target: string, message: string): Promise<void> {
    await home.checkTarget(target);
    const detail = `The database, its backups and the logs go to ${target}. A last copy stays in ${data.path}.`;
    if ((await ask({ type: 'question', message, detail, buttons: ['Move', 'Cancel'] }, window.native)) !== 'Move')
      return;
    // The window reloads either way, so it would miss a reply.
    try {
      await backups.whileClosed((copy) => home.moveTo(target, copy));
      await ask({ type: 'info', message: `The data is now in ${target}.`, buttons: ['OK'] }, window.native);
    } catch (error) {
      onError('Moving the data', error);
      if (isDamage(error)) return;
      const question = { message: `The data is still in ${data.path}.`, detail: failureOf(error).message };
      await ask({ ...question, type: 'error', buttons: ['OK'] }, window.native);
    }
  }

  return {
    'data-folder:state': () => home.state(),
    'data-folder:dismiss': () => home.dismiss(),
    'data-folder:share': async () => {
      const { sharedPath } = await home.state();
      if (sharedPath) await moveTo(sharedPath, 'Share the data with every login of this PC?');
    },
    'data-folder:move': async () => {
      const folder = await chooseFolder('Move the data to', window.native);
      if (folder) await moveTo(home.targetIn(folder), 'Move the data?');
    },
  };
}
