import type { Database } from 'better-sqlite3';
import type { PlannedShop } from '../../core/shop/planning/shop-plan.js';
import type { Revision, RevisionSummary } from '../../core/shop/release/release.js';
import { shopOfRevision } from './migrations/version-1/plans.js';
import type { OldWorkspace } from './migrations/version-1/tables.js';
import { Table } from './table.js';

/** The highest number ever given out, or 0. */
export function lastRevisionNumber(db: Database): number {
  const last = db.prepare(`SELECT seq FROM sqlite_sequence WHERE name = 'revisions'`).pluck().get();
  return (last as number | undefined) ?? 0;
}

/** The frozen inputs have a table of their own, so that listing the revisions reads none of them. */
export class RevisionTables {
  readonly #summaries: Table<RevisionSummary>;
  readonly #inputs: Table<{ number: number; workspace: PlannedShop | Required<OldWorkspace> }>;

  constructor(db: Database) {
    this.#summaries = new Table(db, 'revisions', {
      number: 'number',
      at: 'number',
      initials: 'text',
      note: 'text',
      cost: 'number',
      finishAt: 'number',
      batches: 'number',
      plannedLots: 'number',
      deferredLots: 'number',
    });
    this.#inputs = new Table(db, 'revision_inputs', { number: 'number', workspace: 'packed' });
  }

  /** Newest first. */
  list(): RevisionSummary[] {
    return this.#summaries.select('ORDER BY number DESC');
  }

  read(number: number): Revision | undefined {
    const [summary] = this.#summaries.select('WHERE number = ?', number);
    const [inputs] = this.#inputs.select('WHERE number = ?', number);
    if (!summary || !inputs) return undefined;
    // A revision is never rewritten, so one of format version 1 is converted each time that it is read.
    return { ...summary, shop: 'lastBatch' in inputs.workspace ? inputs.workspace : shopOfRevision(inputs.workspace) };
  }

  add(revision: Revision): void {
    this.#summaries.insert(revision);
    this.#inputs.insert({ number: revision.number, workspace: revision.shop });
  }
}
