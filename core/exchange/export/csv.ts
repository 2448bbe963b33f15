import Papa from 'papaparse';
import type { Zone } from '../../shop/time/zone.js';
import type { FileColumn } from './plan-rows.js';
import { SEPARATORS, type ExportSettings } from './settings.js';

/** A spreadsheet set up for another separator starts a cell after each of these too, quoted or not. */
const FORMULA_START = /(?<=^|[,;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** An apostrophe makes a spreadsheet take what follows as text. */
const asText = (text: string): string => text.replace(FORMULA_START, "'");

export function csvText<Row>(
  rows: readonly Row[],
  columns: readonly FileColumn<Row>[],
  zone: Zone,
  separator: ExportSettings['separator'],
): string {
  const cellsOf = (row: Row): (string | number)[] =>
    columns.map(({ isTime, valueIn }) => {
      const value = valueIn(row) ?? '';
      if (typeof value === 'string') return asText(value);
      return isTime ? zone.iso(value) : value;
    });
  const lines = [columns.map(({ name }) => asText(name)), ...rows.map(cellsOf)];
  return `${Papa.unparse(lines, { delimiter: SEPARATORS[separator], newline: '\r\n' })}\r\n`;
}
