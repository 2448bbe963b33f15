import { randomUUID } from 'node:crypto';
import { BrowserWindow, session, type WebContents } from 'electron';
import type { PrintSettings } from '../../core/exchange/print/settings.js';
import { InputError } from '../../core/model/input-error.js';
import { appUrl } from '../main/protocol.js';
import { HARDENED } from '../main/security.js';

type Paper = PrintSettings['paper'];

/** A session of its own, in memory, which knows no address but those of the pages being printed. */
const PARTITION = 'print';
const HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'",
};

/** Chromium fills in the spans, as text. */
const FOOTER = `<div style="display: flex; width: 100%; margin: 0 12mm; font: 7pt Arial, sans-serif">
  <span class="title" style="flex: 1"></span><span>Page <span class="pageNumber"></span> of <span class="totalPages"></span></span>
</div>`;

const documents = new Map<string, string>();

function serveDocuments(): void {
  const { protocol } = session.fromPartition(PARTITION);
  const scheme = new URL(appUrl('')).protocol.slice(0, -1);
  if (protocol.isProtocolHandled(scheme)) return;
  protocol.handle(
    scheme,
    ({ url }) => new Response(documents.get(url), { status: documents.has(url) ? 200 : 404, headers: HEADERS }),
  );
}

/** Lays the document out in a hidden window that runs no script. */
async function withPage<Result>(
  html: string,
  parent: BrowserWindow | undefined,
  use: (page: WebContents) => Promise<Result>,
): Promise<Result> {
  serveDocuments();
  const url = appUrl(`printout-${randomUUID()}.html`);
  const window = new BrowserWindow({
    show: false,
    parent,
    webPreferences: { ...HARDENED, javascript: false, partition: PARTITION },
  });
  documents.set(url, html);
  try {
    await window.loadURL(url);
    return await use(window.webContents);
  } finally {
    documents.delete(url);
    if (!window.isDestroyed()) window.destroy();
  }
}

export function pdfOf(html: string, paper: Paper): Promise<Uint8Array> {
  return withPage(html, undefined, (page) =>
    page.printToPDF({
      pageSize: paper,
      landscape: true,
      preferCSSPageSize: true,
      printBackground: true,
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: FOOTER,
    }),
  );
}

/** Resolves with false when the operator cancels the system's dialog. */
export function sendToPrinter(html: string, paper: Paper, parent: BrowserWindow): Promise<boolean> {
  return withPage(
    html,
    parent,
    (page) =>
      new Promise((resolve, reject) => {
        page.print({ pageSize: paper, landscape: true, printBackground: true }, (isSent, reason) => {
          if (isSent || /cancel/i.test(reason)) resolve(isSent);
          else
            reject(new InputError(`The pages were not printed (${reason}). Check the printer, or save them as PDF.`));
        });
      }),
  );
}
