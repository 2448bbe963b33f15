import { join } from 'node:path';
import { z } from 'zod';
import type { HandOff, OutboxDelivery } from '../../core/contract/exchange.js';
import { InputError } from '../../core/model/input-error.js';
import type { Preference } from '../main/preferences.js';
import { failureOf } from '../main/requests.js';
import type { Services } from '../main/services.js';
import { isSameFolder } from '../store/same-folder.js';
import type { Exporter } from './exporter.js';
import type { Importer } from './importer.js';
import { InboxScanner, type InboxFile } from './inbox-scanner.js';
import { highestRevisionIn } from './outbox.js';
import { remember } from './remember.js';
import { StatusBoard } from './status-board.js';

type Folder = 'inbox' | 'outbox';

const SCAN_PAUSE_MS = 1500;

/** Offers the lot lists that land in the inbox, and writes each released plan to the outbox. */
export class HandOffFolders {
  readonly statusBoard: StatusBoard;
  readonly #services: Services;
  readonly #exporter: Exporter;
  readonly #folders: Record<Folder, Preference<string>>;
  /** The marks of the inbox's files that were imported or dismissed. The files themselves are never touched. */
  readonly #handled: Preference<string[]>;
  /** The revision that the outbox is still owed, which outlasts a crash. */
  readonly #owed: Preference<number>;
  #scanner?: InboxScanner;
  /** Newest first. */
  #waiting: readonly InboxFile[] = [];
  #arriving?: string;
  #marks: ReadonlySet<string> = new Set();
  #isInboxUnreachable = false;
  #delivery?: OutboxDelivery;
  #announced = '';

  constructor(services: Services, exporter: Exporter) {
    const { preferences } = services;
    this.#services = services;
    this.#exporter = exporter;
    this.#folders = { inbox: preferences.at('inbox', z.string()), outbox: preferences.at('outbox', z.string()) };
    this.#handled = preferences.at('inbox-handled', z.array(z.string()));
    this.#owed = preferences.at('outbox-owed', z.number());
    this.statusBoard = new StatusBoard(services, this.#folders.outbox, () => this.#announce());
  }

  start(): void {
    const { workspace, onError } = this.#services;
    workspace.onRelease(({ number }) => void this.deliver(number).catch((error) => onError('The outbox', error)));
    const owed = this.#owed.get();
    // A restored backup can still owe a revision that later ones have replaced.
    if (owed === this.#services.data.store.lastRevisionNumber())
      this.deliver(owed).catch((error) => onError('The outbox', error));
    else if (owed !== undefined) remember(this.#owed, undefined, this.#services.log);
    void this.#numberPastOutbox();
    this.statusBoard.start();
    const scan = async (): Promise<void> => {
      await this.#scan().catch((error) => this.#services.log.error('The inbox could not be scanned', error));
      setTimeout(scan, SCAN_PAUSE_MS);
    };
    void scan();
  }

  get state(): HandOff {
    const [newest] = this.#waiting;
    return {
      inbox: this.#folders.inbox.get(),
      outbox: this.#folders.outbox.get(),
      offer: newest && { name: newest.name, modifiedAt: newest.modifiedAt },
      arriving: this.#arriving,
      isInboxUnreachable: this.#isInboxUnreachable,
      delivery: this.#delivery,
      statusPage: this.statusBoard.state,
    };
  }

  async choose(which: Folder): Promise<void> {
    const folder = await this.#services.dialogs.openFolder({ topic: which, title: `Choose the ${which}` });
    if (!folder) return;
    const other = this.#folders[which === 'inbox' ? 'outbox' : 'inbox'].get();
    if (other !== undefined && (await isSameFolder(other, folder))) {
      throw new InputError(
        'The inbox and the outbox must differ, or each plan would be offered as a lot list. Choose another folder.',
      );
    }
    this.set(which, folder);
  }

  set(which: Folder, folder: string | undefined): void {
    this.#folders[which].set(folder);
    if (which === 'inbox') {
      this.#scanner = undefined;
      this.#waiting = [];
      this.#arriving = undefined;
      this.#isInboxUnreachable = false;
    } else if (folder === undefined) {
      this.#owed.set(undefined);
      this.#delivery = undefined;
    } else void this.#numberPastOutbox();
    this.statusBoard.renewSoon();
    this.#announce();
  }

  /** Hands the offered list to the importer. The offer stands until it is imported or dismissed. */
  async openOffer(importer: Importer): Promise<string | undefined> {
    const files = this.#waiting;
    const scanner = this.#scanner;
    if (!scanner || !files[0]) return undefined;
    const name = await importer.openPath(join(scanner.folder, files[0].name), () => this.dismiss(files));
    // After the reading, which is what has to have been whole.
    if (await scanner.isUnchanged(files[0])) return name;
    importer.close();
    throw new InputError(`${name} is being written again. It will be offered once it is whole.`);
  }

  /** The lists that are older than the offered one go with it. */
  dismiss(files = this.#waiting): void {
    const stillThere = (this.#handled.get() ?? []).filter((mark) => this.#marks.has(mark));
    const marks = new Set([...stillThere, ...files.map(({ mark }) => mark)]);
    remember(this.#handled, [...marks], this.#services.log);
    this.#waiting = this.#waiting.filter(({ mark }) => !marks.has(mark));
    this.#announce();
  }

  async deliver(revision: number): Promise<void> {
    const { log, onError } = this.#services;
    const outbox = this.#folders.outbox.get();
    if (outbox === undefined) return;
    remember(this.#owed, revision, log);
    const writing = (this.#delivery = { revision, state: 'writing' });
    this.#announce();
    let outcome: OutboxDelivery;
    try {
      await this.#numberPastOutbox();
      const last = this.#services.data.store.lastRevisionNumber();
      if (revision < last)
        throw new InputError(`Revision ${last} has gone out since revision ${revision}. Release again.`);
      outcome = { revision, state: 'written', file: await this.#exporter.deliver(revision, outbox) };
    } catch (error) {
      onError('Writing to the outbox', error);
      outcome = { revision, state: 'failed', message: failureOf(error).message };
    }
    if (this.#delivery !== writing) return;
    if (outcome.state === 'written') remember(this.#owed, undefined, log);
    this.#delivery = outcome;
    this.#announce();
  }

  /** The outbox knows of revisions that a lost data folder gave out. One that is away is asked again at the next release. */
  async #numberPastOutbox(): Promise<void> {
    const { data, log } = this.#services;
    try {
      const outbox = this.#folders.outbox.get();
      if (outbox === undefined) return;
      const highest = await highestRevisionIn(outbox);
      data.store.skipRevisionNumbersUpTo(highest);
    } catch (error) {
      log.error('The revisions in the outbox could not be counted', error);
    }
  }

  async #scan(): Promise<void> {
    const inbox = this.#folders.inbox.get();
    if (this.#scanner?.folder !== inbox) this.#scanner = inbox === undefined ? undefined : new InboxScanner(inbox);
    const scanner = this.#scanner;
    const found = await scanner?.scan(new Set(this.#handled.get())).catch(() => undefined);
    if (scanner !== this.#scanner) return;
    // Asked again, since a list may have been dealt with during the scan.
    const handled = new Set(found && this.#handled.get());
    this.#waiting = found?.whole.filter(({ mark }) => !handled.has(mark)) ?? [];
    this.#arriving = found?.arriving;
    this.#marks = found?.marks ?? this.#marks;
    this.#isInboxUnreachable = scanner !== undefined && !found;
    this.#announce();
  }

  #announce(): void {
    const { state } = this;
    const text = JSON.stringify(state);
    if (text !== this.#announced) this.#services.push('hand-off:changed', state);
    this.#announced = text;
  }
}
