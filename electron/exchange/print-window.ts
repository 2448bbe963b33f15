import { randomUUID } from 'node:crypto';
import { BrowserWindow, session, type WebContents } from 'electron';
import type { Paper } from '../../core/exchange/print/settings.js';
import { appUrl } from '../main/protocol.js';
import { HARDENED } from '../main/security.js';
import { printPage, type PrintJob } from './print-job.js';

/** A session of its own, in memory, which knows no address but those of the pages being printed. */
const PARTITION = 'print';
const HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'",
};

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
    // The feature draws the page numbers. It is on by itself from Chromium 131.
    webPreferences: { ...HARDENED, javascript: false, partition: PARTITION, enableBlinkFeatures: 'PageMarginBoxes' },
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
    }),
  );
}

/** Resolves with false when the operator cancels. */
export function sendToPrinter(html: string, job: PrintJob, parent: BrowserWindow): Promise<boolean> {
  return withPage(html, parent, (page) => printPage(page, job));
}
