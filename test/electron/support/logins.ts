import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { DataHome } from '../../../electron/main/data-home.js';
import { Log } from '../../../electron/main/log.js';
import type { RecoveryNeeds } from '../../../electron/main/recovery.js';
import { copyDatabase } from '../../../electron/store/copy-database.js';
import { dataFolder, NOW, temporaryFolder } from './folders.js';

/** What the main process is handed at launch, with an operator who gives `answers` in turn and then quits. */
export function launchNeeds(data: RecoveryNeeds['data'], ...answers: (string | (() => string))[]) {
  const questions: Parameters<RecoveryNeeds['ask']>[0][] = [];
  const next = (answer = answers.shift()) => (typeof answer === 'function' ? answer() : answer);
  const needs: RecoveryNeeds = {
    data,
    log: new Log(temporaryFolder()),
    now: () => NOW,
    ask: async (question) => (questions.push(question), next() ?? 'Quit'),
    chooseFolder: async () => next(),
  };
  return { needs, questions };
}

/** A PC on which each login has a folder of its own. */
export function sharedPc() {
  const root = temporaryFolder();
  const shared = join(root, 'ProgramData', 'Ovenbird');

  async function launch(login: string, ...answers: (string | (() => string))[]) {
    const personal = join(root, 'Users', login);
    const own = join(personal, 'Ovenbird');
    const data = dataFolder(own);
    data.prepare();
    const { needs, questions } = launchNeeds(data, ...answers);
    const home = new DataHome({ profile: own, own, personal, shared }, needs, () => home.leave());
    onTestFinished(() => home.leave());
    const isIn = await home.enter();
    if (isIn) data.open(NOW);

    async function moveTo(
      target: string,
      copy = (from: string, to: string) => copyDatabase(from, to, data.newestVersion),
    ) {
      await home.checkTarget(target);
      data.close();
      await home.moveTo(target, async (from, to) => copy(from, to)).finally(() => data.open(NOW));
    }
    return { own, data, home, isIn, questions, moveTo };
  }
  return { root, shared, launch };
}
