import { InputError } from '../../../model/input-error.js';
import { checkLimit, LIST_LIMITS } from '../../limits.js';
import { decodeAs } from '../code-page.js';
import { cleanText, RowCollector, type Cell, type Table } from '../table.js';
import { findStream } from './compound-file.js';
import { fillMerged, type MergedCell } from './merged-cells.js';
import { builtInFormat, flagOrError, numberCells } from './number-cell.js';
import { Placeholders } from './placeholders.js';
import { packedNumber, recordsOf, type XlsRecord } from './xls-records.js';

// SheetJS reads XLS too, but holds the whole workbook first: a file far inside the limits runs it out of memory.

const RECORD = {
  begin: 0x809,
  end: 0x0a,
  password: 0x2f,
  codePage: 0x42,
  dateMode: 0x22,
  sheet: 0x85,
  format: 0x41e,
  style: 0xe0,
  strings: 0xfc,
  merges: 0xe5,
  sharedText: 0xfd,
  text: 0x204,
  richText: 0xd6,
  number: 0x203,
  packedNumber: 0x27e,
  packedNumbers: 0xbd,
  flagOrError: 0x205,
  formula: 0x06,
  formulaText: 0x207,
} as const;

const EXCEL_97 = 0x600;
const WORKSHEET = 0x10;
const CALCULATE_ON_LOAD = 2;
const MOST_COLUMNS = 256;
const MOST_ENTRIES = 100_000;
const CODE_PAGE_LABELS = new Map([
  [932, 'shift_jis'],
  [936, 'gbk'],
  [949, 'euc-kr'],
  [950, 'big5'],
  [10_000, 'macintosh'],
  [65_001, 'utf-8'],
]);

/** Takes the records of a workbook in turn: first its own, then those of each sheet. */
class XlsReader {
  readonly tables: Table[] = [];
  /** A chart inside a sheet has a beginning and an end of its own. */
  depth = 0;
  readonly #collector: RowCollector;
  readonly #sheets = new Map<number, { name: string; isHidden: boolean }>();
  readonly #formats = new Map<number, string>();
  readonly #styles: string[] = [];
  readonly #strings: string[] = [];
  #isUnicode?: boolean;
  #codePage = 'windows-1252';
  #numberCell = numberCells(false);
  #sheet?: { name: string; rows: Map<number, Cell[]>; merges: MergedCell[]; placeholders: Placeholders };
  #cellCount = 0;
  /** The formula whose text comes in the next record. */
  #formulaAt = { row: 0, column: 0 };

  constructor(private readonly fileName: string) {
    this.#collector = new RowCollector(fileName);
  }

  read(record: XlsRecord, offset: number): void {
    if (record.type === RECORD.begin) this.#begin(record, offset);
    else if (record.type === RECORD.end) this.#end();
    else if (this.depth === 1 && !this.#readShared(record) && this.#sheet) this.#readCells(record);
  }

  #begin(record: XlsRecord, offset: number): void {
    const [version, kind] = [record.uint16(), record.uint16()];
    this.#isUnicode ??= version === EXCEL_97;
    if (this.depth++ > 0 || kind !== WORKSHEET) return;
    const { name = 'Sheet', isHidden = false } = this.#sheets.get(offset) ?? {};
    if (!isHidden) this.#sheet = { name, rows: new Map(), merges: [], placeholders: new Placeholders() };
  }

  #end(): void {
    this.depth = Math.max(0, this.depth - 1);
    if (this.depth > 0 || !this.#sheet) return;
    const { name, rows: byIndex, merges, placeholders } = this.#sheet;
    placeholders.mark();
    for (const [index, cells] of [...byIndex].sort(([a], [b]) => a - b)) this.#collector.add(index + 1, cells);
    const rows = this.#collector.take();
    fillMerged(rows, merges, this.fileName);
    if (rows.length > 0) this.tables.push({ sheet: name, rows });
    this.#sheet = undefined;
  }

  #text(record: XlsRecord, length: number): string {
    if (length === 0 && record.bytesLeft === 0) return '';
    return this.#isUnicode ? record.unicode(length) : decodeAs(this.#codePage, record.bytes(length))!;
  }

  /** Returns whether the record was one that holds for the whole workbook. */
  #readShared(record: XlsRecord): boolean {
    switch (record.type) {
      case RECORD.password:
        throw new RangeError('it needs a password');
      case RECORD.codePage: {
        const number = record.uint16();
        const label = CODE_PAGE_LABELS.get(number) ?? `windows-${number}`;
        if (decodeAs(label, new Uint8Array()) !== undefined) this.#codePage = label;
        return true;
      }
      case RECORD.dateMode:
        this.#numberCell = numberCells(record.uint16() === 1);
        return true;
      case RECORD.sheet: {
        const [offset, visibility] = [record.int32(), record.uint16()];
        const name = cleanText(this.#text(record, record.uint8())).slice(0, 100);
        if (this.#sheets.size < MOST_ENTRIES) this.#sheets.set(offset, { name, isHidden: (visibility & 3) !== 0 });
        return true;
      }
      case RECORD.format:
        this.#formats.set(record.uint16(), this.#text(record, this.#isUnicode ? record.uint16() : record.uint8()));
        return true;
      case RECORD.style: {
        const id = record.skip(2).uint16();
        if (this.#styles.length < MOST_ENTRIES) this.#styles.push(this.#formats.get(id) ?? builtInFormat(id));
        return true;
      }
      case RECORD.strings:
        for (let count = record.skip(4).int32(); count > 0 && record.bytesLeft > 0; count--) {
          checkLimit('cells', this.#strings.push(cleanText(record.unicode(record.uint16()))), this.fileName);
        }
        return true;
      default:
        return false;
    }
  }

  #readCells(record: XlsRecord): void {
    if (record.type === RECORD.merges) return this.#readMerges(record);
    if (record.type === RECORD.formulaText) {
      return this.#put(this.#formulaAt.row, this.#formulaAt.column, cleanText(this.#text(record, record.uint16())));
    }
    if (record.bytesLeft < 8) return;
    const row = record.uint16();
    let column = record.uint16();
    do {
      const cell = this.#value(record, this.#styles[record.uint16()]);
      this.#put(row, column, cell);
      if (record.type === RECORD.formula) this.#noteFormula(record, row, column, cell);
      column++;
    } while (record.type === RECORD.packedNumbers && record.bytesLeft >= 6);
  }

  #noteFormula(record: XlsRecord, row: number, column: number, result: Cell): void {
    this.#formulaAt = { row, column };
    const { rows, placeholders } = this.#sheet!;
    const wantsRecalculation = record.bytesLeft >= 2 && (record.uint16() & CALCULATE_ON_LOAD) !== 0;
    if (wantsRecalculation && result !== '') placeholders.add(rows.get(row)!, column, '…', result);
  }

  #value(record: XlsRecord, format: string | undefined): Cell {
    switch (record.type) {
      case RECORD.sharedText:
        return this.#strings[record.int32()] ?? '#REF!';
      case RECORD.text:
      case RECORD.richText:
        return cleanText(this.#text(record, record.uint16()));
      case RECORD.number:
        return this.#numberCell(record.float64(), format);
      case RECORD.packedNumber:
      case RECORD.packedNumbers:
        return this.#numberCell(packedNumber(record.int32()), format);
      case RECORD.flagOrError:
        return flagOrError(record.uint8(), record.uint8() === 1);
      case RECORD.formula: {
        // A result that is no number is marked in the last two bytes, and its kind is in the first.
        const result = new DataView(Uint8Array.from(record.bytes(8)).buffer);
        if (result.getUint16(6) !== 0xffff) return this.#numberCell(result.getFloat64(0, true), format);
        const kind = result.getUint8(0);
        return kind === 1 || kind === 2 ? flagOrError(result.getUint8(2), kind === 2) : '';
      }
      default:
        return '';
    }
  }

  #readMerges(record: XlsRecord): void {
    const { merges } = this.#sheet!;
    for (let count = record.uint16(); count > 0; count--) {
      const [firstRow, lastRow, column] = [record.uint16() + 1, record.uint16() + 1, record.uint16()];
      record.skip(2);
      if (lastRow > firstRow && merges.length < LIST_LIMITS.rows) merges.push({ column, firstRow, lastRow });
    }
  }

  #put(row: number, column: number, cell: Cell): void {
    if (cell === '') return;
    if (column >= MOST_COLUMNS) throw new RangeError('a cell is outside its sheet');
    const { rows } = this.#sheet!;
    const cells = rows.get(row) ?? [];
    if (cells.length === 0) rows.set(row, cells);
    checkLimit('cells', (this.#cellCount += Math.max(0, column + 1 - cells.length)), this.fileName);
    while (cells.length < column) cells.push('');
    cells[column] = cell;
  }
}

/** Reads a workbook of Excel 95 to 2003, or the bare records that simple exporters write. */
export function xlsTables(bytes: Uint8Array, fileName: string): Table[] {
  const isBare = bytes[0] === 0x09;
  if (isBare && bytes[1] !== 0x08) {
    throw new InputError(`${fileName} is in the format of Excel 4 or before. Save it as XLSX or CSV.`);
  }
  const { name, content } = isBare
    ? { name: '', content: bytes }
    : findStream(bytes, /^(workbook|book|encryptedpackage)$/i);
  if (/^encrypted/i.test(name)) throw new RangeError('it needs a password');
  const reader = new XlsReader(fileName);
  for (const [record, offset] of recordsOf(content)) reader.read(record, offset);
  if (reader.depth > 0) throw new RangeError('a sheet is cut short');
  return reader.tables;
}
