import { checkLimit, LIST_LIMITS } from '../../limits.js';
import { cleanText, type Cell, type Row, type RowCollector } from '../table.js';
import { extended, walkTags } from '../tags.js';
import { fillMerged, type MergedCell } from './merged-cells.js';
import type { NumberCells } from './number-cell.js';

/** What the sheets of one workbook share. */
export interface SharedParts {
  readonly strings: readonly string[];
  /** The number format of each cell style. */
  readonly formats: readonly string[];
  readonly numberCell: NumberCells;
}

/** XLSX writes a character that XML forbids as `_x000D_`. */
export const xlsxText = (text: string): string =>
  cleanText(
    text.includes('_x')
      ? text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
      : text,
  );

/** The index of the column in a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; at < 4 && reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function cellOf(type: string, style: number, value: string, formula: string | undefined, shared: SharedParts): Cell {
  // A script can write a formula without its result, and that is not an empty cell.
  if (value === '') return formula === undefined || type === 'str' ? '' : `=${formula}`;
  if (type === 'n') return shared.numberCell(Number(value), shared.formats[style]);
  if (type === 'b') return value === '0' || value === 'false' ? 'FALSE' : 'TRUE';
  // A date written out has no zone, whatever its writer put after it.
  if (type !== 's') return xlsxText(type === 'd' ? value.replace(/Z$/, '') : value);
  const text = shared.strings[Number(value)];
  if (text === undefined) throw new RangeError('a text is missing');
  return text;
}

export function sheetRows(xml: string, shared: SharedParts, collector: RowCollector): Row[] {
  const merges: MergedCell[] = [];
  let [number, column, style] = [0, -1, 0];
  let [type, value, inside] = ['n', '', ''];
  let formula: string | undefined;
  let cells: Cell[] = [];
  let [isPhonetic, isWhole] = [false, false];
  walkTags(xml, 'xml', {
    open(name, attribute) {
      inside = name;
      if (name === 'c') {
        const reference = attribute('r');
        column = reference ? columnOf(reference) : column + 1;
        [type, style, value, formula] = [attribute('t') ?? 'n', Number(attribute('s') ?? 0), '', undefined];
      } else if (name === 'row') {
        number = Math.min(2 ** 30, Number.parseInt(attribute('r') ?? '', 10) || number + 1);
        column = -1;
      } else if (name === 'f') formula = '';
      else if (name === 'rPh') isPhonetic = true;
      else if (name === 'mergeCell') {
        const [, start, first, last] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attribute('ref') ?? '') ?? [];
        if (start && first !== last && merges.length < LIST_LIMITS.cells / 4)
          merges.push({ column: columnOf(start), firstRow: Number(first), lastRow: Number(last) });
      }
    },
    text(text) {
      if (inside === 'v' || (inside === 't' && !isPhonetic)) value = extended(value, text);
      else if (inside === 'f') formula = extended(formula!, text);
    },
    close(name) {
      inside = '';
      if (name === 'c') {
        const cell = cellOf(type, style, value, formula, shared);
        if (cell === '' || column < 0) return;
        if (column >= LIST_LIMITS.columns) checkLimit('columns', column + 1, collector.fileName);
        while (cells.length < column) cells.push('');
        cells[column] = cell;
      } else if (name === 'row') {
        collector.add(number, cells);
        cells = [];
      } else if (name === 'rPh') isPhonetic = false;
      else if (name === 'worksheet') isWhole = true;
    },
  });
  if (!isWhole) throw new RangeError('a sheet is cut short');
  const rows = collector.take();
  fillMerged(rows, merges, collector.fileName);
  return rows;
}
