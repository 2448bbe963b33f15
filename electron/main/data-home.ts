import { accessSync, constants, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { DataFolderState } from '../../core/contract/data-folder.js';
import { InputError } from '../../core/model/input-error.js';
import { MINUTE_MS } from '../../core/shop/time/instant.js';
import { DataFolder } from '../store/data-folder.js';
import { FolderLock, LOCK_FILES } from '../store/folder-lock.js';
import { forwardedTo, holdsData, trailFrom } from '../store/forwarding.js';
import { moveData, type CopyDatabase } from '../store/move-data.js';
import { isOnNetworkShare } from '../store/network-share.js';
import { isWithin } from '../store/same-folder.js';
import { shareContents, shareFolder } from '../store/share-folder.js';
import { StorageError, withPlainErrors } from '../store/storage-error.js';
import { askForMissingFolder, waitForTurn } from './data-questions.js';
import type { RecoveryNeeds } from './recovery.js';

export interface Places {
  /** For Chromium's caches, and what this login has answered. */
  readonly profile: string;
  /** Where this login keeps its data while the PC has no shared folder. Absent while it cannot be reached. */
  readonly own?: string;
  /** The login's home folder, which is no place for shared data. */
  readonly personal: string;
  /** Where every login looks first. */
  readonly shared?: string;
}

const REQUEST_POLL_MS = 1000;

/** Empty files in the profile. */
const ANSWERS = { declined: 'sharing-declined', joined: 'sharing-joined' };

function mayCreate(folder: string): boolean {
  if (!existsSync(folder) && dirname(folder) !== folder) return mayCreate(dirname(folder));
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Finds the data folder, keeps it to this Ovenbird, and moves it. */
export class DataHome {
  readonly #places: Places;
  readonly #needs: RecoveryNeeds;
  readonly #quit: () => void;
  #lock?: FolderLock;
  #timers: NodeJS.Timeout[] = [];

  /** `quit` is called when another login asks for the folder. */
  constructor(places: Places, needs: RecoveryNeeds, quit: () => void) {
    this.#places = places;
    this.#needs = needs;
    this.#quit = quit;
  }

  /** Points the DataFolder at the right place, and locks it. False means that the operator would rather quit. */
  async enter(): Promise<boolean> {
    const { data } = this.#needs;
    let chosen: string | undefined;
    // From the start each time, since whoever had the folder may have moved it.
    while (!this.#lock) {
      const trail = trailFrom(this.#start());
      const folder = trail.at(-1)!;
      if (trail.length > 1 && folder !== chosen && !holdsData(folder)) {
        const answer = await askForMissingFolder(this.#needs, trail);
        if (answer === 'quit') return false;
        chosen = answer.chosen;
        continue;
      }
      data.pointAt(folder);
      data.prepare();
      this.#lock = FolderLock.take(folder);
      if (!this.#lock && !(await waitForTurn(this.#needs, folder))) return false;
    }
    this.#timers = [
      setInterval(() => this.#yieldIfAsked(), REQUEST_POLL_MS).unref(),
      setInterval(() => this.keepShared(), MINUTE_MS).unref(),
    ];
    return true;
  }

  leave(): void {
    this.#timers.forEach(clearInterval);
    this.#needs.data.close();
    this.keepShared();
    this.#lock?.release();
    this.#lock = undefined;
  }

  /** Call it when a database has been opened, so that even after a crash the next login can write to it. */
  keepShared(): void {
    if (this.#lock && this.#isShared()) shareContents(this.#lock.folder);
  }

  async state(): Promise<DataFolderState> {
    const { own, shared } = this.#places;
    const { path } = this.#needs.data;
    const isShared = this.#isShared();
    const sharedPath = isShared ? undefined : shared;
    const ownFolder = isShared && own !== undefined && !this.#hasAnswered('joined') ? this.#ownFloor(own) : undefined;
    return {
      path,
      isShared,
      sharedPath,
      isOnNetworkShare: await isOnNetworkShare(path),
      offersSharing: sharedPath !== undefined && !this.#hasAnswered('declined') && mayCreate(sharedPath),
      ownFloor: ownFolder === path ? undefined : ownFolder,
    };
  }

  dismiss(): void {
    const { profile } = this.#places;
    withPlainErrors(profile, () => writeFileSync(join(profile, ANSWERS[this.#isShared() ? 'joined' : 'declined']), ''));
  }

  /** Where the data would go if the operator chose `folder`: one that has other things in it gets a folder inside. */
  targetIn(folder: string): string {
    const names = withPlainErrors(folder, () => readdirSync(folder));
    const isOurs =
      holdsData(folder) || forwardedTo(folder) !== undefined || names.some((name) => LOCK_FILES.includes(name));
    return isOurs || names.length === 0 ? folder : join(folder, 'Ovenbird');
  }

  /** Throws, with the reason, unless the data may be moved to `target`. */
  async checkTarget(target: string): Promise<void> {
    const { data } = this.#needs;
    const { shared, personal } = this.#places;
    const isToShare = target === shared;
    if (await isWithin(data.path, target)) {
      throw new InputError(`The data is in ${data.path} already. Choose a folder outside it.`);
    }
    // A folder that the data was moved out of has only backups left.
    const isFree = forwardedTo(target) === undefined ? !holdsData(target) : this.#leadsHere(target);
    if (!isFree || existsSync(new DataFolder(target).databaseFile)) {
      const remedy = isToShare ? 'Start Ovenbird again to open it' : 'Choose another folder';
      throw new InputError(`${target} holds another floor's data, which is never replaced. ${remedy}.`);
    }
    if (isToShare && !mayCreate(target)) {
      throw new InputError(`This login may not make ${target}. Ask an administrator to make it, writable by everyone.`);
    }
    if (await isOnNetworkShare(existsSync(target) ? target : dirname(target))) {
      throw new InputError(
        `${target} is on a network share, where the database is not safe. Choose a disk of this PC.`,
      );
    }
    if (this.#isShared() && !isToShare && (await isWithin(personal, target))) {
      throw new InputError(`The other logins cannot reach ${target}. Choose a folder outside ${personal}.`);
    }
  }

  /** The database must be closed. After a failure the data is where it was. */
  async moveTo(target: string, copy: CopyDatabase): Promise<void> {
    const { data, log, now } = this.#needs;
    new DataFolder(target).prepare();
    const lock = FolderLock.take(target);
    if (!lock) throw new InputError(`Another Ovenbird is using ${target}. Close it, or choose another folder.`);
    try {
      await this.checkTarget(target);
      if (target === this.#places.shared || this.#isShared()) await shareFolder(target);
      log.info(`Moving the data from ${data.path} to ${target}`);
      await moveData(data.path, target, copy);
    } catch (error) {
      lock.release();
      throw error;
    }
    try {
      // An older Ovenbird knows nothing of the note, and must not go on with the old copy.
      data.setAside(now(), 'moved');
    } catch (error) {
      log.error('The old database could not be set aside', error);
    }
    this.keepShared();
    this.#lock?.release();
    this.#lock = lock;
    data.pointAt(target);
  }

  #start(): string {
    const { own, shared } = this.#places;
    if (shared !== undefined && (forwardedTo(shared) !== undefined || holdsData(shared))) return shared;
    if (own !== undefined) return own;
    throw new StorageError(
      'unreachable',
      "This login's application data folder cannot be reached. If it is on the network, connect and try again.",
    );
  }

  #leadsHere(folder: string): boolean {
    return trailFrom(folder).at(-1) === this.#needs.data.path;
  }

  #isShared(): boolean {
    const { shared } = this.#places;
    return shared !== undefined && this.#leadsHere(shared);
  }

  #ownFloor(own: string): string | undefined {
    const folder = trailFrom(own).at(-1)!;
    return holdsData(folder) ? folder : undefined;
  }

  #hasAnswered(answer: keyof typeof ANSWERS): boolean {
    return existsSync(join(this.#places.profile, ANSWERS[answer]));
  }

  #yieldIfAsked(): void {
    if (!this.#lock?.isAskedToClose) return;
    this.#needs.log.info('Closing, because another login asks for the data folder');
    this.#quit();
  }
}
