import { keptLabel, keptNames, keptText } from '../../shop/orders/kept-columns.js';
import type { Sheet, SheetBatch, SheetLot } from '../../shop/release/sheet.js';
import type { Instant } from '../../shop/time/instant.js';

/** The columns of an exported plan, in their usual order. Other systems read them, so none may change or go. */
export const EXPORT_COLUMNS = {
  revision: 'number',
  lot: 'text',
  status: 'text',
  oven: 'text',
  batch: 'text',
  recipe: 'text',
  slots: 'number',
  load: 'time',
  unload: 'time',
  latest_unload: 'time',
  test_by: 'time',
  due: 'time',
  late_minutes: 'number',
  burn_in_minutes: 'number',
  device: 'text',
  quantity: 'number',
  board_type: 'text',
  reason: 'text',
  parent_lot: 'text',
  step: 'number',
} as const;

export type ExportColumn = keyof typeof EXPORT_COLUMNS;

export const EXPORT_COLUMN_NAMES = Object.keys(EXPORT_COLUMNS) as ExportColumn[];

export type PlanRow = {
  readonly [Name in ExportColumn]?: { text: string; number: number; time: Instant }[(typeof EXPORT_COLUMNS)[Name]];
} & Pick<SheetLot, 'extra'>;

/** A column of a file with rows and columns. */
export interface FileColumn<Row = PlanRow> {
  readonly name: string;
  readonly isTime: boolean;
  readonly valueIn: (row: Row) => string | number | undefined;
}

/** The chosen columns, and after them, where wanted, those kept from the lot list. */
export function fileColumns(rows: readonly PlanRow[], chosen: readonly ExportColumn[], withKept = false): FileColumn[] {
  return [
    ...chosen.map((name): FileColumn => ({
      name,
      isTime: EXPORT_COLUMNS[name] === 'time',
      valueIn: (row) => row[name],
    })),
    ...keptNames(withKept ? rows : []).map((name): FileColumn => ({
      name: keptLabel(name, EXPORT_COLUMN_NAMES),
      isTime: false,
      valueIn: (row) => keptText(row, name),
    })),
  ];
}

/** A plan with the worded reason of each lot that it leaves out. */
export interface PlanReport {
  readonly sheet: Sheet;
  readonly reasons: ReadonlyMap<string, string>;
}

const STATUSES: Record<SheetBatch['state'], string> = {
  planned: 'planned',
  running: 'running',
  unloaded: 'done',
  aborted: 'aborted',
};

/** One row for each lot of the plan, or each of its steps: those in batches in the order of loading, then the deferred and the unplaced. */
export function planRows({ sheet, reasons }: PlanReport): PlanRow[] {
  const rows = new Map<string, PlanRow>();
  const add = (lot: SheetLot, rest: PlanRow): void => {
    // A lot whose run was aborted can be in a later batch too, and that is where it stands now.
    rows.delete(lot.id);
    rows.set(lot.id, {
      revision: sheet.revision,
      lot: lot.lot,
      step: lot.step?.number,
      recipe: lot.recipe || undefined,
      slots: lot.boards,
      due: lot.dueAt,
      burn_in_minutes: lot.minutes,
      device: lot.device,
      quantity: lot.quantity,
      board_type: lot.boardType,
      extra: lot.extra,
      parent_lot: lot.parent,
      ...rest,
    });
  };
  for (const batch of sheet.batches) {
    for (const lot of batch.lots) {
      add(lot, {
        status: STATUSES[lot.isCutShort ? 'aborted' : batch.state],
        oven: batch.oven,
        batch: batch.name,
        load: batch.loadAt,
        unload: batch.endAt,
        latest_unload: batch.latestUnloadAt,
        ...(batch.state !== 'aborted' && !lot.isCutShort && { test_by: lot.testByAt, late_minutes: lot.lateMinutes }),
      });
    }
  }
  for (const status of ['deferred', 'unplaced'] as const) {
    for (const lot of sheet[status]) add(lot, { status, reason: reasons.get(lot.id) });
  }
  return [...rows.values()];
}
