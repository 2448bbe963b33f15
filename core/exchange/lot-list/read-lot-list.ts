import { someOf } from '../../shop/common/format.js';
import type { Plant } from '../../shop/plant/plant.js';
import type { Instant } from '../../shop/time/instant.js';
import type { Zone } from '../../shop/time/zone.js';
import { checkLimit, MOST_KEPT_CELLS } from '../limits.js';
import type { ListFile } from '../table/open-tables.js';
import { textOf, type Row } from '../table/table.js';
import { splitMoney } from '../values/number.js';
import { KINDS, LOT_COLUMNS } from './column-names.js';
import { chooseColumns } from './columns.js';
import { settleDateOrder } from './date-order.js';
import { settleDecimalMark } from './decimal-mark.js';
import { locateList } from './locate.js';
import { lotRows } from './lot-rows.js';
import type { Mapping } from './mapping.js';
import { settlePriorities } from './priorities.js';
import { quoted, type Column, type Corrections, type ListedLot, type Reading } from './reading.js';
import { LOT_FIELDS, RowReader } from './row-reader.js';
import { corrected, mappingOf, readingNotes, readRows } from './rows.js';
import { statedIn } from './statements.js';
import { withStepsJoined } from './step-rows.js';

export interface ReadOptions {
  /** The zone of times that name none. */
  readonly zone: Zone;
  /** What plain hours count from. */
  readonly startAt: Instant;
  readonly mapping?: Mapping;
  /** Mappings of earlier lists. The one made for this header fills in what `mapping` leaves out. */
  readonly remembered?: readonly Mapping[];
  readonly corrections?: Corrections;
  /** No vague name overrides its device table. */
  readonly plant?: Pick<Plant, 'devices' | 'bareDueDate'>;
}

const LOT_LIST = { vocabulary: LOT_COLUMNS, rows: 'lots', essentials: ['duration', 'device'] } as const;
const KEPT = ['extra'] as const;

function cautions(rows: readonly Row[], lots: readonly ListedLot[], columns: readonly Column[]): string[] {
  const priced = columns.filter(({ field }) => field === 'deferCost' || field === 'lateFee' || field === 'lateRate');
  const currencies = new Set(
    rows
      .slice(0, 1000)
      .flatMap(({ cells }) =>
        priced.flatMap(
          ({ index }) =>
            (typeof cells[index] === 'string' && splitMoney(cells[index].slice(0, 40)).currency?.toUpperCase()) || [],
        ),
      ),
  );
  const rounded = lots.find(({ id }) => /^\d[.,]\d+E\+\d\d$/.test(id));
  return [
    currencies.size > 1 && `Costs are marked ${someOf([...currencies])}, and are all taken as the plant's money.`,
    rounded &&
      `The id ${quoted(rounded.id)} in row ${rounded.row} looks like a long number that a spreadsheet has rounded.`,
  ].filter((note) => typeof note === 'string');
}

/**
 * Reads a lot list of any kind. A file that cannot be opened throws an {@link InputError}; what is wrong inside one
 * comes back as issues and questions, and the lots count only when there are none.
 */
export async function readLotList(file: ListFile, options: ReadOptions): Promise<Reading> {
  const { zone, startAt, corrections, plant } = options;
  const list = await locateList(file, LOT_LIST, options.mapping ?? {}, options.remembered ?? []);
  const { table, header, mapping } = list;
  const context = { given: mapping.columns ?? [], devices: plant?.devices ?? [], now: startAt, stated: {} };
  // The id tells the lots from the totals and remarks, and the columns are then judged by the lots alone.
  const rough = chooseColumns(header, table.rows.slice(header.bodyFrom, header.bodyFrom + 200), context).byField;
  const found = lotRows(table, header, rough.id?.index ?? 0, !!(rough.status ?? rough.held));
  const stated = statedIn(found.remarks);
  const chosen = chooseColumns(header, found.rows, { ...context, stated: stated.hints });
  const { columns, byField } = chosen;
  checkLimit('lots', found.rows.length, file.name);
  const allRows = corrected(found.rows, columns, corrections?.cells ?? []);
  const skipped = new Set(corrections?.skippedRows);
  const rows = allRows.filter(({ number }) => !skipped.has(number));

  const order = mapping.dateOrder ? mapping : settleDateOrder(rows, columns, startAt, list.usual.dateOrder);
  const decimals = mapping.decimalMark
    ? mapping
    : settleDecimalMark(rows, columns, KINDS, table.separator, list.usual.decimalMark);
  const priorities = settlePriorities(rows, byField.priority, mapping.hotter);
  const { dateOrder } = order;
  const { decimalMark } = decimals;
  const kept = columns.filter(({ keep, isOpen }) => keep && !isOpen);
  const unkept = kept.splice(Math.floor(MOST_KEPT_CELLS / rows.length)).map(({ name }) => name);
  const reader = new RowReader({
    ...{ columns, byField, kept, zone, startAt, urgencyOf: priorities.urgencyOf },
    endsDay: (mapping.bareDueDate ?? plant?.bareDueDate) === 'end',
    dateOrder: dateOrder ?? 'dmy',
    mark: decimalMark ?? 'point',
  });
  const read = readRows(rows, reader, table, columns, file.name);
  const lots = withStepsJoined(read, context.devices, byField.step?.index, reader.issues);

  const settled = [list, stated, order, decimals, priorities];
  const idAt = byField.id?.index ?? 0;
  return {
    fileName: file.name,
    sheets: list.sheets,
    headerRow: header.row,
    columns,
    rows: allRows,
    lots,
    carried: [
      ...new Set(columns.flatMap(({ field, keep }) => (field !== 'ignore' ? LOT_FIELDS[field] : keep ? KEPT : []))),
    ],
    skippedIds: allRows.filter(({ number }) => skipped.has(number)).map(({ cells }) => textOf(cells[idAt])),
    issues: reader.issues,
    questions: [...settled.flatMap((one) => ('question' in one && one.question) || []), ...chosen.questions],
    notes: [
      ...settled.flatMap((one) => ('note' in one && one.note) || []),
      ...(table.notes ?? []),
      ...chosen.notes,
      ...found.notes,
      ...(unkept.length > 0 ? [`The list is too long for these columns to be kept: ${someOf(unkept)}.`] : []),
      ...readingNotes(columns, list.codePage),
      ...cautions(rows, lots, columns),
    ],
    mapping: {
      ...mapping,
      columns: columns.map(mappingOf),
      sheet: list.question ? undefined : table.sheet,
      dateOrder,
      decimalMark,
    },
    bareDueDate: reader.bareDueDate,
    isRemembered: list.isRemembered,
    codePage: list.codePage,
  };
}
