import { dirname } from 'node:path';
import type { Database } from 'better-sqlite3';
import type { UndoState } from '../../core/contract/workspace.js';
import type { Entry } from '../../core/shop/record/entry.js';
import type { Revision, RevisionSummary } from '../../core/shop/release/release.js';
import type { Reach } from '../../core/shop/workspace/archive.js';
import type { Patch } from '../../core/shop/workspace/patch.js';
import { emptyWorkspace, type Workspace } from '../../core/shop/workspace/workspace.js';
import { BookTables, type LotBooks } from './book-tables.js';
import { Documents } from './documents.js';
import { IssueMarks } from './issue-marks.js';
import { lastRevisionNumber, RevisionTables } from './revision-tables.js';
import { withPlainErrors } from './storage-error.js';
import { Table } from './table.js';
import { UndoTable, type Direction, type UndoStep } from './undo-table.js';

const numbersOf = ({ entries = [] }: Patch): number[] => entries.map(({ number }) => number);

/**
 * All that Ovenbird keeps. Each method is one transaction, and throws a StorageError when the disk refuses.
 * Where a method takes `current`, that is the workspace as it is stored now.
 */
export class Store {
  readonly #db: Database;
  readonly #documents: Documents;
  readonly #books: BookTables;
  readonly #revisions: RevisionTables;
  readonly #undo: UndoTable;
  readonly #preferences: Table<{ key: string; value: object }>;
  readonly #marks: IssueMarks;

  constructor(db: Database) {
    this.#db = db;
    this.#documents = new Documents(db);
    this.#books = new BookTables(db);
    this.#revisions = new RevisionTables(db);
    this.#undo = new UndoTable(db);
    this.#preferences = new Table(db, 'preferences', { key: 'text', value: 'json' });
    this.#marks = new IssueMarks(dirname(db.name));
  }

  /** Leaves out the archived lots. A new database gets an empty plant in `timeZone`. */
  load(timeZone: string): Workspace {
    return this.#transaction(() => {
      const empty = emptyWorkspace(timeZone);
      const stored = this.#documents.read();
      if (!stored.plant) this.#documents.write({ plant: empty.plant });
      const { release, issued, ...rest } = { ...empty, ...stored, ...this.#books.readCurrent() };
      const { revision, batch } = this.#marks.raise({ revision: lastRevisionNumber(this.#db), batch: issued.batch });
      // This database is older than what the floor was last given, so its plan is no longer the released one.
      const { serial: _serial, ...superseded } = release ?? {};
      return {
        ...rest,
        ...(release && { release: release.revision < revision ? (superseded as typeof release) : release }),
        issued: { ...issued, batch },
      };
    });
  }

  /** Writes the patch, and adds its step to the undo history. */
  commit(current: Workspace, patch: Patch, step: Omit<UndoStep, 'entries'>): void {
    this.#transaction(() => {
      this.#write(current, patch);
      this.#undo.add({ ...step, entries: numbersOf(patch) });
    });
  }

  /** The step that an undo or redo would take, with the entries that it would void. */
  nextStep(direction: Direction): { step: UndoStep; entries: Entry[] } | undefined {
    return this.#transaction(() => {
      const step = this.#undo.next(direction);
      return step && { step, entries: this.#books.entries(step.entries) };
    });
  }

  /** Writes the patch that takes the next step. */
  travel(current: Workspace, direction: Direction, patch: Patch): void {
    this.#transaction(() => {
      this.#write(current, patch);
      this.#undo.pass(direction, numbersOf(patch));
    });
  }

  undoState(): UndoState {
    return this.#transaction(() => this.#undo.state());
  }

  /** Permanent, and no undo step. */
  release(current: Workspace, patch: Patch, revision: Revision): void {
    this.#transaction(() => {
      this.#write(current, patch);
      this.#revisions.add(revision);
      this.#marks.raise({ revision: revision.number });
    });
  }

  /** Newest first. */
  revisions(): RevisionSummary[] {
    return this.#transaction(() => this.#revisions.list());
  }

  revision(number: number): Revision | undefined {
    return this.#transaction(() => this.#revisions.read(number));
  }

  /** The highest that has gone out, from this database or from one that it replaced. */
  lastRevisionNumber(): number {
    return this.#transaction(() => this.#marks.raise({ revision: lastRevisionNumber(this.#db) }).revision);
  }

  skipRevisionNumbersUpTo(revision: number): void {
    this.#transaction(() => this.#marks.raise({ revision }));
  }

  archived(reach: Reach): LotBooks {
    return this.#transaction(() => this.#books.readArchived(reach));
  }

  /** The ids of archived lots that have all the words, which are in lower case. */
  searchArchive(words: readonly string[], most: number): string[] {
    return this.#transaction(() => this.#books.search(words, most));
  }

  setArchived(ids: readonly string[], archived: boolean): void {
    this.#transaction(() => this.#books.setArchived(ids, archived));
  }

  /** Every order and entry, archived or not. It takes time in step with the years. */
  wholeBooks(): LotBooks {
    return this.#transaction(() => this.#books.readAll());
  }

  preference(key: string): unknown {
    return this.#transaction(() => this.#preferences.select('WHERE key = ?', key)[0]?.value);
  }

  /** `value` is plain JSON. `undefined` removes the preference. */
  setPreference(key: string, value: unknown): void {
    this.#transaction(() => {
      this.#preferences.delete('WHERE key = ?', key);
      if (value !== undefined) this.#preferences.insert({ key, value: value as object });
    });
  }

  close(): void {
    this.#db.close();
  }

  #write(current: Workspace, patch: Patch): void {
    this.#documents.write(patch, current.plant);
    this.#books.write(patch.orders, patch.entries);
    if (patch.issued) this.#marks.raise({ batch: patch.issued.batch });
  }

  #transaction<Result>(work: () => Result): Result {
    return withPlainErrors(this.#db.name, this.#db.transaction(work));
  }
}
