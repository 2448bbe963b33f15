import { unzipSync } from 'fflate';
import { InputError } from '../../../model/input-error.js';
import { checkLimit } from '../../limits.js';
import { RowCollector, type Table } from '../table.js';
import { extended, walkTags, type TagListener } from '../tags.js';
import { builtInFormat, numberCells } from './number-cell.js';
import { sheetRows, xlsxText } from './xlsx-sheet.js';

// SheetJS would hold every cell as an object before any limit could be checked, and is slower.

/** Pictures, charts, pivot caches and macros can be most of a workbook, and hold no lots. */
const NEEDED = /^xl\/(_rels\/workbook\.xml\.rels|(?!calcchain)[^/]+\.xml|worksheets\/[^/]+\.xml)$/;
const MOST_PARTS = 10_000;

const pathOf = (name: string): string => name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

/** The parts that hold cells. Their stated sizes are checked first, and unpacking never exceeds them. */
function unpack(bytes: Uint8Array, fileName: string): (path: string) => string {
  let [unpackedBytes, count] = [0, 0];
  const files = unzipSync(bytes, {
    filter({ name, originalSize, size }) {
      if (++count > MOST_PARTS) throw new RangeError('too many parts');
      if (!NEEDED.test(pathOf(name))) return false;
      checkLimit('unpackedBytes', (unpackedBytes += Math.max(originalSize, size)), fileName);
      return true;
    },
  });
  const parts = new Map(Object.entries(files).map(([name, content]) => [pathOf(name), content]));
  if (!parts.has('xl/workbook.xml')) {
    throw new InputError(`${fileName} is an archive, or a workbook that is not XLSX. Save the list as XLSX or CSV.`);
  }
  // Each part is given once, so that many sheets cannot all name one large part.
  return (path) => {
    const text = new TextDecoder().decode(parts.get(path));
    parts.delete(path);
    return text;
  };
}

const forEachTag = (xml: string, open: TagListener['open']): void =>
  walkTags(xml, 'xml', { open, text: () => undefined, close: () => undefined });

function sharedStrings(xml: string, fileName: string): string[] {
  const strings: string[] = [];
  let [value, isText, isPhonetic] = ['', false, false];
  walkTags(xml, 'xml', {
    open(name) {
      isText = name === 't';
      // Japanese Excel keeps the reading of each word beside it.
      isPhonetic ||= name === 'rPh';
    },
    text(text) {
      if (isText && !isPhonetic) value = extended(value, text);
    },
    close(name) {
      isText = false;
      isPhonetic &&= name !== 'rPh';
      if (name !== 'si') return;
      checkLimit('cells', strings.push(xlsxText(value)), fileName);
      value = '';
    },
  });
  return strings;
}

function styleFormats(xml: string): string[] {
  const codes = new Map<number, string | undefined>();
  const formats: string[] = [];
  let section = '';
  forEachTag(xml, (name, attribute) => {
    const id = Number(attribute('numFmtId') ?? 0);
    if (/^(numFmts|cellStyleXfs|cellXfs|dxfs)$/.test(name)) section = name;
    else if (name === 'numFmt' && section === 'numFmts') codes.set(id, attribute('formatCode'));
    else if (name === 'xf' && section === 'cellXfs') formats.push(codes.get(id) ?? builtInFormat(id));
    if (codes.size + formats.length > 200_000) throw new RangeError('too many styles');
  });
  return formats;
}

export function xlsxTables(bytes: Uint8Array, fileName: string): Table[] {
  const part = unpack(bytes, fileName);
  const paths = new Map<string | undefined, string>();
  forEachTag(part('xl/_rels/workbook.xml.rels'), (_, attribute) => {
    const target = attribute('Target');
    if (!target || !attribute('Type')?.endsWith('/worksheet') || paths.size > MOST_PARTS) return;
    paths.set(attribute('Id'), pathOf(target.startsWith('/') ? target : `xl/${target}`));
  });
  const sheets: { sheet: string; path: string }[] = [];
  let is1904 = false;
  forEachTag(part('xl/workbook.xml'), (name, attribute) => {
    if (name === 'workbookPr') is1904 ||= /^(1|true)$/.test(attribute('date1904') ?? '');
    const path = name === 'sheet' && !/hidden/i.test(attribute('state') ?? '') && paths.get(attribute('id'));
    if (path && sheets.length < MOST_PARTS)
      sheets.push({ sheet: xlsxText(attribute('name') ?? '').slice(0, 100), path });
  });
  if (sheets.length === 0) throw new RangeError('no sheets');
  const shared = {
    strings: sharedStrings(part('xl/sharedstrings.xml'), fileName),
    formats: styleFormats(part('xl/styles.xml')),
    numberCell: numberCells(is1904),
  };
  const collector = new RowCollector(fileName);
  return sheets.map(({ sheet, path }) => ({ sheet, rows: sheetRows(part(path), shared, collector) }));
}
