import type { Database } from 'better-sqlite3';
import type { Batch, Plan } from '../../core/model/plan.js';
import type { Patch } from '../../core/shop/workspace/patch.js';
import type { PlanBasis, ShopPlan } from '../../core/shop/workspace/workspace.js';
import { Table } from './table.js';

export class PlanTables {
  readonly #basis: Table<PlanBasis>;
  readonly #plan: Table<Omit<Plan, 'batches'> & Omit<ShopPlan, 'basis' | 'plan'>>;
  readonly #batches: Table<Batch>;

  constructor(db: Database) {
    this.#basis = new Table(db, 'plan_basis', {
      startAt: 'number',
      method: 'text',
      byHand: 'json',
      endedRuns: 'json',
      problem: 'packed',
      plant: 'packed',
    });
    this.#plan = new Table(db, 'plan', {
      status: 'text',
      lowerBound: 'number',
      cost: 'json',
      deferred: 'json',
      unplaced: 'json',
      pinned: 'json',
    });
    this.#batches = new Table(db, 'plan_batches', { oven: 'text', start: 'number', end: 'number', lots: 'json' });
  }

  read(): ShopPlan | undefined {
    const [basis] = this.#basis.readList();
    const [row] = this.#plan.readList();
    if (!basis || !row) return undefined;
    const { pinned, ...plan } = row;
    return { basis, plan: { batches: this.#batches.readList(), ...plan }, pinned };
  }

  write(change: Exclude<Patch['plan'], undefined>): void {
    if (!change) this.#basis.writeList([]);
    else if (change.basis) this.#basis.writeList([change.basis]);
    this.#plan.writeList(change ? [{ ...change, ...change.plan }] : []);
    this.#batches.writeList(change?.plan.batches ?? []);
  }
}
