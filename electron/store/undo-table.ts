import type { Database, Statement } from 'better-sqlite3';
import type { UndoState } from '../../core/contract/workspace.js';
import type { Edit } from '../../core/shop/workspace/patch.js';
import { Table } from './table.js';

/** The oldest steps are dropped beyond either limit. The newest is always kept. */
export const UNDO_LIMITS = { steps: 200, bytes: 64 * 2 ** 20 } as const;

export type Direction = keyof UndoState;

export interface UndoStep {
  readonly label: string;
  readonly backward: Edit;
  readonly forward: Edit;
  /** The entries that taking the step the other way has to void: first its own, and then each turn's voids. */
  readonly entries: readonly number[];
}

const NEXT: Record<Direction, string> = {
  undo: 'WHERE position = (SELECT max(position) FROM undo_steps WHERE NOT undone)',
  redo: 'WHERE position = (SELECT min(position) FROM undo_steps WHERE undone)',
};

const BEYOND_LIMITS = `WHERE position IN (
  SELECT position FROM (
    SELECT position, count(*) OVER newer AS steps, sum(length(backward) + length(forward)) OVER newer AS bytes
    FROM undo_steps WINDOW newer AS (ORDER BY position DESC)
  ) WHERE steps > ? OR (bytes > ? AND steps > 1)
)`;

export class UndoTable {
  readonly #steps: Table<UndoStep>;
  readonly #labels: Table<Pick<UndoStep, 'label'>>;
  readonly #pass: Record<Direction, Statement>;

  constructor(db: Database) {
    this.#steps = new Table(db, 'undo_steps', {
      label: 'text',
      backward: 'packed',
      forward: 'packed',
      entries: 'json',
    });
    this.#labels = new Table(db, 'undo_steps', { label: 'text' });
    this.#pass = {
      undo: db.prepare(`UPDATE undo_steps SET undone = 1, entries = ? ${NEXT.undo}`),
      redo: db.prepare(`UPDATE undo_steps SET undone = 0, entries = ? ${NEXT.redo}`),
    };
  }

  state(): UndoState {
    const [undo] = this.#labels.select(NEXT.undo);
    const [redo] = this.#labels.select(NEXT.redo);
    return { ...(undo && { undo: undo.label }), ...(redo && { redo: redo.label }) };
  }

  /** What was undone can no longer be redone. */
  add(step: UndoStep): void {
    this.#steps.delete('WHERE undone');
    this.#steps.insert(step);
    this.#steps.delete(BEYOND_LIMITS, UNDO_LIMITS.steps, UNDO_LIMITS.bytes);
  }

  next(direction: Direction): UndoStep | undefined {
    return this.#steps.select(NEXT[direction])[0];
  }

  /** Moves past the next step, which has been taken by writing these entries. */
  pass(direction: Direction, entries: readonly number[]): void {
    this.#pass[direction].run(JSON.stringify(entries));
  }
}
