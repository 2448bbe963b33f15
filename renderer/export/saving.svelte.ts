import { messageOf } from '../state/bridge.js';

/** A dialog's attempt at writing or printing, and why it failed. */
export class Saving {
  isBusy = $state(false);
  failure = $state('');

  async attempt(work: () => Promise<unknown>): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    this.failure = '';
    try {
      await work();
    } catch (error) {
      this.failure = messageOf(error);
    } finally {
      this.isBusy = false;
    }
  }
}
