import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { InputError } from '../../model/input-error.js';
import { checkLimit, LIST_LIMITS } from '../limits.js';
import { cleanText, RowCollector, type Cell, type NumberCell, type Table } from './table.js';
import { repack, unpackWorkbook } from './unpack.js';

const DAYS_FROM_1900_TO_1904 = 1462;
const numberFormats = SSF as { format(format: string, value: number): string };

function kindOf(format: string): NumberCell['kind'] {
  if (/\[(h+|m+|s+)\]/i.test(format)) return 'elapsed';
  const codes = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|am\/pm|e[+-]/gi, '');
  if (/[hs]/i.test(codes) && !/[yd]/i.test(codes)) return 'clock';
  return /[ymd]/i.test(codes) ? 'date' : 'number';
}

class FormattedNumber implements NumberCell {
  constructor(
    readonly value: number,
    readonly kind: NumberCell['kind'],
    private readonly format: string,
  ) {}

  /** Formatting is slow, and few cells are wanted as text. */
  get text(): string {
    // General would show a long lot number as 1.23457E+11.
    const plain = String(Number.isInteger(this.value) ? this.value : Number(this.value.toPrecision(15)));
    try {
      return this.format === 'General' ? plain : cleanText(numberFormats.format(this.format, this.value)) || plain;
    } catch {
      return plain;
    }
  }
}

function cellReader(is1904: boolean): (cell: CellObject | undefined) => Cell {
  const kinds = new Map<string, NumberCell['kind']>();
  return (cell) => {
    if (cell?.t === 'e') return cell.w ?? '#ERROR';
    // A script can write a formula without its result. That is not an empty cell.
    if (cell?.v === undefined || cell.t === 'z') return cell?.f ? `=${cell.f}` : '';
    if (typeof cell.v === 'boolean') return cell.v ? 'TRUE' : 'FALSE';
    if (typeof cell.v !== 'number') return cleanText(String(cell.v));
    const format = String(cell.z ?? 'General').slice(0, 255);
    const kind = kinds.get(format) ?? kindOf(format);
    kinds.set(format, kind);
    return new FormattedNumber(kind === 'date' && is1904 ? cell.v + DAYS_FROM_1900_TO_1904 : cell.v, kind, format);
  };
}

/** A cell merged down over several rows holds for each of them. */
function fillMerged(sheet: WorkSheet, data: (CellObject[] | undefined)[], fileName: string): void {
  let filled = 0;
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    const cell = data[first.r]?.[first.c];
    const lastRow = Math.min(last.r, data.length - 1);
    checkLimit('cells', (filled += Math.max(0, lastRow - first.r)), fileName);
    for (let row = first.r + 1; cell && row <= lastRow; row++) if (data[row]) data[row]![first.c] = cell;
  }
}

function tablesOf(book: WorkBook, fileName: string): Table[] {
  const readCell = cellReader(Boolean(book.Workbook?.WBProps?.date1904));
  const shown = book.SheetNames.filter((_, at) => !book.Workbook?.Sheets?.[at]?.Hidden);
  return shown.map((name) => {
    const sheet = book.Sheets[name];
    if (!sheet) throw new RangeError('a sheet is missing');
    const data = (sheet['!data'] ?? []) as (CellObject[] | undefined)[];
    if (data.length > 2 ** 20) throw new RangeError('more rows than a sheet can have');
    fillMerged(sheet, data, fileName);
    const collector = new RowCollector(fileName);
    data.forEach((cells = [], at) => {
      collector.add(at + 1, Array.from(cells.slice(0, LIST_LIMITS.columns + 1), readCell));
      data[at] = undefined;
    });
    return { sheet: name, rows: collector.rows };
  });
}

/** Reads the visible sheets of an XLSX or XLS workbook, or of one in the XML of Excel 2003, given as text. */
export function workbookTables(content: Uint8Array | string, fileName: string): Table[] {
  try {
    const isZip = typeof content !== 'string' && content[0] === 0x50;
    const book = read(isZip ? repack(unpackWorkbook(content, fileName)) : content, {
      type: typeof content === 'string' ? 'string' : 'array',
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
    });
    return tablesOf(book, fileName);
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (/password|encrypt/i.test(String(error))) {
      throw new InputError(`${fileName} is protected by a password. Save a copy without one.`);
    }
    throw new InputError(`${fileName} is damaged, or is not a workbook. Export it again, or save it as CSV.`);
  }
}
