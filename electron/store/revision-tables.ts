import type { Database } from 'better-sqlite3';
import type { Revision, RevisionSummary } from '../../core/shop/workspace/workspace.js';
import { Table } from './table.js';

/** The highest number ever given out, or 0. */
export function lastRevisionNumber(db: Database): number {
  const last = db.prepare(`SELECT seq FROM sqlite_sequence WHERE name = 'revisions'`).pluck().get();
  return (last as number | undefined) ?? 0;
}

/** The frozen inputs have a table of their own, so that listing the revisions reads none of them. */
export class RevisionTables {
  readonly #db: Database;
  readonly #summaries: Table<RevisionSummary>;
  readonly #inputs: Table<Pick<Revision, 'number' | 'workspace'>>;

  constructor(db: Database) {
    this.#db = db;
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
    return summary && inputs && { ...summary, ...inputs };
  }

  add(revision: Revision): void {
    this.#summaries.insert(revision);
    this.#inputs.insert(revision);
  }

  skipNumbersUpTo(number: number): void {
    if (number <= lastRevisionNumber(this.#db)) return;
    this.#db.exec(`DELETE FROM sqlite_sequence WHERE name = 'revisions'`);
    this.#db.prepare(`INSERT INTO sqlite_sequence VALUES ('revisions', CAST(? AS INTEGER))`).run(number);
  }
}
