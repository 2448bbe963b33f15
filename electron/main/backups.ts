import { basename, dirname, resolve } from 'node:path';
import { app } from 'electron';
import { InputError } from '../../core/model/input-error.js';
import { Format } from '../../core/shop/common/format.js';
import { HOUR_MS, type Instant } from '../../core/shop/time/instant.js';
import { Zone } from '../../core/shop/time/zone.js';
import type { BackupKind } from '../store/data-folder.js';
import { ask, chooseFolder } from './dialogs.js';
import { JobHost } from './job-host.js';
import { isDamage, openOrRecover, recover, type RecoveryNeeds } from './recovery.js';
import { failureOf } from './requests.js';
import type { Services } from './services.js';
import { utilityProcessNamed } from './utility-process.js';

const BACKUP_FILES = { filters: [{ name: 'Ovenbird backups', extensions: ['sqlite'] }] };

/** Years of history, to a slow share. */
const LONGEST_COPY_SECONDS = 1800;

/** The daily backup, Back Up and Restore, and recovery from damage that shows while the app runs. */
export class Backups {
  readonly #services: Services;
  readonly #afterSwap: () => void;
  /** Copies and swaps of the database take turns. */
  #queue: Promise<unknown> = Promise.resolve();
  #dailyFailedAt = -Infinity;
  #isRecovering = false;

  /** `afterSwap` is called when the workspace has been loaded from another database. */
  constructor(services: Services, afterSwap: () => void) {
    this.#services = services;
    this.#afterSwap = afterSwap;
  }

  /** Makes the day's backup, unless there is one. After a failure it waits an hour. */
  makeDaily(): Promise<void> {
    const { data, workspace, push, now, onError } = this.#services;
    return this.#inTurn(async () => {
      if (Math.abs(now() - this.#dailyFailedAt) < HOUR_MS) return;
      try {
        const { plant, orders } = workspace.current;
        // A backup of nothing would only take the place of the day's first useful one.
        if (plant.ovens.length + orders.length === 0) return;
        const today = this.#dayOf(now());
        if (data.backups().some(({ kind, at }) => kind === 'daily' && this.#dayOf(at) === today)) return;
        await this.#keep('daily');
      } catch (error) {
        this.#dailyFailedAt = now();
        onError('The daily backup', error);
        push('notice', { tone: 'error', message: `The daily backup failed. ${failureOf(error).message}` });
      }
    });
  }

  /** Returns the file's name, unless the dialog was cancelled. */
  async backUpToChosenFile(): Promise<string | undefined> {
    const { data, dialogs, now } = this.#services;
    const name = `ovenbird-${this.#dayOf(now())}.sqlite`;
    const file = await dialogs.saveFile({ ...BACKUP_FILES, topic: 'backup', title: 'Back up', name });
    if (!file) return undefined;
    if (resolve(dirname(file)) === resolve(data.path)) {
      throw new InputError(`${data.path} holds the database in use. Choose another folder, best on another disk.`);
    }
    await this.#inTurn(() => this.#copy(data.databaseFile, file));
    return basename(file);
  }

  async restoreFromChosenFile(): Promise<void> {
    const { data, dialogs } = this.#services;
    const file = await dialogs.openFile({
      ...BACKUP_FILES,
      topic: 'restore',
      title: 'Restore',
      firstFolder: data.backupFolder,
    });
    if (!file) return;
    await this.#inTurn(async () => {
      try {
        await this.#stage(file);
        if (await this.#confirmRestore(file)) await this.#swapIn(file);
      } finally {
        data.dropIncoming();
      }
    });
  }

  async recoverFromDamage(): Promise<void> {
    if (this.#isRecovering) return;
    this.#isRecovering = true;
    try {
      await this.#inTurn(async () => ((await recover(this.#recoveryNeeds(), 'damaged')) ? this.#reopen() : app.quit()));
    } finally {
      this.#isRecovering = false;
    }
  }

  /** Closes the database for `work`, which is given a way to copy it, and then opens whatever is the data folder. */
  whileClosed(work: (copy: (source: string, target: string) => Promise<void>) => Promise<void>): Promise<void> {
    return this.#inTurn(async () => {
      try {
        this.#services.data.close();
        await work((source, target) => this.#copy(source, target));
      } finally {
        await this.#reopen();
      }
    });
  }

  async #stage(file: string): Promise<void> {
    try {
      await this.#copy(file, this.#services.data.incomingFile);
    } catch (error) {
      // Damage to the chosen file is no reason to recover the database in use.
      throw isDamage(error) ? new InputError(`${(error as Error).message} Choose another backup.`) : error;
    }
  }

  async #confirmRestore(file: string): Promise<boolean> {
    const { data, window, workspace } = this.#services;
    const madeAt = data.backups().find((backup) => backup.file === file)?.at;
    const made = madeAt === undefined ? '' : `, from ${new Format(workspace.current.plant).full(madeAt)}`;
    const message = `Restore ${basename(file)}${made}?`;
    const detail = `It replaces the plant, lots, plan and history. What is there now is first saved in ${data.backupFolder}.`;
    return (
      (await ask({ type: 'warning', message, detail, buttons: ['Restore', 'Cancel'] }, window.native)) === 'Restore'
    );
  }

  async #swapIn(file: string): Promise<void> {
    const { data, log } = this.#services;
    try {
      // Closed first, so that no change can be confirmed after the copy that is to hold them all.
      data.close();
      await this.#keep('before-restore');
      data.takeIncoming();
      log.info(`Restored ${file}`);
    } finally {
      await this.#reopen();
    }
  }

  async #reopen(): Promise<void> {
    const opened = await openOrRecover(this.#recoveryNeeds(), () => {
      this.#services.workspace.reload();
      return true;
    });
    if (opened) this.#afterSwap();
    else app.quit();
  }

  #recoveryNeeds(): RecoveryNeeds {
    const { native } = this.#services.window;
    return {
      ...this.#services,
      ask: (question) => ask(question, native),
      chooseFolder: (title) => chooseFolder(title, native),
    };
  }

  async #keep(kind: BackupKind): Promise<void> {
    const { data, log, now } = this.#services;
    const file = data.newBackupFile(kind, now());
    await this.#copy(data.databaseFile, file);
    data.rotate(kind, now());
    log.info(`Backed up to ${file}`);
  }

  /** In a process of its own, so that checking a large database holds up neither the window nor an import. */
  async #copy(source: string, target: string): Promise<void> {
    const { data, log } = this.#services;
    const host = new JobHost(utilityProcessNamed('Ovenbird backup', log));
    try {
      const job = { source, target, newestVersion: data.newestVersion };
      await host.run('copy-database', job, { quietSeconds: LONGEST_COPY_SECONDS });
    } finally {
      host.end();
    }
  }

  /** `2026-03-02`, in the plant's zone. */
  #dayOf(instant: Instant): string {
    return Zone.named(this.#services.workspace.current.plant.timeZone).local(instant).slice(0, 10);
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const turn = this.#queue.then(work);
    this.#queue = turn.catch(() => undefined);
    return turn;
  }
}
