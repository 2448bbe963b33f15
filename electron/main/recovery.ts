import { join } from 'node:path';
import { Format } from '../../core/shop/common/format.js';
import type { Instant } from '../../core/shop/time/instant.js';
import { copyDatabase } from '../store/copy-database.js';
import { stampOf, UpgradeBackupError, type Backup, type DataFolder } from '../store/data-folder.js';
import { StorageError } from '../store/storage-error.js';
import { systemTimeZone } from './clock.js';
import type { Log } from './log.js';

export interface RecoveryNeeds {
  readonly data: DataFolder;
  readonly log: Log;
  now(): Instant;
  /** Returns the label of the button that was pressed. */
  ask(question: { type: 'error'; message: string; detail: string; buttons: readonly string[] }): Promise<string>;
  /** Undefined when the dialog is cancelled. */
  chooseFolder(title: string): Promise<string | undefined>;
}

export const isDamage = (error: unknown): boolean => error instanceof StorageError && error.fault === 'damaged';

/** Leaves a checked copy of the backup that it returns in `data.incomingFile`. */
function stageNewestGoodBackup({ data, log }: RecoveryNeeds): Backup | undefined {
  for (const backup of data.backups()) {
    try {
      copyDatabase(backup.file, data.incomingFile, data.newestVersion);
      return backup;
    } catch (error) {
      if (!isDamage(error) && !(error instanceof StorageError && error.fault === 'newer')) throw error;
      log.error(`Passed over ${backup.file}`, error);
    }
  }
  return undefined;
}

/**
 * Offers a way on from a database that is damaged or missing, and leaves the data folder closed and ready to open.
 * Returns false if the operator would rather quit, and then the database is as it was.
 */
export async function recover(needs: RecoveryNeeds, trouble: 'damaged' | 'missing'): Promise<boolean> {
  const { data, log } = needs;
  // Nothing more is written to it while the question waits.
  data.close();
  const backup = stageNewestGoodBackup(needs);
  const offer = backup
    ? `The newest good backup is from ${new Format({ timeZone: systemTimeZone() }).full(backup.at)}. ` +
      'What was entered after that will have to be entered again.'
    : 'There is no good backup in its folder. If you keep one elsewhere, start empty and use File > Restore.';
  const kept = trouble === 'damaged' ? ` The damaged file will be kept, in a folder of its own in ${data.path}.` : '';
  const choice = await needs.ask({
    type: 'error',
    message: `Ovenbird's database is ${trouble}.`,
    detail: offer + kept,
    buttons: [...(backup ? ['Restore Backup'] : []), 'Start Empty', 'Quit'],
  });
  log.info(`The database is ${trouble}. The operator chose: ${choice}`);
  if (choice !== 'Quit') data.setAside(needs.now());
  if (choice === 'Restore Backup') data.takeIncoming();
  else data.dropIncoming();
  return choice !== 'Quit';
}

/** Resolves with what is to stand in for the backup that failed, or with undefined to try the usual one again. */
async function backUpOtherwise(needs: RecoveryNeeds, error: Error): Promise<(() => void) | 'quit' | undefined> {
  const { data, log } = needs;
  const choice = await needs.ask({
    type: 'error',
    message: 'The backup before an upgrade failed.',
    detail:
      `This version has to change the database's format, and has changed nothing yet. ${error.message}\n\n` +
      'An upgrade happens whole or not at all, but without a backup you cannot go back to the older version.',
    buttons: ['Try Again', 'Back Up Elsewhere…', 'Upgrade Without Backup', 'Quit'],
  });
  log.info(`The backup before an upgrade failed. The operator chose: ${choice}`);
  if (choice === 'Quit') return 'quit';
  if (choice === 'Upgrade Without Backup') return () => undefined;
  const folder = choice === 'Try Again' ? undefined : await needs.chooseFolder('Choose a folder for the backup');
  if (!folder) return undefined;
  const file = join(folder, `ovenbird-before-upgrade-${stampOf(needs.now())}.sqlite`);
  return () => copyDatabase(data.databaseFile, file, data.newestVersion);
}

/** Repeats `work` for as long as another program holds a file and the operator wants to. Undefined means: quit. */
async function whileHeld<Result>(needs: RecoveryNeeds, work: () => Promise<Result>): Promise<Result | undefined> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof StorageError && error.fault === 'busy')) throw error;
      needs.log.error('A file is held', error);
      needs.data.close();
      const question = { message: 'Ovenbird cannot open its data yet.', detail: error.message };
      if ((await needs.ask({ ...question, type: 'error', buttons: ['Try Again', 'Quit'] })) === 'Quit')
        return undefined;
    }
  }
}

/** Opens the data folder and runs `load` on it, with recovery where needed. Undefined means: quit. */
export function openOrRecover<Loaded>(needs: RecoveryNeeds, load: () => Loaded): Promise<Loaded | undefined> {
  const { data, log } = needs;
  return whileHeld(needs, async () => {
    if (data.hasLostDatabase() && !(await recover(needs, 'missing'))) return undefined;
    let backUp: (() => void) | 'quit' | undefined;
    while (backUp !== 'quit') {
      try {
        data.open(needs.now(), backUp);
        return load();
      } catch (error) {
        if (!isDamage(error) && !(error instanceof UpgradeBackupError)) throw error;
        log.error('The database did not open', error);
        if (error instanceof UpgradeBackupError) backUp = await backUpOtherwise(needs, error);
        else if (!(await recover(needs, 'damaged'))) break;
      }
    }
    return undefined;
  });
}
