import { messageOf } from './bridge.js';

export interface Notice {
  readonly tone: 'info' | 'error';
  readonly message: string;
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

const SHOWN_MS = 7000;

/** The passing message at the foot of the window. News gives way to the next; an error stays until it is closed. */
class Notices {
  current = $state.raw<Notice>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  show(notice: Notice): void {
    clearTimeout(this.#timer);
    this.current = notice;
    if (notice.tone === 'info') this.#timer = setTimeout(() => this.close(), SHOWN_MS);
  }

  inform(message: string, action?: Notice['action']): void {
    this.show({ tone: 'info', message, action });
  }

  fail(error: unknown): void {
    this.show({ tone: 'error', message: messageOf(error) });
  }

  close(): void {
    this.current = undefined;
  }
}

export const notices = new Notices();
