import Papa from 'papaparse';
import type { Zone } from '../../shop/time/zone.js';
import { EXPORT_COLUMNS, type PlanRow } from './plan-rows.js';
import { SEPARATORS, type ExportSettings } from './settings.js';

/** A spreadsheet set up for another separator starts a cell after each of these too, quoted or not. */
const FORMULA_START = /(?<=^|[,;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** An apostrophe makes a spreadsheet take what follows as text. */
const asText = (text: string): string => text.replace(FORMULA_START, "'");

export function csvText(rows: readonly PlanRow[], zone: Zone, { columns, separator }: ExportSettings): string {
  const cellsOf = (row: PlanRow): (string | number)[] =>
    columns.map((name) => {
      const value = row[name] ?? '';
      if (typeof value === 'string') return asText(value);
      return EXPORT_COLUMNS[name] === 'time' ? zone.iso(value) : value;
    });
  return `${Papa.unparse([columns, ...rows.map(cellsOf)], { delimiter: SEPARATORS[separator], newline: '\r\n' })}\r\n`;
}
