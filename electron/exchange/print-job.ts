import type { PrinterInfo, WebContents } from 'electron';
import type { PrinterChoice, Printers } from '../../core/contract/printers.js';
import type { PrintSettings } from '../../core/exchange/print/settings.js';
import { InputError } from '../../core/model/input-error.js';
import { MINUTE_MS } from '../../core/shop/time/instant.js';

export interface PrintJob {
  readonly paper: PrintSettings['paper'];
  readonly printer: PrinterChoice;
}

/** Electron never calls back when the system's dialog fails, and that looks the same as one that is still open. */
export const ANSWER_MINUTES = 5;

/** Printers are set up for each login, so the remembered one may be missing. Then nothing is sent unasked. */
export function choosePrinter(
  printers: readonly Pick<PrinterInfo, 'name' | 'displayName'>[],
  remembered: PrinterChoice = { kind: 'default' },
): Printers {
  const installed = printers.map(({ name, displayName }) => ({ name, label: displayName || name }));
  const isThere = installed.some(({ name }) => remembered.kind !== 'named' || name === remembered.name);
  return { installed, chosen: isThere ? remembered : { kind: 'ask' } };
}

/** Always settles. Resolves with false when the operator cancels. */
export function printPage(page: Pick<WebContents, 'print'>, { paper, printer }: PrintJob): Promise<boolean> {
  let timer: NodeJS.Timeout;
  return new Promise<boolean>((resolve, reject) => {
    const fail = (what: string): void =>
      reject(new InputError(`${what}. Check the printer, or save the pages as PDF.`));
    const silence = `The system has not said in ${ANSWER_MINUTES} minutes whether it printed`;
    timer = setTimeout(fail, ANSWER_MINUTES * MINUTE_MS, silence);
    // Windows' dialog starts from the printer's own settings, so there only a silent job keeps the paper.
    const where = { silent: printer.kind !== 'ask', ...(printer.kind === 'named' && { deviceName: printer.name }) };
    page.print({ ...where, pageSize: paper, landscape: true, printBackground: true }, (isSent, reason) => {
      if (isSent || /cancel/i.test(reason)) resolve(isSent);
      else fail(`The pages were not printed (${reason || 'the system gave no reason'})`);
    });
  }).finally(() => clearTimeout(timer));
}
