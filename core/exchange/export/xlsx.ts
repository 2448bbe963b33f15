import { utils, write, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import type { Sheet } from '../../shop/release/sheet.js';
import { DAY_MS, type Instant } from '../../shop/time/instant.js';
import { Zone } from '../../shop/time/zone.js';
import { SPREADSHEET_EPOCH } from '../values/moment.js';
import type { FileColumn, PlanRow } from './plan-rows.js';

const TIME_WIDTH = 23;
const MOST_WIDTH = 70;

/** A spreadsheet's dates have no zone, so the cell holds the plant's wall time and its format shows the offset. */
const timeCell = (instant: Instant, zone: Zone): CellObject => ({
  t: 'n',
  v: (zone.wall(instant) - SPREADSHEET_EPOCH) / DAY_MS,
  z: `yyyy-mm-dd hh:mm "${zone.offset(instant)}"`,
});

/** In XLSX, `_x0041_` stands for `A`. The library writes control characters so, but leaves such text unescaped. */
const literal = (text: string): string => text.replace(/_(?=x[\da-f]{4}(?:_|\p{Cc}|[\ufffe\uffff]))/giu, '_x005F_');

/** The text format keeps a cell text even when someone edits it. */
const textCell = (text: string): CellObject => ({ t: 's', v: literal(text), z: '@' });

function tableSheet<Row>(rows: readonly Row[], columns: readonly FileColumn<Row>[], zone: Zone): WorkSheet {
  const cellOf = ({ isTime }: FileColumn<Row>, value: string | number | undefined): CellObject | undefined => {
    if (typeof value !== 'number') return value === undefined ? undefined : textCell(value);
    return isTime ? timeCell(value, zone) : { t: 'n', v: value };
  };
  const widthOf = ({ name, isTime, valueIn }: FileColumn<Row>): number =>
    isTime
      ? TIME_WIDTH
      : rows.reduce((widest, row) => Math.max(widest, String(valueIn(row) ?? '').length + 2), name.length + 4);
  const sheet = utils.aoa_to_sheet(
    [
      columns.map(({ name }) => textCell(name)),
      ...rows.map((row) => columns.map((column) => cellOf(column, column.valueIn(row)))),
    ],
    { dense: true },
  );
  sheet['!cols'] = columns.map((column) => ({ wch: Math.min(MOST_WIDTH, widthOf(column)) }));
  sheet['!autofilter'] = { ref: sheet['!ref']! };
  return sheet;
}

function summarySheet(plan: Sheet, zone: Zone): WorkSheet {
  const sheet = utils.aoa_to_sheet([
    ['Plant', textCell(plan.plantName)],
    ['Revision', plan.revision ?? 'Draft'],
    ['Time zone', plan.timeZone],
    ['Start', timeCell(plan.startAt, zone)],
    ['Finish', timeCell(plan.finishAt, zone)],
    [plan.currency ? literal(`Cost (${plan.currency})`) : 'Cost', { t: 'n', v: plan.cost.total, z: '#,##0.00' }],
    ['Batches', plan.batches.length],
    ['Deferred lots', plan.deferred.length],
    ['Unplaced lots', plan.unplaced.length],
  ]);
  sheet['!cols'] = [{ wch: 16 }, { wch: 30 }];
  return sheet;
}

const bytesOf = (book: WorkBook): Uint8Array =>
  new Uint8Array(write(book, { type: 'array', bookType: 'xlsx', bookSST: true, compression: true }) as ArrayBuffer);

export function xlsxBytes(plan: Sheet, rows: readonly PlanRow[], columns: readonly FileColumn[]): Uint8Array {
  const zone = Zone.named(plan.timeZone);
  const book = utils.book_new(tableSheet(rows, columns, zone), 'Plan');
  utils.book_append_sheet(book, summarySheet(plan, zone), 'Summary');
  return bytesOf(book);
}

/** A workbook of one sheet. */
export const tableXlsx = <Row>(
  name: string,
  rows: readonly Row[],
  columns: readonly FileColumn<Row>[],
  zone: Zone,
): Uint8Array => bytesOf(utils.book_new(tableSheet(rows, columns, zone), name));
