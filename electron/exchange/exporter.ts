import { basename, dirname, extname } from 'node:path';
import { app } from 'electron';
import { z } from 'zod';
import type { OutputSettings } from '../../core/contract/exchange.js';
import { printerChoiceSchema, type PrinterChoice, type Printers } from '../../core/contract/printers.js';
import {
  DEFAULT_EXPORT,
  DEFAULT_OUTBOX,
  EXPORT_FORMATS,
  exportName,
  exportSettingsSchema,
  type ExportSettings,
} from '../../core/exchange/export/settings.js';
import type { ReleaseStamp } from '../../core/exchange/print/page.js';
import {
  defaultPrint,
  printSettingsSchema,
  type Paper,
  type PrintSettings,
} from '../../core/exchange/print/settings.js';
import { InputError } from '../../core/model/input-error.js';
import { hasPlan, releasedAs } from '../../core/shop/planning/shop-plan.js';
import type { Preference } from '../main/preferences.js';
import type { Services } from '../main/services.js';
import { isSameFolder } from '../store/same-folder.js';
import { writeFileAtomically } from '../store/write-file.js';
import type { PlanSource } from './jobs.js';
import { putInOutbox } from './outbox.js';
import { choosePrinter } from './print-job.js';
import { pdfOf, sendToPrinter } from './print-window.js';
import { remember } from './remember.js';

interface Output<Settings> {
  readonly revision?: number;
  readonly settings: Settings;
  /** To the file of the last attempt, with no dialog. */
  readonly again?: boolean;
}

export const FILE_KINDS = { csv: 'CSV', xlsx: 'Excel workbook', json: 'JSON', pdf: 'PDF' };

function fileNameOf({ shop, revision }: PlanSource, extension: string): string {
  const { startAt } = shop.plan.basis;
  return `${exportName(revision ?? releasedAs(shop), startAt, shop.plant.timeZone)}.${extension}`;
}

/** Puts plans out: as files, as PDF and on paper. */
export class Exporter {
  readonly #services: Services;
  readonly #export: Preference<ExportSettings>;
  readonly #outbox: Preference<ExportSettings>;
  readonly #print: Preference<PrintSettings>;
  readonly #printer: Preference<PrinterChoice>;
  readonly #lastPaths = new Map<string, string>();

  constructor(services: Services) {
    this.#services = services;
    this.#export = services.preferences.at('export', exportSettingsSchema);
    this.#outbox = services.preferences.at('outbox-format', exportSettingsSchema);
    this.#print = services.preferences.at('print', printSettingsSchema);
    this.#printer = services.preferences.at('printer', printerChoiceSchema);
  }

  get settings(): OutputSettings {
    return {
      export: this.#export.get() ?? DEFAULT_EXPORT,
      outbox: this.#outbox.get() ?? DEFAULT_OUTBOX,
      print: this.#print.get() ?? defaultPrint(app.getLocaleCountryCode()),
    };
  }

  setOutboxFormat(settings: ExportSettings): void {
    this.#outbox.set(settings);
  }

  async saveFile({ revision, settings, again }: Output<ExportSettings>): Promise<string | undefined> {
    const source = this.#source(revision);
    remember(this.#export, settings, this.#services.log);
    const path = await this.#target(source, settings.format, again);
    if (!path) return undefined;
    // A name typed with the ending of another format gets that format, or no program would open it.
    const format = EXPORT_FORMATS.find((known) => extname(path).toLowerCase() === `.${known}`) ?? settings.format;
    const bytes = await this.#services.files.run('export-plan', { ...source, settings: { ...settings, format } });
    await this.write(path, bytes);
    return path;
  }

  /** Writes a revision into a folder, in the outbox's format, and returns the file's path. */
  async deliver(revision: number, folder: string): Promise<string> {
    const source = this.#source(revision);
    const settings = this.settings.outbox;
    const bytes = await this.#services.files.run('export-plan', { ...source, settings });
    return putInOutbox(folder, fileNameOf(source, settings.format), bytes);
  }

  async savePdf({ revision, settings, again }: Output<PrintSettings>): Promise<string | undefined> {
    const source = this.#source(revision);
    const html = await this.#printout(source, settings);
    const path = await this.#target(source, 'pdf', again);
    if (path) await this.write(path, await pdfOf(html, settings.paper));
    return path;
  }

  async print({ revision, settings }: Output<PrintSettings>): Promise<boolean> {
    return this.send(await this.#printout(this.#source(revision), settings), settings.paper);
  }

  /** To the remembered printer. Resolves with false when the operator cancels. */
  async send(html: string, paper: Paper): Promise<boolean> {
    const { chosen } = await this.printers();
    return sendToPrinter(html, { paper, printer: chosen }, this.#services.window.native);
  }

  async printers(): Promise<Printers> {
    return choosePrinter(await this.#services.window.native.webContents.getPrintersAsync(), this.#printer.get());
  }

  setPrinter(choice: PrinterChoice): void {
    this.#printer.set(choice);
  }

  #source(revision: number | undefined): PlanSource {
    const { workspace: service, now } = this.#services;
    if (revision !== undefined) {
      const { shop, at } = service.revision(revision);
      return { shop, at, revision, released: this.#stampOf(revision) };
    }
    const { shop } = service;
    if (hasPlan(shop)) return { shop, at: now(), released: this.#stampOf(releasedAs(shop)) };
    throw new InputError('There is no plan yet. Press Plan first.');
  }

  #stampOf(revision: number | undefined): ReleaseStamp | undefined {
    const { workspace, data } = this.#services;
    const summary = workspace.revisions().find(({ number }) => number === revision);
    if (!summary) return undefined;
    const { number, at, initials, note } = summary;
    const last = data.store.lastRevisionNumber();
    return { at, initials, note, ...(last > number && { replacedBy: last }) };
  }

  async #target(source: PlanSource, extension: keyof typeof FILE_KINDS, again = false): Promise<string | undefined> {
    const name = fileNameOf(source, extension);
    if (again && this.#lastPaths.has(name)) return this.#lastPaths.get(name);
    const filters = [{ name: FILE_KINDS[extension], extensions: [extension] }];
    const path = await this.#services.dialogs.saveFile({
      topic: extension === 'pdf' ? 'print' : 'export',
      title: 'Save plan',
      name,
      filters,
    });
    if (path) this.#lastPaths.set(name, path);
    return path;
  }

  /** A file that is saved into the outbox by hand replaces nothing either. */
  async write(path: string, bytes: Uint8Array): Promise<void> {
    const outbox = this.#services.preferences.at('outbox', z.string()).get();
    if (outbox !== undefined && (await isSameFolder(outbox, dirname(path))))
      await putInOutbox(outbox, basename(path), bytes);
    else await writeFileAtomically(path, bytes);
  }

  #printout(source: PlanSource, settings: PrintSettings): Promise<string> {
    // A reprint for the ovens' doors must not leave the next release without its load sheets.
    if (settings.loadSheets !== 'running') remember(this.#print, settings, this.#services.log);
    return this.#services.files.run('printout', { ...source, settings });
  }
}
