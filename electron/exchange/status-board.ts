import { z } from 'zod';
import type { HandOff } from '../../core/contract/exchange.js';
import { statusPage } from '../../core/exchange/export/status-page.js';
import { MINUTE_MS } from '../../core/shop/time/instant.js';
import type { Preference } from '../main/preferences.js';
import { failureOf } from '../main/requests.js';
import type { Services } from '../main/services.js';
import { putStatusPage, removeStatusPage, statusPageIn } from './outbox.js';

/** A run of quick edits is written once. */
const SETTLE_MS = 1000;

/** Keeps the status page in the outbox up to date. Its failures hold up nothing, and it tries again each minute. */
export class StatusBoard {
  readonly #services: Services;
  readonly #outbox: Preference<string>;
  readonly #isOff: Preference<boolean>;
  readonly #onChange: () => void;
  #isDue = false;
  #isWriting = false;
  #failure?: string;
  /** The outbox that has a page from this launch. */
  #writtenTo?: string;

  constructor(services: Services, outbox: Preference<string>, onChange: () => void) {
    this.#services = services;
    this.#outbox = outbox;
    this.#isOff = services.preferences.at('status-page-off', z.boolean());
    this.#onChange = onChange;
  }

  get state(): HandOff['statusPage'] {
    const outbox = this.#wantedIn();
    return outbox === undefined ? undefined : { file: statusPageIn(outbox), failure: this.#failure };
  }

  start(): void {
    this.#services.workspace.onChange(() => this.renewSoon());
    setInterval(() => this.renewSoon(), MINUTE_MS);
    this.renewSoon();
  }

  setWanted(isWanted: boolean): void {
    this.#writtenTo ??= this.#wantedIn();
    this.#isOff.set(!isWanted);
    this.#onChange();
    this.renewSoon();
  }

  renewSoon(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    setTimeout(() => {
      this.#isDue = false;
      // One write at a time, or a slow share could end up with the older page.
      if (this.#isWriting) this.renewSoon();
      else this.#renew().catch((error) => this.#services.log.error('The status page failed', error));
    }, SETTLE_MS);
  }

  #wantedIn(): string | undefined {
    return this.#isOff.get() ? undefined : this.#outbox.get();
  }

  async #renew(): Promise<void> {
    const { workspace, now, log } = this.#services;
    const [outbox, old] = [this.#wantedIn(), this.#writtenTo];
    this.#isWriting = true;
    this.#writtenTo = outbox;
    try {
      // A page that is no longer renewed must not stay on a wall.
      if (old !== undefined && old !== outbox) await removeStatusPage(old);
      if (outbox !== undefined) await putStatusPage(outbox, statusPage(workspace.shop, now()));
      this.#failure = undefined;
    } catch (error) {
      if (this.#failure === undefined) log.error('The status page could not be written', error);
      this.#failure = failureOf(error).message;
    } finally {
      this.#isWriting = false;
    }
    this.#onChange();
  }
}
