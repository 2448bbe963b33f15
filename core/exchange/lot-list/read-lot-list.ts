import { InputError } from '../../model/input-error.js';
import { someOf } from '../../shop/common/format.js';
import type { Plant } from '../../shop/plant/plant.js';
import type { Instant } from '../../shop/time/instant.js';
import type { Zone } from '../../shop/time/zone.js';
import { checkLimit } from '../limits.js';
import { CODE_PAGES, type CodePage } from '../table/encodings.js';
import type { ListFile } from '../table/open-tables.js';
import { cleanText, textOf, type Row, type Table } from '../table/table.js';
import { splitMoney } from '../values/number.js';
import { chooseColumns } from './columns.js';
import { settleDateOrder } from './date-order.js';
import { settleDecimalMark } from './decimal-mark.js';
import { locateList } from './locate.js';
import { lotRows } from './lot-rows.js';
import type { Mapping } from './mapping.js';
import { settlePriorities } from './priorities.js';
import { quoted, type Column, type Corrections, type Issue, type ListedLot, type Reading } from './reading.js';
import { LOT_FIELDS, RowReader } from './row-reader.js';
import { statedIn } from './statements.js';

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

const KEPT = ['extra'] as const;

/** Past this many, a list is not worth mending cell by cell, and their messages would fill the memory. */
const MOST_ISSUES = 100_000;

function corrected(rows: readonly Row[], columns: readonly Column[], cells: Corrections['cells']): readonly Row[] {
  const replacing = columns.flatMap(({ index, replace = [] }) =>
    replace.length > 0 ? { index, by: new Map(replace.map(({ from, to }) => [from, cleanText(to)])) } : [],
  );
  const byRow = new Map<number, Corrections['cells']>();
  for (const cell of cells) byRow.set(cell.row, [...(byRow.get(cell.row) ?? []), cell]);
  return rows.map((row) => {
    if (replacing.length === 0 && !byRow.has(row.number)) return row;
    const mended = Array.from({ length: Math.max(columns.length, row.cells.length) }, (_, at) => row.cells[at] ?? '');
    for (const { index, by } of replacing) mended[index] = by.get(textOf(mended[index])) ?? mended[index]!;
    for (const { column, text } of byRow.get(row.number) ?? [])
      if (column < columns.length) mended[column] = cleanText(text);
    return { ...row, cells: mended };
  });
}

function faultOf({ cells, fault }: Row, width: number, { separator }: Table): string | undefined {
  if (fault || !separator || !cells.some((cell, at) => at >= width && cell !== '')) return fault;
  const count = cells.findLastIndex((cell) => cell !== '') + 1;
  return `has ${count} cells, but the header has ${width}. Put quotation marks around any value with a ${JSON.stringify(separator)} in it`;
}

function readRows(
  rows: readonly Row[],
  reader: RowReader,
  table: Table,
  columns: readonly Column[],
  fileName: string,
): ListedLot[] {
  const idColumn = columns.find(({ field }) => field === 'id')?.index;
  if (idColumn === undefined) return [];
  const firstRows = new Map<string, number>();
  return rows.flatMap((row) => {
    if (reader.issues.length > MOST_ISSUES) {
      const [{ row: number, column = idColumn, reason }] = reader.issues as [Issue];
      const first = `The first is in row ${number}, column ${columns[column]!.name}: ${reason}`;
      throw new InputError(`${fileName} has too many cells that cannot be read. ${first}`);
    }
    const fault = faultOf(row, columns.length, table);
    if (fault) {
      reader.issues.push({
        row: row.number,
        lot: textOf(row.cells[idColumn]).slice(0, 60) || undefined,
        reason: `The row ${fault}.`,
      });
      return [];
    }
    const lot = reader.read(row);
    if (!lot) return [];
    const firstRow = firstRows.get(lot.id);
    if (firstRow === undefined) {
      firstRows.set(lot.id, lot.row);
      return lot;
    }
    const reason = `${quoted(lot.id)} is also in row ${firstRow}. Keep one of the rows, or give each its own id.`;
    reader.issues.push({ row: lot.row, column: idColumn, lot: lot.id, reason });
    return [];
  });
}

function cautions(
  rows: readonly Row[],
  lots: readonly ListedLot[],
  columns: readonly Column[],
  codePage?: string,
): string[] {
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
    codePage &&
      `The file is not Unicode, and is read as ${Object.hasOwn(CODE_PAGES, codePage) ? CODE_PAGES[codePage as CodePage] : codePage}.`,
    ...columns.flatMap(({ name, replace = [] }) =>
      replace.map(({ from, to }) => `In the column ${name}, ${quoted(from)} is read as ${to ? quoted(to) : 'empty'}.`),
    ),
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
  const list = await locateList(file, options.mapping ?? {}, options.remembered ?? []);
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
    : settleDecimalMark(rows, columns, table.separator, list.usual.decimalMark);
  const priorities = settlePriorities(rows, byField.priority, mapping.hotter);
  const { dateOrder } = order;
  const { decimalMark } = decimals;
  const reader = new RowReader({
    ...{ columns, byField, zone, startAt, urgencyOf: priorities.urgencyOf },
    endsDay: (mapping.bareDueDate ?? plant?.bareDueDate) === 'end',
    dateOrder: dateOrder ?? 'dmy',
    mark: decimalMark ?? 'point',
  });
  const lots = readRows(rows, reader, table, columns, file.name);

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
      ...cautions(rows, lots, columns, list.codePage),
    ],
    mapping: {
      ...mapping,
      columns: columns.map(({ name, field, unit, written, keep, isOpen, replace }) => ({
        ...{ name, field, unit: field === 'ignore' ? undefined : unit },
        ...{ written, keep, isOpen, replace },
      })),
      sheet: list.question ? undefined : table.sheet,
      dateOrder,
      decimalMark,
    },
    bareDueDate: reader.bareDueDate,
    isRemembered: list.isRemembered,
    codePage: list.codePage,
  };
}
