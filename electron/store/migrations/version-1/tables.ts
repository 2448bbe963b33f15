import { gunzipSync } from 'node:zlib';
import type { Database } from 'better-sqlite3';
import type { Batch, Plan } from '../../../../core/model/plan.js';
import { grouped } from '../../../../core/shop/common/rows.js';
import type { LotData, LotField } from '../../../../core/shop/orders/lot-data.js';
import type { PlanBasis, ReleasedBatch } from '../../../../core/shop/planning/shop-plan.js';
import type { Downtime, Plant, PlantOven } from '../../../../core/shop/plant/plant.js';
import { storageError } from '../../storage-error.js';

// What format version 1 stored.

export interface OldLot extends LotData {
  readonly id: string;
  readonly stage: 'waiting' | 'running' | 'done' | 'split';
  readonly origin: 'list' | 'hand';
  readonly edited?: readonly LotField[];
  readonly keptDeferred?: boolean;
  /** In aborted runs. */
  readonly servedMinutes?: number;
  readonly creditedMinutes?: number;
  readonly splitFrom?: string;
  readonly finishedAt?: number;
}

export interface OldRun {
  readonly id: string;
  /** Two runs could have the same. */
  readonly name: string;
  readonly oven: string;
  readonly recipe: string;
  readonly lots: readonly { id: string; boards: number; boardType?: string; minutes: number; maxMinutes?: number }[];
  readonly state: 'running' | 'unloaded' | 'aborted';
  readonly loadedAt: number;
  readonly loadedBy: string;
  readonly dueOutAt: number;
  readonly extendedBy?: string;
  readonly endedAt?: number;
  readonly endedBy?: string;
}

export interface OldWorkspace {
  readonly plant: Plant;
  readonly lots: readonly OldLot[];
  readonly runs: readonly OldRun[];
  readonly plan?: { readonly basis: Omit<PlanBasis, 'stays'>; readonly plan: Plan; readonly pinned: readonly string[] };
  readonly release?: {
    readonly revision: number;
    readonly at: number;
    readonly batches: readonly ReleasedBatch[];
    readonly deferrals: readonly (readonly [string, number])[];
  };
}

export const OLD_TABLES = `downtime ovens plant plant_costs recipes changeovers devices board_stock shifts holidays lots
  run_lots runs plan_basis plan plan_batches last_release`.split(/\s+/);

interface Kinds {
  readonly json?: readonly string[];
  readonly packed?: readonly string[];
  readonly flags?: readonly string[];
  readonly clause?: string;
}

/** The column `due_at` is the field `dueAt`. Any other blob is text that UTF-8 cannot hold. */
function rows<Row>(
  db: Database,
  table: string,
  { json, packed, flags, clause = 'ORDER BY position' }: Kinds = {},
): Row[] {
  const statement = db.prepare(`SELECT * FROM ${table} ${clause}`).raw();
  const fields = statement
    .columns()
    .map(({ name }) => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()));
  const read = (field: string, cell: unknown): unknown => {
    if (packed?.includes(field)) return JSON.parse(gunzipSync(cell as Buffer).toString());
    if (json?.includes(field)) return JSON.parse(cell as string);
    return flags?.includes(field) ? cell === 1 : Buffer.isBuffer(cell) ? cell.toString('utf16le') : cell;
  };
  const all = statement.all() as unknown[][];
  try {
    return all.map((cells) => {
      const row: Record<string, unknown> = {};
      fields.forEach((field, at) => {
        if (field !== 'position' && cells[at] !== null) row[field] = read(field, cells[at]);
      });
      return row as Row;
    });
  } catch (error) {
    throw storageError('damaged', db.name, error);
  }
}

function plantOf(db: Database): Plant | undefined {
  const [settings] = rows<Plant>(db, 'plant');
  const [costs] = rows<Plant['costs']>(db, 'plant_costs');
  if (!settings && !costs) return undefined;
  if (!settings || !costs) throw storageError('damaged', db.name);
  const downtime = grouped(rows<Downtime & { oven: string }>(db, 'downtime'), ({ oven }) => oven);
  return {
    ...settings,
    costs,
    ovens: rows<PlantOven>(db, 'ovens', { json: ['recipes', 'boardTypes'] }).map((oven) => ({
      ...oven,
      downtime: downtime.get(oven.id)?.map(({ oven: _oven, ...period }) => period) ?? [],
    })),
    recipes: rows(db, 'recipes'),
    changeovers: rows(db, 'changeovers'),
    devices: rows(db, 'devices'),
    boards: rows(db, 'board_stock'),
    shifts: rows(db, 'shifts', { json: ['days'] }),
    holidays: rows(db, 'holidays'),
  };
}

function storedPlan(db: Database): OldWorkspace['plan'] {
  const [basis] = rows<PlanBasis>(db, 'plan_basis', { json: ['byHand', 'endedRuns'], packed: ['problem', 'plant'] });
  const [row] = rows<Plan & { pinned: string[] }>(db, 'plan', { json: ['cost', 'deferred', 'unplaced', 'pinned'] });
  if (!basis || !row) return undefined;
  const { pinned, ...plan } = row;
  return { basis, plan: { ...plan, batches: rows<Batch>(db, 'plan_batches', { json: ['lots'] }) }, pinned };
}

export interface Version1 {
  /** With every lot and run, however old. */
  readonly workspace: OldWorkspace;
  /** The plan of the newest revision. */
  readonly lastReleased: OldWorkspace['plan'];
  readonly mostBatches: number;
}

/** Nothing for a database that has never been used. */
export function readVersion1(db: Database): Version1 | undefined {
  const plant = plantOf(db);
  if (!plant) return undefined;
  const runLots = grouped(rows<OldRun['lots'][number] & { run: string }>(db, 'run_lots'), ({ run }) => run);
  const lotKinds = { json: ['ovens', 'edited'], flags: ['mustRun', 'held', 'keptDeferred'], clause: '' };
  const [newest] = rows<{ workspace: OldWorkspace }>(db, 'revision_inputs', {
    packed: ['workspace'],
    clause: 'ORDER BY number DESC LIMIT 1',
  });
  return {
    workspace: {
      plant,
      lots: rows(db, 'lots', lotKinds),
      runs: rows<OldRun>(db, 'runs', { clause: '' }).map((run) => ({
        ...run,
        lots: runLots.get(run.id)?.map(({ run: _run, ...lot }) => lot) ?? [],
      })),
      plan: storedPlan(db),
      release: rows<OldWorkspace['release']>(db, 'last_release', { json: ['batches', 'deferred', 'deferrals'] })[0],
    },
    lastReleased: newest?.workspace.plan,
    mostBatches: db.prepare('SELECT coalesce(max(batches), 0) FROM revisions').pluck().get() as number,
  };
}
