import { someOf } from '../../shop/common/format.js';
import { textOf, type Row, type Table } from '../table/table.js';
import { parseDateText } from '../values/date-text.js';
import { readMoney } from '../values/number.js';
import { folded, Unreadable } from '../values/unreadable.js';
import type { Header } from './header.js';
import { quoted } from './reading.js';

const TOTAL_WORD =
  '(?:(?:grand|sub|page|overall)[ -]?)?totals?|sum|summe|(?:gesamt|zwischen)(?:summe|ergebnis)?|ergebnis|totale|totaal|average|count|合计|合計|总计|總計|総計|小计|小計|합계|소계|총계|итого|всего';
const TOTAL_ALONE = new RegExp(`^[*= ]*(?:${TOTAL_WORD})[*=: ]*$`);
/** `Total 125C`, `Total: 3 lots`, `125C Total`; but `TOTAL-7` and `SUM01` are lots. */
const TOTAL = new RegExp(`^[*= ]*(?:${TOTAL_WORD})(?:$|[ :(])| (?:${TOTAL_WORD}):?$|^\\*+$`);
const FOOTER =
  /^(#+ |\/\/|-- |```|(page|seite) \d|(printed|generated|exported|created|prepared) (on|at|by|\d)|run (on|at|by) |(printed|generated|exported|end|eof)$|.*confidential|\W*end of |\(?\d+ (rows?|records?|lots?|row\(s\))\b|第 ?\d+ ?[页頁]|共 ?\d+)|[:：]$/;
const PLAIN_ID = /^(?=[^a-z]*[a-z]|.{7})(?=\D*\d)[\w./-]+$/i;
const RULE = /^[-=_+|:~`. ]*$/;

/** Page headers come back with another date or page number. */
const shapeOf = (texts: readonly string[]): string => texts.join('\t').replace(/\d+/g, '0');
const filledTexts = (row: Row): string[] => row.cells.filter((cell) => cell !== '').map(textOf);

/** A row with no label, whose numbers are the sums of the rows above it. */
function sumsUp(row: Row, above: readonly Row[]): boolean {
  const amountIn = (cells: Row['cells'], at: number): number => {
    const amount = readMoney(cells[at] || '0', 'point');
    return amount instanceof Unreadable ? NaN : amount;
  };
  const isSum = (at: number): boolean =>
    Math.abs(above.reduce((sum, { cells }) => sum + amountIn(cells, at), 0) - amountIn(row.cells, at)) < 0.01;
  return above.length > 1 && row.cells.every((cell, at) => cell === '' || isSum(at));
}

/** Tells the rows that are lots from the rules, repeated headers, totals and remarks among them. */
export function lotRows(table: Table, header: Header, idColumn: number): { rows: Row[]; notes: string[] } {
  const top = table.rows.slice(0, header.bodyFrom);
  const body = table.rows.slice(header.bodyFrom);
  const headerCells = top.find(({ number }) => number === header.row)?.cells.map((cell) => folded(textOf(cell))) ?? [];
  const repeats = new Set(
    top
      .map(filledTexts)
      .filter((texts) => texts.length > 1 || texts[0]!.includes(' '))
      .map(shapeOf),
  );
  const idOf = (row: Row): string => textOf(row.cells[idColumn]);
  const fullRows = body.slice(0, 200).filter((row) => filledTexts(row).length > 1 && !TOTAL.test(folded(idOf(row))));
  const idsHaveSpaces = fullRows.length === 0 || fullRows.some((row) => idOf(row).includes(' '));

  // Nearly every row has an id of letters and digits, and needs no closer look.
  const isPlainLot = (row: Row): boolean => PLAIN_ID.test(idOf(row));

  const isFurniture = (row: Row): boolean => {
    const id = idOf(row);
    // A header with its columns in another order is left to fail as a lot, since the rows below it would be misread.
    if (folded(id) === headerCells[idColumn])
      return row.cells.every((cell, at) => folded(textOf(cell)) === (headerCells[at] ?? ''));
    if (isPlainLot(row)) return false;
    const texts = filledTexts(row);
    return (
      (RULE.test(texts.join('')) && texts.join('').length > 1) || (!/^\d+$/.test(id) && repeats.has(shapeOf(texts)))
    );
  };

  const isRemark = (row: Row): boolean => {
    if (isPlainLot(row)) return false;
    const id = folded(idOf(row));
    const firstAt = row.cells.findIndex((cell) => cell !== '');
    const first = folded(textOf(row.cells[firstAt]));
    const count = row.cells.reduce((sum, cell) => sum + Number(cell !== ''), 0);
    if (id === '' ? filledTexts(row).some((text) => TOTAL.test(folded(text))) : TOTAL.test(id)) {
      return !filledTexts(row).some((text) => count > 3 && parseDateText(text));
    }
    if (TOTAL_ALONE.test(first) && /^\d{1,6}( lots?)?$/.test(id)) return true;
    const isLotLike =
      id !== '' &&
      !/[:：]$/.test(first) &&
      row.cells.some((cell, at) => at !== idColumn && /^[\d.,]+$/.test(textOf(cell)));
    const isShort = count <= 3 && (id === '' || firstAt === idColumn || count < header.names.length / 2);
    if (isShort && !isLotLike && FOOTER.test(first)) return true;
    return (
      count === 1 &&
      (firstAt === idColumn ? !idsHaveSpaces && /: |\S+ \S+ \S/.test(first) : firstAt === 0 && first.includes(' '))
    );
  };

  const remarks: Row[] = [];
  const rows = body.filter((row) => !isFurniture(row) && !(isRemark(row) && remarks.push(row)));
  const last = rows.at(-1);
  if (last && idOf(last) === '' && sumsUp(last, rows.slice(0, -1))) remarks.push(rows.pop()!);
  const shown = remarks.map((row) => `row ${row.number} (${quoted(filledTexts(row)[0]!)})`);
  const note = `Left out as totals or remarks: ${someOf(shown)}.`;
  return { rows, notes: remarks.length > 0 ? [note] : [] };
}
