import { basename } from 'node:path';
import { z } from 'zod';
import type { InputOf } from '../../core/contract/index.js';
import { checkLimit, LIST_EXTENSIONS, LIST_LIMITS } from '../../core/exchange/limits.js';
import { mappingKey, mappingSchema, writeMappingFile, type Mapping } from '../../core/exchange/lot-list/mapping.js';
import type { PlantTablePreview } from '../../core/exchange/plant-table/preview-plant-table.js';
import type { PlantTable } from '../../core/exchange/plant-table/tables.js';
import { applyImport, type LotImport } from '../../core/exchange/preview/apply-import.js';
import type { PreparedImport } from '../../core/exchange/preview/prepare-import.js';
import { isImportable, type ImportChoices, type ImportPreview } from '../../core/exchange/preview/preview.js';
import type { ListFile } from '../../core/exchange/table/open-tables.js';
import { InputError } from '../../core/model/input-error.js';
import { readInput } from '../../core/node/read-input.js';
import { beyond, reachOf, type Reach } from '../../core/shop/workspace/archive.js';
import type { Workspace } from '../../core/shop/workspace/workspace.js';
import type { Preference } from '../main/preferences.js';
import type { Services } from '../main/services.js';
import { writeFileAtomically } from '../store/write-file.js';
import { remember } from './remember.js';

const MAPPINGS_KEPT = 50;

const LIST_FILTERS = [
  { name: 'Lists and workbooks', extensions: [...LIST_EXTENSIONS] },
  { name: 'All files', extensions: ['*'] },
];

const reachOfImport = ({ put, happenings }: LotImport): Reach =>
  reachOf({ orders: { put, remove: [] }, entries: happenings });

interface OpenList {
  /** Read once, so that what is imported is what was previewed, even if the file is then replaced. */
  readonly file: ListFile;
  /** What it has been found to need from the archive. */
  reach: Reach;
  readonly onImported?: () => void;
  /** Counts the previews asked for, so that a slow one cannot replace a later one. */
  asked: number;
  latest?: PreparedImport & { readonly version: number };
}

/** Holds the lot list that the import dialog is about, from its choosing to its import. */
export class Importer {
  readonly #services: Services;
  /** Newest first, one for each header. */
  readonly #mappings: Preference<Mapping[]>;
  #list?: OpenList;

  constructor(services: Services) {
    this.#services = services;
    this.#mappings = services.preferences.at('import-mappings', z.array(mappingSchema));
  }

  async choose(table?: PlantTable): Promise<string | undefined> {
    this.#services.files.warmUp();
    const path = await this.#services.dialogs.openFile({
      topic: 'lots',
      title: `Import ${table ?? 'a lot list'}`,
      filters: LIST_FILTERS,
    });
    return path && this.openPath(path);
  }

  async openPath(path: string, onImported?: () => void): Promise<string> {
    return this.open({ name: basename(path), bytes: await readInput(path, LIST_LIMITS.bytes) }, onImported);
  }

  open(file: ListFile, onImported?: () => void): string {
    checkLimit('bytes', file.bytes.length, file.name);
    this.#list = { file, reach: { lots: [] }, onImported, asked: 0 };
    return file.name;
  }

  close(): void {
    this.#list = undefined;
  }

  async preview(choices: ImportChoices): Promise<ImportPreview> {
    const { workspace, files, now } = this.#services;
    const list = this.#openList();
    const turn = ++list.asked;
    list.latest = undefined;
    const { version } = workspace;
    const books = workspace.widened(list.reach);
    const remembered = this.#mappings.get() ?? [];
    const prepared = await files.run('preview-import', {
      file: list.file,
      choices,
      remembered,
      workspace: books,
      now: now(),
    });
    if (turn !== list.asked) return prepared.preview;
    // Only the database knows the lots that were closed long ago, and only the reading knows which to ask about.
    const found = beyond(books, reachOfImport(prepared.lotImport));
    const reach = {
      lots: [...list.reach.lots, ...found.lots],
      since: Math.min(list.reach.since ?? Infinity, found.since ?? Infinity),
    };
    if (workspace.widened(reach).orders.length > books.orders.length && version === workspace.version) {
      list.reach = reach;
      return this.preview(choices);
    }
    list.latest = { ...prepared, version };
    return prepared.preview;
  }

  previewPlantTable({ table, choices }: InputOf<'import:preview-plant'>): Promise<PlantTablePreview> {
    const { files, workspace } = this.#services;
    return files.run('preview-plant-table', {
      file: this.#openList().file,
      table,
      choices,
      plant: workspace.current.plant,
    });
  }

  commit({ removesGone, initials }: InputOf<'import:commit'>): void {
    const { workspace, now, log } = this.#services;
    const list = this.#openList();
    const { file, latest, onImported } = list;
    if (latest?.version !== workspace.version) {
      throw new InputError('The lots or the plant have changed since this preview. Check it again, and then import.');
    }
    if (!isImportable(latest.preview))
      throw new InputError('Answer the questions, and mend or skip the bad rows, first.');
    const { lotImport } = latest;
    if (initials === undefined && latest.preview.needsInitials) {
      throw new InputError('This list adds to the record, so it takes your initials.');
    }
    const consent = { isWhole: removesGone, initials: initials ?? '' };
    const apply = (current: Workspace): Workspace => applyImport(current, lotImport, consent, now());
    workspace.change(`Import ${file.name}`, apply, list.reach.lots.length > 0 ? reachOfImport(lotImport) : undefined);
    this.close();
    const { mapping } = latest.preview;
    const others = (this.#mappings.get() ?? []).filter((other) => mappingKey(other) !== mappingKey(mapping));
    remember(this.#mappings, [mapping, ...others].slice(0, MAPPINGS_KEPT), log);
    onImported?.();
  }

  async saveMapping(): Promise<string | undefined> {
    const mapping = this.#openList().latest?.preview.mapping;
    if (!mapping) throw new InputError('The list has not been read yet. Wait for its preview.');
    const filters = [{ name: 'Mapping files', extensions: ['json'] }];
    const path = await this.#services.dialogs.saveFile({
      topic: 'mapping',
      title: 'Save mapping',
      name: 'mapping.json',
      filters,
    });
    if (path) await writeFileAtomically(path, writeMappingFile(mapping));
    return path && basename(path);
  }

  #openList(): OpenList {
    if (!this.#list) throw new InputError('No lot list is open. Choose one to import.');
    return this.#list;
  }
}
