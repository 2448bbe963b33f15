import { checkLimit } from '../../limits.js';
import { RowCollector, type Table } from '../table.js';
import { walkTags } from '../tags.js';
import { builtInFormat, numberCells } from './number-cell.js';
import { forEachTag, type Package } from './package.js';
import { RichText, xlsxText } from './rich-text.js';
import { fillTickBoxes } from './tick-boxes.js';
import { isOn, sheetRows, type SharedParts } from './xlsx-sheet.js';

// SheetJS would hold every cell as an object before any limit could be checked, and is slower.

const MOST_SHEETS = 1000;

function sharedStrings(xml: string, fileName: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  walkTags(xml, 'xml', {
    open: (name, attribute) => rich.open(name, attribute),
    text: (text) => rich.text(text),
    close(name) {
      rich.close(name);
      if (name === 'si') checkLimit('cells', strings.push(rich.take()), fileName);
    },
  });
  return strings;
}

function cellStyles(xml: string): Pick<SharedParts, 'formats' | 'struck'> {
  const codes = new Map<number, string | undefined>();
  const formats: string[] = [];
  const [struckFonts, struck] = [new Set<number>(), new Set<number>()];
  let [section, font] = ['', -1];
  forEachTag(xml, (name, attribute) => {
    const id = Number(attribute('numFmtId') ?? 0);
    if (/^(numFmts|fonts|cellStyleXfs|cellXfs|dxfs)$/.test(name)) section = name;
    else if (name === 'numFmt' && section === 'numFmts') codes.set(id, attribute('formatCode'));
    else if (name === 'font' && section === 'fonts') font++;
    else if (name === 'strike' && section === 'fonts' && isOn(attribute('val') ?? '1')) struckFonts.add(font);
    else if (name === 'xf' && section === 'cellXfs') {
      if (struckFonts.has(Number(attribute('fontId')))) struck.add(formats.length);
      formats.push(codes.get(id) ?? builtInFormat(id));
    }
    if (codes.size + formats.length + font > 200_000) throw new RangeError('too many styles');
  });
  return { formats, struck };
}

/** Reads the workbook whose main part is at `path`. Its other parts are wherever its relationships say. */
export function xlsxTables(zip: Package, path: string): Table[] {
  const related = zip.relationships(path);
  const pathOf = (type: string): string =>
    related.find((one) => one.type === type)?.path ?? `xl/${type.toLowerCase()}.xml`;
  const paths = new Map(related.filter(({ type }) => type === 'worksheet').map((one) => [one.id, one.path]));
  const sheets: { sheet: string; path: string }[] = [];
  let [is1904, wantsRecalculation] = [false, false];
  forEachTag(zip.text(path), (name, attribute) => {
    if (name === 'workbookPr') is1904 ||= isOn(attribute('date1904'));
    else if (name === 'calcPr')
      wantsRecalculation =
        isOn(attribute('fullCalcOnLoad')) || isOn(attribute('forceFullCalc')) || attribute('calcId') === '0';
    const own = name === 'sheet' && !/hidden/i.test(attribute('state') ?? '') && paths.get(attribute('id'));
    if (own && sheets.length < MOST_SHEETS)
      sheets.push({ sheet: xlsxText(attribute('name') ?? '').slice(0, 100), path: own });
  });
  if (sheets.length === 0) throw new RangeError('no sheets');
  const shared = {
    strings: sharedStrings(zip.text(pathOf('sharedStrings')), zip.fileName),
    ...cellStyles(zip.text(pathOf('styles'))),
    numberCell: numberCells(is1904),
    wantsRecalculation,
  };
  const collector = new RowCollector(zip.fileName);
  return sheets.map(({ sheet, path: own }) => {
    const table = sheetRows(zip.text(own), shared, collector);
    const drawing = zip.relationships(own).find(({ type }) => type === 'vmlDrawing');
    if (drawing) fillTickBoxes(table.rows, zip.text(drawing.path));
    return { ...table, sheet };
  });
}
