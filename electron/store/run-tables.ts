import type { Database } from 'better-sqlite3';
import type { RowsPatch } from '../../core/shop/workspace/patch.js';
import type { Instant } from '../../core/shop/time/instant.js';
import { byId, type Run, type RunLot } from '../../core/shop/workspace/workspace.js';
import { byParent, Table, textCell } from './table.js';

const RECENT = 'WHERE ended_at IS NULL OR ended_at >= ?';

export class RunTables {
  readonly #runs: Table<Omit<Run, 'lots'>>;
  readonly #lots: Table<RunLot & { run: string }>;

  constructor(db: Database) {
    this.#runs = new Table(db, 'runs', {
      id: 'text',
      name: 'text',
      oven: 'text',
      recipe: 'text',
      state: 'text',
      loadedAt: 'number',
      loadedBy: 'text',
      dueOutAt: 'number',
      extendedBy: 'text',
      endedAt: 'number',
      endedBy: 'text',
    });
    this.#lots = new Table(db, 'run_lots', {
      run: 'text',
      id: 'text',
      boards: 'number',
      boardType: 'text',
      minutes: 'number',
      maxMinutes: 'number',
    });
  }

  /** The runs that are still going, or that ended from `since` on. */
  read(since: Instant): Run[] {
    const rows = this.#lots.select(`WHERE run IN (SELECT id FROM runs ${RECENT}) ORDER BY run, position`, since);
    const lots = byParent(rows, 'run');
    return this.#runs
      .select(RECENT, since)
      .map((run) => ({ ...run, lots: lots.get(run.id) ?? [] }))
      .sort(byId);
  }

  write({ put, remove }: RowsPatch<Run>): void {
    for (const id of [...remove, ...put.map((run) => run.id)]) this.#runs.delete('WHERE id = ?', textCell(id));
    for (const run of put) {
      this.#runs.insert(run);
      for (const lot of run.lots) this.#lots.insert({ ...lot, run: run.id });
    }
  }
}
