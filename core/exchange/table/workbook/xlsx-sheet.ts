import { checkLimit, LIST_LIMITS } from '../../limits.js';
import { rowsNote, unsavedFormula, type Cell, type RowCollector, type Table } from '../table.js';
import { extended, walkTags } from '../tags.js';
import { fillMerged, type MergedCell } from './merged-cells.js';
import type { NumberCells } from './number-cell.js';
import { Placeholders } from './placeholders.js';
import { RichText, xlsxText } from './rich-text.js';

/** What the sheets of one workbook share. */
export interface SharedParts {
  readonly strings: readonly string[];
  /** The number format of each cell style. */
  readonly formats: readonly string[];
  /** The cell styles whose font is struck through. */
  readonly struck: ReadonlySet<number>;
  readonly numberCell: NumberCells;
  /** The workbook asks to be worked out again when it is opened. */
  readonly wantsRecalculation: boolean;
}

export const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';

/** The index of the column in a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; at < 4 && reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function cellOf(type: string, style: number, value: string, formula: string | undefined, shared: SharedParts): Cell {
  // A script can write a formula without its result, and that is not an empty cell.
  if (value === '') return formula === undefined || type === 'str' ? '' : unsavedFormula(formula);
  if (type === 'n') return shared.numberCell(Number(value), shared.formats[style]);
  if (type === 'b') return value === '0' || value === 'false' ? 'FALSE' : 'TRUE';
  // A date written out has no zone, whatever its writer put after it.
  if (type !== 's') return xlsxText(type === 'd' ? value.replace(/Z$/, '') : value);
  const text = shared.strings[Number(value)];
  if (text === undefined) throw new RangeError('a text is missing');
  return text;
}

export function sheetRows(xml: string, shared: SharedParts, collector: RowCollector): Table {
  const merges: MergedCell[] = [];
  const inline = new RichText();
  const placeholders = new Placeholders();
  /** Of the row that is being read, by column. */
  const formulas = new Map<number, string>();
  const [hidden, struck]: [number[], number[]] = [[], []];
  let [number, column, style, struckCells] = [0, -1, 0, 0];
  let [type, value, inside] = ['n', '', ''];
  let formula: string | undefined;
  let cells: Cell[] = [];
  let [isInline, isHidden, isWhole] = [false, false, false];
  let { wantsRecalculation } = shared;

  function endCell(): void {
    // Some writers give an inline text a value as well.
    const cell = (isInline && inline.take()) || cellOf(type, style, value, formula, shared);
    isInline = false;
    if ((cell === '' && formula === undefined) || column < 0) return;
    if (column >= LIST_LIMITS.columns) checkLimit('columns', column + 1, collector.fileName);
    while (cells.length < column) cells.push('');
    cells[column] = cell;
    if (formula !== undefined) formulas.set(column, formula);
    if (shared.struck.has(style)) struckCells++;
  }

  function endRow(): void {
    const filled = cells.reduce((count: number, cell) => count + Number(cell !== ''), 0);
    if (filled > 0) for (const [at, own] of formulas) placeholders.add(cells, at, own, cells[at]!);
    formulas.clear();
    collector.add(number, cells);
    if (filled > 0 && isHidden) hidden.push(number);
    if (filled > 0 && struckCells > 0) struck.push(number);
    [cells, struckCells] = [[], 0];
  }

  walkTags(xml, 'xml', {
    open(name, attribute) {
      inside = name;
      if (name === 'c') {
        const reference = attribute('r');
        column = reference ? columnOf(reference) : column + 1;
        [type, style, value, formula] = [attribute('t') ?? 'n', Number(attribute('s') ?? 0), '', undefined];
      } else if (name === 'row') {
        number = Math.min(2 ** 30, Number.parseInt(attribute('r') ?? '', 10) || number + 1);
        [column, isHidden] = [-1, isOn(attribute('hidden'))];
      } else if (name === 'f') formula = '';
      else if (name === 'sheetCalcPr') wantsRecalculation ||= isOn(attribute('fullCalcOnLoad'));
      else if (name === 'mergeCell') {
        const [, start, first, last] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attribute('ref') ?? '') ?? [];
        if (start && first !== last && merges.length < LIST_LIMITS.cells / 4)
          merges.push({ column: columnOf(start), firstRow: Number(first), lastRow: Number(last) });
      } else if ((isInline ||= name === 'is' || name === 't')) inline.open(name, attribute);
    },
    text(text) {
      if (inside === 'v') value = extended(value, text);
      else if (inside === 'f') formula = extended(formula!, text);
      else if (isInline) inline.text(text);
    },
    close(name) {
      inside = '';
      if (isInline) inline.close(name);
      if (name === 'c') endCell();
      else if (name === 'row') endRow();
      else if (name === 'worksheet') isWhole = true;
    },
  });
  if (!isWhole) throw new RangeError('a sheet is cut short');
  if (wantsRecalculation) placeholders.mark();
  const rows = collector.take();
  fillMerged(rows, merges, collector.fileName);
  const notes = [
    ...rowsNote('Hidden or filtered rows are read like the others', hidden),
    ...rowsNote('Cells that are struck through are read like the others', struck),
  ];
  return { rows, notes };
}
