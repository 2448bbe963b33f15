import { DAY_MS } from '../../../shop/time/instant.js';
import { LIST_LIMITS } from '../../limits.js';
import { SPREADSHEET_EPOCH } from '../../values/moment.js';
import { Grid, spanOf } from '../grid.js';
import { cleanText, raisedText, RowCollector, unsavedFormula, type Cell, type Table } from '../table.js';
import { extended, walkTags } from '../tags.js';
import { numberCells, type NumberCells } from './number-cell.js';

const NAMED_FORMATS = new Map([
  ['General Date', 'yyyy-mm-dd hh:mm'],
  ['Fixed', '0.00'],
  ['Percent', '0.00%'],
  ['Short Time', 'h:mm'],
  ['Long Time', 'h:mm:ss'],
  ['Short Date', 'yyyy-mm-dd'],
  ['Standard', '#,##0.00'],
]);

const MOST_STYLES = 100_000;

interface OpenCell {
  text: string;
  type?: string;
  readonly style?: string;
  readonly formula?: string;
  readonly across: number;
  readonly down: number;
}

function cellOf(type: string | undefined, text: string, format: string | undefined, numberCell: NumberCells): Cell {
  // Named formats, such as `Currency`, are not codes.
  const code = format && /^[A-Z][a-z]{2,}([ /]|$)/.test(format) ? NAMED_FORMATS.get(format) : format;
  if (type === 'Number' && text.trim() !== '') return numberCell(Number(text), code);
  if (type === 'Boolean') return /^(0|false)$/i.test(text.trim()) ? 'FALSE' : 'TRUE';
  if (
    type === 'DateTime' &&
    text >= '1901' &&
    /T00:00:00(\.0+)?$/.test(text) &&
    !/h|Time|General Date/.test(format ?? '')
  )
    return text.slice(0, 10);
  if (type !== 'DateTime' || text >= '1901') return cleanText(text);
  // Times of day and lengths of time are written as dates, on a calendar that has a 29 February 1900.
  const days = (Date.parse(`${text.replace(/Z$/, '')}Z`) - SPREADSHEET_EPOCH) / DAY_MS;
  return numberCell(days < 61 ? days - 1 : days, code ?? 'h:mm');
}

/** Reads the XML of Excel 2003, which report tools still write under the name `.xls`. */
export function xmlSpreadsheetTables(xml: string, fileName: string): Table[] {
  const collector = new RowCollector(fileName);
  const numberCell = numberCells(false);
  const styles = new Map<string | undefined, { parent?: string; format?: string }>();
  const tables: Table[] = [];
  let grid = new Grid(collector);
  let cell: OpenCell = { text: '', across: 0, down: 0 };
  let [sheet, style] = ['', ''];
  /** A cell with no style of its own has its row's, its column's or its table's. */
  let inherited: { row?: string; columns: (string | undefined)[]; table?: string } = { columns: [] };
  let [isData, isRaised, isComment, isHidden, isWhole] = [false, false, false, false, false];

  function formatOf(id: string | undefined, depth = 0): string | undefined {
    const { parent, format } = styles.get(id) ?? {};
    return format ?? (depth < 10 && id !== 'Default' ? formatOf(parent ?? 'Default', depth + 1) : undefined);
  }

  function endCell(): void {
    const { type, text, formula, across, down } = cell;
    const format = formatOf(cell.style ?? inherited.row ?? inherited.columns[grid.nextColumn] ?? inherited.table);
    const isUnsaved = formula !== undefined && (type === undefined || (type === 'Number' && text === ''));
    grid.put(
      isUnsaved ? unsavedFormula(formula.replace(/^=/, '')) : cellOf(type, text, format, numberCell),
      across,
      down,
    );
  }

  walkTags(xml, 'xml', {
    open(name, attribute) {
      if (name === 'Style' && styles.size < MOST_STYLES)
        styles.set((style = attribute('ID') ?? ''), { parent: attribute('Parent') });
      else if (name === 'NumberFormat' && styles.has(style))
        styles.get(style)!.format = attribute('Format') ?? 'General';
      else if (name === 'Worksheet')
        [sheet, grid, isHidden] = [(attribute('Name') ?? '').slice(0, 100), new Grid(collector), false];
      else if (name === 'Table') inherited = { columns: [], table: attribute('StyleID') };
      else if (name === 'Column') {
        const { columns } = inherited;
        const from = (spanOf(attribute('Index')) || columns.length + 1) - 1;
        for (let at = from; at <= Math.min(from + spanOf(attribute('Span')), LIST_LIMITS.columns); at++)
          columns[at] = attribute('StyleID');
      } else if (name === 'Visible') isHidden = true;
      else if (name === 'Row') {
        grid.moveToRow(spanOf(attribute('Index')));
        inherited.row = attribute('StyleID');
      } else if (name === 'Comment') isComment = true;
      else if (name === 'Sup') isRaised = true;
      else if (name === 'Data' && !isComment) [isData, cell.type] = [true, attribute('Type')];
      else if (name === 'Cell') {
        grid.moveToColumn(spanOf(attribute('Index')));
        const [across, down] = [spanOf(attribute('MergeAcross')), spanOf(attribute('MergeDown'))];
        cell = { text: '', style: attribute('StyleID'), formula: attribute('Formula'), across, down };
      }
    },
    text(text) {
      if (isData) cell.text = extended(cell.text, isRaised ? raisedText(cell.text, text) : text);
    },
    close(name) {
      if (name === 'Data') isData = false;
      else if (name === 'Sup') isRaised = false;
      else if (name === 'Comment') isComment = false;
      else if (name === 'Cell') endCell();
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
