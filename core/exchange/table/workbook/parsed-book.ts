import { read, type CellObject, type ParsingOptions } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { cleanText, RowCollector, unsavedFormula, type Cell, type Table } from '../table.js';
import { fillMerged } from './merged-cells.js';
import { flagOrError, numberCells, type NumberCells } from './number-cell.js';

/** ODS keeps a format with the column, where SheetJS does not look, so it is worked out from what the cell shows. */
function formatShownBy(shown: string, value: number): string | undefined {
  const [, before = '', digits, after = ''] =
    /^([^\d"-]*)-?(\d(?:[\d.,' \u00a0\u202f]*\d)?)([^"]*)$/.exec(shown.slice(0, 60)) ?? [];
  if (digits === undefined || /^(e[+-]|[ \d]*\/\d)/i.test(after)) return undefined;
  if (after.startsWith(':')) return '[h]:mm';
  if (after.trim() === '%') return '0%';
  if (before + after !== '') return `"${before}"General"${after}"`;
  return Number(digits) === value && digits !== String(value) ? digits.replace(/\d/g, '0') : undefined;
}

function cellOf({ t, v, z, w }: CellObject, numberCell: NumberCells): Cell {
  if (w?.startsWith('#') && typeof v === 'number') return cleanText(w);
  if (t === 'b' || t === 'e') return flagOrError(Number(v), t === 'e');
  if (typeof v !== 'number') return cleanText(String(v ?? ''));
  if (Number.isNaN(v)) return unsavedFormula('…');
  return numberCell(v, typeof z === 'string' && z !== 'General' ? z : (w && formatShownBy(w, v)) || undefined);
}

/**
 * Has SheetJS read a workbook of these parts alone. It holds every cell before any can be looked at, so the caller has
 * checked the parts against the limits. `hidden` are the places of the sheets that it does not know to be hidden.
 */
export function parsedTables(
  parts: Record<string, Uint8Array>,
  fileName: string,
  options: ParsingOptions,
  hidden = new Set<number>(),
): Table[] {
  const lean = { dense: true, cellNF: true, cellFormula: false, cellHTML: false, UTC: true, WTF: true };
  const book = read(zipSync(parts, { level: 0 }), { ...lean, ...options });
  const numberCell = numberCells(book.Workbook?.WBProps?.date1904 === true);
  const collector = new RowCollector(fileName);
  return book.SheetNames.flatMap((name, place) => {
    const sheet = book.Sheets[name];
    if (!sheet || hidden.has(place) || book.Workbook?.Sheets?.[place]?.Hidden) return [];
    const data = sheet['!data'] ?? [];
    // The rows are sparse, and each is let go once it is read.
    for (const index of Object.keys(data).map(Number)) {
      collector.add(
        index + 1,
        Array.from(data[index]!, (cell: CellObject | undefined) => (cell ? cellOf(cell, numberCell) : '')),
      );
      data[index] = [];
    }
    const rows = collector.take();
    const merges = (sheet['!merges'] ?? []).map(({ s, e }) => ({ column: s.c, firstRow: s.r + 1, lastRow: e.r + 1 }));
    fillMerged(rows, merges, fileName);
    return { sheet: cleanText(String(name)).slice(0, 100), rows };
  });
}
