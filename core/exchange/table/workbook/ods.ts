import { InputError } from '../../../model/input-error.js';
import { checkLimit } from '../../limits.js';
import { spanOf } from '../grid.js';
import type { Table } from '../table.js';
import { walkTags } from '../tags.js';
import type { Package } from './package.js';
import { parsedTables } from './parsed-book.js';

/** Checks the sheets against the limits, with their repeated rows and cells counted out. Returns the places of the hidden ones. */
function survey(xml: string, fileName: string): Set<number> {
  const [hiddenStyles, hidden] = [new Set<string | undefined>(), new Set<number>()];
  let style: string | undefined;
  let [sheets, rows, cells, rowNumber, rowRepeats, column, repeats, width] = [0, 0, 0, 0, 1, 0, 1, 0];
  let [isFilled, isWhole, isSpreadsheet] = [false, false, false];
  walkTags(xml, 'xml', {
    open(name, attribute) {
      if (name === 'style') style = attribute('name');
      else if (name === 'table-properties' && attribute('display') === 'false') hiddenStyles.add(style);
      else if (name === 'spreadsheet') isSpreadsheet = true;
      else if (name === 'table') {
        if (hiddenStyles.has(attribute('style-name'))) hidden.add(sheets);
        checkLimit('columns', ++sheets, fileName);
        rowNumber = 0;
      } else if (name === 'table-row')
        [rowRepeats, column, width] = [spanOf(attribute('number-rows-repeated')) || 1, 0, 0];
      else if (name === 'table-cell' || name === 'covered-table-cell') {
        repeats = spanOf(attribute('number-columns-repeated')) || 1;
        isFilled = (attribute('value-type') ?? attribute('formula')) !== undefined;
      } else if (name === 'p') isFilled = true;
    },
    text: () => undefined,
    close(name) {
      if (name === 'table-cell' || name === 'covered-table-cell') {
        column += repeats;
        if (!isFilled) return;
        checkLimit('columns', column, fileName);
        checkLimit('rows', (rows += width === 0 ? rowRepeats : 0), fileName);
        checkLimit('cells', (cells += (column - width) * rowRepeats), fileName);
        if (rowNumber > 2 ** 24) throw new RangeError('a row is outside its sheet');
        width = column;
      } else if (name === 'table-row') rowNumber += rowRepeats;
      else if (name === 'document-content') isWhole = true;
    },
  });
  if (!isWhole) throw new RangeError('the workbook is cut short');
  if (!isSpreadsheet)
    throw new InputError(`${fileName} is a document that is no workbook. Save the list as XLSX or CSV.`);
  return hidden;
}

/** Mends what SheetJS would pass over or stop at: a value with no text, a formula with no value, and an error. */
function mended(xml: string): string {
  return xml
    .replaceAll('office:value-type="error"', 'office:value-type="string"')
    .replace(/<text:s text:c="\d{3,}"\/>|<table:table-cell [^<>]{0,4000}\/>/g, (tag) => {
      if (tag.startsWith('<text')) return '<text:s/>';
      if (!/value-type=|formula=/.test(tag)) return tag;
      const typed = tag.includes('value-type=')
        ? tag
        : tag.replace(' ', ' office:value-type="float" office:value="NaN" ');
      return `${typed.slice(0, -2)}><text:p></text:p></table:table-cell>`;
    });
}

/** Reads an OpenDocument spreadsheet. */
export function odsTables(zip: Package): Table[] {
  if (zip.text('meta-inf/manifest.xml').includes('encryption-data')) throw new RangeError('it needs a password');
  const encoder = new TextEncoder();
  const content = (): [Uint8Array, Set<number>] => {
    const xml = zip.text('content.xml');
    const hidden = survey(xml, zip.fileName);
    return [encoder.encode(mended(xml)), hidden];
  };
  const [bytes, hidden] = content();
  // SheetJS knows the format by its manifest.
  const parts = {
    'META-INF/manifest.xml': encoder.encode('<manifest:manifest/>'),
    'content.xml': bytes,
    'styles.xml': zip.read('styles.xml'),
  };
  return parsedTables(parts, zip.fileName, { WTF: false }, hidden);
}
