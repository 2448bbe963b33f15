import { ipcMain, type IpcMainEvent, type WebContents } from 'electron';
import type { Reply } from '../../core/contract/request.js';
import { CHANNEL, packParcel, type ToMain, type ToRenderer } from '../../core/contract/wire.js';
import { isAppUrl } from './protocol.js';
import { dispatch, failureOf, type Handlers, type Push } from './requests.js';

/** The main window's page, while there is one. */
type Page = () => WebContents | undefined;

const REFUSED: Reply<never> = { ok: false, kind: 'internal', message: 'Only the main window may make requests.' };

function send(contents: WebContents | undefined, data: ToRenderer): void {
  if (contents && !contents.isDestroyed() && !contents.isCrashed()) contents.send(CHANNEL, data);
}

export const pushTo =
  (page: Page): Push =>
  (name, message) =>
    send(page(), { name, parcel: packParcel(message) });

function isFromPage({ sender, senderFrame }: IpcMainEvent, page: Page): boolean {
  return sender === page() && senderFrame?.parent === null && isAppUrl(senderFrame.url);
}

export function serveRequests(page: Page, handlers: Handlers, onError: (name: string, error: unknown) => void): void {
  async function answer(name: unknown, input: unknown): Promise<Reply<unknown>> {
    try {
      return { ok: true, value: await dispatch(handlers, name, input) };
    } catch (error) {
      onError(String(name), error);
      return failureOf(error);
    }
  }

  ipcMain.on(CHANNEL, async (event, data?: Partial<ToMain>) => {
    // The sender is checked before any await, after which its frame may be gone.
    const reply = isFromPage(event, page) ? await answer(data?.name, data?.input) : REFUSED;
    send(event.sender, { id: String(data?.id), parcel: packParcel(reply) });
  });
}
