import { Format } from '../../core/shop/common/format.js';
import type { Instant } from '../../core/shop/time/instant.js';
import { copyDatabase } from '../store/copy-database.js';
import type { Backup, DataFolder } from '../store/data-folder.js';
import { StorageError } from '../store/storage-error.js';
import { systemTimeZone } from './clock.js';
import type { Log } from './log.js';

export interface RecoveryNeeds {
  readonly data: DataFolder;
  readonly log: Log;
  now(): Instant;
  /** Returns the label of the button that was pressed. */
  ask(question: { type: 'error'; message: string; detail: string; buttons: readonly string[] }): Promise<string>;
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

/** Opens the data folder and runs `load` on it, with recovery where needed. Undefined means: quit. */
export async function openOrRecover<Loaded>(needs: RecoveryNeeds, load: () => Loaded): Promise<Loaded | undefined> {
  const { data, log } = needs;
  if (data.hasLostDatabase() && !(await recover(needs, 'missing'))) return undefined;
  for (;;) {
    try {
      data.open(needs.now());
      return load();
    } catch (error) {
      if (!isDamage(error)) throw error;
      log.error('The database did not open', error);
      if (!(await recover(needs, 'damaged'))) return undefined;
    }
  }
}
