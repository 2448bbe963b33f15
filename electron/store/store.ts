import type { Database } from 'better-sqlite3';
import type { UndoState } from '../../core/contract/workspace.js';
import type { Patch } from '../../core/shop/workspace/patch.js';
import type { Instant } from '../../core/shop/time/instant.js';
import {
  emptyWorkspace,
  RECENT_MS,
  type Release,
  type Revision,
  type RevisionSummary,
  type Workspace,
} from '../../core/shop/workspace/workspace.js';
import { LotTable } from './lot-table.js';
import { PlanTables } from './plan-tables.js';
import { PlantTables } from './plant-tables.js';
import { lastRevisionNumber, RevisionTables } from './revision-tables.js';
import { RunTables } from './run-tables.js';
import { withPlainErrors } from './storage-error.js';
import { Table } from './table.js';
import { UndoTable, type Direction, type UndoStep } from './undo-table.js';

/**
 * All that Ovenbird keeps. Each method is one transaction, and throws a StorageError when the disk refuses.
 * Where a method takes `current`, that is the workspace as it is stored now.
 */
export class Store {
  readonly #db: Database;
  readonly #plant: PlantTables;
  readonly #lots: LotTable;
  readonly #runs: RunTables;
  readonly #plan: PlanTables;
  readonly #release: Table<Release>;
  readonly #revisions: RevisionTables;
  readonly #undo: UndoTable;
  readonly #preferences: Table<{ key: string; value: object }>;

  constructor(db: Database) {
    this.#db = db;
    this.#plant = new PlantTables(db);
    this.#lots = new LotTable(db);
    this.#runs = new RunTables(db);
    this.#plan = new PlanTables(db);
    this.#release = new Table(db, 'last_release', {
      revision: 'number',
      at: 'number',
      batches: 'json',
      deferred: 'json',
      deferrals: 'json',
    });
    this.#revisions = new RevisionTables(db);
    this.#undo = new UndoTable(db);
    this.#preferences = new Table(db, 'preferences', { key: 'text', value: 'json' });
  }

  /** Leaves out what finished more than {@link RECENT_MS} ago. A new database gets an empty plant in `timeZone`. */
  load(now: Instant, timeZone: string): Workspace {
    return this.#transaction(() => {
      let plant = this.#plant.read();
      if (!plant) this.#plant.write((plant = emptyWorkspace(timeZone).plant));
      const plan = this.#plan.read();
      const [release] = this.#release.readList();
      return {
        plant,
        lots: this.#lots.read(now - RECENT_MS),
        runs: this.#runs.read(now - RECENT_MS),
        ...(plan && { plan }),
        ...(release && { release }),
      };
    });
  }

  /** Writes the step's forward patch, and adds the step to the undo history. */
  commit(current: Workspace, step: UndoStep): void {
    this.#transaction(() => {
      this.#write(current, step.forward);
      this.#undo.add(step);
    });
  }

  /** Undoes or redoes one step, if there is one, and returns what was written. */
  travel(current: Workspace, direction: Direction): { label: string; patch: Patch } | undefined {
    return this.#transaction(() => {
      const step = this.#undo.take(direction);
      if (!step) return undefined;
      const { release, ...rest } = direction === 'undo' ? step.backward : step.forward;
      // A step may reword the last release, as renaming an oven does, but never brings back an earlier one.
      const patch = release && release.revision === current.release?.revision ? { ...rest, release } : rest;
      this.#write(current, patch);
      return { label: step.label, patch };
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
    });
  }

  /** Newest first. */
  revisions(): RevisionSummary[] {
    return this.#transaction(() => this.#revisions.list());
  }

  revision(number: number): Revision | undefined {
    return this.#transaction(() => this.#revisions.read(number));
  }

  lastRevisionNumber(): number {
    return this.#transaction(() => lastRevisionNumber(this.#db));
  }

  skipRevisionNumbersUpTo(number: number): void {
    this.#transaction(() => this.#revisions.skipNumbersUpTo(number));
  }

  /** Those of `ids` that are done or split, however long ago. */
  finishedLotIds(ids: Iterable<string>): Set<string> {
    return this.#transaction(() => this.#lots.finishedIds(ids));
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
    if (patch.plant) this.#plant.write(patch.plant, current.plant);
    if (patch.lots) this.#lots.write(patch.lots);
    if (patch.runs) this.#runs.write(patch.runs);
    if (patch.plan !== undefined) this.#plan.write(patch.plan);
    if (patch.release) this.#release.writeList([patch.release]);
  }

  #transaction<Result>(work: () => Result): Result {
    return withPlainErrors(this.#db.name, this.#db.transaction(work));
  }
}
