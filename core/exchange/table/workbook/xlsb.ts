import { checkLimit, LIST_LIMITS } from '../../limits.js';
import type { Table } from '../table.js';
import type { Package } from './package.js';
import { parsedTables } from './parsed-book.js';

// The records of an XLSB part, by Microsoft's [MS-XLSB]: a type and a length, in seven bits to a byte, then the content.

const RECORD = { row: 0, sharedText: 19, beginSheet: 129, endSheet: 130, beginData: 145, endData: 146, merge: 176 };
const isCell = (type: number): boolean => (type >= 2 && type <= 11) || type === 62;
/** A short cell has no column of its own, and stands after the last. */
const isShortCell = (type: number): boolean => type >= 13 && type <= 18;
const isBlank = (type: number): boolean => type === 1 || type === 12;
const MOST_OTHER_RECORDS = 500_000;

function* recordsOf(part: Uint8Array): Generator<{ type: number; start: number; from: number; to: number }> {
  let at = 0;
  const number = (mostBytes: number): number => {
    let value = 0;
    for (let shift = 0; shift < 7 * mostBytes; shift += 7) {
      value += (part[at]! & 0x7f) << shift;
      if (!(part[at++]! & 0x80)) break;
    }
    return value;
  };
  while (at < part.length) {
    const [start, type, length] = [at, number(2), number(4)];
    if (at + length > part.length) throw new RangeError('a part is cut short');
    yield { type, start, from: at, to: (at += length) };
  }
}

/** Counts the rows and cells of a workbook's sheets before SheetJS holds them. */
class Census {
  #rows = 0;
  #cells = 0;
  #others = 0;

  constructor(private readonly fileName: string) {}

  /** The sheet with only its cells and merges, since links and the like can each stand for millions of cells. */
  sheet(part: Uint8Array): Uint8Array {
    const view = new DataView(part.buffer, part.byteOffset, part.length);
    const kept = new Uint8Array(part.length);
    let [length, column, width, isWhole] = [0, -1, 0, false];
    for (const { type, start, from, to } of recordsOf(part)) {
      if (type === RECORD.row) {
        if (view.getUint32(from, true) >= 2 ** 20) throw new RangeError('a row is outside its sheet');
        [column, width] = [-1, 0];
        checkLimit('rows', ++this.#others / 8, this.fileName);
      } else if (isCell(type) || isShortCell(type) || isBlank(type)) {
        column = isCell(type) || type === 1 ? view.getUint32(from, true) : column + 1;
        if (!isBlank(type)) {
          checkLimit('columns', column + 1, this.fileName);
          checkLimit('rows', (this.#rows += Number(width === 0)), this.fileName);
          checkLimit('cells', (this.#cells += Math.max(1, column + 1 - width)), this.fileName);
          width = Math.max(width, column + 1);
        }
      } else if (!Object.values(RECORD).includes(type)) continue;
      else if (type === RECORD.merge) checkLimit('rows', ++this.#others / 8, this.fileName);
      isWhole ||= type === RECORD.endSheet;
      kept.set(part.subarray(start, to), length);
      length += to - start;
    }
    if (!isWhole) throw new RangeError('a sheet is cut short');
    return kept.subarray(0, length);
  }

  other(part: Uint8Array): Uint8Array {
    let [texts, others] = [0, 0];
    for (const { type } of recordsOf(part)) {
      if (type === RECORD.sharedText) checkLimit('cells', ++texts * 2, this.fileName);
      else if (++others > MOST_OTHER_RECORDS) throw new RangeError('too many records');
    }
    return part;
  }
}

const NEEDED = ['worksheet', 'sharedStrings', 'styles'];
/** It stands in for a chart or a sheet of macros. */
const EMPTY_SHEET = Uint8Array.of(RECORD.beginSheet, 1, 0, RECORD.endSheet, 1, 0);

/** Reads the binary workbook whose main part is at `path`. */
export function xlsbTables(zip: Package, path: string): Table[] {
  const census = new Census(zip.fileName);
  const related = zip
    .relationships(path)
    .filter(({ type }) => NEEDED.includes(type) || type.endsWith('sheet'))
    .slice(0, LIST_LIMITS.columns);
  const parts: Record<string, Uint8Array> = { 'xl/workbook.bin': census.other(zip.read(path)) };
  const override = (name: string, type: string): string =>
    `<Override PartName="/xl/${name}" ContentType="application/vnd.ms-excel.${type}"/>`;
  let [types, relationships] = [override('workbook.bin', 'sheet.binary.macroEnabled.main'), ''];
  related.forEach(({ id = '', type, path: own }, at) => {
    const isOtherSheet = !NEEDED.includes(type);
    const [name, kind] = [`part${at}.bin`, isOtherSheet ? 'worksheet' : type];
    parts[`xl/${name}`] = isOtherSheet ? EMPTY_SHEET : census[type === 'worksheet' ? 'sheet' : 'other'](zip.read(own));
    types += override(name, kind);
    relationships += `<Relationship Id="${id.replace(/[<>&"]/g, '')}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${kind}" Target="${name}"/>`;
  });
  const encoder = new TextEncoder();
  parts['[Content_Types].xml'] = encoder.encode(
    `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types}</Types>`,
  );
  parts['xl/_rels/workbook.bin.rels'] = encoder.encode(`<Relationships>${relationships}</Relationships>`);
  return parsedTables(parts, zip.fileName, { cellText: false });
}
