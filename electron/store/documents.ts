import type { Database } from 'better-sqlite3';
import type { PlanBasis, Release, ShopPlan } from '../../core/shop/planning/shop-plan.js';
import type { Plant } from '../../core/shop/plant/plant.js';
import type { Patch } from '../../core/shop/workspace/patch.js';
import type { Issued, Workspace } from '../../core/shop/workspace/workspace.js';
import { storageError } from './storage-error.js';
import { Table } from './table.js';

/** The basis is large and seldom changes, so it is kept apart from the rest of the plan. */
interface Contents {
  basis: PlanBasis;
  plan: Omit<ShopPlan, 'basis'>;
  release: Release;
  issued: Issued;
}

/** What the workspace has one of: the plant, the plan, the last release and the numbers given out. */
export class Documents {
  readonly #db: Database;
  readonly #plant: Table<{ key: string; value: object }>;
  readonly #others: Table<{ key: keyof Contents; body: object }>;

  constructor(db: Database) {
    this.#db = db;
    this.#plant = new Table(db, 'plant_parts', { key: 'text', value: 'json' }, { replacing: true });
    this.#others = new Table(db, 'documents', { key: 'text', body: 'packed' }, { replacing: true });
  }

  /** In a new database, none of them. */
  read(): Partial<Pick<Workspace, 'plant' | 'plan' | 'release' | 'issued'>> {
    const parts = this.#plant.select('');
    const plant = Object.fromEntries(parts.map(({ key, value }) => [key, value])) as Partial<Plant>;
    const others: Partial<Contents> = Object.fromEntries(this.#others.select('').map(({ key, body }) => [key, body]));
    const { basis, plan, ...rest } = others;
    if ((parts.length > 0 && !(plant.costs && plant.ovens)) || !basis !== !plan)
      throw storageError('damaged', this.#db.name);
    return {
      ...rest,
      ...(parts.length > 0 && { plant: plant as Plant }),
      ...(basis && plan && { plan: { basis, ...plan } }),
    };
  }

  /** Skips the parts of the plant that it shares with `stored`, the one that the table holds now. */
  write({ plant, plan, release, issued }: Patch, stored?: Plant): void {
    for (const key of plant ? (Object.keys({ ...stored, ...plant }) as (keyof Plant)[]) : []) {
      if (plant![key] === undefined) this.#plant.delete('WHERE key = ?', key);
      else if (plant![key] !== stored?.[key]) this.#plant.insert({ key, value: plant![key] as object });
    }
    if (plan === null) this.#others.delete(`WHERE key IN ('basis', 'plan')`);
    const { basis, ...rest } = plan ?? {};
    const contents = { basis, plan: plan && rest, release, issued };
    for (const key of Object.keys(contents) as (keyof Contents)[]) {
      if (contents[key]) this.#others.insert({ key, body: contents[key] });
    }
  }
}
