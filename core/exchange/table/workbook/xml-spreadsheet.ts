import { DAY_MS } from '../../../shop/time/instant.js';
import { SPREADSHEET_EPOCH } from '../../values/moment.js';
import { Grid, spanOf } from '../grid.js';
import { cleanText, RowCollector, type Cell, type Table } from '../table.js';
import { extended, walkTags } from '../tags.js';
import { numberCells, type NumberCells } from './number-cell.js';

const NAMED_FORMATS = new Map([
  ['General Date', 'yyyy-mm-dd hh:mm'],
  ['Fixed', '0.00'],
  ['Standard', '#,##0.00'],
]);

function cellOf(type: string | undefined, text: string, format: string | undefined, numberCell: NumberCells): Cell {
  // Named formats, such as `Short Date` and `Currency`, are not codes.
  const code = format && /^[A-Z][a-z]{2,}([ /]|$)/.test(format) ? NAMED_FORMATS.get(format) : format;
  if (type === 'Number' && text.trim() !== '') return numberCell(Number(text), code);
  if (type !== 'DateTime' || text >= '1901') return cleanText(text);
  // Times of day and lengths of time are written as dates, on a calendar that has a 29 February 1900.
  const days = (Date.parse(`${text.replace(/Z$/, '')}Z`) - SPREADSHEET_EPOCH) / DAY_MS;
  return numberCell(days < 61 ? days - 1 : days, code ?? 'h:mm');
}

/** Reads the XML of Excel 2003, which report tools still write under the name `.xls`. */
export function xmlSpreadsheetTables(xml: string, fileName: string): Table[] {
  const collector = new RowCollector(fileName);
  const numberCell = numberCells(false);
  const formats = new Map<string | undefined, string | undefined>();
  const tables: Table[] = [];
  let grid = new Grid(collector);
  let cell = {
    text: '',
    type: undefined as string | undefined,
    style: undefined as string | undefined,
    across: 0,
    down: 0,
  };
  let [sheet, style] = ['', ''];
  let [isData, isComment, isHidden, isWhole] = [false, false, false, false];
  walkTags(xml, 'xml', {
    open(name, attribute) {
      if (name === 'Style') style = attribute('ID') ?? '';
      else if (name === 'NumberFormat') formats.set(style, attribute('Format'));
      else if (name === 'Worksheet')
        [sheet, grid, isHidden] = [(attribute('Name') ?? '').slice(0, 100), new Grid(collector), false];
      else if (name === 'Visible') isHidden = true;
      else if (name === 'Row') grid.moveToRow(spanOf(attribute('Index')));
      else if (name === 'Comment') isComment = true;
      else if (name === 'Data' && !isComment) [isData, cell.type] = [true, attribute('Type')];
      else if (name === 'Cell') {
        grid.moveToColumn(spanOf(attribute('Index')));
        const [across, down] = [spanOf(attribute('MergeAcross')), spanOf(attribute('MergeDown'))];
        cell = { text: '', type: undefined, style: attribute('StyleID'), across, down };
      }
    },
    text(text) {
      if (isData) cell.text = extended(cell.text, text);
    },
    close(name) {
      if (name === 'Data') isData = false;
      else if (name === 'Comment') isComment = false;
      else if (name === 'Cell')
        grid.put(cellOf(cell.type, cell.text, formats.get(cell.style), numberCell), cell.across, cell.down);
      else if (name === 'Row') grid.endRow();
      else if (name === 'Workbook') isWhole = true;
      else if (name === 'Worksheet') {
        const rows = collector.take();
        if (!isHidden && rows.length > 0) tables.push({ sheet, rows });
      }
    },
  });
  if (!isWhole) throw new RangeError('the workbook is cut short');
  return tables;
}
